//! TikZ as a person would write it: named states, and edges and labels that follow when a state is moved.

use std::collections::BTreeSet;
use std::ops::Range;
use std::sync::Arc;

use kurbo::{Point, Rect, Vec2};
use rustc_hash::FxHashSet;
use serde::Serialize;
use serde_json::json;

use super::tikz_options::{LABEL_GAP, beside, degrees, joined, loop_of, loop_options};
use super::visible::{VisibleEdge, VisibleNode, VisibleParts};
use super::{number, shapes};
use crate::base::diagnostic::Diagnostic;
use crate::base::math::Math;
use crate::base::portable;
use crate::document::{Diagram, Look, Moment, Shape};
use crate::render::layout::{ARROW_LENGTH, BOX_CORNER, Course, Drawing, EdgePath, FONT_SIZE, RING_GAP};
use crate::render::renderer::Renderer;
use crate::render::style::{FADED, FADED_NAME, LINE_WIDTH, STRESS, STRESS_NAME, STRESSED_LINE_WIDTH};
use crate::render::timeline::{Appearance, look_name};
use crate::render::write::latex;

const LIBRARIES: &str = r"\usetikzlibrary{automata,arrows.meta,shapes.misc}";
/// Under XeTeX and LuaTeX, T1 would turn `ß` into `SS`.
const FONT_ENCODING: &str = r"\usepackage{iftex}\ifPDFTeX\usepackage[T1]{fontenc}\fi";
const POINTS_PER_CM: f64 = 72.0 / 2.54;
/// TikZ measures a bend in sixteenths of TeX's largest length, and so fails from 1024 pt on.
const LONGEST_BEND: f64 = 1000.0;
/// TeX holds no length above 16383 pt, and TikZ adds some up on its way. A larger picture is scaled down to this.
const LARGEST_PICTURE: f64 = 8000.0;

/// One command. `options` are joined by commas.
#[derive(Default, Serialize)]
struct TikzCommand {
    /// A beamer overlay specification, or empty.
    steps: String,
    options: String,
    name: String,
    at: String,
    to: String,
    label: String,
    label_options: String,
}

impl Renderer<'_> {
    /// What a preamble needs for the pictures, besides `amsmath` and `amssymb`.
    pub fn tikz_preamble(&self) -> String {
        format!("\\usepackage{{tikz}}\n{LIBRARIES}\n{}", colours())
    }

    /// One `tikzpicture` of exactly the drawing's size, with no line break at its end.
    pub fn tikz(&self, diagram: &Arc<Diagram>, moment: Moment) -> Result<String, Diagnostic> {
        self.tikz_picture(diagram, &[moment])
    }

    /// One `tikzpicture` for a beamer frame, whose first overlay is the first of the steps.
    pub fn tikz_overlays(&self, diagram: &Arc<Diagram>, steps: Range<usize>) -> Result<String, Diagnostic> {
        self.tikz_picture(diagram, &steps.map(Moment::at).collect::<Vec<_>>())
    }

    /// A file for `\input`.
    pub(super) fn tikz_fragment(&self, diagram: &Arc<Diagram>, moment: Moment) -> Result<String, Diagnostic> {
        let needs = format!(r"{FONT_ENCODING} \usepackage{{amsmath,amssymb,tikz}} {LIBRARIES}");
        Ok(format!("% Needs {needs}\n{}%\n", self.tikz(diagram, moment)?))
    }

    fn tikz_picture(&self, diagram: &Arc<Diagram>, moments: &[Moment]) -> Result<String, Diagnostic> {
        let (ref diagram, drawing) = self.drawn(diagram)?;
        let visible = VisibleParts::of(diagram, moments);
        let picture = TikzPicture::new(diagram, &drawing);
        let (groups, nodes) = (picture.groups(&visible), picture.nodes(&visible));
        let starts = picture.starts(&visible);
        let edges: Vec<_> = visible.edges.iter().map(|shown| picture.edge(shown)).collect();
        let options =
            [&groups, &nodes, &starts, &edges].into_iter().flatten().flat_map(|part| part.options.split(", "));
        let used: BTreeSet<&str> = options.collect();
        let is_coloured =
            used.iter().any(|option| matches!(*option, "stressed" | "faded") || option.contains("color="));
        let loops = picture.loops.iter().map(|(side, keys)| json!({"side": side, "options": keys}));
        let context = json!({
            "south_west": picture.at(Point::new(0.0, drawing.size.height)),
            "north_east": picture.at(Point::new(drawing.size.width, 0.0)),
            "font_size": FONT_SIZE,
            "state_size": number(picture.state_size * picture.scale),
            "start_length": number(picture.start_length),
            "line_width": LINE_WIDTH,
            "stressed_line_width": STRESSED_LINE_WIDTH,
            "ring_gap": RING_GAP,
            "arrow_length": ARROW_LENGTH,
            "label_gap": LABEL_GAP,
            "colours": if is_coloured { colours().replace('\n', "") } else { String::new() },
            "used": used,
            "loops": loops.collect::<Vec<_>>(),
            "groups": groups,
            "nodes": nodes,
            "starts": starts,
            "edges": edges,
        });
        Ok(self.fill("figure.tikz.tera", &context)?.trim_end().to_owned())
    }
}

fn colours() -> String {
    format!("\\providecolor{{{STRESS_NAME}}}{{HTML}}{{{STRESS}}}\n\\providecolor{{{FADED_NAME}}}{{HTML}}{{{FADED}}}")
}

struct TikzPicture<'a> {
    diagram: &'a Diagram,
    drawing: &'a Drawing,
    names: Vec<String>,
    origin: Point,
    /// Below 1 for a picture that TeX could not hold.
    scale: f64,
    state_size: f64,
    start_length: f64,
    /// What `loop above` and its kin mean in this picture: the first loop on that side.
    loops: Vec<(&'static str, String)>,
}

impl<'a> TikzPicture<'a> {
    fn new(diagram: &'a Diagram, drawing: &'a Drawing) -> Self {
        let mut round = diagram.nodes.iter().zip(&drawing.nodes).filter(|(node, _)| node.shape == Shape::Round);
        let mut loops: Vec<(&str, String)> = Vec::new();
        for (side, keys) in drawing.edges.iter().filter_map(|edge| loop_of(edge.course)) {
            if loops.iter().all(|(known, _)| *known != side) {
                loops.push((side, keys));
            }
        }
        Self {
            diagram,
            drawing,
            scale: ((100.0 * LARGEST_PICTURE / drawing.size.max_side()).floor() / 100.0).clamp(0.01, 1.0),
            names: node_names(diagram),
            origin: drawing.nodes.first().map_or(Point::ZERO, |node| node.bounds.center()),
            state_size: round.next().map_or(2.0 * FONT_SIZE, |(_, place)| place.bounds.height()),
            start_length: drawing
                .nodes
                .iter()
                .find_map(|node| node.start)
                .map_or(0.0, |(tail, tip)| tail.distance(tip)),
            loops,
        }
    }

    /// In centimetres, y upward.
    fn at(&self, point: Point) -> String {
        let offset = (point - self.origin) * self.scale / POINTS_PER_CM;
        format!("({},{})", number(offset.x), number(-offset.y))
    }

    /// A label shrinks as a box. A scaled node would not do: TikZ undoes its scale to find its border, and overflows.
    fn formula(&self, math: Option<&Math>) -> String {
        let text = math.map(|math| latex::prose(&math.into())).unwrap_or_default();
        if self.scale < 1.0 && !text.is_empty() { format!(r"\scalebox{{{}}}{{{text}}}", self.scale) } else { text }
    }

    /// A curve by its control points, which follow its ends.
    fn controls(&self, path: &EdgePath) -> String {
        let handle = |way: Vec2| format!("+({}bp,{}bp)", number(way.x * self.scale), number(-way.y * self.scale));
        let (first, last) = (handle(path.curve.p1 - path.curve.p0), handle(path.curve.p2 - path.curve.p3));
        format!(r"to path={{.. controls {first} and {last} .. (\tikztotarget) \tikztonodes}}")
    }

    fn groups(&self, visible: &VisibleParts) -> Vec<TikzCommand> {
        Vec::from_iter(visible.groups.iter().map(|shown| {
            let (frame, look) = (&self.drawing.groups[shown.mark.index], look_name(shown.mark.look));
            TikzCommand {
                steps: shown.overlays(),
                options: joined([look, "group"]),
                at: self.at(Point::new(frame.bounds.x0, frame.bounds.y1)),
                to: self.at(Point::new(frame.bounds.x1, frame.bounds.y0)),
                label: self.formula(frame.label.map(|_| &self.diagram.groups[shown.mark.index].label)),
                label_options: frame
                    .label
                    .map(|place| format!("at={{{}}}", self.at(place.center())))
                    .unwrap_or_default(),
                ..TikzCommand::default()
            }
        }))
    }

    fn nodes(&self, visible: &VisibleParts) -> Vec<TikzCommand> {
        let mut commands = Vec::new();
        for shown in &visible.nodes {
            let VisibleNode { index, look, ring, start } = shown.mark;
            let (node, bounds) = (&self.diagram.nodes[index], self.drawing.nodes[index].bounds);
            let is_double = ring == look;
            let kind = match node.shape {
                Shape::Round if shapes::is_dot(node) => "state, fill",
                Shape::Round => "state",
                Shape::Box => "state, rectangle",
                Shape::Bare => "state, draw=none",
            };
            let initial = self.initial(index).filter(|_| start == Look::Normal).unwrap_or_default();
            let accepting = if is_double { "accepting" } else { "" };
            let tint = if look == Look::Stressed && !shapes::is_dot(node) { "tinted" } else { "" };
            let size = if node.shape == Shape::Box {
                let [width, height] = [bounds.width(), bounds.height()].map(|side| number(side * self.scale));
                format!("rounded corners={BOX_CORNER}bp, minimum width={width}bp, minimum height={height}bp")
            } else {
                self.size(bounds, if is_double { RING_GAP } else { 0.0 })
            };
            commands.push(TikzCommand {
                steps: shown.overlays(),
                options: joined([kind, look_name(look), tint, initial, accepting, &size]),
                name: self.names[index].clone(),
                at: self.at(bounds.center()),
                label: self.formula(Some(&node.label)),
                ..TikzCommand::default()
            });
            if !is_double && ring != Look::Hidden {
                commands.push(TikzCommand {
                    steps: shown.overlays(),
                    options: joined(["state", look_name(ring), &self.size(shapes::ring(bounds), 0.0)]),
                    at: format!("({})", self.names[index]),
                    ..TikzCommand::default()
                });
            }
        }
        commands
    }

    /// Nothing for a circle of the usual size. A double line is centred `inset` / 2 within the outline.
    fn size(&self, bounds: Rect, inset: f64) -> String {
        let [width, height] = [bounds.width(), bounds.height()].map(|side| number(side * self.scale - inset));
        match (shapes::is_circle(bounds), (bounds.height() - self.state_size).abs() < 0.01) {
            (true, true) => String::new(),
            (true, false) => format!("minimum size={height}bp"),
            (false, true) => format!("rounded rectangle, minimum width={width}bp"),
            (false, false) => format!("rounded rectangle, minimum width={width}bp, minimum height={height}bp"),
        }
    }

    /// The option of the `automata` library that draws this node's start arrow in its normal look, if one does.
    fn initial(&self, node: usize) -> Option<&'static str> {
        let place = &self.drawing.nodes[node];
        let (tail, tip) = place.start?;
        let sides = [(0.0, "initial right"), (90.0, "initial above"), (180.0, "initial"), (-90.0, "initial below")];
        let lies_at = |degrees: f64| {
            let way = portable::direction(-degrees.to_radians());
            (tail - tip - way * self.start_length).hypot() < 0.5 && way.cross(tip - place.bounds.center()).abs() < 0.5
        };
        sides.into_iter().find(|&(degrees, _)| lies_at(degrees)).map(|(_, option)| option)
    }

    /// The start arrows that no option of a node draws.
    fn starts(&self, visible: &VisibleParts) -> Vec<TikzCommand> {
        Vec::from_iter(visible.starts.iter().filter_map(|shown| {
            let index = shown.mark.index;
            if self.initial(index).is_some() && shown.mark.look == Look::Normal {
                return None;
            }
            let (tail, tip) = self.drawing.nodes[index].start?;
            let anchor = degrees(tip - self.drawing.nodes[index].bounds.center());
            Some(TikzCommand {
                steps: shown.overlays(),
                options: joined(["<-", look_name(shown.mark.look)]),
                at: format!("({}.{anchor})", self.names[index]),
                to: format!("+({}:{}bp)", degrees(tail - tip), number(tail.distance(tip))),
                ..TikzCommand::default()
            })
        }))
    }

    fn edge(&self, shown: &Appearance<VisibleEdge>) -> TikzCommand {
        let VisibleEdge { index, look, head, label } = shown.mark;
        let (edge, path) = (&self.diagram.edges[index], &self.drawing.edges[index]);
        let [from, to] = [edge.from, edge.to].map(|end| self.drawing.nodes[end].bounds.center());
        let is_spelt_out = match path.course {
            Course::Straight => false,
            Course::Bend(_) => from.distance(to) * self.scale > LONGEST_BEND,
            Course::Loop { .. } => self.scale < 1.0,
        };
        let end = |node: usize, way: Vec2| {
            let anchor = if is_spelt_out { format!(".{}", degrees(way)) } else { String::new() };
            format!("({}{anchor})", self.names[node])
        };
        let course = match (path.course, loop_of(path.course)) {
            _ if is_spelt_out => self.controls(path),
            (_, Some(usual)) if self.loops.contains(&usual) => format!("loop {}", usual.0),
            (Course::Loop { out, back, distance }, _) => loop_options(out, back, distance),
            (Course::Bend(30), _) => "bend left".to_owned(),
            (Course::Bend(-30), _) => "bend right".to_owned(),
            (Course::Bend(angle), _) => format!("bend {}={}", if angle < 0 { "right" } else { "left" }, angle.abs()),
            (Course::Straight, _) => String::new(),
        };
        let tip = match head {
            Look::Hidden => "-".to_owned(),
            _ if head == look => String::new(),
            _ => format!("arrows={{-{{>[color={}]}}}}", if head == Look::Faded { FADED_NAME } else { STRESS_NAME }),
        };
        TikzCommand {
            steps: shown.overlays(),
            options: joined([&*course, look_name(look), if edge.dashed { "map" } else { "" }, &tip]),
            at: end(edge.from, path.curve.p0 - from),
            to: end(edge.to, path.curve.p3 - to),
            label: self.formula(label.filter(|_| path.label.is_some())),
            label_options: label
                .zip(shapes::label_centre(path, label))
                .map(|(math, place)| beside(path, math, place, self.scale))
                .unwrap_or_default(),
            ..TikzCommand::default()
        }
    }
}

/// The letters and digits of each name, such as `q0-q1` for `{q0,q1}`, made unique.
fn node_names(diagram: &Diagram) -> Vec<String> {
    let mut taken = FxHashSet::default();
    Vec::from_iter(diagram.nodes.iter().enumerate().map(|(index, node)| {
        let words = node.name.split(|c: char| !c.is_ascii_alphanumeric()).filter(|word| !word.is_empty());
        let mut name = words.collect::<Vec<_>>().join("-");
        name.truncate(40);
        if name.is_empty() {
            name = format!("n{index}");
        }
        while !taken.insert(name.clone()) {
            name = format!("{name}-{index}");
        }
        name
    }))
}
