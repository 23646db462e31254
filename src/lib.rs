//! Figures, step tables, slides and worked solutions for automata, regular expressions and relations.

#![allow(dead_code, unused_imports)]

mod automata;
mod diagnostic;
mod document;
mod explain;
mod export;
mod functions;
mod grammar;
mod hints;
mod import;
mod layout;
mod limits;
mod math;
mod name;
mod random;
mod regex;
mod relation;
mod render;
mod settings;
mod trace;
mod typeset;
mod value;
mod wording;

pub use diagnostic::{Diagnostic, Severity};
pub use limits::Limit;
