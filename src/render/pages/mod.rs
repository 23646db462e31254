//! Documents: on paper, on slides and on the screen.

mod json;
pub(super) mod outline;
mod text;

use super::renderer::Renderer;
use crate::diagnostic::Diagnostic;
use crate::document::Document;
use crate::wording::Words;

pub const TEMPLATES: &[(&str, &str)] = &[];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PageFormat {
    Text,
    Latex,
    Beamer,
    Typst,
    Pdf,
    SlidesPdf,
    Markdown,
    Html,
}

/// Whether LaTeX and beamer output is a whole document, or a piece for `\input`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scope {
    Fragment,
    Standalone,
}

impl Renderer<'_> {
    pub fn document(&self, document: &Document, format: PageFormat, scope: Scope) -> Result<Vec<u8>, Diagnostic> {
        match format {
            PageFormat::Text => Ok(text::document(Words { settings: self.settings }, document).into_bytes()),
            PageFormat::Html => self.html(document).map(String::into_bytes),
            PageFormat::Markdown => self.markdown(document, super::Figures::Inline { key: "" }).map(String::into_bytes),
            _ => Err(Diagnostic::error("this format is not available").with_help("use `text`")),
        }
    }

    /// The `steps` of the JSON format: every step of every working in the document.
    pub fn steps_json(&self, document: &Document) -> Vec<serde_json::Value> {
        json::steps(&document.blocks)
    }
}
