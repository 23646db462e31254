//! How much a document prints, in characters of plain text, and how large its figures are.

use std::fmt::{self, Display, Write as _};

use super::{Block, Diagram, Document, Equation, Exercise, Print, Sequence, Table, Working};

/// The length of the text, without making it.
pub(super) fn characters(text: &impl Display) -> usize {
    struct Counter(usize);
    impl fmt::Write for Counter {
        fn write_str(&mut self, text: &str) -> fmt::Result {
            self.0 += text.chars().count();
            Ok(())
        }
    }
    let mut counter = Counter(0);
    write!(counter, "{text}").map_or(0, |()| counter.0)
}

impl Document {
    pub fn characters(&self) -> usize {
        self.blocks.iter().map(Block::characters).sum()
    }
}

impl Diagram {
    /// About how many bytes it has as SVG, which places each glyph, and names the ends of each edge.
    pub fn svg_bytes(&self) -> usize {
        let ends = self.edges.iter().flat_map(|edge| [edge.from, edge.to]);
        let names: usize = (0..self.nodes.len()).chain(ends).map(|node| self.nodes[node].name.len()).sum();
        self.bytes(200, 60) + names + self.description.len()
    }

    /// About how many bytes it has in TikZ or Typst.
    pub fn code_bytes(&self) -> usize {
        self.bytes(110, 8)
    }

    fn bytes(&self, per_node_or_edge: usize, per_character: usize) -> usize {
        let edges = self.edges.iter().flat_map(|edge| edge.label.versions()).map(|(_, label)| label);
        let labels: usize = self.nodes.iter().map(|node| &node.label).chain(edges).map(characters).sum();
        per_node_or_edge * (self.nodes.len() + self.edges.len()) + per_character * labels.min(Self::MOST_DRAWN)
    }
}

impl Block {
    /// Figures are counted by their bytes, and an author's text is bounded by its source.
    pub fn characters(&self) -> usize {
        match self {
            Self::Section(prose) | Self::Paragraph(prose) => characters(prose),
            Self::Equations(lines) => lines.iter().map(Equation::characters).sum(),
            Self::Formula(math) => characters(math),
            Self::Table(table, _) => table.characters(),
            Self::Working(working) => working.characters(),
            Self::Exercise(Exercise { blocks, .. })
            | Self::Part(Exercise { blocks, .. })
            | Self::Solution { blocks, .. } => blocks.iter().map(Self::characters).sum(),
            Self::Text(_) | Self::Exam(_) | Self::Figure(_) | Self::Gallery(_) => 0,
        }
    }
}

impl Working {
    pub fn characters(&self) -> usize {
        self.given.iter().map(Block::characters).chain(self.sequences.iter().map(Sequence::characters)).sum()
    }
}

impl Sequence {
    /// The table counts as often as paper prints it.
    fn characters(&self) -> usize {
        let lines = self.steps.iter().flat_map(|step| &step.equations).map(Equation::characters);
        let prints = self.steps.iter().filter(|step| step.table != Print::No).count().max(1);
        let table = self.table.as_ref().map_or(0, Table::characters);
        self.steps.iter().map(|step| characters(&step.caption)).chain(lines).sum::<usize>() + prints * table
    }
}

impl Table {
    /// With the longest version of each cell.
    pub fn characters(&self) -> usize {
        let cells = self.head.iter().chain(self.rows.iter().flatten());
        cells.filter_map(|cell| cell.content.versions().iter().map(|(_, prose)| characters(prose)).max()).sum()
    }
}

impl Equation {
    fn characters(&self) -> usize {
        characters(&self.left) + characters(&self.right) + characters(&self.reason)
    }
}
