//! Any graph: gathers placements, improves them on a grid, finishes the most promising and keeps the best.
//!
//! Places are in grid units, and the figure flows to the right until it is turned at the very end.

mod graph;
mod graphviz;
mod patterns;
mod plan;
mod search;

use kurbo::Point;

use super::finish::Figure;
use super::sketch::{Sketch, Vertex};
use super::spacing::{Stretch, realise, score};
use super::{SystemDot, pins};
use crate::diagnostic::Diagnostic;
use crate::hints::{Arrangement, Direction};
use graph::Graph;
use graphviz::Engine;
use plan::Plan;
use search::Lattice;

/// A placement in the running.
struct Candidate {
    places: Vec<Point>,
    stretch: Stretch,
    /// What a shape that the reader knows is worth.
    bonus: f64,
}

impl Candidate {
    fn new(places: Vec<Point>) -> Self {
        Self { places, stretch: Stretch::ByColumn, bonus: 0.0 }
    }

    fn regular(places: Vec<Point>) -> Self {
        Self { stretch: Stretch::Even, ..Self::new(places) }
    }

    fn worth(self, bonus: f64) -> Self {
        Self { bonus, ..self }
    }
}

pub(super) fn lay_out(sketch: &Sketch, system: Option<SystemDot>) -> Result<Figure, Diagnostic> {
    let graph = Graph::of(sketch);
    let candidates = match demanded(sketch, &graph, system)? {
        Some(candidates) => candidates,
        None => proposed(sketch, &graph, system)?,
    };
    let finalists = match sketch.wires.len() {
        0..=40 => 5,
        41..=80 => 3,
        81..=160 => 2,
        _ => 1,
    };
    let mut ranked: Vec<_> = candidates
        .into_iter()
        .map(|candidate| {
            let plan = Plan::new(&graph, candidate.places.clone());
            (plan.cost() - candidate.bonus, plan.shape_cost() - candidate.bonus, candidate)
        })
        .collect();
    ranked.sort_by(|a, b| a.0.total_cmp(&b.0));
    ranked.dedup_by(|a, b| (a.0 - b.0).abs() < 1e-6);
    let mut best: Option<(f64, Figure)> = None;
    for (estimate, shape, candidate) in ranked.iter().take(finalists) {
        let is_sound = best.as_ref().is_some_and(|(_, figure)| figure.faults == 0 && figure.cramp < 4.0);
        if is_sound && *estimate > ranked[0].0 + 9.0 {
            break;
        }
        let places: Vec<_> = candidate.places.iter().map(|&place| turned(place, sketch.direction)).collect();
        let rival = best.as_ref().map_or(f64::INFINITY, |(total, _)| *total);
        let figure = realise(sketch, &places, candidate.stretch, rival - shape);
        if best.is_none() || score(&figure) + shape < rival {
            best = Some((score(&figure) + shape, figure));
        }
    }
    best.map(|(_, figure)| figure).ok_or_else(|| Diagnostic::error("found no place for the states of this figure"))
}

/// What the author has asked for, if anything.
fn demanded(sketch: &Sketch, graph: &Graph, system: Option<SystemDot>) -> Result<Option<Vec<Candidate>>, Diagnostic> {
    let order: Vec<_> = (0..graph.size()).collect();
    if let Some(placements) = around(sketch, graph, |vertex| vertex.pinned) {
        return Ok(Some(placements.into_iter().map(Candidate::regular).collect()));
    }
    Ok(Some(match sketch.arrangement {
        Arrangement::Automatic => return Ok(None),
        Arrangement::Row => vec![Candidate::new(patterns::grid(&order, order.len()))],
        Arrangement::Circle => vec![Candidate::regular(patterns::polygon(&order, graph.start.is_some()))],
        Arrangement::Grid { columns } => vec![Candidate::new(patterns::grid(&order, columns.max(1)))],
        Arrangement::Layers => {
            let ranks = graphviz::propose(graph, Engine::Dot, system)?;
            vec![Candidate::new(ranks.map_or_else(|| patterns::layers(graph), |ranks| patterns::columns(&ranks)))]
        }
    }))
}

/// Placements that keep the given places and find others for the rest. `None` if no place is given.
fn around(sketch: &Sketch, graph: &Graph, given: fn(&Vertex) -> Option<Point>) -> Option<Vec<Vec<Point>>> {
    let given = pins::tidied(sketch.vertices.iter().map(given));
    let given: Vec<_> = given.iter().map(|place| place.map(|place| unturned(place, sketch.direction))).collect();
    if let Some(all) = given.iter().copied().collect() {
        return Some(vec![all]);
    }
    let beside = patterns::layers(graph);
    let complete = |seed| search::improve(graph, &beside, &given, Lattice::Square, seed);
    given.iter().any(Option::is_some).then(|| (0..3).map(complete).collect())
}

fn proposed(sketch: &Sketch, graph: &Graph, system: Option<SystemDot>) -> Result<Vec<Candidate>, Diagnostic> {
    let size = graph.size() as f64;
    let suggestions = around(sketch, graph, |vertex| vertex.suggested).into_iter().flatten();
    let mut candidates: Vec<_> =
        suggestions.map(|places| Candidate::new(places).worth(8.0 + 1.5 * graph.links.len() as f64)).collect();
    let path = graph.depth_first();
    let is_chain = graph.links.len() + 1 == path.len() && path.windows(2).all(|pair| graph.joins(pair[0], pair[1]));
    let row = Candidate::new(patterns::grid(&path, path.len()));
    if is_chain && (size <= 6.0 || size <= 10.0 && size <= 1.3 * graph.room.width) && system.is_none() {
        candidates.push(row);
        return Ok(candidates);
    }
    candidates.push(row.worth(1.0));
    candidates.push(Candidate::new(patterns::grid(&graph.order, path.len())).worth(1.0));
    candidates.push(Candidate::new(patterns::snake(&path, graph.room.width)).worth(if is_chain { size } else { 0.0 }));
    if let Some(cycle) = graph.round_trip() {
        let polygon = Candidate::regular(patterns::polygon(&cycle, graph.start.is_some()));
        let degree = graph.incident[0].len();
        let is_regular = graph.incident.iter().all(|links| links.len() == degree);
        // Cycles and complete graphs are known by their polygon.
        let is_famous = is_regular && (degree == 2 || !graph.is_labelled && degree + 1 == cycle.len());
        if is_famous && cycle.len() <= 10 && candidates.len() == 3 && system.is_none() {
            return Ok(vec![polygon]);
        }
        candidates.push(polygon.worth(if is_regular { 1.2 } else { 0.5 } * size));
    }

    let mut seeds = vec![patterns::layers(graph)];
    for engine in Engine::ALL {
        seeds.extend(graphviz::propose(graph, engine, system)?);
    }
    candidates.extend(seeds.iter().take(2).map(|seed| Candidate::new(patterns::columns(seed))));
    let free = vec![None; graph.size()];
    for run in 0..search::runs(graph) {
        let (seed, lattice) = (&seeds[(run + 1) % seeds.len()], Lattice::ALL[run % Lattice::ALL.len()]);
        candidates.push(Candidate::new(search::improve(graph, seed, &free, lattice, run)));
    }
    Ok(candidates)
}

fn turned(Point { x, y }: Point, direction: Direction) -> Point {
    match direction {
        Direction::Right => Point::new(x, y),
        Direction::Left => Point::new(-x, y),
        Direction::Down => Point::new(y, x),
        Direction::Up => Point::new(y, -x),
    }
}

fn unturned(place: Point, direction: Direction) -> Point {
    if direction == Direction::Up { Point::new(-place.y, place.x) } else { turned(place, direction) }
}
