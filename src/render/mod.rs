//! Writes diagrams and documents in every format, through the templates.

mod pages;
mod renderer;

pub use pages::{PageFormat, Scope};
pub use renderer::{PictureFormat, Renderer, Setup};
