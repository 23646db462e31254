//! Binary relations on a finite set, and their constructions.

use crate::hints::Hints;
use crate::limits::{Limits, TooLarge};
use crate::name::Name;

/// How a relation is drawn.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Presentation {
    Digraph,
    /// Symmetric, without arrowheads.
    Graph,
    Hasse,
}

#[derive(Clone, Debug)]
pub struct Relation {
    elements: Vec<Name>,
    pairs: Vec<(usize, usize)>,
    pub presentation: Presentation,
    pub hints: Hints,
}

impl Relation {
    /// Pairs are indices into `elements`.
    pub fn new(
        elements: Vec<Name>,
        pairs: impl IntoIterator<Item = (usize, usize)>,
        limits: &Limits,
    ) -> Result<Self, TooLarge> {
        Ok(Self {
            elements,
            pairs: pairs.into_iter().collect(),
            presentation: Presentation::Digraph,
            hints: Hints::default(),
        })
    }

    pub fn elements(&self) -> &[Name] {
        &self.elements
    }

    /// Row by row.
    pub fn pairs(&self) -> impl Iterator<Item = (usize, usize)> {
        self.pairs.iter().copied()
    }
}
