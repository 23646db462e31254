//! What flows down a slide: text of a fixed height, or a row of tables and figures.

use kurbo::Point;

use super::{TextStyle, Thing};
use crate::render::pages::fit::{Body, CAPTION, LEADING, Row, wrap};

/// Between a table or figure and its caption.
const ABOVE_CAPTION: f64 = 4.0;

pub enum Entry<'a> {
    /// With places counted from its own top.
    Fixed { things: Vec<Thing<'a>>, height: f64 },
    /// Its figures grow between the two scales, into the room that the slide has left.
    Row { row: Row<'a>, least: f64, most: f64 },
}

impl<'a> Entry<'a> {
    pub fn is_row(&self) -> bool {
        matches!(self, Self::Row { .. })
    }

    /// The things and their height.
    pub fn set(&self, width: f64, scale: f64) -> (Vec<Thing<'a>>, f64) {
        let (row, scale) = match self {
            Self::Fixed { things, height } => return (things.clone(), *height),
            Self::Row { row, least, most } => (row, scale.clamp(*least, *most)),
        };
        let tallest = row.panels.iter().map(|panel| panel.body.size(scale).height).fold(0.0, f64::max);
        let (mut things, mut height) = (Vec::new(), tallest);
        for (panel, (left, width)) in row.panels.iter().zip(row.places(width, scale)) {
            let size = panel.body.size(scale);
            let at = Point::new(
                left + (width - size.width) / 2.0,
                if row.is_tables() { 0.0 } else { (tallest - size.height) / 2.0 },
            );
            things.push(match &panel.body {
                Body::Figure(diagram, size) => Thing::figure(at, diagram, *size, scale, Some(panel.moment)),
                Body::Table(grid, window) => Thing::table(at, grid, window.clone(), Some(panel.moment)),
            });
            let lines = wrap(&panel.caption, width / CAPTION);
            height = height.max(tallest + caption_height(lines.len()));
            if !lines.is_empty() {
                things.push(Thing::text((left, tallest + ABOVE_CAPTION), width, lines, TextStyle::Centered, CAPTION));
            }
        }
        (things, height)
    }
}

pub fn caption_height(lines: usize) -> f64 {
    if lines == 0 { 0.0 } else { ABOVE_CAPTION + lines as f64 * LEADING * CAPTION }
}

pub fn lowered(things: Vec<Thing<'_>>, by: f64) -> impl Iterator<Item = Thing<'_>> {
    things.into_iter().map(move |thing| Thing { at: thing.at + (0.0, by), ..thing })
}
