//! A sketch as a simple graph: one link for all the wires between two vertices.

use std::collections::BTreeMap;

use kurbo::Size;

use crate::hints::Direction;
use crate::layout::sketch::{Sketch, Span, explore};
use crate::layout::spacing::{GAP, PAGE_WIDTH};

#[derive(Clone, Copy, Debug)]
pub(super) struct Link {
    /// The end that a search from the start reaches first.
    pub near: usize,
    pub far: usize,
    pub span: Span,
    /// Whether wires lead both ways.
    pub double: bool,
    /// Whether it leads one step farther from the start, and so should not point left.
    pub onward: bool,
    /// How much wider its label is than a gap, in grid units.
    pub excess: f64,
}

pub(super) struct Graph {
    pub links: Vec<Link>,
    /// The links of each vertex.
    pub incident: Vec<Vec<usize>>,
    pub successors: Vec<Vec<usize>>,
    /// Whether a vertex has a loop.
    pub looped: Vec<bool>,
    pub start: Option<usize>,
    pub depths: Vec<usize>,
    /// Breadth first from the start.
    pub order: Vec<usize>,
    pub is_labelled: bool,
    pub is_directed: bool,
    /// How many columns and rows fit a page.
    pub room: Size,
}

impl Graph {
    pub fn of(sketch: &Sketch) -> Self {
        let count = sketch.vertices.len();
        let (starts, successors) = (sketch.starts(), sketch.successors());
        let (depths, order) = explore(&successors, &starts);
        let mut links: BTreeMap<_, (usize, Link)> = BTreeMap::new();
        let mut looped = vec![false; count];
        for wire in &sketch.wires {
            if wire.from == wire.to {
                looped[wire.from] = true;
                continue;
            }
            let mut ends = [wire.from, wire.to];
            ends.sort_by_key(|&end| (depths[end], end));
            let [near, far] = ends;
            let new = Link { near, far, span: wire.span, double: false, onward: false, excess: 0.0 };
            let (first_from, link) = links.entry(ends).or_insert((wire.from, new));
            link.double |= *first_from != wire.from && link.span.meets(wire.span);
            link.span = link.span.union(wire.span);
            link.onward |= wire.directed && depths[wire.to] > depths[wire.from];
            link.excess = link.excess.max(wire.label.map_or(0.0, |label| label.width / GAP - 0.8));
        }
        let links: Vec<_> = links.into_values().map(|(_, link)| link).collect();
        let mut incident = vec![Vec::new(); count];
        for (index, link) in links.iter().enumerate() {
            incident[link.near].push(index);
            incident[link.far].push(index);
        }
        let width = sketch.vertices.iter().map(|vertex| 2.0 * vertex.half.x).sum::<f64>() / count as f64;
        let (across, down) = ((PAGE_WIDTH / (width + 0.8 * GAP)).max(2.0), 4.0);
        let lies = matches!(sketch.direction, Direction::Right | Direction::Left);
        Self {
            links,
            incident,
            successors,
            looped,
            start: starts.first().copied(),
            depths,
            order,
            is_labelled: sketch.wires.iter().any(|wire| wire.label.is_some()),
            is_directed: sketch.wires.iter().any(|wire| wire.directed),
            room: if lies { Size::new(across, down) } else { Size::new(9.0, across.min(down)) },
        }
    }

    pub fn size(&self) -> usize {
        self.incident.len()
    }

    pub fn neighbour(&self, vertex: usize, link: usize) -> usize {
        self.links[link].near + self.links[link].far - vertex
    }

    pub fn joins(&self, a: usize, b: usize) -> bool {
        self.incident[a].iter().any(|&link| self.neighbour(a, link) == b)
    }

    /// Those that the vertex leads to come first.
    fn neighbours(&self, vertex: usize) -> Vec<usize> {
        let mut all: Vec<_> = self.incident[vertex].iter().map(|&link| self.neighbour(vertex, link)).collect();
        all.sort_by_cached_key(|next| (!self.successors[vertex].contains(next), *next));
        all
    }

    /// From the start, or else from a loose end.
    pub fn depth_first(&self) -> Vec<usize> {
        let mut open: Vec<_> = (0..self.size()).rev().collect();
        let ends = (0..self.size()).filter(|&vertex| self.incident[vertex].len() == 1);
        open.extend(self.start.or(ends.min_by_key(|&end| self.successors[end].is_empty())));
        let (mut seen, mut order) = (vec![false; self.size()], Vec::new());
        while let Some(vertex) = open.pop() {
            if !std::mem::replace(&mut seen[vertex], true) {
                order.push(vertex);
                open.extend(self.neighbours(vertex).into_iter().rev());
            }
        }
        order
    }

    /// A cycle through all vertices, if the graph is small and a short search finds one.
    pub fn round_trip(&self) -> Option<Vec<usize>> {
        if !(3..=16).contains(&self.size()) || self.incident.iter().any(|links| links.len() < 2) {
            return None;
        }
        let neighbours: Vec<_> = (0..self.size()).map(|vertex| self.neighbours(vertex)).collect();
        let first = self.start.unwrap_or(0);
        let mut path = vec![(first, 0)];
        for _ in 0..3000 {
            let is_full = path.len() == self.size();
            let (vertex, tried) = path.last_mut()?;
            let next = neighbours[*vertex].get(*tried).copied();
            *tried += 1;
            match next {
                Some(next) if next == first && is_full => return Some(path.iter().map(|step| step.0).collect()),
                Some(next) if path.iter().all(|step| step.0 != next) => path.push((next, 0)),
                Some(_) => {}
                None => drop(path.pop()),
            }
        }
        None
    }
}
