//! Fits a table to a width: its long entries wrap, then it shrinks a little, then it is split by columns.

use std::cell::RefCell;
use std::ops::Range;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::{PITCH, ROUNDING, em, wrap};
use crate::base::math::Prose;
use crate::document::{Align, Cell, Moment, Table, TableStyle};

/// No column is wrapped to fewer em than this to save a table from being split.
const NARROWEST: f64 = 8.0;
/// A taller row becomes several, so that it can go on over pages and slides.
const TALLEST_ROW: usize = 4;
/// A head is repeated on every page, so one of more lines than this would leave no room for rows. It is cut short.
pub const TALLEST_HEAD: usize = 40;
/// In points. A table that is too wide shrinks by so much at a time.
const SIZE_STEP: f64 = 0.5;
/// Of the width, when a table is split: every part repeats the stub, and needs room for more.
const STUB_SHARE: f64 = 0.35;
/// To even out the parts, narrower pages are tried: from half the width, in so many shares of the whole.
const SHARES: u32 = 20;

/// The least widths of cells, in em: that of a letter; of a mark in a box; and of a box to write a mark in.
const LETTER: f64 = 0.7;
const MARK_BOX: f64 = 1.1;
const BLANK_BOX: f64 = 2.2;
/// One long entry widens all the cells of a matrix or a triangle, but only up to this.
const MATRIX_CELL: f64 = 1.2;
const TRIANGLE_CELL: f64 = 3.2;
/// A form is about so wide, with cells that hold from a letter to a set in handwriting.
const FORM_WIDTH: f64 = 30.0;
const FORM_CELL: (f64, f64) = (1.4, 7.0);
/// Entries that are words or sets need more air than single marks.
const PADDING: f64 = 0.5;
const TIGHT_PADDING: f64 = 0.3;
/// The boxes of a triangle are nearly square, and those of a form as high as handwriting.
const TRIANGLE_PITCH: f64 = 1.6;
const FORM_PITCH: f64 = 2.2;

/// A table with the widths of its entries, in em.
pub struct Measured<'a> {
    pub table: &'a Table,
    /// The only moment to be shown. Without one, each cell gets room for all its versions.
    moment: Option<Moment>,
    /// The head, then the rows.
    cells: Vec<Vec<f64>>,
    columns: Vec<f64>,
}

pub struct Grid<'a> {
    pub measured: Rc<Measured<'a>>,
    /// Of the font, in points.
    pub size: f64,
    /// In em, without the padding.
    pub columns: Vec<f64>,
    /// The columns that are shown together. Each part repeats the stub.
    pub parts: Vec<Vec<usize>>,
    pub head_lines: usize,
    pub is_head_cut: bool,
    pub strips: Vec<Strip>,
    /// The code of each strip of the entries that take several, by their address in the table. They are wrapped only once.
    tall: RefCell<FxHashMap<*const Prose, Vec<String>>>,
}

/// Some lines of one row.
#[derive(Clone, Copy)]
pub struct Strip {
    pub row: usize,
    pub first_line: usize,
    pub lines: usize,
}

/// What is shown of a grid at once.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Window {
    pub part: usize,
    /// `None` marks the place of strips that are left out.
    pub strips: Vec<Option<usize>>,
}

impl<'a> Measured<'a> {
    pub fn of(table: &'a Table, moment: Option<Moment>) -> Rc<Self> {
        let width = |cell: &Cell| versions(cell, moment).map(em).fold(0.0, f64::max);
        let cells: Vec<Vec<_>> =
            std::iter::once(&table.head).chain(&table.rows).map(|row| row.iter().map(width).collect()).collect();
        let mut columns = vec![0.0_f64; table.breadth()];
        for row in &cells {
            columns.iter_mut().zip(row).for_each(|(column, &cell)| *column = column.max(cell));
        }
        let mut measured = Self { table, moment, cells, columns };
        measured.even_out();
        Rc::new(measured)
    }

    /// Boxes are of one width, and large enough to write in.
    fn even_out(&mut self) {
        let (stub, count) = (self.table.stub.min(self.columns.len()), self.columns.len() as f64);
        let is_blank = self.cells[1..].iter().all(|row| row.iter().skip(stub).all(|&width| width == 0.0));
        let widest = self.columns[stub..].iter().copied().fold(0.0, f64::max);
        let (from, least) = match self.table.style {
            TableStyle::Rules => (stub, LETTER),
            TableStyle::Matrix => (stub, widest.min(MATRIX_CELL)),
            TableStyle::Triangle => (stub, widest.clamp(if is_blank { BLANK_BOX } else { MARK_BOX }, TRIANGLE_CELL)),
            TableStyle::Staircase | TableStyle::UpperTriangle => {
                (stub, widest.clamp(if is_blank { TRIANGLE_CELL } else { MARK_BOX }, 2.0 * TRIANGLE_CELL))
            }
            TableStyle::Form => (0, (FORM_WIDTH / count - 2.0 * PADDING).clamp(FORM_CELL.0, FORM_CELL.1)),
        };
        self.columns[from..].iter_mut().for_each(|column| *column = column.max(least));
    }

    pub fn columns(&self) -> &[f64] {
        &self.columns
    }

    /// On each side of a cell, in em.
    pub fn padding(&self) -> f64 {
        match self.table.style {
            TableStyle::Rules | TableStyle::Form => PADDING,
            TableStyle::Matrix | TableStyle::Triangle | TableStyle::Staircase | TableStyle::UpperTriangle => {
                TIGHT_PADDING
            }
        }
    }

    /// The height of a line, in em.
    pub fn pitch(&self) -> f64 {
        match self.table.style {
            TableStyle::Rules | TableStyle::Matrix => PITCH,
            TableStyle::Triangle | TableStyle::Staircase | TableStyle::UpperTriangle => TRIANGLE_PITCH,
            TableStyle::Form => FORM_PITCH,
        }
    }

    /// Whether the column only parts two matrices.
    pub fn is_spacer(&self, column: usize) -> bool {
        let is_empty = |row: &Vec<f64>| row.get(column).is_none_or(|&width| width == 0.0);
        self.table.style == TableStyle::Matrix && column >= self.table.stub && self.cells.iter().all(is_empty)
    }

    /// `width` and the font sizes are in points.
    pub fn fit(self: &Rc<Self>, width: f64, size: f64, smallest: f64) -> Grid<'a> {
        let is_left = |column| self.table.align(column) == Align::Left;
        let sizes =
            || std::iter::successors(Some(size), |&size| (size > smallest).then(|| (size - SIZE_STEP).max(smallest)));
        let whole = sizes()
            .find_map(|size| Some((size, self.squeezed(width / size, is_left)?)))
            .or_else(|| Some((smallest, self.squeezed(width / smallest, |_| true)?)));
        let (size, columns, parts) = match whole {
            Some((size, columns)) => (size, columns, vec![(0..self.columns.len()).collect()]),
            None => {
                let (columns, parts) = self.split(width / smallest);
                (smallest, columns, parts)
            }
        };
        let lines = |cells: &[Cell], widths: &[f64]| {
            let wrapped = cells.iter().zip(widths).zip(&columns).filter(|((_, natural), column)| natural > column);
            let counts = wrapped.flat_map(|((cell, _), &column)| {
                versions(cell, self.moment).map(move |prose| wrap(prose, column).len())
            });
            counts.fold(1, usize::max)
        };
        let rows = self.moment.map_or_else(|| (0..self.table.rows.len()).collect(), |at| self.table.printed_rows(at));
        let strips = rows.into_iter().flat_map(|row| {
            let lines = lines(&self.table.rows[row], &self.cells[row + 1]);
            let strip = move |first_line| Strip { row, first_line, lines: TALLEST_ROW.min(lines - first_line) };
            (0..lines).step_by(TALLEST_ROW).map(strip)
        });
        let strips = strips.collect();
        let head_lines = if self.table.head.is_empty() { 0 } else { lines(&self.table.head, &self.cells[0]) };
        let (head_lines, is_head_cut) = (head_lines.min(TALLEST_HEAD), head_lines > TALLEST_HEAD);
        Grid {
            measured: Rc::clone(self),
            size,
            columns,
            parts,
            head_lines,
            is_head_cut,
            strips,
            tall: RefCell::default(),
        }
    }

    /// The widths if the widest of the columns that may wrap are cut to one width, so that all fit.
    fn squeezed(&self, room: f64, wraps: impl Fn(usize) -> bool) -> Option<Vec<f64>> {
        let (loose, fixed): (Vec<_>, Vec<_>) = (0..self.columns.len()).partition(|&column| wraps(column));
        let mut room = room - 2.0 * self.padding() * self.columns.len() as f64;
        room -= fixed.iter().map(|&column| self.columns[column]).sum::<f64>();
        let mut loose: Vec<_> = loose.into_iter().map(|column| self.columns[column]).collect();
        loose.sort_by(|a, b| b.total_cmp(a));
        while let Some(&narrowest) = loose.last().filter(|&&narrowest| narrowest <= room / loose.len() as f64) {
            room -= narrowest;
            loose.pop();
        }
        let most = if loose.is_empty() { f64::INFINITY } else { room / loose.len() as f64 };
        let cut = |(column, &width): (usize, &f64)| if wraps(column) { width.min(most) } else { width };
        (room >= 0.0 && most >= NARROWEST).then(|| self.columns.iter().enumerate().map(cut).collect())
    }

    fn split(&self, room: f64) -> (Vec<f64>, Vec<Vec<usize>>) {
        let (stub, padding) = (self.table.stub.min(self.columns.len()), 2.0 * self.padding());
        let mut columns = self.columns.clone();
        columns[..stub].iter_mut().for_each(|width| *width = width.min(STUB_SHARE * room / stub as f64));
        let room = room - columns[..stub].iter().map(|width| width + padding).sum::<f64>();
        columns[stub..].iter_mut().for_each(|width| *width = width.min(room - padding));
        let parts = |room: f64| {
            let (mut parts, mut used) = (Vec::<Vec<usize>>::new(), f64::INFINITY);
            for (column, width) in columns.iter().enumerate().skip(stub) {
                if used + width + padding > room + ROUNDING {
                    parts.push((0..stub).collect());
                    used = 0.0;
                }
                parts.last_mut().into_iter().for_each(|part| part.push(column));
                used += width + padding;
            }
            if parts.is_empty() { vec![(0..stub).collect()] } else { parts }
        };
        // As few parts as can be, and of these the most even.
        let fewest = parts(room).len();
        let even = (SHARES / 2..SHARES)
            .map(|share| parts(room * f64::from(share) / f64::from(SHARES)))
            .find(|parts| parts.len() == fewest);
        let parts = even.unwrap_or_else(|| parts(room));
        (columns, parts)
    }
}

fn versions(cell: &Cell, moment: Option<Moment>) -> impl Iterator<Item = &Prose> {
    let all = cell.content.versions().iter().map(|(_, prose)| prose).filter(move |_| moment.is_none());
    all.chain(moment.and_then(|moment| cell.at(moment)))
}

impl Grid<'_> {
    /// In points.
    pub fn width(&self, part: usize) -> f64 {
        let padding = 2.0 * self.measured.padding();
        self.parts[part].iter().map(|&column| self.columns[column] + padding).sum::<f64>() * self.size
    }

    /// In points.
    pub fn height(&self, window: &Window) -> f64 {
        let lines: usize = window.strips.iter().map(|strip| strip.map_or(1, |strip| self.strips[strip].lines)).sum();
        (self.head_lines + lines) as f64 * self.line_height()
    }

    /// How many lines fit under the head.
    pub fn lines_within(&self, height: f64) -> usize {
        ((height / self.line_height() + ROUNDING) as usize).saturating_sub(self.head_lines)
    }

    fn line_height(&self) -> f64 {
        self.measured.pitch() * self.size
    }

    pub fn whole(&self, part: usize) -> Window {
        Window { part, strips: (self.first_strip(part)..self.strips.len()).map(Some).collect() }
    }

    /// The part in as few windows of even height as leave none taller than `tallest`.
    pub fn blocks(&self, part: usize, tallest: f64) -> Vec<Window> {
        let whole = self.whole(part);
        let lines = |strip: &Option<usize>| strip.map_or(1, |strip| self.strips[strip].lines);
        let total: usize = whole.strips.iter().map(lines).sum();
        let most = total.div_ceil(total.div_ceil(self.lines_within(tallest).max(1)).max(1));
        let (mut blocks, mut used) = (vec![Window { part, strips: Vec::new() }], 0);
        for strip in whole.strips {
            if used >= most * blocks.len() {
                blocks.push(Window { part, strips: Vec::new() });
            }
            used += lines(&strip);
            blocks.last_mut().into_iter().for_each(|block| block.strips.push(strip));
        }
        blocks
    }

    /// The upper rows of a triangle do not reach into its later parts.
    pub fn first_strip(&self, part: usize) -> usize {
        let table = self.measured.table;
        let first = self.parts[part].get(table.stub).filter(|_| part > 0);
        let reaches = |strip: &Strip| first.is_none_or(|&first| table.rows[strip.row].len() > first);
        self.strips.iter().position(reaches).unwrap_or(0)
    }

    /// What `write` makes of the lines that a strip, or the head, has of one of the table's own entries.
    pub fn written(
        &self,
        entry: &Prose,
        column: usize,
        lines: &Range<usize>,
        write: impl Fn(&[Prose]) -> String,
    ) -> String {
        let (address, is_strip) = (std::ptr::from_ref(entry), lines.len() <= TALLEST_ROW);
        let own = |strips: &Vec<String>| strips.get(lines.start / TALLEST_ROW).cloned().unwrap_or_else(|| write(&[]));
        if let Some(strips) = self.tall.borrow().get(&address).filter(|_| is_strip) {
            return own(strips);
        }
        let mut all = self.lines(entry, column);
        if !is_strip && all.len() > lines.end {
            all[lines.end - 1] = "…".into();
        }
        if !is_strip || all.len() <= TALLEST_ROW {
            return write(all.get(lines.start..lines.end.min(all.len())).unwrap_or_default());
        }
        own(self.tall.borrow_mut().entry(address).or_insert_with(|| all.chunks(TALLEST_ROW).map(&write).collect()))
    }

    fn lines(&self, entry: &Prose, column: usize) -> Vec<Prose> {
        let is_wrapped = self.columns[column] < self.measured.columns[column];
        if is_wrapped { wrap(entry, self.columns[column]) } else { vec![entry.clone()] }
    }
}

#[cfg(test)]
mod tests {
    use super::Measured;
    use crate::document::{Align, Cell, Table};

    fn table(columns: usize, entry: &str) -> Table {
        let mut table = Table::new((0..columns).map(Into::into));
        table.rows = vec![vec![Cell::new(entry); columns]; 3];
        table
    }

    #[test]
    fn a_left_column_wraps_before_the_table_shrinks() {
        let mut table = table(2, &"many words ".repeat(9));
        table.align = vec![Align::Left; 2];
        let grid = Measured::of(&table, None).fit(400.0, 11.0, 9.0);
        assert_eq!((grid.size, grid.parts.len()), (11.0, 1));
        assert!(grid.width(0) <= 400.01 && grid.strips[0].lines > 1);
    }

    #[test]
    fn every_part_of_a_wide_table_fits_and_repeats_the_stub() {
        let table = table(60, "word");
        let grid = Measured::of(&table, None).fit(400.0, 11.0, 9.0);
        assert!((0..grid.parts.len()).all(|part| grid.width(part) <= 400.01 && grid.parts[part][0] == 0));
        assert!(grid.parts.iter().flat_map(|part| &part[1..]).copied().eq(1..60));
    }
}
