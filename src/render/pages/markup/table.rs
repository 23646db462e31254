//! Tables as their templates see them.

use std::ops::Range;

use serde::Serialize;

use super::{Decimal, Dialect, Markup, Time, overlays};
use crate::base::diagnostic::Diagnostic;
use crate::base::math::Prose;
use crate::document::{Align, Cell, Life, Look, Moment, TableStyle};
use crate::render::pages::fit::{Grid, TALLEST_HEAD, Window};

#[derive(Serialize)]
struct TableView {
    style: &'static str,
    /// A matrix of which only a triangle is used, and drawn as boxes.
    boxed: bool,
    /// May break across pages.
    long: bool,
    /// Its cells change from overlay to overlay, so they cannot set its size.
    changing: bool,
    size: Decimal,
    pitch: Decimal,
    padding: Decimal,
    stub: usize,
    columns: Vec<ColumnView>,
    head: Option<RowView>,
    rows: Vec<RowView>,
}

#[derive(Serialize)]
struct ColumnView {
    width: Decimal,
    align: &'static str,
    /// A rule follows it.
    ruled: bool,
    /// It only parts two matrices.
    spacer: bool,
}

#[derive(Serialize)]
struct RowView {
    lines: usize,
    cells: Vec<String>,
    /// In a boxed table, whether each cell has a box.
    boxes: Vec<bool>,
}

impl Markup<'_> {
    pub fn table(self, grid: &Grid, window: &Window, time: &Time, long: bool) -> Result<String, Diagnostic> {
        let (measured, part) = (&grid.measured, &grid.parts[window.part]);
        let (table, empty) = (measured.table, Cell::default());
        let row = |cells: &[Cell], lines: Range<usize>| {
            let reaches = |&&column: &&usize| column < cells.len() || table.style != TableStyle::Triangle;
            let cell = |&column: &usize| self.cell(grid, cells.get(column).unwrap_or(&empty), column, &lines, time);
            RowView {
                lines: lines.len(),
                cells: part.iter().filter(reaches).map(cell).collect(),
                boxes: vec![false; part.len()],
            }
        };
        let strip = |(place, strip): (usize, &Option<usize>)| match strip.map(|strip| grid.strips[strip]) {
            Some(strip) => RowView {
                boxes: part.iter().map(|column| table.boxes(strip.row).contains(column)).collect(),
                ..row(&table.rows[strip.row], strip.first_line..strip.first_line + strip.lines)
            },
            None => {
                // Dots stand for rows that are there, not for those that are yet to come.
                let next = window.strips[..place].last().copied().flatten().map_or(0, |strip| strip + 1);
                let life = table.rows[grid.strips[next].row].iter().map(|cell| &cell.life).min_by_key(|life| life.from);
                let life = Life { from: life.map_or(0, |life| life.from), ..Default::default() };
                let mut dots = row(&[], 0..1);
                dots.cells.resize(dots.cells.len().max(1), String::new());
                dots.cells[0] = self.cell(grid, &Cell { life, ..Cell::new("…") }, part[0], &(0..1), time);
                dots
            }
        };
        let column = |&column: &usize| ColumnView {
            width: Decimal(grid.columns[column]),
            align: match table.align(column) {
                Align::Left => "left",
                Align::Center => "center",
                Align::Right => "right",
            },
            ruled: table.style == TableStyle::Matrix
                && (column + 1 == table.stub || column > 0 && measured.is_spacer(column - 1)),
            spacer: table.style == TableStyle::Matrix && measured.is_spacer(column),
        };
        let view = TableView {
            style: match table.style {
                TableStyle::Rules => "rules",
                TableStyle::Matrix | TableStyle::Staircase | TableStyle::UpperTriangle => "matrix",
                TableStyle::Triangle => "triangle",
                TableStyle::Form => "form",
            },
            boxed: table.style.is_hanging(),
            long,
            changing: matches!(time, Time::Steps { .. }),
            size: Decimal(grid.size),
            pitch: Decimal(measured.pitch()),
            padding: Decimal(measured.padding()),
            stub: table.stub,
            columns: part.iter().map(column).collect(),
            head: (grid.head_lines > 0).then(|| row(&table.head, 0..grid.head_lines)),
            rows: window.strips.iter().enumerate().map(strip).collect(),
        };
        if view.columns.is_empty() {
            return Ok(String::new());
        }
        if grid.is_head_cut {
            let message = format!("the head of a table has more than {TALLEST_HEAD} lines, so it ends in `…`");
            self.renderer.warn(Diagnostic::warning(message).with_help("use shorter names, as `rename(…)` gives them"));
        }
        let template = if self.dialect == Dialect::Latex { "table.tex.tera" } else { "table.typ.tera" };
        Ok(self.renderer.fill(template, &view)?.trim_end().to_owned())
    }

    fn cell(self, grid: &Grid, cell: &Cell, column: usize, lines: &Range<usize>, time: &Time) -> String {
        let write = |own: &[Prose]| {
            let side = match grid.measured.table.align(column) {
                Align::Left => 'l',
                Align::Center => 'c',
                Align::Right => 'r',
            };
            match self.lines(own) {
                text if own.len() > 1 && self.dialect == Dialect::Latex => format!(r"\tafellines{{{side}}}{{{text}}}"),
                text => text,
            }
        };
        let entry =
            |prose: Option<&Prose>| prose.map_or_else(|| write(&[]), |prose| grid.written(prose, column, lines, write));
        let mark = |look| match look {
            Look::Stressed => r"\tafelstressedcell ",
            Look::Faded => r"\tafelfadedcell ",
            Look::Normal | Look::Hidden => "",
        };
        match (self.dialect, time) {
            (Dialect::Latex, Time::Steps { shown, first }) if shown.len() > 1 => {
                let only = |steps: Range<usize>, code: &str| match code.trim_end() {
                    "" => String::new(),
                    _ if steps == *shown => code.to_owned(),
                    code => format!(r"\only<{}>{{{code}}}", overlays(steps, *first)),
                };
                let marks = runs(shown, |moment| mark(cell.life.look(moment))).map(|(steps, mark)| only(steps, mark));
                let entries = runs(shown, |moment| cell.at(moment)).map(|(steps, prose)| only(steps, &entry(prose)));
                marks.chain(entries).collect()
            }
            (dialect, _) => match (dialect, cell.life.look(time.start()), entry(cell.at(time.start()))) {
                (Dialect::Latex, look, text) => format!("{}{text}", mark(look)),
                (Dialect::Typst, Look::Stressed, text) => format!("stressed-cell[{text}]"),
                (Dialect::Typst, Look::Faded, text) => format!("faded-cell[{text}]"),
                (Dialect::Typst, _, text) => format!("[{text}]"),
            },
        }
    }
}

/// The longest stretches of steps over which a value stays the same.
fn runs<T: PartialEq>(steps: &Range<usize>, value: impl Fn(Moment) -> T) -> impl Iterator<Item = (Range<usize>, T)> {
    let (mut next, end) = (steps.start, steps.end);
    std::iter::from_fn(move || {
        let start = Some(next).filter(|&start| start < end)?;
        let held = value(Moment::at(start));
        next = (start + 1..end).find(|&step| value(Moment::at(step)) != held).unwrap_or(end);
        Some((start..next, held))
    })
}
