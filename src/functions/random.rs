//! Random tasks.

use super::signature::Function;

pub const FUNCTIONS: &[Function] = &[];
