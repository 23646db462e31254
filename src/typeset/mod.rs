//! Sets formulas in New Computer Modern without Typst: their size for the layout, their outlines for SVG.

use crate::math::{Math, Prose};

/// In points, from the start of the baseline.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Extent {
    pub width: f64,
    /// Of the ink, above the baseline.
    pub ascent: f64,
    /// Of the ink, below the baseline.
    pub descent: f64,
}

/// On one line, at a font size in points.
pub fn measure(math: &Math, size: f64) -> Extent {
    Extent { width: math.to_string().chars().count() as f64 * size / 2.0, ascent: 0.7 * size, descent: 0.2 * size }
}

pub fn measure_prose(prose: &Prose, size: f64) -> Extent {
    measure(&prose.clone().into_math(), size)
}
