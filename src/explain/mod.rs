//! Turns values and traces into the document model. One construction, one file.

pub mod automaton;
pub mod compare;
pub mod complete;
pub mod derivatives;
pub mod epsilon;
pub mod grammar;
pub mod isomorphism;
pub mod language;
pub mod minimize;
pub mod nerode;
pub mod notation;
pub mod operations;
pub mod prune;
pub mod pump;
pub mod regex;
pub mod relation;
pub mod rename;
pub mod run;
pub mod scene;
pub mod side_by_side;
pub mod simplify;
pub mod state_table;
pub mod subsets;
pub mod to_nfa;
pub mod to_regex;

mod view;

use std::ops::Deref;

pub use view::View;

use crate::math::Math;

/// A value with the name by which the prose calls it.
#[derive(Clone, Debug)]
pub struct Subject<T> {
    pub name: Math,
    pub value: T,
}

impl<T> Subject<T> {
    /// Another value under the same name.
    pub fn with<U>(&self, value: U) -> Subject<U> {
        Subject { name: self.name.clone(), value }
    }
}

impl<T> Deref for Subject<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.value
    }
}
