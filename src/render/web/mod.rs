//! Documents for the browser and for Markdown readers.

mod html;
mod markdown;
mod table;

pub use html::Embedding;
pub use markdown::Figures;

use crate::document::{Exercise, Heading};
use crate::math::Prose;
use crate::wording::{Words, say};

pub const TEMPLATES: &[(&str, &str)] = &[
    ("page.html.tera", include_str!("../../../templates/page.html.tera")),
    ("body.html.tera", include_str!("../../../templates/body.html.tera")),
    ("table.html.tera", include_str!("../../../templates/table.html.tera")),
    ("body.css.tera", include_str!("../../../templates/body.css.tera")),
    ("stepper.js.tera", include_str!("../../../templates/stepper.js.tera")),
    ("page.md.tera", include_str!("../../../templates/page.md.tera")),
];

/// "Exercise 2: Subsets", or "(a) Subsets".
fn titled(words: Words, key: &str, exercise: &Exercise) -> Prose {
    let Exercise { label, title, .. } = exercise;
    if title.is_empty() { label.clone() } else { say!(words, key, label = label.clone(), title = title.clone()) }
}

/// The title of a document, and the line beneath it.
fn heading_lines(heading: &Heading) -> (Prose, Prose) {
    let Heading { title, course, sheet, due, edition } = heading.clone();
    let (title, sheet) = if title.is_empty() { (sheet, title) } else { (title, sheet) };
    (title, Prose::join([course, sheet, due, edition], " · "))
}
