//! One diagram in each picture format.

mod dot;
mod outlines;
mod png;
mod shapes;
mod svg;
mod tikz;
mod tikz_options;
mod typst;
mod visible;

use std::sync::Arc;

use serde_json::json;

use super::renderer::{PictureFormat, Renderer};
use crate::base::diagnostic::Diagnostic;
use crate::document::{Diagram, Moment};

impl Renderer<'_> {
    pub fn picture(
        &self,
        diagram: &Arc<Diagram>,
        moment: Moment,
        format: PictureFormat,
    ) -> Result<Vec<u8>, Diagnostic> {
        let text = match format {
            PictureFormat::Svg => self.svg_file(diagram, moment)?,
            PictureFormat::Dot => self.dot(diagram, moment)?,
            PictureFormat::Tikz { standalone: false } => self.tikz_fragment(diagram, moment)?,
            PictureFormat::Tikz { standalone: true } => {
                let context = json!({"preamble": self.tikz_preamble(), "figure": self.tikz(diagram, moment)?});
                self.fill("figure-page.tex.tera", &context)?
            }
            PictureFormat::Png { dpi } => return self.png(diagram, moment, dpi),
            PictureFormat::Pdf => {
                let title = super::write::typst::string(&diagram.title);
                let context = json!({"title": title, "figure": self.typst_figure(diagram, moment)?});
                return self.pdf(&self.fill("figure-page.typ.tera", &context)?);
            }
        };
        // Frames are held by the hundred, so none keeps spare room.
        Ok(text.into_boxed_str().into_boxed_bytes().into())
    }
}

/// With at most two decimals, and no needless zero or sign.
fn number(value: f64) -> String {
    ((value * 100.0).round() / 100.0 + 0.0).to_string()
}
