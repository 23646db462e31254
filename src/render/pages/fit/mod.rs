//! Makes text, equations, tables and figures fit a given room. Everything is measured here, so that LaTeX and Typst
//! show the same lines and neither has to try anything out.

mod crop;
mod derivation;
mod grid;
mod lines;
mod panel;
mod recent;
mod text;

pub use crop::crop;
pub use derivation::{Columns, EquationLine};
pub use grid::{Grid, Measured, TALLEST_HEAD, Window};
pub use lines::{em, is_unwieldy, wrap};
pub use panel::{CAPTION, GAP, Panel, PanelBody, PanelRow, is_gallery, pack};
pub use text::{
    CELL_PADDING, LIST_INDENT, column_widths, display_scale, list_indent, split_text, table_scale, text_height,
};

/// From baseline to baseline of prose, in em.
pub const LEADING: f64 = 1.25;
/// Likewise of equations and of the rows of a table, whose scripts need more.
pub const PITCH: f64 = 1.4;
/// In points. What is too large by less fits, since no reader would see it.
pub const TOLERANCE: f64 = 0.01;
/// Keeps rounding from deciding whether a length fits the room that was made for it.
pub const ROUNDING: f64 = 1e-6;
