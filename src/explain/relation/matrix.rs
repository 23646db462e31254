//! The Boolean matrix of a relation, as a table.

use super::notation::Notation;
use crate::document::{Cell, Table, TableStyle};
use crate::math::{Math, Prose};

pub fn entry(is_there: bool) -> Math {
    Math::number(usize::from(is_there))
}

/// The pair (x, y) stands at `rows[x][1 + y]`.
pub fn table(r: Notation) -> Table {
    let elements = || 0..r.relation.size();
    let head = std::iter::once(r.name.clone()).chain(elements().map(|y| r.element(y)));
    let row = |x| {
        let entries = elements().map(move |y| entry(r.matrix().has(x, y)));
        std::iter::once(r.element(x)).chain(entries).map(Cell::new).collect()
    };
    Table { style: TableStyle::Matrix, rows: elements().map(row).collect(), ..Table::new(head.map(Prose::from)) }
}

/// Matrices of one size in one table, with an empty column between each two.
pub fn side_by_side([first, rest @ ..]: [Table; 3]) -> Table {
    rest.into_iter().fold(first, |mut all, next| {
        let lines = std::iter::once(&mut all.head).chain(&mut all.rows);
        for (line, more) in lines.zip(std::iter::once(next.head).chain(next.rows)) {
            line.push(Cell::new(Prose::default()));
            line.extend(more);
        }
        all
    })
}
