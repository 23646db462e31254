//! The templates of the formats that other programs read.

pub const TEMPLATES: &[(&str, &str)] = &[];
