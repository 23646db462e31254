//! Minimisation and isomorphism.

use super::signature::Function;

pub const FUNCTIONS: &[Function] = &[];
