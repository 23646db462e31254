//! DOT for people to read and for a stock Graphviz to lay out.

use std::collections::BTreeMap;

use serde::Serialize;
use serde_json::json;

use super::shapes;
use super::visible::{VisibleEdge, VisibleNode, VisibleParts};
use crate::base::diagnostic::Diagnostic;
use crate::base::help::quoted;
use crate::base::hints::Direction;
use crate::base::math::Math;
use crate::document::{Diagram, Look, Machine, Moment, Shape, Structure};
use crate::render::renderer::Renderer;
use crate::render::style::{FADED, STRESS};
use crate::render::write::printable;

/// A label of more points than this gets a rounded box, so that all states have one height.
const WIDEST_IN_CIRCLE: f64 = 20.0;

/// A node or an edge. `attributes` are joined by commas.
#[derive(Serialize)]
struct DotStatement {
    id: String,
    to: String,
    attributes: String,
}

impl Renderer<'_> {
    pub(super) fn dot(&self, diagram: &Diagram, moment: Moment) -> Result<String, Diagnostic> {
        let visible = VisibleParts::of(diagram, &[moment]);
        let id = |node: usize| identifier(&diagram.nodes[node].name);
        let nodes = visible.nodes.iter().map(|shown| DotStatement {
            id: id(shown.mark.index),
            to: String::new(),
            attributes: node_attributes(diagram, shown.mark),
        });
        let markers = (0..).map(|number| format!("__start{number}"));
        let markers = markers.filter(|marker| diagram.nodes.iter().all(|node| node.name != *marker));
        let starts = visible.starts.iter().zip(markers).map(|(shown, marker)| DotStatement {
            id: marker,
            to: id(shown.mark.index),
            attributes: pen(shown.mark.look).join(", "),
        });
        let edges = visible.edges.iter().map(|shown| DotStatement {
            id: id(diagram.edges[shown.mark.index].from),
            to: id(diagram.edges[shown.mark.index].to),
            attributes: edge_attributes(diagram, shown.mark),
        });
        let shown = || visible.nodes.iter().map(|shown| shown.mark.index);
        let groups = visible.groups.iter().map(|frame| {
            let group = &diagram.groups[frame.mark.index];
            let members: Vec<_> = shown().filter(|node| group.nodes.contains(node)).map(id).collect();
            json!({"label": string(&typeset(&group.label)), "nodes": members})
        });
        let mut levels: BTreeMap<usize, Vec<String>> = BTreeMap::new();
        if diagram.structure == Structure::Levels {
            shown().for_each(|node| levels.entry(diagram.nodes[node].level).or_default().push(id(node)));
        }
        let has_levels = diagram.groups.iter().any(|group| group.structure == Structure::Levels);
        let rankdir = match diagram.direction {
            _ if has_levels || !levels.is_empty() => "BT",
            Direction::Right => "LR",
            Direction::Down => "TB",
            Direction::Left => "RL",
            Direction::Up => "BT",
        };
        let context = json!({
            "title": printable(&diagram.title).collect::<String>(),
            "rankdir": rankdir,
            "kind": diagram.machine.as_ref().map(|machine| if machine.is_dfa { "dfa" } else { "nfa" }),
            "alphabet": diagram.machine.as_ref().map(|machine| exactly(machine, (0..machine.alphabet.len()).map(Some))),
            "tree": matches!(diagram.structure, Structure::Tree | Structure::ParseTree),
            "nodes": nodes.collect::<Vec<_>>(),
            "starts": starts.collect::<Vec<_>>(),
            "edges": edges.collect::<Vec<_>>(),
            "groups": groups.collect::<Vec<_>>(),
            "levels": levels.into_values().collect::<Vec<_>>(),
        });
        self.fill("figure.dot.tera", &context)
    }
}

fn node_attributes(diagram: &Diagram, mark: VisibleNode) -> String {
    let node = &diagram.nodes[mark.index];
    let label = typeset(&node.label);
    let is_wide = shapes::ink(&node.label).width > WIDEST_IN_CIRCLE;
    let is_final = mark.ring != Look::Hidden;
    let mut attributes = Vec::new();
    // Graphviz reads escapes and entities in a name that it shows, and replaces one that begins with `%`.
    if label != node.name || !label.chars().all(char::is_alphanumeric) {
        attributes.push(format!("label={}", string(&label)));
    }
    let shape = match node.shape {
        Shape::Bare => "shape=plaintext, width=0.3, height=0.3, fixedsize=false",
        Shape::Box => "shape=box, style=solid, fixedsize=false, height=0.4",
        Shape::Round if shapes::is_dot(node) => "width=0.08, height=0.08, style=filled, fillcolor=black",
        Shape::Round if is_wide && is_final => "shape=box, fixedsize=false, peripheries=2",
        Shape::Round if is_wide => "shape=box, fixedsize=false",
        Shape::Round if is_final => "shape=doublecircle",
        Shape::Round => "",
    };
    attributes.extend((!shape.is_empty()).then(|| shape.to_owned()));
    attributes.extend(pen(mark.look));
    attributes.join(", ")
}

fn edge_attributes(diagram: &Diagram, mark: VisibleEdge) -> String {
    let mut attributes = Vec::from_iter(mark.label.map(|label| format!("label={}", lines(label))));
    let edge = &diagram.edges[mark.index];
    attributes.extend(diagram.machine.as_ref().and_then(|machine| odd_symbols(machine, (edge.from, edge.to))));
    if mark.head == Look::Hidden {
        attributes.push("dir=none".to_owned());
    }
    if edge.dashed {
        attributes.push("style=dashed, constraint=false".to_owned());
    }
    attributes.extend(pen(mark.look));
    attributes.join(", ")
}

/// Spells out the symbols of an edge whose label could be misread. Elsewhere the label counts, so that it can be edited.
fn odd_symbols(machine: &Machine, ends: (usize, usize)) -> Option<String> {
    let symbols = machine.symbols.get(&ends)?;
    let is_odd = |symbol: &String| !symbol.chars().all(is_plain);
    let mimics_a_label = |symbol: &String| is_odd(symbol) && symbol.len() > 1;
    (machine.alphabet.iter().any(mimics_a_label) || symbols.iter().flatten().any(|&on| is_odd(&machine.alphabet[on])))
        .then(|| format!("tafel_symbols={}", exactly(machine, symbols.iter().copied())))
}

fn is_plain(c: char) -> bool {
    c == '_' || c.is_alphanumeric() && !"εϵλ".contains(c)
}

/// Separated by spaces, with odd characters percent-encoded.
fn exactly(machine: &Machine, symbols: impl Iterator<Item = Option<usize>>) -> String {
    let encoded = |c: char| {
        let text = c.to_string();
        if is_plain(c) { text } else { text.bytes().map(|byte| format!("%{byte:02X}")).collect() }
    };
    let item = |on: Option<usize>| on.map_or("ε".to_owned(), |on| machine.alphabet[on].chars().map(encoded).collect());
    format!("\"{}\"", symbols.map(item).collect::<Vec<_>>().join(" "))
}

fn pen(look: Look) -> Vec<String> {
    let (colour, width) = match look {
        Look::Hidden | Look::Normal => return Vec::new(),
        Look::Stressed => (STRESS, 2.0),
        Look::Faded => (FADED, 0.5),
    };
    vec![format!("color=\"#{colour}\""), format!("fontcolor=\"#{colour}\""), format!("penwidth={width}")]
}

/// Plain text that looks like the typeset formula: q₀, not q0.
fn typeset(math: &Math) -> String {
    Math(math.atoms().into_iter().cloned().collect()).to_string()
}

/// A label that Graphviz shows as it is.
fn string(text: &str) -> String {
    quoted(&printable(text).collect::<String>().replace('&', "&amp;"))
}

fn lines(label: &Math) -> String {
    let quoted: Vec<_> = label.lines().iter().map(|line| string(&line.to_string())).collect();
    format!("\"{}\"", quoted.iter().map(|line| &line[1..line.len() - 1]).collect::<Vec<_>>().join("\\n"))
}

/// Bare where DOT allows it.
fn identifier(name: &str) -> String {
    const KEYWORDS: [&str; 6] = ["node", "edge", "graph", "digraph", "subgraph", "strict"];
    let is_bare = name.starts_with(|c: char| c.is_ascii_alphabetic())
        && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
        && !KEYWORDS.iter().any(|keyword| keyword.eq_ignore_ascii_case(name));
    if is_bare { name.to_owned() } else { quoted(&name.replace('\0', "\u{FFFD}")) }
}
