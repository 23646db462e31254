//! One value, or its steps, in one format.

use std::sync::Arc;

use super::json::JsonFile;
use super::{Format, Load, Request};
use crate::base::choice::Choice;
use crate::base::diagnostic::Diagnostic;
use crate::base::limits::{Limit, TooLarge};
use crate::base::threads;
use crate::document::{Block, Diagram, Document, Moment, Working};
use crate::explain::View;
use crate::kinds::{self, Medium};
use crate::lang::{Computed, Script};
use crate::publish::sheets;
use crate::render::{PageFormat, PictureFormat, Renderer, TexForm};

/// So few pictures of one figure are made without counting them first.
const FEW_FRAMES: usize = 8;

pub enum Rendered {
    Whole(Vec<u8>),
    /// Not yet made, but known to be within the limits.
    Json(Box<JsonFile>),
    /// One picture for each step, or for each figure of a gallery.
    Frames(Vec<Vec<u8>>),
}

/// Every step that has a diagram, or the figures of a result.
pub(super) fn frames(working: &Working) -> Vec<(Arc<Diagram>, Moment)> {
    let sequences =
        working.sequences.iter().filter_map(|sequence| Some((sequence.diagram.as_ref()?, sequence.steps.len())));
    let figures = working
        .given
        .iter()
        .filter(|_| working.sequences.is_empty())
        .filter_map(|block| if let Block::Figure(figure) = block { Some((&figure.diagram, 1)) } else { None });
    sequences
        .chain(figures)
        .flat_map(|(diagram, steps)| (0..steps).map(|step| (Arc::clone(diagram), Moment::at(step))))
        .collect()
}

pub fn render(
    script: &Script,
    renderer: &Renderer,
    computed: &Computed,
    request: Request,
    warnings: &mut Vec<Diagnostic>,
) -> Result<Rendered, Diagnostic> {
    let mut single = Single { script, renderer, computed, request, warnings };
    let scope = if request.standalone { TexForm::Standalone } else { TexForm::Fragment };
    let rendered = match request.format {
        format if request.bare && (format != Format::Latex || request.standalone) => {
            Err(Diagnostic::error("only a piece of LaTeX can be bare")
                .with_help("use `-f latex`, without `--standalone`"))
        }
        Format::Json
        | Format::Tafel
        | Format::Jff
        | Format::Flaci
        | Format::Svg
        | Format::Dot
        | Format::Tikz
        | Format::Png
            if request.blank =>
        {
            Err(Diagnostic::error(format!("the format `{}` holds no blank table", request.format.name()))
                .with_help("choose a format for text and tables, such as `text`, `latex` or `pdf`"))
        }
        Format::Json => single.json(),
        Format::Tafel | Format::Jff | Format::Flaci if request.steps => {
            Err(Diagnostic::error(format!("the format `{}` holds a value, but no steps", request.format.name()))
                .with_help("leave out `--steps`"))
        }
        Format::Tafel | Format::Jff | Format::Flaci
            if let Err(error) = computed.value.bulk().check_source(&script.environment.limits) =>
        {
            Err(error.into())
        }
        Format::Tafel => {
            kinds::tafel(renderer, computed.name.as_deref().unwrap_or(computed.value.usual_letter()), &computed.value)
                .map(whole)
        }
        Format::Jff => computed.value.jflap(renderer).map(whole),
        Format::Flaci => kinds::flaci(renderer, &computed.value).map(whole),
        Format::Svg => single.pictures(PictureFormat::Svg),
        Format::Dot => single.pictures(PictureFormat::Dot),
        Format::Tikz => single.pictures(PictureFormat::Tikz { standalone: request.standalone }),
        Format::Png => single.pictures(PictureFormat::Png { dpi: request.dpi.into() }),
        Format::Pdf => single.page(PageFormat::Pdf, scope),
        Format::Text => single.page(PageFormat::Text, scope),
        Format::Latex => single.page(PageFormat::Latex, scope),
        Format::Beamer => single.page(PageFormat::Beamer, scope),
        Format::Slides => single.page(PageFormat::SlidesPdf, scope),
        Format::Typst => single.page(PageFormat::Typst, scope),
        Format::Markdown => single.page(PageFormat::Markdown, scope),
        Format::Html => single.page(PageFormat::Html, scope),
    };
    rendered.map_err(|error| error.at(&computed.span))
}

fn whole(text: String) -> Rendered {
    Rendered::Whole(text.into_bytes())
}

struct Single<'a> {
    script: &'a Script,
    renderer: &'a Renderer<'a>,
    computed: &'a Computed,
    request: Request,
    warnings: &'a mut Vec<Diagnostic>,
}

impl Single<'_> {
    fn working(&mut self, must_draw: bool) -> Result<Option<Working>, Diagnostic> {
        if !self.request.steps {
            return Ok(None);
        }
        let working = sheets::steps(self.script, self.computed, self.request.detail, must_draw)?;
        self.warnings.extend(working.is_none().then(|| sheets::no_steps().at(&self.computed.span)));
        Ok(working)
    }

    fn json(&mut self) -> Result<Rendered, Diagnostic> {
        let steps = self.working(false)?.or_else(|| self.request.steps.then(Working::default));
        Ok(Rendered::Json(Box::new(JsonFile::new(
            self.computed.value.clone(),
            steps,
            &self.script.environment.limits,
        )?)))
    }

    fn pictures(&mut self, format: PictureFormat) -> Result<Rendered, Diagnostic> {
        let mut frames = self.working(true)?.as_ref().map(frames).unwrap_or_default();
        if frames.is_empty() {
            // DOT leaves the layout to its reader, so it can hold as much as a table.
            let limit = if format == PictureFormat::Dot { Limit::Cells } else { Limit::Drawn };
            let figures = sheets::figures(self.script, self.computed, self.request.view.unwrap_or(View::Usual), limit)?;
            frames.extend(figures.into_iter().map(|diagram| (diagram, Moment::FIRST)));
        }
        if frames.is_empty() {
            let subject = self
                .request
                .view
                .map_or_else(|| self.computed.value.noun().to_owned(), |view| format!("the view `{}`", view.name()));
            return Err(Diagnostic::error(format!("{subject} has no figure"))
                .with_help("choose a format for text and tables, such as `text`, `latex` or `pdf`"));
        }
        let draw = |(diagram, moment): (Arc<Diagram>, Moment)| self.renderer.picture(&diagram, moment, format);
        let limits = &self.script.environment.limits;
        // The middle one of many steps tells how large they are together.
        let runs = frames.chunk_by(|one, next| Arc::ptr_eq(&one.0, &next.0)).filter(|run| run.len() > FEW_FRAMES);
        let sizes = runs.map(|run| Ok(draw(run[run.len() / 2].clone())?.len().saturating_mul(run.len())));
        Load::of_files(sizes.sum::<Result<_, Diagnostic>>()?).check(limits).map_err(TooLarge::of_steps)?;
        let mut pictures = threads::map(limits, frames, draw).into_iter().collect::<Result<Vec<_>, _>>()?;
        Ok(if pictures.len() == 1 && !self.request.steps {
            Rendered::Whole(pictures.swap_remove(0))
        } else {
            Rendered::Frames(pictures)
        })
    }

    fn page(&mut self, format: PageFormat, scope: TexForm) -> Result<Rendered, Diagnostic> {
        let blocks = match self.working(false)? {
            Some(working) if self.request.blank => sheets::blank::of_working(working)?,
            Some(working) => vec![Block::Working(working)],
            None if self.request.blank => {
                let view = self.request.view.unwrap_or(View::Table);
                sheets::blank::of_blocks(sheets::show(
                    self.script,
                    &self.computed.value,
                    &self.computed.math_name(),
                    view,
                )?)?
            }
            None => self.value(format)?,
        };
        Ok(Rendered::Whole(match blocks.as_slice() {
            _ if self.request.bare => self.renderer.bare(&blocks)?.into_bytes(),
            [Block::Figure(figure)] if format == PageFormat::Pdf => {
                self.renderer.picture(&figure.diagram, Moment::FIRST, PictureFormat::Pdf)?
            }
            _ => {
                let document = Document { blocks, ..Document::default() };
                Load::of_document(&document, format).check(&self.script.environment.limits)?;
                if matches!(format, PageFormat::Pdf | PageFormat::SlidesPdf) {
                    Renderer::expect_pdf();
                    super::build::lay_out(self.script, self.renderer, super::build::drawn(&document, format), None)?;
                }
                self.renderer.document(&document, format, scope)?
            }
        }))
    }

    fn value(&self, format: PageFormat) -> Result<Vec<Block>, Diagnostic> {
        let medium = match format {
            PageFormat::Text | PageFormat::Latex | PageFormat::Markdown => Medium::Tables,
            PageFormat::Beamer | PageFormat::Typst | PageFormat::Pdf | PageFormat::SlidesPdf => Medium::Pages,
            PageFormat::Html => Medium::Web,
        };
        let (value, name) = (&self.computed.value, &self.computed.math_name());
        match self.request.view {
            Some(view) => sheets::show(self.script, value, name, view),
            None => sheets::show_usual(self.script, value, name, medium),
        }
    }
}
