//! Writes diagrams and documents in every format, through the templates.

mod export_templates;
mod figure;
mod layouts;
mod pages;
mod pdf;
mod renderer;
mod style;
mod templates;
mod timeline;
mod web;
pub mod write;

pub use layouts::Layouts;
pub use pages::{PageFormat, Scope};
pub use renderer::{PictureFormat, Renderer, Setup};
pub use templates::built_in_templates;
pub use web::{Embedding, Figures};
