//! Relations on one set that are shown together stand in the same places, so that a reader can compare their arrows.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::{Arc, OnceLock};

use super::{Block, Diagram, Edge, Node, Structure, Working, diagrams};
use crate::base::hints::{Arrangement, Direction, Place};

/// Where a diagram takes the places of its nodes from.
#[derive(Clone, Debug, Default, PartialEq)]
pub enum Placing {
    /// From its own edges.
    #[default]
    Alone,
    /// From a diagram with the same nodes and the edges of all its companions, once [`share_places`] has found any.
    Shared(OnceLock<Arc<Diagram>>),
}

impl Diagram {
    /// The diagram whose places it takes, by the names of the nodes.
    pub fn model(&self) -> Option<&Arc<Self>> {
        if let Placing::Shared(model) = &self.placing { model.get() } else { None }
    }

    /// Takes the places that the same figure has among `shown`.
    pub fn place_as_in(&self, shown: &[&Arc<Self>]) {
        let is_same = |other: &&&Arc<Self>| other.nodes == self.nodes && other.edges == self.edges;
        let companion = shown.iter().filter(|other| other.model().is_some()).find(is_same);
        companion.and_then(|other| other.model()).into_iter().for_each(|model| self.follow(model));
    }

    fn follow(&self, model: &Arc<Self>) {
        if let Placing::Shared(own) = &self.placing {
            own.get_or_init(|| Arc::clone(model));
        }
    }

    /// What its author has said of its places.
    fn wishes(&self) -> (BTreeMap<&str, Place>, Arrangement, Direction) {
        let pins = self.nodes.iter().filter_map(|node| Some((node.name.as_str(), node.pinned?)));
        (pins.collect(), self.arrangement, self.direction)
    }

    fn has_wishes(&self) -> bool {
        self.wishes() != Default::default()
    }
}

/// "Together" is within one exercise, or one section outside its exercises. An undirected graph is often shown for
/// its own shape, so outside exercises a text also parts it from the next.
pub fn share_places(blocks: &[Block]) {
    let mut families: BTreeMap<_, Vec<&Arc<Diagram>>> = BTreeMap::new();
    let (mut section, mut passage) = (0, 0);
    for (index, block) in blocks.iter().enumerate() {
        section += usize::from(matches!(block, Block::Section(_)));
        passage += usize::from(matches!(block, Block::Paragraph(_) | Block::Text(_)));
        for diagram in diagrams(std::slice::from_ref(block)).into_iter().filter(|diagram| can_share(diagram)) {
            let is_undirected = !diagram.edges.is_empty() && diagram.edges.iter().all(|edge| edge.head.is_none());
            let exercise = matches!(block, Block::Exercise(_)).then_some(index);
            let stands_alone = is_undirected && matches!(block, Block::Figure(_));
            let names: BTreeSet<_> = diagram.nodes.iter().map(|node| node.name.as_str()).collect();
            families.entry((section, exercise, stands_alone.then_some(passage), names)).or_default().push(diagram);
        }
    }
    for mut family in families.into_values() {
        let leader = family.iter().find(|member| member.has_wishes()).map_or(family[0], |member| *member);
        family.retain(|member| !member.has_wishes() || member.wishes() == leader.wishes());
        if let Some(model) = model(leader, &family) {
            family.iter().for_each(|member| member.follow(&model));
        }
    }
}

impl Working {
    /// For steps that stand alone.
    pub fn share_places(&self) {
        // The copy holds the same diagrams, not copies of them.
        share_places(&[Block::Working(self.clone())]);
    }
}

fn can_share(diagram: &Diagram) -> bool {
    diagram.placing != Placing::Alone && diagram.structure == Structure::Network && diagram.groups.is_empty()
}

/// The leader's nodes with everybody's edges. Nothing if all are one and the same relation.
fn model(leader: &Diagram, family: &[&Arc<Diagram>]) -> Option<Arc<Diagram>> {
    let index: BTreeMap<_, _> = leader.nodes.iter().map(|node| &node.name).zip(0..).collect();
    let pairs = |member: &Diagram| -> BTreeSet<(usize, usize)> {
        let at = |node: usize| index[&member.nodes[node].name];
        member.edges.iter().map(|edge| (at(edge.from), at(edge.to))).collect()
    };
    let looks_alike = |member: &&Arc<Diagram>| {
        pairs(member) == pairs(leader)
            && member.wishes() == leader.wishes()
            && member.nodes.iter().map(|node| &node.name).eq(leader.nodes.iter().map(|node| &node.name))
    };
    if family.iter().all(looks_alike) {
        return None;
    }
    let has_heads = family.iter().flat_map(|member| &member.edges).any(|edge| edge.head.is_some());
    let edge = |(from, to): (usize, usize)| if has_heads { (from, to) } else { (from.min(to), from.max(to)) };
    let all: BTreeSet<_> = family.iter().flat_map(|member| pairs(member)).map(edge).collect();
    let node = |node: &Node| Node { pinned: node.pinned, ..Node::new(&node.name, node.label.clone()) };
    Some(Arc::new(Diagram {
        nodes: leader.nodes.iter().map(node).collect(),
        edges: all
            .into_iter()
            .map(|(from, to)| if has_heads { Edge::arrow(from, to) } else { Edge::line(from, to) })
            .collect(),
        arrangement: leader.arrangement,
        direction: leader.direction,
        ..Diagram::default()
    }))
}
