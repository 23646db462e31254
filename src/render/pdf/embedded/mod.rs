//! Typst itself. A long document takes shortcuts and is typeset in parts, or it would take minutes and gigabytes.

mod compact;
mod equations;
mod grids;
mod parts;
mod sealed;
mod shortcuts;
#[cfg(test)]
mod tests;
mod world;

use std::sync::Once;
use std::thread;

use typst::foundations::Smart;
use typst_layout::PagedDocument;
use typst_pdf::{PdfOptions, PdfStandard, PdfStandards};
pub use world::uncovered;

use self::world::{Closed, LIBRARY};
use crate::base::diagnostic::Diagnostic;
use crate::render::renderer::Attachments;

/// In bytes of source. Typst alone takes about a second and 100 MB for this much.
const LONG: usize = 128 << 10;
/// In bytes of source: about a hundred pages of prose. On paper, each part begins a new page.
const PART: usize = 512 << 10;
/// In bytes of source.
const VERY_LONG: usize = 8 * PART;
/// Slides repeat each other, so a part holds at least this many, unless that is more than [`PART`].
const SLIDES_IN_A_PART: usize = 16;
/// In bytes of memory. If all pages together would hold more, they are [`sealed`], which more than doubles the time.
const UNSEALED: usize = 256 << 20;
/// Typst remembers every result. A long `watch` keeps only those of so many documents.
const REMEMBERED: usize = 8;

/// Typst's first document reads the fonts and builds the library, whatever it holds. Nobody waits for this one.
pub fn warm_up() {
    const SAMPLE: &str = "#set text(font: \"New Computer Modern\")\nA *state* $q_0$";
    static STARTED: Once = Once::new();
    let typeset = || drop(Closed::new(SAMPLE.to_owned(), &Attachments::new(), 0, &LIBRARY).pages());
    STARTED.call_once(|| drop(thread::Builder::new().spawn(typeset)));
}

/// No reader sees where slides are cut, so a deck that is cut anyway takes smaller parts, and less memory.
/// So does a very long paper, whose own text takes much memory already.
fn part_size(source: &str) -> usize {
    let paper = if source.len() > VERY_LONG { PART / 4 } else { PART };
    let slide = source.len().checked_div(source.matches("\n#slide(").count());
    slide.filter(|_| source.len() > 2 * PART).map_or(paper, |slide| (SLIDES_IN_A_PART * slide).clamp(PART / 4, PART))
}

pub fn compile(typst_source: &str, files: &Attachments) -> Result<Vec<u8>, Diagnostic> {
    let pages = if typst_source.len() > LONG {
        parts::pages(typst_source, files, part_size(typst_source), UNSEALED, &shortcuts::LIBRARY)
    } else {
        Closed::new(typst_source.to_owned(), files, 0, &LIBRARY).pages()
    };
    let pdf = pages.and_then(|pages| export(&pages));
    typst::comemo::evict(REMEMBERED);
    pdf
}

fn export(pages: &PagedDocument) -> Result<Vec<u8>, Diagnostic> {
    // LaTeX writes PDF 1.5, and warns of any newer file that it is to include.
    let standards = PdfStandards::new(&[PdfStandard::V_1_5]).expect("a version alone conflicts with nothing");
    let options =
        PdfOptions { standards, creator: Smart::Custom(Some("Tafel".into())), tagged: false, ..Default::default() };
    typst_pdf::pdf(pages, &options).map_err(|errors| world::failure(&errors[0]))
}
