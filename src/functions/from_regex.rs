//! From regexes and grammars to automata.

use super::signature::Function;

pub const FUNCTIONS: &[Function] = &[];
