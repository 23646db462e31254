//! The neutral model between the constructions and the formats: no construction is named here, and no format.

mod abridged;
mod diagram;
pub mod exam;
pub mod image;
mod notation;
mod places;
mod size;
mod steps;
mod table;
pub mod tape;
mod time;
pub mod wording;

use std::sync::Arc;

pub use diagram::{Diagram, Edge, Group, Machine, Node, Shape, Structure};
pub use places::{Placing, share_places};
pub use steps::{Equation, Print, Sequence, Step, Working};
pub use table::{Align, Cell, Table, TableStyle};
pub use time::{Life, Look, Moment, Timed};

use crate::base::math::{Math, Prose, TextBlock};

#[derive(Clone, Debug, Default)]
pub struct Document {
    pub heading: Heading,
    pub blocks: Vec<Block>,
}

impl Document {
    /// Every diagram, in no particular order.
    pub fn diagrams(&self) -> Vec<&Arc<Diagram>> {
        diagrams(&self.blocks)
    }

    /// Each with the number of steps that show it, which is 1 outside a sequence.
    pub fn diagrams_and_steps(&self) -> Vec<(&Arc<Diagram>, usize)> {
        diagrams_and_steps(&self.blocks)
    }
}

/// Every diagram, in no particular order.
pub fn diagrams(blocks: &[Block]) -> Vec<&Arc<Diagram>> {
    diagrams_and_steps(blocks).into_iter().map(|(diagram, _)| diagram).collect()
}

fn diagrams_and_steps(blocks: &[Block]) -> Vec<(&Arc<Diagram>, usize)> {
    let mut diagrams = Vec::new();
    let mut open: Vec<&Block> = blocks.iter().collect();
    while let Some(block) = open.pop() {
        match block {
            Block::Figure(figure) => diagrams.push((&figure.diagram, 1)),
            Block::Gallery(figures) => diagrams.extend(figures.iter().map(|figure| (&figure.diagram, 1))),
            Block::Working(Working { given, sequences, .. }) => {
                open.extend(given);
                for Sequence { diagram, aside, operands, steps, .. } in sequences {
                    let all = diagram.iter().chain(aside).chain(operands.iter().map(|operand| &operand.diagram));
                    diagrams.extend(all.map(|diagram| (diagram, steps.len())));
                }
            }
            Block::Exercise(Exercise { blocks, .. })
            | Block::Part(Exercise { blocks, .. })
            | Block::Solution { blocks, .. } => open.extend(blocks),
            Block::Section(_)
            | Block::Paragraph(_)
            | Block::Text(_)
            | Block::Exam(_)
            | Block::Equations(_)
            | Block::Formula(_)
            | Block::Table(..) => {}
        }
    }
    diagrams
}

/// The head of the first page, and the title slide. Each line is complete in the reader's language, or empty.
#[derive(Clone, Debug, Default)]
pub struct Heading {
    pub title: Prose,
    pub course: Prose,
    /// "Exercise sheet 3"
    pub sheet: Prose,
    /// "Due: 12 May"
    pub due: Prose,
    /// "Solutions", "Variant 7"
    pub edition: Prose,
    pub author: Prose,
    pub date: Prose,
    /// Whether it heads a page of its own.
    pub is_cover: bool,
}

#[derive(Clone, Debug)]
pub enum Block {
    /// The heading of a section.
    Section(Prose),
    Paragraph(Prose),
    /// A display, list or table of an author's text.
    Text(TextBlock),
    /// Aligned at their relations.
    Equations(Vec<Equation>),
    /// A formula on a line of its own. It breaks if it is too long.
    Formula(Math),
    /// A table with its caption, which may be empty.
    Table(Table, Prose),
    Figure(Figure),
    /// Small figures, side by side in rows.
    Gallery(Vec<Figure>),
    Working(Working),
    Exam(exam::ExamBlock),
    Exercise(Exercise),
    /// One part of an exercise: its label is "(a)".
    Part(Exercise),
    /// Its label is "Solution".
    Solution {
        label: Prose,
        blocks: Vec<Block>,
    },
}

impl From<TextBlock> for Block {
    fn from(block: TextBlock) -> Self {
        if let TextBlock::Paragraph(prose) = block { Self::Paragraph(prose) } else { Self::Text(block) }
    }
}

/// A diagram outside any sequence. It is drawn at [`Moment::FIRST`], so the author's stress shows.
#[derive(Clone, Debug)]
pub struct Figure {
    pub diagram: Arc<Diagram>,
    /// Short, such as "NFA N". May be empty.
    pub caption: Prose,
}

#[derive(Clone, Debug)]
pub struct Exercise {
    /// "Exercise 2"
    pub label: Prose,
    pub title: Prose,
    /// "4 points", or empty.
    pub points: Prose,
    pub blocks: Vec<Block>,
}
