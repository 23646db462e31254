//! Right-linear grammars, and the steps between them and automata.

use super::Subject;
use crate::document::Block;
use crate::grammar::Grammar;
use crate::wording::Words;

pub fn show(words: Words, grammar: &Subject<&Grammar>) -> Vec<Block> {
    todo!()
}
