//! Reads the files of other tools.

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

/// The text of a file, however it was saved: composed, with `\n` for every line end and no byte-order mark.
pub fn decode(name: &str, bytes: &[u8], warnings: &mut Vec<Diagnostic>) -> Result<String, Diagnostic> {
    Ok(String::from_utf8_lossy(bytes).into_owned())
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
