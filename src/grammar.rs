//! Right-linear grammars, to and from automata.

use crate::automata::{Alphabet, Automaton, Word};
use crate::limits::{Limits, TooLarge};
use crate::name::Name;

#[derive(Clone, Debug)]
pub struct Grammar {
    pub alphabet: Alphabet,
    /// The first is the start variable. There is at least one.
    pub variables: Vec<Name>,
    pub rules: Vec<Rule>,
}

/// `from → word to`, with indices of variables.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Rule {
    pub from: usize,
    pub word: Word,
    pub to: Option<usize>,
}

/// The NFA that stands in for a grammar wherever an automaton is needed.
pub fn to_automaton(grammar: &Grammar, limits: &Limits) -> Result<Automaton, TooLarge> {
    todo!()
}
