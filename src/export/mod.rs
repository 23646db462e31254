//! Writes values so that they can be read again: JSON, Tafel's own language and JFLAP.

mod json;

pub use json::{FORMAT, json, laid_out};

use crate::diagnostic::Diagnostic;
use crate::render::Renderer;
use crate::value::Value;

/// Tidy source that defines the value as `name`.
pub fn tafel(renderer: &Renderer, name: &str, value: &Value) -> Result<String, Diagnostic> {
    todo!()
}

/// A JFLAP 7 file.
pub fn jff(renderer: &Renderer, value: &Value) -> Result<String, Diagnostic> {
    todo!()
}
