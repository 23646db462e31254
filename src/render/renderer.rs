//! What the formats share during one run: the templates, the layouts and the warnings.

use std::collections::BTreeMap;
use std::sync::Arc;

use crate::diagnostic::Diagnostic;
use crate::document::{Diagram, Moment};
use crate::layout::{Drawing, SystemDot};
use crate::settings::Settings;

#[derive(Clone, Default)]
pub struct Setup {
    /// The user's own templates, by the name of the built-in one that each replaces.
    pub templates: BTreeMap<String, String>,
    pub system_dot: Option<SystemDot>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum PictureFormat {
    /// A file of its own.
    Svg,
    Dot,
    Tikz {
        standalone: bool,
    },
    Png {
        dpi: f32,
    },
    /// Cropped to the figure.
    Pdf,
}

/// Shared between threads.
pub struct Renderer<'a> {
    pub settings: &'a Settings,
    setup: &'a Setup,
}

impl<'a> Renderer<'a> {
    pub fn new(settings: &'a Settings, setup: &'a Setup) -> Self {
        Self { settings, setup }
    }

    /// Equal diagrams are laid out once.
    pub fn drawing(&self, diagram: &Arc<Diagram>) -> Result<Arc<Drawing>, Diagnostic> {
        todo!()
    }

    pub fn picture(
        &self,
        diagram: &Arc<Diagram>,
        moment: Moment,
        format: PictureFormat,
    ) -> Result<Vec<u8>, Diagnostic> {
        todo!()
    }

    /// Each once, in a fixed order.
    pub fn warnings(&self) -> Vec<Diagnostic> {
        Vec::new()
    }
}
