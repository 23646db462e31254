//! Decision problems.

use super::signature::Function;

pub const FUNCTIONS: &[Function] = &[];
