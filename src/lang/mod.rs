//! The language: from source text to values, and to the list of what a file shows.

mod arguments;
mod assertions;
mod blocks;
mod evaluate;
mod gather;
mod legend;
mod ranges;
mod read;
mod script;
mod slips;
mod statements;
mod syntax;

pub use script::{Entry, Item, Job, Piece, Script, Shown};
pub use syntax::SectionKind;
