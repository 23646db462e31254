//! Typesets a source piece by piece, and joins the pages. Only what is printed outlives its part.
//!
//! It works on the filled template, so it serves a user's own templates as well: it cuts before a line that
//! follows a blank one and begins with `#`, and lets Typst's parser say whether that was a whole statement.

use indexmap::IndexMap;
use typst::Library;
use typst::foundations::NativeElement;
use typst::introspection::Introspector;
use typst::model::{Document, DocumentInfo, FootnoteElem};
use typst::syntax::{SyntaxKind, SyntaxNode};
use typst::utils::LazyHash;
use typst_layout::{Page, PagedDocument};

use super::compact::compact;
use super::world::Closed;
use super::{sealed, shortcuts};
use crate::base::diagnostic::Diagnostic;
use crate::render::renderer::Attachments;

/// What may well stand at the top of a page.
const OPENINGS: [&str; 4] = ["#slide(", "#heading", "#exercise", "#title"];
/// What must not stand at the foot of one.
const LEADING_IN: [&str; 6] = ["#heading", "#exercise", "#title", "#phase", "#solution[", "#part("];

/// Pages are sealed when they hold this share of what all may.
const BATCHES: usize = 4;

/// Begins the name of a figure that a part shows several times.
const FIGURE: &str = "tafel-figure-";

/// `size` is the least length of a part, and `unsealed` the most that all pages may hold, in bytes.
pub fn pages(
    source: &str,
    files: &Attachments,
    size: usize,
    unsealed: usize,
    library: &'static LazyHash<Library>,
) -> Result<PagedDocument, Diagnostic> {
    let (mut pages, mut info) = (Vec::<Page>::new(), DocumentInfo::default());
    let (mut definitions, mut footnotes) = (String::new(), 0);
    let (mut rest, mut open) = (source, Vec::<&str>::new());
    let (mut first_unsealed, mut weight) = (0, 0);
    for part in 0.. {
        let mut head = definitions.clone();
        if let Some(last) = pages.last() {
            head += &format!("#counter(page).update({})\n#counter(footnote).update({footnotes})\n", last.number + 1);
        }
        head.extend(open.iter().flat_map(|&line| [line, "\n"]));
        let mut least = size;
        let (world, cut) = loop {
            let cut = Cut::find(rest, least, &open);
            let world = Closed::new(
                [&*head, &with_figures_named(&rest[..cut.at]), &"\n]".repeat(cut.open.len())].concat(),
                files,
                part,
                library,
            );
            if cut.at == rest.len() || !world.syntax().diagnosis().errors {
                break (world, cut);
            }
            least = cut.at + least.min(cut.at / 2).max(1);
        };
        let document = world.pages()?;
        definitions = definitions_of(world.syntax());
        footnotes += document.introspector().query(&FootnoteElem::ELEM.select()).len();
        for page in document.pages() {
            let frame = compact(&page.frame);
            weight += sealed::weight(&frame);
            pages.push(Page { frame, ..page.clone() });
        }
        if part == 0 {
            info = document.info().clone();
        }
        drop((document, world));
        shortcuts::forget();
        typst::comemo::evict(0);
        (rest, open) = (&rest[cut.at..], cut.open);
        if rest.is_empty() {
            break;
        }
        let expected = weight as u64 * source.len() as u64 / (source.len() - rest.len()) as u64;
        if weight > unsealed / BATCHES && (first_unsealed > 0 || expected > unsealed as u64) {
            sealed::seal(&mut pages[first_unsealed..])?;
            (first_unsealed, weight) = (pages.len(), 0);
        }
    }
    Ok(PagedDocument::new(pages.into(), info))
}

/// Where a part ends.
struct Cut<'a> {
    at: usize,
    /// The lines that opened the blocks which go on past it.
    open: Vec<&'a str>,
}

impl<'a> Cut<'a> {
    /// Past `least`: the first opening, or past half as much again, the first step, and then any statement.
    /// A short remainder is taken along.
    fn find(source: &'a str, least: usize, open: &[&'a str]) -> Self {
        let (mut at, mut open) = (0, open.to_vec());
        let (mut follows_blank, mut is_led_in) = (false, true);
        let spare = least / 4;
        for line in source.split_inclusive('\n') {
            let starts = |beginnings: &[&str]| beginnings.iter().any(|beginning| line.starts_with(beginning));
            if follows_blank && line.starts_with('#') {
                let patience = if starts(&OPENINGS) {
                    0
                } else if starts(&["#step(", "#step[", "#part("]) {
                    spare
                } else {
                    2 * spare
                };
                let is_due = at >= least.saturating_add(patience) && source.len() - at > spare;
                if is_due && !is_led_in && !starts(&["#solution-end"]) {
                    return Self { at, open };
                }
                is_led_in = starts(&LEADING_IN) || starts(&["#let", "#set", "#show"]) || opens_block(line);
            }
            if opens_block(line) {
                open.push(line.trim_end());
            } else if line.trim_end() == "]" {
                open.pop();
            }
            follows_blank = line.trim().is_empty();
            at += line.len();
        }
        Self { at, open: Vec::new() }
    }
}

/// As a part of an exercise does, around all that it holds.
fn opens_block(line: &str) -> bool {
    line.starts_with("#block(")
        && line.trim_end().ends_with(")[")
        && line.matches('(').count() == line.matches(')').count()
}

/// The statements that later parts need too.
fn definitions_of(root: &SyntaxNode) -> String {
    let defines = |node: &&SyntaxNode| {
        matches!(
            node.kind(),
            SyntaxKind::LetBinding | SyntaxKind::SetRule | SyntaxKind::ShowRule | SyntaxKind::ModuleImport
        )
    };
    let statements = root.children().filter(defines).map(|node| format!("#{}\n", node.full_text()));
    statements.filter(|statement| !statement.starts_with(&format!("#let {FIGURE}"))).collect()
}

/// Defines each figure that comes more than once, so that it is parsed and evaluated once. A figure as the built-in
/// template writes it uses no other definition.
fn with_figures_named(source: &str) -> String {
    const SECOND_LINE: &str = "{\n  let (m, l, c, z) = (curve.move";
    let figure = |(second_line, _): (usize, &str)| {
        let start = source[..second_line].rfind("box(width: ")?;
        let end = second_line + source[second_line..].find("\n})")? + "\n})".len();
        let is_expression = source[..start].ends_with(", ") && !source[start..second_line].contains('\n');
        is_expression.then_some(start..end)
    };
    let figures = Vec::from_iter(source.match_indices(SECOND_LINE).filter_map(figure));
    let mut counts = IndexMap::<&str, usize>::new();
    figures.iter().for_each(|figure| *counts.entry(&source[figure.clone()]).or_default() += 1);
    counts.retain(|_, count| *count > 1);
    let mut named =
        String::from_iter(counts.keys().enumerate().map(|(index, code)| format!("#let {FIGURE}{index} = {code}\n")));
    let mut copied = 0;
    for figure in figures {
        if let Some(index) = counts.get_index_of(&source[figure.clone()]).filter(|_| figure.start >= copied) {
            named += &format!("{}{FIGURE}{index}", &source[copied..figure.start]);
            copied = figure.end;
        }
    }
    named + &source[copied..]
}
