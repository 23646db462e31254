//! Proofs that a language is not regular or not context-free, as a tutor would write them.

mod arithmetic;
pub mod nerode;
mod notation;
pub mod pumping;
mod reasons;

pub use notation::{Letters, Notation};

use crate::base::math::{Math, Prose};
use crate::document::wording::{Words, say};
use crate::document::{Align, Cell, Sequence, Table};
use crate::theory::finite::Symbol;
use crate::theory::proof::family::Family;
use crate::theory::proof::trial::Tested;

/// The author's own reasons, for steps that Tafel may be unable to derive.
#[derive(Default)]
pub struct Vouched {
    /// Why the word that should be outside the language is.
    pub because: Option<Prose>,
    /// Why the word that should be in the language is.
    pub inside: Option<Prose>,
}

/// What a proof has fixed so far. Slides keep it in view, and paper has it in the text.
struct Outline {
    table: Table,
}

impl Outline {
    fn of(notation: &Notation) -> Self {
        let set = notation.description.map(|it| crate::explain::language::notation::set(notation.words, it));
        let language = Math::join(std::iter::once(notation.name.language()).chain(set), &Math::glyph('='));
        let head = [say!(notation.words, "proof.row_language"), language.into()];
        Self { table: Table { align: vec![Align::Left; 2], ..Table::new(head) } }
    }

    fn add(&mut self, step: usize, label: Prose, content: impl Into<Prose>) {
        self.table.rows.push(vec![Cell::born(step, label), Cell::born(step, content)]);
    }
}

/// Ends a proof with the note on what was tested, and with some of that in a table, if there is one.
fn close(sequences: &mut Vec<Sequence>, note: Prose, examples: Option<(Prose, Table)>) {
    if let Some((sentence, table)) = examples {
        let mut closing = Sequence::default();
        closing.say(note.and(sentence));
        sequences.push(closing.showing(Some(table), None));
    } else if let Some(last) = sequences.last_mut() {
        last.say(note);
    }
}

/// Whether the word has few enough blocks to serve as an example.
fn is_short(word: &[Symbol]) -> bool {
    const MOST_BLOCKS: usize = 24;
    Family::of_word(word).blocks().len() <= MOST_BLOCKS
}

/// `1, …, 8`
fn numbers(tested: &Tested) -> Math {
    let (first, last) = (*tested.numbers.start(), *tested.numbers.end());
    if last - first < 3 {
        return Math::list((first..=last).map(Math::number));
    }
    Math::list([Math::number(first), '…'.into(), Math::number(last)])
}

/// The mark of a claim that has not been derived.
fn mark(words: Words, is_derived: bool) -> Prose {
    if is_derived { Prose::default() } else { Prose::from(" ").then(say!(words, "proof.tested_mark")) }
}
