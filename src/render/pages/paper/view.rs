//! The pieces of a page, as the templates for paper see them.

use serde::Serialize;

use crate::render::pages::markup::{Decimal, LineView, Widths};

/// Lengths are in em, so that a fragment follows the font size of the document around it.
#[derive(Serialize)]
#[serde(tag = "kind", rename_all = "snake_case")]
pub enum PieceView {
    Section {
        title: String,
    },
    Exercise {
        label: String,
        title: String,
        points: String,
    },
    Part {
        label: String,
        title: String,
        points: String,
        text: String,
        keep: bool,
    },
    PartEnd,
    Solution {
        label: String,
    },
    SolutionEnd {
        /// Its exercise or part ends with it.
        last: bool,
    },
    Title {
        title: String,
    },
    Phase {
        title: String,
    },
    /// `keep` ties it to what follows.
    Paragraph {
        text: String,
        keep: bool,
    },
    /// Of an exam. It brings its own spacing, so a template need not wrap it.
    #[serde(rename = "paragraph")]
    Complete {
        text: String,
        keep: bool,
        complete: bool,
    },
    Step {
        number: usize,
        text: String,
        keep: bool,
    },
    Formula {
        text: String,
    },
    Equations {
        indent: Decimal,
        /// The indent only serves to centre them.
        centered: bool,
        columns: Widths,
        lines: Vec<LineView>,
    },
    Row {
        tables: bool,
        captioned: bool,
        panels: Vec<PanelView>,
    },
    LongTable {
        code: String,
        caption: String,
    },
}

#[derive(Serialize)]
pub struct PanelView {
    /// With the room for its caption.
    pub width: Decimal,
    pub caption: String,
    pub code: String,
    /// Absent for a table.
    pub figure: Option<FigureView>,
}

#[derive(Serialize)]
pub struct FigureView {
    pub width: Decimal,
    /// In percent.
    pub scale: Decimal,
}
