//! The side table of state names. A name is made when it is asked for, so large results cost none.

use std::fmt;
use std::sync::Arc;

use crate::name::Name;

/// Cheap to clone.
#[derive(Clone)]
pub struct Names {
    make: Arc<dyn Fn(usize) -> Name + Send + Sync>,
    /// How deeply sets and pairs nest in these names.
    depth: usize,
}

impl Names {
    /// Each level of nesting can double a name's length. Past this depth, states are numbered instead.
    const DEEPEST: usize = 10;

    pub fn listed(names: Vec<Name>) -> Self {
        Self { make: Arc::new(move |index| names[index].clone()), depth: 0 }
    }

    /// q0, q1, …
    pub fn numbered() -> Self {
        Self { make: Arc::new(|index| Name::text(format!("q{index}"))), depth: 0 }
    }

    /// Names that are taken over from `parts`, or are new.
    pub fn inherited(parts: &[&Self], make: impl Fn(usize) -> Name + Send + Sync + 'static) -> Self {
        Self { make: Arc::new(make), depth: parts.iter().map(|part| part.depth).max().unwrap_or(0) }
    }

    /// Names that are sets or tuples of names from `parts`.
    pub fn nested(parts: &[&Self], make: impl Fn(usize) -> Name + Send + Sync + 'static) -> Self {
        let names = Self::inherited(parts, make);
        if names.depth < Self::DEEPEST { Self { depth: names.depth + 1, ..names } } else { Self::numbered() }
    }

    pub fn get(&self, index: usize) -> Name {
        (self.make)(index)
    }
}

impl fmt::Debug for Names {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Names").finish_non_exhaustive()
    }
}
