//! The outline fitted to the width of a page.

mod view;

use std::rc::Rc;

use kurbo::Size;
pub use view::PieceView;

use self::view::{FigureView, PanelView};
use super::TexForm;
use super::fit::{
    Columns, GAP, LEADING, Measured, PITCH, Panel, PanelBody, PanelRow, crop, em, is_gallery, pack, split_text, wrap,
};
use super::markup::{Decimal, Dialect, Markup, Time};
use super::outline::{Division, Exhibit, Segment, Visual, are_brief, outline};
use crate::base::diagnostic::Diagnostic;
use crate::base::math::{Prose, TextBlock};
use crate::document::exam::{ExamBlock, Space};
use crate::document::wording::{Words, say};
use crate::document::{Block, Equation, Sequence, TableStyle};

/// The font size, in points.
const TEXT: f64 = 11.0;

const SMALLEST_TABLE: f64 = 8.5;
/// Of steps and parts, in em.
const INDENT: f64 = 2.0;
/// Equations stand in a little from the text of their step.
const EQUATION_INDENT: f64 = INDENT + 1.0;
/// How much wider than prose each heading is set. That of an exercise shares its line with the label and the points.
const SECTION: f64 = 1.5;
const EXERCISE: f64 = 2.0;
const TITLE: f64 = 1.2;
const PHASE: f64 = 1.05;

/// How large tables and figures are.
#[derive(Clone, Copy)]
struct Sizes {
    /// The font size of a table.
    table: f64,
    /// The usual scale of a figure.
    figure: f64,
    /// A figure shrinks this far to stand beside something else, or if it is taller than `tall`.
    smallest_figure: f64,
    tall: f64,
    /// Whether a short caption stands to the left of its figure, where there is room.
    captions_beside: bool,
}

/// The labels of a figure have the size of a table's entries.
const ROOMY: Sizes =
    Sizes { table: 10.0, figure: 0.9, smallest_figure: 0.72, tall: f64::INFINITY, captions_beside: false };
/// For a sheet of model solutions.
const COMPACT: Sizes = Sizes { table: 9.0, figure: 0.76, smallest_figure: 0.66, tall: 110.0, captions_beside: true };

/// In em, for the colon after a caption.
const CAPTION_SLACK: f64 = 0.6;
/// In lines.
const LONGEST_LEAD_IN: f64 = 2.0;
const TALLEST_FIGURE: f64 = 480.0;
/// A taller table may break across pages.
const TALLEST_TABLE: f64 = 210.0;
/// It may be taller where it shares its row, which saves room.
const TALLEST_BESIDE: f64 = 2.0 * TALLEST_TABLE;
/// A triangle or a matrix is read as a whole, so it breaks only if no page would hold it.
const TALLEST_SQUARE: f64 = 500.0;

/// A long PDF is typeset in parts, which end only between two pieces. So for Typst, no paragraph, derivation or table
/// has much more than this many lines, which fill about ten pages.
const MOST_LINES: usize = 500;
/// In bytes of code. Shorter prose is left whole without counting its lines.
const LONG_PROSE: usize = 128 << 10;

/// Of the text on A4, in points.
const PAGE_WIDTH: f64 = 465.0;
/// What LaTeX's `article` has at its narrowest. On a shorter line, the fragment rearranges itself.
const FRAGMENT_WIDTH: f64 = 343.0;

pub fn pieces(markup: Markup, blocks: &[Block], form: TexForm) -> Result<Vec<PieceView>, Diagnostic> {
    let sizes = if are_brief(blocks) { COMPACT } else { ROOMY };
    let mut paper = Paper { markup, form, sizes, depth: 0, pieces: Vec::new(), columns: None, waiting: None };
    let segments = outline(blocks);
    let mut segments = segments.iter().peekable();
    let mut is_page_done = false;
    while let Some(segment) = segments.next() {
        // A page is broken only before more content, so that none stays empty.
        if matches!(segment, Segment::Exam(ExamBlock::PageBreak { .. })) {
            is_page_done = true;
            continue;
        } else if is_page_done && !matches!(segment, Segment::Close(_)) {
            paper.segment(&Segment::Exam(&ExamBlock::PageBreak { is_for_tasks: false }), None, false)?;
            is_page_done = false;
        }
        is_page_done |= matches!(segment, Segment::Exam(ExamBlock::Space(Space { height: None, .. })));
        let is_part = matches!(segment, Segment::Open(Division::Part(_)));
        let run_in = segments.next_if(|next| is_part && matches!(next, Segment::Paragraph(_)));
        let keep = matches!(
            segments.peek(),
            Some(Segment::Formula(_) | Segment::Text(_) | Segment::Equations { .. } | Segment::Exhibits(_))
        ) || matches!(
            segments.peek(),
            Some(Segment::Exam(ExamBlock::Space(_) | ExamBlock::Quiz(_) | ExamBlock::Picture(_)))
        );
        if let (Segment::Close(_), Some(PieceView::SolutionEnd { last })) = (segment, paper.pieces.last_mut()) {
            *last = true;
        }
        // Steps without numbers run on in one paragraph.
        if let Segment::Step { number: None, caption } = segment {
            let mut text = (*caption).clone();
            while let Some(Segment::Step { caption, .. }) =
                segments.next_if(|next| matches!(next, Segment::Step { number: None, .. }))
            {
                text = text.and((*caption).clone());
            }
            // Only a few words are tied to a figure: a whole paragraph would leave a gap at the foot of the page.
            let is_short = em(&text) * TEXT <= LONGEST_LEAD_IN * paper.width();
            let keep = matches!(segments.peek(), Some(Segment::Equations { .. }))
                || is_short && matches!(segments.peek(), Some(Segment::Exhibits(_)));
            paper.push_prose(&text, 0.0, |text| PieceView::Paragraph { text, keep });
            continue;
        }
        paper.segment(segment, run_in, keep)?;
    }
    paper.settle()?;
    Ok(paper.pieces)
}

struct Paper<'r, 'a> {
    markup: Markup<'r>,
    form: TexForm,
    sizes: Sizes,
    /// How many parts are open.
    depth: usize,
    pieces: Vec<PieceView>,
    /// All the equations of a derivation share them.
    columns: Option<(&'a Sequence, Columns)>,
    waiting: Option<Waiting<'a>>,
}

/// What some steps print, held back in case that of the next step fits beside it.
struct Waiting<'a> {
    /// Its place among the pieces.
    place: usize,
    /// Each with the number of its step.
    panels: Vec<(Panel<'a>, usize)>,
}

impl<'a> Paper<'_, 'a> {
    /// In points.
    fn width(&self) -> f64 {
        let full = if self.form == TexForm::Fragment { FRAGMENT_WIDTH } else { PAGE_WIDTH };
        (full - self.depth as f64 * INDENT * TEXT).max(full / 2.0)
    }

    fn segment(&mut self, segment: &Segment<'a>, run_in: Option<&Segment>, keep: bool) -> Result<(), Diagnostic> {
        if !matches!(
            segment,
            Segment::Step { .. } | Segment::Equations { sequence: Some(_), .. } | Segment::Exhibits(_)
        ) {
            self.settle()?;
        }
        let markup = self.markup;
        let piece = match *segment {
            Segment::Section(title) => PieceView::Section { title: self.heading(title, SECTION) },
            Segment::Open(Division::Exercise(exercise)) => PieceView::Exercise {
                label: markup.prose(&exercise.label),
                title: self.heading(&exercise.title, EXERCISE),
                points: markup.prose(&exercise.points),
            },
            Segment::Close(Division::Exercise(_)) => return Ok(()),
            Segment::Open(Division::Part(part)) => {
                self.depth += 1;
                let text =
                    if let Some(Segment::Paragraph(text)) = run_in { self.prose(text, 0.0) } else { String::new() };
                let (label, title, points) =
                    (markup.prose(&part.label), self.heading(&part.title, TITLE), markup.prose(&part.points));
                PieceView::Part { label, title, points, keep: keep || text.is_empty(), text }
            }
            Segment::Close(Division::Part(_)) => {
                self.depth -= 1;
                PieceView::PartEnd
            }
            Segment::Open(Division::Solution(label)) => PieceView::Solution { label: markup.prose(label) },
            Segment::Close(Division::Solution(_)) => PieceView::SolutionEnd { last: false },
            Segment::Title(title) => PieceView::Title { title: self.heading(title, TITLE) },
            Segment::Phase(title) => PieceView::Phase { title: self.heading(title, PHASE) },
            Segment::Paragraph(prose) | Segment::Step { number: None, caption: prose } => {
                self.push_prose(prose, 0.0, |text| PieceView::Paragraph { text, keep });
                return Ok(());
            }
            Segment::Exam(exam) => {
                PieceView::Complete { text: markup.exam(exam, self.width(), TEXT)?, keep: false, complete: true }
            }
            Segment::Text(text) => {
                self.push_text(text);
                return Ok(());
            }
            Segment::Step { number: Some(number), caption } => {
                self.push_prose(caption, INDENT, |text| PieceView::Step { number, text, keep });
                return Ok(());
            }
            Segment::Formula(math) => match &wrap(&math.into(), self.width() / TEXT)[..] {
                [only] => PieceView::Formula { text: markup.prose(only) },
                _ => {
                    self.push_equations(&[&Equation { right: math.clone(), ..Equation::default() }], None);
                    return Ok(());
                }
            },
            Segment::Equations { ref lines, sequence } => {
                self.push_equations(lines, sequence);
                return Ok(());
            }
            Segment::Exhibits(ref exhibits) => return self.exhibits(exhibits),
        };
        self.pieces.push(piece);
        Ok(())
    }

    /// `indent` is in em.
    fn prose(&self, prose: &Prose, indent: f64) -> String {
        self.markup.paragraph(prose, self.width() / TEXT - indent)
    }

    fn most_lines(&self) -> usize {
        if self.markup.dialect == Dialect::Typst { MOST_LINES } else { usize::MAX }
    }

    fn is_too_long(&self, code: &str) -> bool {
        self.markup.dialect == Dialect::Typst && code.len() > LONG_PROSE
    }

    /// `piece` is given all of it, or else its first lines. `indent` is in em.
    fn push_prose(&mut self, prose: &Prose, indent: f64, piece: impl FnOnce(String) -> PieceView) {
        let whole = self.prose(prose, indent);
        if !self.is_too_long(&whole) {
            return self.pieces.push(piece(whole));
        }
        let (markup, lines) = (self.markup, wrap(prose, self.width() / TEXT - indent));
        let mut runs = lines.chunks(MOST_LINES).map(|run| markup.lines(run));
        self.pieces.extend(runs.next().map(piece));
        self.pieces.extend(runs.map(|text| PieceView::Paragraph { text, keep: false }));
    }

    fn push_text(&mut self, block: &TextBlock) {
        let (markup, width) = (self.markup, self.width() / TEXT);
        let mut codes = vec![markup.text_block(block, width)];
        if self.is_too_long(&codes[0]) {
            let parts = split_text(block, width, MOST_LINES as f64 * LEADING);
            codes = parts.iter().map(|part| markup.text_block(part, width)).collect();
        }
        self.pieces.extend(codes.into_iter().map(|text| PieceView::Paragraph { text, keep: false }));
    }

    /// `weight` says how much wider than prose it is set.
    fn heading(&self, prose: &Prose, weight: f64) -> String {
        self.markup.within(prose, self.width() / TEXT / weight)
    }

    fn push_equations(&mut self, equations: &[&Equation], sequence: Option<&'a Sequence>) {
        let width = self.width() / TEXT - if sequence.is_some() { EQUATION_INDENT } else { 0.0 };
        let columns = match (sequence.filter(|sequence| sequence.cumulative), self.columns) {
            (Some(sequence), Some((known, columns))) if std::ptr::eq(sequence, known) => columns,
            (Some(sequence), _) => {
                let columns = Columns::fit(sequence.steps.iter().flat_map(|step| &step.equations), width);
                self.columns.insert((sequence, columns)).1
            }
            (None, _) => Columns::fit(equations.iter().copied(), width),
        };
        let indent = if sequence.is_some() { EQUATION_INDENT } else { (width - columns.width()).max(0.0) / 2.0 };
        let lines = Vec::from_iter(equations.iter().flat_map(|equation| columns.lines(equation)));
        for run in lines.chunks(self.most_lines()) {
            self.pieces.push(PieceView::Equations {
                indent: Decimal(indent),
                centered: sequence.is_none(),
                columns: (&columns).into(),
                lines: run.iter().map(|line| self.markup.line(line)).collect(),
            });
        }
    }

    fn exhibits(&mut self, exhibits: &[Exhibit<'a>]) -> Result<(), Diagnostic> {
        let mut panels = Vec::new();
        for &Exhibit { visual, moment, caption, .. } in exhibits {
            let bodies = match visual {
                Visual::Diagram(diagram) => {
                    let drawing = self.markup.renderer.drawing(diagram)?;
                    vec![PanelBody::Figure(
                        diagram,
                        crop(diagram, &drawing, moment).map_or(drawing.size, |area| area.size()),
                    )]
                }
                Visual::Table(table) => {
                    let grid =
                        Rc::new(Measured::of(table, Some(moment)).fit(self.width(), self.sizes.table, SMALLEST_TABLE));
                    // No table can break across pages in two columns or in a box, so a fragment has it in blocks.
                    let windows = (0..grid.parts.len()).flat_map(|part| match self.form {
                        TexForm::Fragment => grid.blocks(part, tallest_whole(table.style, TALLEST_BESIDE)),
                        TexForm::Standalone => grid.blocks(part, self.most_lines() as f64 * PITCH * grid.size),
                    });
                    windows.map(|window| PanelBody::Table(Rc::clone(&grid), window)).collect()
                }
            };
            panels
                .extend(bodies.into_iter().map(|body| Panel::new(body, moment, caption.cloned().unwrap_or_default())));
        }
        let Some(step) = exhibits[0].step else {
            self.settle()?;
            let pieces = self.rows(panels)?;
            self.pieces.extend(pieces);
            return Ok(());
        };
        let earlier = self.waiting.iter().flat_map(|waiting| &waiting.panels).map(|(panel, _)| panel);
        let together = PanelRow { panels: earlier.chain(&panels).cloned().collect() };
        if together.width(self.sizes.smallest_figure) > self.width()
            || together.panels.iter().any(|panel| is_long(panel, TALLEST_TABLE))
        {
            self.settle()?;
        }
        let count = self.pieces.len();
        let mut waiting = self.waiting.take().map_or_else(Vec::new, |waiting| {
            if let Some(PieceView::Step { keep, .. } | PieceView::Paragraph { keep, .. }) =
                self.pieces[..waiting.place].last_mut()
            {
                *keep = false;
            }
            // No row parts the two paragraphs after all.
            if let [.., PieceView::Paragraph { text, keep }, PieceView::Paragraph { text: more, .. }] =
                &mut self.pieces[..]
                && waiting.place + 1 == count
            {
                (*text, *keep) = (format!("{text} {more}"), false);
                self.pieces.pop();
            }
            waiting.panels
        });
        waiting.extend(panels.into_iter().map(|panel| (panel, step)));
        self.waiting = Some(Waiting { place: self.pieces.len(), panels: waiting });
        Ok(())
    }

    /// Prints what is waiting. If it comes from several steps, each panel says from which.
    fn settle(&mut self) -> Result<(), Diagnostic> {
        let Some(Waiting { place, panels }) = self.waiting.take() else { return Ok(()) };
        let is_mixed = panels.iter().any(|(_, step)| *step != panels[0].1);
        let words = Words { settings: self.markup.renderer.settings };
        let captioned = |(panel, step): (Panel<'a>, usize)| {
            if is_mixed { Panel::new(panel.body, panel.moment, say!(words, "page.step", n = step)) } else { panel }
        };
        let pieces = self.rows(panels.into_iter().map(captioned).collect())?;
        self.pieces.splice(place..place, pieces);
        Ok(())
    }

    fn rows(&self, panels: Vec<Panel<'a>>) -> Result<Vec<PieceView>, Diagnostic> {
        let room = Size::new(self.width(), TALLEST_FIGURE);
        let Sizes { figure, smallest_figure, tall, .. } = self.sizes;
        let mut rows = Vec::new();
        for run in panels.chunk_by(|one, next| !is_long(one, TALLEST_BESIDE) && !is_long(next, TALLEST_BESIDE)) {
            rows.extend(pack(run.to_vec(), room.width, if is_gallery(run) { figure } else { smallest_figure }));
        }
        let most = |row: &PanelRow| {
            let heights = row
                .panels
                .iter()
                .filter_map(|panel| if let PanelBody::Figure(_, size) = panel.body { Some(size.height) } else { None });
            heights.map(|height| tall / height).fold(figure, f64::min).max(smallest_figure)
        };
        rows.iter().map(|row| self.row(row, row.scale(room, most(row)))).collect()
    }

    fn row(&self, row: &PanelRow, scale: f64) -> Result<PieceView, Diagnostic> {
        let markup = self.markup;
        if let [panel @ Panel { body: PanelBody::Table(grid, window), .. }] = &row.panels[..]
            && self.form == TexForm::Standalone
            && is_long(panel, TALLEST_TABLE)
        {
            let code = markup.table(grid, window, &Time::Still(panel.moment), true)?;
            return Ok(PieceView::LongTable { code, caption: self.prose(&panel.caption, 0.0) });
        }
        let view = |(panel, (_, width)): (&Panel, (f64, f64))| {
            let time = Time::Still(panel.moment);
            let (code, figure) = match &panel.body {
                PanelBody::Table(grid, window) => (markup.table(grid, window, &time, false)?, None),
                PanelBody::Figure(diagram, size) => {
                    let figure =
                        FigureView { width: Decimal(size.width * scale / TEXT), scale: Decimal(100.0 * scale) };
                    (markup.cropped_figure(diagram, panel.moment)?, Some(figure))
                }
            };
            Ok(PanelView {
                width: Decimal(width / TEXT),
                caption: self.markup.within(&panel.caption, width / TEXT),
                code,
                figure,
            })
        };
        let caption_width = |panel: &Panel| em(&panel.caption) * TEXT;
        let captions: f64 = row
            .panels
            .iter()
            .filter(|panel| !panel.caption.is_empty())
            .map(|panel| caption_width(panel) + CAPTION_SLACK * TEXT + GAP)
            .sum();
        let is_beside = self.sizes.captions_beside && self.form == TexForm::Standalone && captions > 0.0;
        if is_beside && !row.is_tables() && row.width(scale) + captions <= self.width() {
            let mut panels = Vec::new();
            for panel in &row.panels {
                if !panel.caption.is_empty() {
                    let (width, code) = (
                        Decimal(caption_width(panel) / TEXT + CAPTION_SLACK),
                        markup.prose(&panel.caption.clone().then(":")),
                    );
                    panels.push(PanelView { width, caption: String::new(), code, figure: None });
                }
                panels
                    .push(PanelView { caption: String::new(), ..view((panel, (0.0, panel.body.size(scale).width)))? });
            }
            return Ok(PieceView::Row { tables: false, captioned: false, panels });
        }
        // In a fragment, neighbours claim no spare room, so that they stay side by side on a short line.
        let is_tight = self.form == TexForm::Fragment && row.panels.len() > 1;
        let panels = row.panels.iter().zip(row.places(if is_tight { 0.0 } else { self.width() }, scale)).map(view);
        let captioned = row.panels.iter().any(|panel| !panel.caption.is_empty());
        Ok(PieceView::Row { tables: row.is_tables(), captioned, panels: panels.collect::<Result<_, Diagnostic>>()? })
    }
}

fn is_long(panel: &Panel, tallest: f64) -> bool {
    let PanelBody::Table(grid, window) = &panel.body else { return false };
    grid.height(window) > tallest_whole(grid.measured.table.style, tallest)
}

fn tallest_whole(style: TableStyle, usual: f64) -> f64 {
    if style.is_triangular() || style == TableStyle::Matrix { TALLEST_SQUARE } else { usual }
}
