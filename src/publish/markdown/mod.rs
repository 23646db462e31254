//! A Markdown page, with what its fenced `tafel` blocks show in their place.

mod fences;

use crate::base::diagnostic::{Diagnostic, Source};
use crate::base::threads;
use crate::document::Document;
use crate::exchange::import;
use crate::lang::{Environment, Script};
use crate::publish::files::Load;
use crate::publish::sheets::Composer;
use crate::render::{PageFormat, Renderer, Setup};

/// The page, with what `write` makes of each block in the place of that block. Blocks are numbered from 0.
pub fn expand(
    name: &str,
    page: &str,
    environment: Environment,
    setup: &Setup,
    warnings: &mut Vec<Diagnostic>,
    mut write: impl FnMut(&Renderer, &Document, usize) -> Result<String, Diagnostic>,
) -> Result<String, Vec<Diagnostic>> {
    let places = fences::fences(page);
    // Code is read as any source is, however it was saved. That moves bytes, but no line.
    let decoded = import::decode(name, page.as_bytes(), &mut Vec::new()).unwrap_or_default();
    let code = fences::fences(&decoded);
    let (text, code) = if code.len() == places.len() { (&*decoded, &code) } else { (page, &places) };
    let source = Source::new(name, fences::unquoted(text, code));
    let script = Script::read(&code.iter().map(|fence| source.span(fence.code())).collect::<Vec<_>>(), environment)?;
    if !script.holds() {
        return Err(script.diagnostics);
    }
    warnings.extend(script.diagnostics.iter().cloned());

    let mut composer = Composer::new(&script);
    let documents =
        script.passages.iter().map(|piece| Ok(Document { blocks: composer.passage(piece)?, ..Document::default() }));
    let documents = documents.collect::<Result<Vec<_>, Diagnostic>>().map_err(|error| vec![error])?;
    let whole =
        Document { blocks: documents.iter().flat_map(|part| part.blocks.clone()).collect(), ..Document::default() };
    Load::of_document(&whole, PageFormat::Html)
        .check(&script.environment.limits)
        .map_err(|error| vec![error.into()])?;
    let renderer = Renderer::new(&script.settings, setup);
    let diagrams = documents.iter().flat_map(Document::diagrams).collect();
    // An error comes again when its figure is written.
    threads::map(&script.environment.limits, diagrams, |diagram| drop(renderer.drawing(diagram)));
    let replacements = documents.iter().enumerate().map(|(index, document)| {
        if document.blocks.is_empty() { Ok(String::new()) } else { write(&renderer, document, index) }
    });
    let replacements = replacements.collect::<Result<Vec<_>, _>>().map_err(|error| vec![error])?;
    warnings.extend([composer.warnings, renderer.warnings()].concat());
    Ok(fences::replaced(page, &places, &replacements))
}

pub fn has_blocks(page: &str) -> bool {
    !fences::fences(page).is_empty()
}

/// One segment of a URL's path.
pub fn percent_encoded(name: &[u8]) -> String {
    let encoded = |&byte: &u8| {
        if byte.is_ascii_alphanumeric() || b"-._".contains(&byte) {
            char::from(byte).into()
        } else {
            format!("%{byte:02X}")
        }
    };
    name.iter().map(encoded).collect()
}
