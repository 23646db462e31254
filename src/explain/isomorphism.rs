//! isomorphism.
