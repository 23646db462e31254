//! Reads the files of other tools.

mod decode;

pub use decode::decode;

use crate::diagnostic::Diagnostic;
use crate::limits::Limits;
use crate::value::Value;

/// How to read an edge label that could mean several things.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Labels {
    #[default]
    Guess,
    Words,
    Symbols,
    Regex,
}

/// Whether the file is in one of the formats that [`read`] knows, rather than Tafel's language.
pub fn is_foreign(name: &str, bytes: &[u8]) -> bool {
    false
}

pub fn read(
    name: &str,
    bytes: &[u8],
    labels: Labels,
    limits: &Limits,
    warnings: &mut Vec<Diagnostic>,
) -> Result<Value, Diagnostic> {
    todo!()
}
