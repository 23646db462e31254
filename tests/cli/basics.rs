//! basics.
