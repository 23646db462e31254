//! to_regex.
