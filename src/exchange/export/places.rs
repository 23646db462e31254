//! Where states stand on the canvas of JFLAP or FLACI, with y downward.

use std::sync::Arc;

use crate::base::diagnostic::Diagnostic;
use crate::base::hints::Hints;
use crate::base::limits::{Limit, Limits};
use crate::document::Diagram;
use crate::render::Renderer;
use crate::theory::control::Control;

/// In pixels, of which a state takes 40: between neighbours, and around the whole.
pub const SPACING: f64 = 130.0;
const MARGIN: f64 = 90.0;
/// Pixels for each point of a figure.
const ZOOM: f64 = 2.0;
/// States and transitions together. More would make a file too large to be read back.
const MOST_PARTS: usize = 100_000;

pub fn check_size(program: &str, parts: usize) -> Result<(), Diagnostic> {
    if parts <= MOST_PARTS {
        return Ok(());
    }
    let message = format!("a {program} file is written for at most {MOST_PARTS} states and transitions");
    Err(Diagnostic::error(message).with_help("use `-f json` or `-f tafel`"))
}

/// The author's pins, or else the figure, or else a grid.
pub fn anywhere(
    renderer: &Renderer,
    hints: &Hints,
    size: usize,
    edges: usize,
    diagram: impl FnOnce() -> Arc<Diagram>,
) -> Vec<(f64, f64)> {
    if hints.pinned.len() == size {
        return hints.pinned.values().map(|place| (place.x * SPACING, -place.y * SPACING)).collect();
    }
    // Dense figures take long to lay out, and are a tangle all the same.
    let most = Limits::default().get(Limit::Drawn);
    if size <= most
        && edges <= 2 * most
        && let Ok(drawing) = renderer.drawing(&diagram())
    {
        return drawing
            .nodes
            .iter()
            .map(|node| (node.bounds.center().x * ZOOM, node.bounds.center().y * ZOOM))
            .collect();
    }
    let columns = size.isqrt() + 1;
    (0..size).map(|state| ((state % columns) as f64 * SPACING, (state / columns) as f64 * SPACING)).collect()
}

pub fn within_margins(places: Vec<(f64, f64)>) -> Vec<(f64, f64)> {
    let (left, top) =
        places.iter().fold((f64::INFINITY, f64::INFINITY), |(left, top), &(x, y)| (left.min(x), top.min(y)));
    places.into_iter().map(|(x, y)| (x - left + MARGIN, y - top + MARGIN)).collect()
}

pub fn on_canvas(
    renderer: &Renderer,
    control: &Control,
    edges: usize,
    diagram: impl FnOnce() -> Arc<Diagram>,
) -> Vec<(f64, f64)> {
    // A diagram mentions a name for each move, so one with very long names counts as dense.
    let characters: usize = control.names.iter().map(|name| name.to_string().len()).sum();
    let edges = if characters > Diagram::MOST_DRAWN { usize::MAX } else { edges };
    within_margins(anywhere(renderer, &control.hints, control.size(), edges, diagram))
}
