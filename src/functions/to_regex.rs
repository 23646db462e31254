//! From automata to regexes, and the algebra of regexes.

use super::signature::Function;

pub const FUNCTIONS: &[Function] = &[];
