//! Closure operations.

use super::signature::Function;

pub const FUNCTIONS: &[Function] = &[];
