//! nerode.
