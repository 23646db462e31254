//! Turns a diagram into geometry.

mod geometry;

pub use geometry::{ARROW_LENGTH, Course, Drawing, EdgePath, FONT_SIZE, GroupFrame, NodeBox, RING_GAP};

use crate::diagnostic::Diagnostic;
use crate::document::Diagram;

/// Gives DOT to an installed Graphviz and returns what `dot -Tjson0` prints.
pub type SystemDot = fn(&str) -> Result<String, Diagnostic>;

/// Uses the embedded Graphviz, unless `system` is given.
pub fn lay_out(diagram: &Diagram, system: Option<SystemDot>) -> Result<Drawing, Diagnostic> {
    todo!()
}
