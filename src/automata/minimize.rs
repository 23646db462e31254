//! Minimisation as it is taught.
