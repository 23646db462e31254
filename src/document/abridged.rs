//! A figure cannot be broken into lines and pages, so labels of any length would take any amount of memory.

use super::size::characters;
use super::{Diagram, Timed};
use crate::base::math::Math;

/// What is left of a label that is cut, in characters.
const KEPT: usize = 60;

impl Diagram {
    /// The characters that its labels may have together.
    pub const MOST_DRAWN: usize = 100_000;

    /// With its long labels cut short, if they are too long together.
    pub fn abridged(&self) -> Option<Self> {
        let longest = |label: &Timed<Math>| label.versions().iter().map(|(_, math)| characters(math)).max();
        let lengths = Vec::from_iter(
            (self.nodes.iter().map(|node| &node.label).chain(self.groups.iter().map(|group| &group.label)))
                .map(characters)
                .chain(self.edges.iter().filter_map(|edge| longest(&edge.label))),
        );
        if lengths.iter().sum::<usize>() <= Self::MOST_DRAWN || lengths.iter().all(|&length| length <= KEPT) {
            return None;
        }
        let mut short = self.clone();
        short.nodes.iter_mut().for_each(|node| node.label = node.label.cut(KEPT));
        short.groups.iter_mut().for_each(|group| group.label = group.label.cut(KEPT));
        for edge in &mut short.edges {
            let whole = std::mem::take(&mut edge.label);
            whole.versions().iter().for_each(|(step, label)| edge.label.set(*step, label.cut(KEPT)));
        }
        Some(short)
    }
}

#[cfg(test)]
mod tests {
    use super::{Diagram, KEPT};
    use crate::base::math::Math;
    use crate::document::{Edge, Node};

    fn diagram(state: Math, edge: Math) -> Diagram {
        let nodes = vec![Node::new("long", state), Node::new("short", Math::identifier("q0"))];
        Diagram { nodes, edges: vec![Edge { label: edge.into(), ..Edge::arrow(0, 1) }], ..Diagram::default() }
    }

    #[test]
    fn labels_stay_whole_up_to_the_bound() {
        let name = Math::italic("x".repeat(Diagram::MOST_DRAWN - 3));
        assert!(diagram(name.clone(), 'a'.into()).abridged().is_none());
        let short = diagram(name.then('y'), 'a'.into()).abridged().unwrap();
        assert_eq!(short.nodes[0].label.to_string(), "x".repeat(KEPT) + "…");
        assert_eq!((&*short.nodes[0].name, short.nodes[1].label.to_string()), ("long", "q0".into()));
    }

    #[test]
    fn a_primed_pair_and_a_pile_of_moves_are_cut_too() {
        let many = || (0..Diagram::MOST_DRAWN).map(Math::number);
        let pair = Math::tuple(many()).spelled("x".repeat(Diagram::MOST_DRAWN)).sup('′'.into());
        let short = diagram(pair, Math::in_lines(many().collect())).abridged().unwrap();
        let (state, edge) = (short.nodes[0].label.to_string(), short.edges[0].label.at(0).unwrap());
        assert!(state.starts_with("(0, 1, 2") && state.ends_with('…') && state.len() < 2 * KEPT, "{state}");
        assert_eq!(edge.lines().last().unwrap().to_string(), "…");
        assert!(edge.lines().len() < KEPT);
    }
}
