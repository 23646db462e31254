//! Views of relations, and the steps of their constructions.

use super::{Subject, View};
use crate::diagnostic::Diagnostic;
use crate::document::Block;
use crate::limits::Limits;
use crate::relation::Relation;
use crate::wording::Words;

pub fn show(
    words: Words,
    relation: &Subject<&Relation>,
    view: View,
    limits: &Limits,
) -> Result<Vec<Block>, Diagnostic> {
    todo!()
}
