//! Writes values so that they can be read again: JSON, Tafel's own language and JFLAP.

use crate::diagnostic::Diagnostic;
use crate::render::Renderer;
use crate::value::Value;

/// `{"format": 1, "result": …}`, with `"steps"` if there are any.
pub fn json(value: &Value, steps: Option<Vec<serde_json::Value>>) -> String {
    todo!()
}

/// Tidy source that defines the value as `name`.
pub fn tafel(renderer: &Renderer, name: &str, value: &Value) -> Result<String, Diagnostic> {
    todo!()
}

/// A JFLAP 7 file.
pub fn jff(renderer: &Renderer, value: &Value) -> Result<String, Diagnostic> {
    todo!()
}
