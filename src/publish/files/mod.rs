//! The bytes that `render` and `build` give. Nothing here writes a file.

mod build;
mod format;
mod json;
mod load;
mod parts;
mod progress;
mod request;
mod single;

pub use build::{BuiltFile, LatexCompiler, Order, PdfEngine, build, document};
pub use format::Format;
pub use load::Load;
pub use parts::{Part, Selection};
pub use progress::{Progress, Stage};
pub use request::Request;
pub use single::{Rendered, render};

/// `stem-01`, `stem-02`, …, with as many digits as the last one needs.
pub fn numbered(stem: &str, count: usize) -> impl Iterator<Item = String> {
    let width = count.to_string().len().max(2);
    (1..=count).map(move |number| format!("{stem}-{number:0width$}"))
}
