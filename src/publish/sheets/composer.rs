//! Turns a script's items into blocks, from which both editions of a sheet are cut.

use std::sync::Arc;

use super::show::{no_steps, raw_steps, show, steps_to_fill};
use super::{blank, exam, fit, points};
use crate::base::diagnostic::Diagnostic;
use crate::base::limits::Limit;
use crate::base::math::{Inset, Prose, TextBlock};
use crate::document::exam::ExamBlock;
use crate::document::wording::say;
use crate::document::{Block, Exercise, Figure, Working, diagrams, share_places};
use crate::explain::View;
use crate::lang::{Computed, Item, Passage, Script, Shown, Task};

/// A value that the file shows, for the files of its own that `build` writes.
pub struct ShownValue {
    pub computed: Arc<Computed>,
    pub working: Option<Working>,
}

/// Goes through the items in the order of the page.
pub struct Composer<'a> {
    script: &'a Script,
    pub warnings: Vec<Diagnostic>,
    pub(super) shown_values: Vec<ShownValue>,
    /// What the reader still has in view. Steps do not show these operands again.
    in_view: Vec<Arc<Computed>>,
    /// Whether there is anything for students to do.
    pub(super) has_tasks: bool,
    pub(super) has_solution: bool,
    /// The characters of all that is shown so far.
    printed: usize,
    /// Likewise the nodes and edges.
    drawn: usize,
}

impl<'a> Composer<'a> {
    const IN_VIEW: usize = 3;
    /// What a node or an edge of a diagram takes in memory, as [`Limit::Output`] counts it.
    const NODE_OR_EDGE: usize = 700;

    pub fn new(script: &'a Script) -> Self {
        Self {
            script,
            printed: 0,
            drawn: 0,
            warnings: Vec::new(),
            shown_values: Vec::new(),
            in_view: Vec::new(),
            has_tasks: false,
            has_solution: false,
        }
    }

    /// What a passage asks for; or, if it has no `show` and no `steps`, every value that it defines, with its steps.
    pub fn passage(&mut self, passage: &Passage) -> Result<Vec<Block>, Diagnostic> {
        let blocks = [self.items(&passage.items)?, self.unasked(passage)?].concat();
        share_places(&blocks);
        Ok(blocks)
    }

    pub(super) fn unasked(&mut self, passage: &Passage) -> Result<Vec<Block>, Diagnostic> {
        let mut blocks = Vec::new();
        for computed in passage.definitions.iter().filter(|_| !shows_anything(&passage.items)) {
            let shown = |with_steps| Shown {
                computed: Arc::clone(computed),
                view: View::Usual,
                with_steps,
                detail: None,
                is_blank: false,
                rows: None,
                caption: None,
                span: computed.span.clone(),
            };
            blocks.extend(match self.steps(&shown(true)) {
                Ok(Some(steps)) => steps,
                Ok(None) => self.shown(&shown(false))?,
                // Nobody asked for these steps, so the value alone will do.
                Err(error) => {
                    let warning = Diagnostic::warning(format!("the steps are left out: {}", error.message()))
                        .with_help(error.help().unwrap_or_default());
                    self.warnings.push(warning.at(&computed.span));
                    self.shown(&shown(false))?
                }
            });
        }
        Ok(blocks)
    }

    pub(super) fn items(&mut self, items: &[Item]) -> Result<Vec<Block>, Diagnostic> {
        let mut blocks = Vec::new();
        for item in items {
            self.has_tasks |= matches!(
                item,
                Item::Exercise(_)
                    | Item::Cover(_)
                    | Item::Fields(_)
                    | Item::Space(_)
                    | Item::Quiz(..)
                    | Item::PageBreak { is_for_tasks: true }
            );
            match item {
                Item::Heading(title) => {
                    self.in_view.clear();
                    blocks.push(Block::Section(title.clone()));
                }
                Item::Text(text) => blocks.push(text.clone().into()),
                Item::Shown(shown) => {
                    let usual = self.shown(shown)?;
                    blocks.extend(self.captioned(usual, shown));
                }
                Item::Exercise(task) => {
                    self.in_view.clear();
                    let label = points::exercise_word(self.script).and(task.number.clone().unwrap_or_default().into());
                    blocks.push(Block::Exercise(self.task(task, label)?));
                }
                Item::Part(task) => {
                    let label = task.number.as_ref().map(|number| format!("({number})")).unwrap_or_default();
                    blocks.push(Block::Part(self.task(task, label.into())?));
                }
                Item::Solution(items) => {
                    // The task sheet will not have what it shows.
                    let outside = self.in_view.clone();
                    let label = say!(self.script.words(), "sheet.solution");
                    blocks.push(Block::Solution { label, blocks: self.items(items)? });
                    (self.in_view, self.has_solution) = (outside, true);
                }
                Item::Cover(items) => {
                    let own = items.iter().map(|item| Ok((item, self.items(std::slice::from_ref(item))?)));
                    let own = own.collect::<Result<_, Diagnostic>>()?;
                    blocks.extend(exam::cover(self.script, own, &mut self.warnings));
                }
                Item::Fields(labels) => blocks.push(exam::fields(self.script.words(), labels, false)),
                Item::PointsTable(span) => {
                    points::require(self.script, &mut self.warnings).map_err(|error| error.at(span))?;
                    blocks.push(points::across(self.script));
                }
                Item::PointsTotal(span) => {
                    points::require(self.script, &mut self.warnings).map_err(|error| error.at(span))?;
                    blocks.push(points::total(self.script));
                }
                Item::Space(space) => blocks.push(Block::Exam(ExamBlock::Space(*space))),
                &Item::PageBreak { is_for_tasks } => blocks.push(Block::Exam(ExamBlock::PageBreak { is_for_tasks })),
                Item::Picture(picture) => blocks.push(Block::Exam(ExamBlock::Picture(picture.clone()))),
                Item::Quiz(kind, claims) => {
                    self.has_solution = true;
                    blocks.push(exam::quiz(self.script.words(), *kind, claims));
                }
            }
        }
        Ok(blocks)
    }

    fn task(&mut self, task: &Task, label: Prose) -> Result<Exercise, Diagnostic> {
        let points = task.points().map(|points| points::phrase(self.script.words(), points)).unwrap_or_default();
        let blocks = self.items(&task.items)?;
        // A title stands alone where there is no number before it.
        Ok(if task.number.is_none() && !task.title.is_empty() && !label.is_empty() {
            Exercise { label: task.title.clone(), title: Prose::default(), points, blocks }
        } else {
            Exercise { label, title: task.title.clone(), points, blocks }
        })
    }

    /// With the author's caption, which for steps is their title.
    fn captioned(&self, mut blocks: Vec<Block>, shown: &Shown) -> Vec<Block> {
        let unasked = (!self.script.settings.captions && !shown.with_steps).then(Prose::default);
        let Some(wanted) = shown.caption.clone().or(unasked) else { return blocks };
        let usual = blocks.iter_mut().find_map(|block| match block {
            Block::Figure(Figure { caption, .. })
            | Block::Table(_, caption)
            | Block::Working(Working { title: caption, .. }) => Some(caption),
            _ => None,
        });
        match usual {
            Some(caption) => *caption = wanted,
            None if wanted.is_empty() => {}
            None => blocks.push(Block::Text(TextBlock::Inset(Inset::Centered, vec![TextBlock::Paragraph(wanted)]))),
        }
        blocks
    }

    fn shown(&mut self, shown: &Shown) -> Result<Vec<Block>, Diagnostic> {
        let Shown { computed, span, .. } = shown;
        if shown.with_steps {
            if let Some(blocks) = self.steps(shown).map_err(|error| error.at(span))? {
                return Ok(blocks);
            }
            self.warnings.push(no_steps().at(span));
        }
        let blocks =
            show(self.script, &computed.value, &computed.math_name(), shown.view).map_err(|error| error.at(span))?;
        self.count(&blocks).map_err(|error| error.at(span))?;
        if shown.is_blank {
            return blank::of_blocks(blocks)
                .and_then(|forms| self.padded(forms, shown))
                .map_err(|error| error.at(span));
        }
        self.record(computed, None);
        Ok(blocks)
    }

    fn steps(&mut self, shown: &Shown) -> Result<Option<Vec<Block>>, Diagnostic> {
        let computed = &shown.computed;
        let is_new = |operand: &Arc<Computed>| {
            operand.name.is_none() || !self.in_view.iter().any(|seen| Arc::ptr_eq(seen, operand))
        };
        if shown.is_blank {
            let working = steps_to_fill(self.script, computed)?;
            return working.map(|working| self.padded(blank::of_working(working)?, shown)).transpose();
        }
        let Some(working) = raw_steps(self.script, computed, shown.detail, is_new)? else { return Ok(None) };
        let working = fit::working(self.script, working)?;
        let blocks = vec![Block::Working(working.clone())];
        self.count(&blocks)?;

        if !working.sequences.is_empty() {
            computed.operands().iter().for_each(|(_, operand)| self.bring_into_view(operand));
        }
        self.record(computed, Some(working));
        Ok(Some(blocks))
    }

    fn padded(&self, forms: Vec<Block>, shown: &Shown) -> Result<Vec<Block>, Diagnostic> {
        let Some(rows) = shown.rows else { return Ok(forms) };
        let is_turned = !shown.with_steps
            && self.script.settings.states_as_columns
            && matches!(shown.computed.value, crate::value::Value::Automaton(_));
        forms.into_iter().map(|form| blank::padded(form, rows, is_turned)).collect()
    }

    /// What is refused does not count, since the sheet may go on without it.
    fn count(&mut self, blocks: &[Block]) -> Result<(), Diagnostic> {
        let printed = self.printed + blocks.iter().map(Block::characters).sum::<usize>();
        let parts = diagrams(blocks).into_iter().map(|diagram| diagram.nodes.len() + diagram.edges.len());
        let drawn = self.drawn + parts.sum::<usize>();
        self.script.environment.limits.check(Limit::Print, printed)?;
        self.script.environment.limits.check(Limit::Output, drawn.saturating_mul(Self::NODE_OR_EDGE))?;
        (self.printed, self.drawn) = (printed, drawn);
        Ok(())
    }

    fn record(&mut self, computed: &Arc<Computed>, working: Option<Working>) {
        self.bring_into_view(computed);
        self.shown_values.push(ShownValue { computed: Arc::clone(computed), working });
    }

    fn bring_into_view(&mut self, computed: &Arc<Computed>) {
        if computed.value.is_operand() && !self.in_view.iter().any(|seen| Arc::ptr_eq(seen, computed)) {
            self.in_view.insert(0, Arc::clone(computed));
            self.in_view.truncate(Self::IN_VIEW);
        }
    }
}

fn shows_anything(items: &[Item]) -> bool {
    items.iter().any(|item| match item {
        Item::Shown(_) | Item::Quiz(..) | Item::Cover(_) | Item::Picture(_) | Item::Space(_) => true,
        Item::Exercise(Task { items, .. }) | Item::Part(Task { items, .. }) | Item::Solution(items) => {
            shows_anything(items)
        }
        Item::Heading(_)
        | Item::Text(_)
        | Item::Fields(_)
        | Item::PointsTable(_)
        | Item::PointsTotal(_)
        | Item::PageBreak { .. } => false,
    })
}
