//! Everything that a file shows, in every form.

use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::progress::{Listener, Meter, Stage};
use super::single::frames;
use super::{Format, Load, Selection, numbered};
use crate::base::choice::Choice;
use crate::base::diagnostic::{Diagnostic, one_of};
use crate::base::limits::Limit;
use crate::base::threads;
use crate::document::{Block, Diagram, Document, Moment};
use crate::explain::View;
use crate::lang::{Computed, Script};
use crate::publish::sheets::{self, Sheet, ShownValue};
use crate::render::{PageFormat, PictureFormat, Renderer, TexForm};

/// One of several files that belong together.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct BuiltFile {
    /// Relative to their folder, and with `/`.
    pub path: String,
    /// Its content.
    pub bytes: Vec<u8>,
}

#[derive(Clone, Copy, Default)]
pub enum PdfEngine {
    /// Where the feature `pdf` is missing, the PDFs are left out.
    #[default]
    Typst,
    Latex(LatexCompiler),
}

/// What is asked of a build, besides its source.
#[derive(Clone, Default)]
pub struct Order {
    pub engine: PdfEngine,
    pub only: Selection,
    pub listener: Option<Listener>,
}

/// Compiles a LaTeX document, given its file name, its source and the pictures that it may name.
pub type LatexCompiler = fn(&str, &[u8], &[BuiltFile]) -> Result<Vec<u8>, Diagnostic>;

/// How one file is made.
enum Recipe<'a> {
    Page(&'a Document, PageFormat, TexForm),
    Steps(Document),
    Picture(Arc<Diagram>, Moment, PictureFormat),
}

impl Recipe<'_> {
    fn load(&self) -> Load {
        match self {
            Self::Page(document, format, _) => Load::of_document(document, *format),
            Self::Steps(document) => Load::of_document(document, PageFormat::Latex),
            Self::Picture(diagram, _, format) => Load::of_picture(diagram, *format),
        }
    }

    fn diagrams(&self) -> Vec<&Arc<Diagram>> {
        match self {
            Self::Page(document, format, _) => drawn(document, *format),
            Self::Steps(document) => drawn(document, PageFormat::Latex),
            Self::Picture(diagram, ..) => vec![diagram],
        }
    }
}

fn load(work: &[(String, Recipe)]) -> Load {
    work.iter().map(|(_, recipe)| recipe.load()).fold(Load::default(), Load::and)
}

/// A whole document in one format.
pub fn document(
    script: &Script,
    renderer: &Renderer,
    document: &Document,
    format: Format,
) -> Result<Vec<u8>, Diagnostic> {
    let pages = format.of_pages().ok_or_else(|| {
        let others = Format::ALL.iter().filter(|other| other.of_pages().is_some()).map(|other| other.name());
        Diagnostic::error(format!("the format `{}` cannot hold a document", format.name()))
            .with_help(format!("use {}", one_of(others)))
    })?;
    Load::of_document(document, pages).check(&script.environment.limits)?;
    lay_out(script, renderer, drawn(document, pages), None)?;
    let file = renderer.document(document, pages, TexForm::Standalone)?;
    if matches!(pages, PageFormat::Latex | PageFormat::Beamer | PageFormat::Typst) && !renderer.attachments().is_empty()
    {
        let warning = Diagnostic::warning("this document names pictures that it does not hold");
        renderer.warn(warning.with_help("a build writes them beside the LaTeX; a PDF holds them"));
    }
    Ok(file)
}

/// The diagrams that a format will ask for.
pub(super) fn drawn(document: &Document, format: PageFormat) -> Vec<&Arc<Diagram>> {
    match format {
        PageFormat::Text => Vec::new(),
        PageFormat::Latex | PageFormat::Typst | PageFormat::Pdf | PageFormat::Markdown => {
            Renderer::printed_diagrams(document)
        }
        PageFormat::Beamer | PageFormat::SlidesPdf | PageFormat::Html => document.diagrams(),
    }
}

/// Spreads the layouts over the cores. Whatever is then written finds them ready.
pub(super) fn lay_out(
    script: &Script,
    renderer: &Renderer,
    mut diagrams: Vec<&Arc<Diagram>>,
    listener: Option<&Listener>,
) -> Result<(), Diagnostic> {
    let mut seen = FxHashSet::default();
    diagrams.retain(|diagram| seen.insert(Arc::as_ptr(diagram)));
    let meter = Meter::new(listener, Stage::Figures, diagrams.len());
    let draw = |diagram| meter.count(None, || renderer.drawing(diagram).map(drop));
    threads::map(&script.environment.limits, diagrams, draw).into_iter().collect()
}

/// A `variant` of an exam gets only its sheet and its tasks.
pub fn build(
    script: &Script,
    renderer: &Renderer,
    stem: &str,
    order: &Order,
    variant: Option<usize>,
    warnings: &mut Vec<Diagnostic>,
) -> Result<Vec<BuiltFile>, Diagnostic> {
    // Variants are built side by side, and counted as wholes.
    let (engine, listener) = (order.engine, order.listener.as_ref().filter(|_| variant.is_none()));
    let Sheet { full, tasks, shown_values } = Sheet::of(script, variant, warnings)?;
    let mut documents = vec![(stem.to_owned(), &full, PageFormat::Pdf, PageFormat::Latex)];
    documents.extend(tasks.iter().map(|tasks| (format!("{stem}-tasks"), tasks, PageFormat::Pdf, PageFormat::Latex)));
    if variant.is_none() {
        // The slowest goes first, so that the other cores are not left waiting for it.
        documents.insert(0, (format!("{stem}-slides"), &full, PageFormat::SlidesPdf, PageFormat::Beamer));
    }
    let has_pdf = cfg!(feature = "pdf") || matches!(engine, PdfEngine::Latex(_));
    let pdfs = documents.iter().filter(|_| has_pdf).map(|(name, document, pdf, tex)| {
        let format = if matches!(engine, PdfEngine::Latex(_)) { tex } else { pdf };
        (format!("{name}.pdf"), Recipe::Page(document, *format, TexForm::Standalone))
    });
    let sources = documents
        .iter()
        .map(|(name, document, _, tex)| (format!("{name}.tex"), Recipe::Page(document, *tex, TexForm::Standalone)));
    let mut work: Vec<_> = pdfs.chain(sources).collect();
    if variant.is_none() {
        work.push((format!("{stem}.html"), Recipe::Page(&full, PageFormat::Html, TexForm::Standalone)));
        work.retain(|(path, _)| order.only.holds(stem, path));
        // The values' own figures take as much memory again, so a hopeless build ends before they are made.
        load(&work).check(&script.environment.limits)?;
        work.extend(value_recipes(script, stem, shown_values, &full.diagrams()));
    }
    work.retain(|(path, _)| order.only.holds(stem, path));
    let paths = Vec::from_iter(work.iter().map(|(path, _)| path.as_str()));
    order.only.check(stem, &paths, variant.is_some(), warnings)?;
    let names_pictures = paths.iter().any(|path| path.ends_with(".tex"));
    let load = load(&work);
    load.check(&script.environment.limits)?;

    lay_out(script, renderer, work.iter().flat_map(|(_, recipe)| recipe.diagrams()).collect(), listener)?;
    let meter = Meter::new(listener, Stage::Files, work.len());
    let make = |(path, task): (String, Recipe)| {
        let mut bytes = match task {
            Recipe::Page(document, format, scope) => renderer.document(document, format, scope)?,
            Recipe::Steps(document) => renderer.document(&document, PageFormat::Latex, TexForm::Fragment)?,
            Recipe::Picture(diagram, moment, format) => renderer.picture(&diagram, moment, format)?,
        };
        // A text that grew by doubling has spare room, and every file is held until all are made.
        bytes.shrink_to_fit();
        match (engine, path.strip_suffix(".pdf")) {
            (PdfEngine::Latex(compile), Some(name)) => {
                let typeset = || compile(&format!("{name}.tex"), &bytes, &pictures(renderer));
                Ok(BuiltFile { bytes: renderer.typeset_once(&bytes, typeset)?, path })
            }
            _ => Ok(BuiltFile { path, bytes }),
        }
    };
    let make = |file: (String, Recipe)| meter.count(Some(&file.0.clone()), || make(file));
    let files = if load.is_light() {
        threads::map(&script.environment.limits, work, make)
    } else {
        // The typesetter's many small allocations are not given back to the system, so it comes last.
        let mut files = Vec::from_iter(work.into_iter().rev().map(make));
        files.reverse();
        files
    };
    files.into_iter().chain(pictures(renderer).into_iter().filter(|_| names_pictures).map(Ok)).collect()
}

/// The author's pictures, as the LaTeX documents so far name them.
fn pictures(renderer: &Renderer) -> Vec<BuiltFile> {
    let files = renderer.attachments().into_iter().filter(|(path, _)| !path.ends_with(".svg"));
    files.map(|(path, bytes)| BuiltFile { path, bytes: bytes.to_vec() }).collect()
}

fn value_recipes(
    script: &Script,
    folder: &str,
    shown_values: Vec<ShownValue>,
    shown: &[&Arc<Diagram>],
) -> Vec<(String, Recipe<'static>)> {
    // A value that is shown several times gets one set of files.
    let mut merged: indexmap::IndexMap<*const Computed, ShownValue> = indexmap::IndexMap::new();
    for ShownValue { computed, working } in shown_values {
        let known = merged.entry(Arc::as_ptr(&computed)).or_insert(ShownValue { computed, working: None });
        known.working = known.working.take().or(working);
    }
    let mut taken = FxHashSet::default();
    let mut recipes = Vec::new();
    for ShownValue { computed, working } in merged.into_values() {
        let own = file_name(&computed, &mut taken);
        let name = format!("{folder}/{own}");
        // The document says so where a figure is too large to draw.
        let figures = sheets::figures(script, &computed, View::Usual, Limit::Drawn).unwrap_or_default();
        figures.iter().for_each(|figure| figure.place_as_in(shown));
        let names: Vec<_> = if figures.len() == 1 {
            vec![if is_device(&own) {
                format!("{folder}/{}", unused(format!("{own}_"), &mut taken))
            } else {
                name.clone()
            }]
        } else {
            numbered(&format!("{name}-figure"), figures.len()).collect()
        };
        for (name, diagram) in names.into_iter().zip(figures) {
            for (ending, format) in [
                ("svg", PictureFormat::Svg),
                ("dot", PictureFormat::Dot),
                ("tikz", PictureFormat::Tikz { standalone: false }),
            ] {
                recipes
                    .push((format!("{name}.{ending}"), Recipe::Picture(Arc::clone(&diagram), Moment::FIRST, format)));
            }
        }
        let Some(working) = working else { continue };
        let frames = frames(&working);
        for (name, (diagram, moment)) in numbered(&name, frames.len()).zip(frames) {
            recipes.push((format!("{name}.svg"), Recipe::Picture(diagram, moment, PictureFormat::Svg)));
        }
        recipes.push((
            format!("{name}-steps.tex"),
            Recipe::Steps(Document { blocks: vec![Block::Working(working)], ..Document::default() }),
        ));
    }
    recipes
}

/// The value's name, or the words of its expression. It has no `-`, so it cannot be taken for a frame of another,
/// and it differs from the others even on a disk that ignores case.
fn file_name(computed: &Computed, taken: &mut FxHashSet<String>) -> String {
    let typed = computed.name.as_deref().unwrap_or(computed.span.text());
    let pieces: Vec<&str> = typed
        .split(|c: char| !c.is_alphanumeric() && c != '_' && c != '\'')
        .filter(|piece| !piece.is_empty())
        .collect();
    let stem: String = if typed.starts_with('/') || pieces.is_empty() {
        "regex".to_owned()
    } else {
        pieces.join("_").chars().take(48).collect()
    };
    unused(stem, taken)
}

/// Windows reserves these names, whatever their case and ending.
fn is_device(name: &str) -> bool {
    let name = name.to_ascii_lowercase();
    let port = name.strip_prefix("com").or_else(|| name.strip_prefix("lpt"));
    matches!(&*name, "con" | "prn" | "aux" | "nul")
        || port.and_then(|port| port.parse().ok()).is_some_and(|port: char| matches!(port, '0'..='9' | '¹' | '²' | '³'))
}

fn unused(stem: String, taken: &mut FxHashSet<String>) -> String {
    let candidates = std::iter::once(stem.clone()).chain((2..).map(|number| format!("{stem}_{number}")));
    candidates.into_iter().find(|name| taken.insert(name.to_lowercase())).unwrap_or_default()
}
