//! What the formats share during one run: the templates, the layouts and the warnings.

use std::collections::BTreeMap;
use std::sync::{Arc, Mutex, PoisonError};

use serde::Serialize;

use super::layouts::{LaidOut, Layouts};
use super::pdfs::Pdfs;
use super::templates::Templates;
use super::write;
use crate::base::diagnostic::Diagnostic;
use crate::base::settings::Settings;
use crate::document::Diagram;
use crate::render::layout::{Drawing, SystemDot};

#[derive(Clone, Default)]
pub struct Setup {
    /// The user's own templates, by the name of the built-in one that each replaces.
    pub templates: BTreeMap<String, String>,
    pub system_dot: Option<SystemDot>,
    pub layouts: Arc<Layouts>,
    /// Only where the same documents will be asked for again.
    pub pdfs: Option<Arc<Pdfs>>,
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

pub type Attachments = BTreeMap<String, Arc<[u8]>>;

/// Shared between threads.
pub struct Renderer<'a> {
    pub settings: &'a Settings,
    setup: &'a Setup,
    templates: Templates<'a>,
    /// The files that documents name, by their paths.
    attachments: Mutex<Attachments>,
    /// By message.
    warnings: Mutex<BTreeMap<String, Diagnostic>>,
}

impl<'a> Renderer<'a> {
    pub fn new(settings: &'a Settings, setup: &'a Setup) -> Self {
        let templates = Templates::new(&setup.templates);
        Self { settings, setup, templates, attachments: Mutex::default(), warnings: Mutex::default() }
    }

    /// Fills the template of this file name with values that are escaped already.
    /// Warns of each substitute that the writers put in for a character.
    pub fn fill(&self, template: &str, context: &impl Serialize) -> Result<String, Diagnostic> {
        let output = self.templates.fill(template, context)?;
        write::substitutions(&output).into_iter().for_each(|warning| self.warn(warning));
        Ok(output)
    }

    /// Equal diagrams are laid out once.
    pub fn drawing(&self, diagram: &Arc<Diagram>) -> Result<Arc<Drawing>, Diagnostic> {
        Ok(self.setup.layouts.of(diagram, self.setup.system_dot)?.drawing)
    }

    /// The diagram with the labels that are drawn, and its drawing.
    pub fn drawn(&self, diagram: &Arc<Diagram>) -> Result<(Arc<Diagram>, Arc<Drawing>), Diagnostic> {
        let LaidOut { abridged, drawing } = self.setup.layouts.of(diagram, self.setup.system_dot)?;
        if abridged.is_some() {
            let most = Diagram::MOST_DRAWN;
            let message =
                format!("the labels of a figure have more than {most} characters, so the long ones end in `…`");
            self.warn(Diagnostic::warning(message).with_help("`rename(…)` gives short names; a table has them whole"));
        }
        Ok((abridged.unwrap_or_else(|| Arc::clone(diagram)), drawing))
    }

    /// What `typeset` makes of this source, unless that is remembered.
    pub fn typeset_once(
        &self,
        source: &[u8],
        typeset: impl FnOnce() -> Result<Vec<u8>, Diagnostic>,
    ) -> Result<Vec<u8>, Diagnostic> {
        match &self.setup.pdfs {
            Some(pdfs) => pdfs.of(source, typeset),
            None => typeset(),
        }
    }

    /// Keeps a file for the typesetter, unless there is one at this path already.
    pub fn attach(&self, path: &str, make: impl FnOnce() -> Result<Arc<[u8]>, Diagnostic>) -> Result<(), Diagnostic> {
        let files = || self.attachments.lock().unwrap_or_else(PoisonError::into_inner);
        if !files().contains_key(path) {
            let bytes = make()?;
            files().insert(path.to_owned(), bytes);
        }
        Ok(())
    }

    pub fn attachments(&self) -> Attachments {
        self.attachments.lock().unwrap_or_else(PoisonError::into_inner).clone()
    }

    /// Warns if the user's own template does not know a variable that matters here.
    pub fn warn_if_unused(&self, template: &str, variable: &str, consequence: &str) {
        if self.setup.templates.get(template).is_some_and(|text| !text.contains(variable)) {
            let message = format!("your template `{template}` does not use `{variable}`, so {consequence}");
            self.warn(
                Diagnostic::warning(message)
                    .with_help("compare it with the built-in one, which `tafel templates DIR` writes out"),
            );
        }
    }

    pub fn warn(&self, warning: Diagnostic) {
        self.warnings.lock().unwrap_or_else(PoisonError::into_inner).insert(warning.message().to_owned(), warning);
    }

    /// Each once, in a fixed order.
    pub fn warnings(&self) -> Vec<Diagnostic> {
        self.warnings.lock().unwrap_or_else(PoisonError::into_inner).values().cloned().collect()
    }
}
