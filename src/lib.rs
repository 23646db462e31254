//! Figures, step tables, slides and worked solutions for automata, regular expressions and relations.
//!
//! ```
//! use tafel::{Format, Options, Program};
//!
//! let source = "nfa N { start p; final q; p -> p : a, b; p -> q : a }";
//! let program = Program::parse("notes.tafel", source, &Options::default())?;
//!
//! let figure = program.render("determinize(N)", Format::Svg)?;
//! assert!(String::from_utf8_lossy(&figure.files[0]).contains(r#"data-state="{p,q}""#));
//!
//! let frames = program.render_steps("determinize(N)", Format::Svg)?;
//! assert_eq!(frames.files.len(), 6);
//! # Ok::<(), tafel::Error>(())
//! ```
//!
//! The default features `pdf` and `png` bring those two formats, and most of the build time.

mod api;
mod automata;
mod cli;
mod compose;
mod diagnostic;
mod document;
mod explain;
mod export;
mod functions;
mod grading;
mod grammar;
mod hints;
mod import;
mod lang;
mod layout;
mod limits;
mod math;
mod name;
mod output;
mod random;
mod regex;
mod relation;
mod render;
mod settings;
mod threads;
mod trace;
mod typeset;
mod value;
mod wording;

pub use api::{Error, Options, Output, Program};
pub use cli::main;
pub use diagnostic::{Diagnostic, Severity};
pub use limits::Limit;
pub use output::Format;
