//! What files will take in memory, counted before they are made. Figures are what `--max-print` does not bound:
//! a file may show any number of them, and each step draws its figure again.

use std::sync::Arc;

use crate::base::limits::{Limit, Limits, TooLarge};
use crate::document::{Diagram, Document};
use crate::kinds::Bulk;
use crate::render::{PageFormat, PictureFormat, Renderer};

/// The files of one run, in the bytes that [`Limit::Output`] counts.
#[derive(Clone, Copy, Default)]
pub struct Load {
    /// The finished files, which are held until all are made.
    held: usize,
    /// What the largest takes on top of that while it is made.
    largest: usize,
    /// What all would take if they were made at once.
    together: usize,
}

impl Load {
    /// For the room that a growing file leaves unused, and the program's own.
    const HELD: usize = Bulk::HELD_ONCE + 1;
    /// In bytes, for a character of a formula. MathML takes the most.
    const MARKUP: usize = 25;
    /// Up to this, files are made side by side.
    const LIGHT: usize = 1_000_000_000;

    pub fn of_files(bytes: usize) -> Self {
        Self { held: bytes.saturating_mul(Self::HELD), ..Self::default() }
    }

    pub fn of_picture(diagram: &Diagram, format: PictureFormat) -> Self {
        Self::of_files(if format == PictureFormat::Svg { diagram.svg_bytes() } else { diagram.code_bytes() })
    }

    pub fn of_document(document: &Document, format: PageFormat) -> Self {
        let once = |diagrams: Vec<&Arc<Diagram>>, bytes: fn(&Diagram) -> usize| {
            diagrams.iter().map(|diagram| bytes(diagram)).fold(0, usize::saturating_add)
        };
        let figures = match format {
            PageFormat::Text => 0,
            PageFormat::Latex | PageFormat::Typst | PageFormat::Pdf => {
                once(Renderer::printed_diagrams(document), Diagram::code_bytes)
            }
            PageFormat::Markdown => once(Renderer::printed_diagrams(document), Diagram::svg_bytes),
            PageFormat::Beamer => once(document.diagrams(), Diagram::code_bytes),
            PageFormat::Html => once(document.diagrams(), Diagram::svg_bytes),
            PageFormat::SlidesPdf => {
                let shown = document.diagrams_and_steps().into_iter();
                shown.map(|(diagram, steps)| diagram.code_bytes().saturating_mul(steps)).fold(0, usize::saturating_add)
            }
        };
        let largest = figures.saturating_mul(Bulk::COPIES);
        let text = document.characters().saturating_mul(Self::MARKUP * Bulk::COPIES);
        Self { held: 0, largest, together: largest.saturating_add(text) }
    }

    #[must_use]
    pub fn and(self, other: Self) -> Self {
        Self {
            held: self.held.saturating_add(other.held),
            largest: self.largest.max(other.largest),
            together: self.together.saturating_add(other.together),
        }
    }

    pub fn check(self, limits: &Limits) -> Result<(), TooLarge> {
        limits.check(Limit::Output, self.held.saturating_add(self.largest))
    }

    pub fn is_light(self) -> bool {
        self.held.saturating_add(self.together) <= Self::LIGHT
    }
}
