//! Writes values so that they can be read again: JSON, Tafel's own language and JFLAP.

mod jflap;
mod json;
mod source;
mod spelling;

pub use jflap::jff;
pub use json::{FORMAT, json, laid_out};
pub use source::tafel;

#[cfg(test)]
mod tests;
