//! The templates of the formats that other programs read.

pub const TEMPLATES: &[(&str, &str)] = &[
    ("value.tafel.tera", include_str!("../../templates/value.tafel.tera")),
    ("value.jff.tera", include_str!("../../templates/value.jff.tera")),
];
