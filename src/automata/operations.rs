//! Closure operations.
