//! Sets formulas in New Computer Modern without Typst: their size for the layout, their outlines for SVG.

mod alphabets;
mod fonts;
mod forms;
mod formula;

use std::sync::Arc;

use kurbo::{BezPath, Rect, Vec2};

use crate::base::math::{Inline, Lettering, Math, Prose};
pub use alphabets::styled;
use formula::MathStyle;

/// In points, from the start of the baseline.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Extent {
    pub width: f64,
    /// Of the ink, above the baseline.
    pub ascent: f64,
    /// Of the ink, below the baseline.
    pub descent: f64,
}

/// In points, from the start of the baseline, y downward.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Outline {
    pub extent: Extent,
    pub glyphs: Vec<PlacedGlyph>,
    /// Fraction bars and overlines.
    pub rules: Vec<Rect>,
}

/// `x` and `y` are those of its origin.
#[derive(Clone, Debug, PartialEq)]
pub struct PlacedGlyph {
    pub x: f64,
    pub y: f64,
    pub size: f64,
    pub shape: GlyphShape,
}

#[derive(Clone, Debug, PartialEq)]
pub enum GlyphShape {
    /// The path has 1000 units to the em and y downward; a space has an empty one. Equal ids mean equal paths.
    Path { id: u32, path: Arc<BezPath> },
    /// No embedded font has this character.
    Missing(char),
}

/// On one line, at a font size in points.
pub fn outline(math: &Math, size: f64) -> Outline {
    formula::row(math, MathStyle::text(size))
}

pub fn measure(math: &Math, size: f64) -> Extent {
    formula::row(math, MathStyle::measuring(size)).extent
}

/// Without kerning, so long text comes out a little too wide rather than too narrow.
pub fn measure_prose(prose: &Prose, size: f64) -> Extent {
    let mut line = Outline::default();
    for inline in &prose.0 {
        line.append(match inline {
            Inline::Math(math) => formula::row(math, MathStyle::measuring(size)),
            // On a page it is a small number, but elsewhere it is printed in full.
            Inline::Footnote(note) => Outline { extent: measure_prose(note, size), ..Outline::default() },
            text => {
                let (lettering, text) = text.letters().unwrap_or((Lettering::default(), " "));
                formula::text(text, lettering.font(), MathStyle::measuring(size))
            }
        });
    }
    line.extent
}

impl Outline {
    fn place(&mut self, part: Self, x: f64, y: f64) {
        self.extent.width = self.extent.width.max(x + part.extent.width);
        self.extent.ascent = self.extent.ascent.max(part.extent.ascent - y);
        self.extent.descent = self.extent.descent.max(part.extent.descent + y);
        self.glyphs.extend(part.glyphs.into_iter().map(|old| PlacedGlyph { x: old.x + x, y: old.y + y, ..old }));
        self.rules.extend(part.rules.into_iter().map(|rule| rule + Vec2::new(x, y)));
    }

    fn append(&mut self, part: Self) {
        self.place(part, self.extent.width, 0.0);
    }
}

#[cfg(test)]
mod tests {
    use super::{GlyphShape, measure, outline};
    use crate::base::math::{Atom, Math, Sign};

    #[test]
    fn widths_agree_with_those_of_tex() {
        let state = Math::identifier;
        // What `\settowidth` gives at 10 pt.
        for (math, width) in [
            (state("q0"), 8.95),
            (Math::set([state("q0"), state("q1")]), 32.35),
            (Math::glyph('a').then('+').then('b'), 21.80),
            (Math::glyph('a').then('=').then('-').then('b'), 30.69),
            (state("q'"), 7.63),
            (Math::glyph('a').then('b').between('(', ')').sup('*'.into()).then('∪').then('ε'), 37.73),
        ] {
            let measured = measure(&math, 10.0).width;
            assert!((measured - width).abs() < 0.7, "{math}: {measured}");
        }
    }

    #[test]
    fn every_sign_has_a_glyph() {
        for sign in Sign::all() {
            let glyphs = outline(&Atom::Sign(sign).into(), 10.0).glyphs;
            assert!(matches!(&glyphs[0].shape, GlyphShape::Path { path, .. } if !path.is_empty()), "{}", sign.glyph);
        }
    }

    #[test]
    fn other_scripts_fall_back_or_keep_their_room() {
        assert!(matches!(outline(&Math::identifier("Ж"), 10.0).glyphs[0].shape, GlyphShape::Path { .. }));
        let unknown = outline(&Math::identifier("状"), 10.0);
        assert_eq!(unknown.glyphs[0].shape, GlyphShape::Missing('状'));
        assert_eq!(unknown.extent.width, 10.0);
    }
}
