//! SVG, as a file of its own or within a page.

use std::sync::Arc;

use kurbo::{Line, PathSeg, Point, Rect};
use serde::Serialize;

use super::outlines::{Lettering, UNIT};
use super::visible::VisibleParts;
use super::{number, shapes};
use crate::base::diagnostic::Diagnostic;
use crate::base::portable;
use crate::base::settings::Theme;
use crate::document::{Diagram, Look, Moment, Node, Shape};
use crate::render::layout::{Drawing, FONT_SIZE};
use crate::render::renderer::Renderer;
use crate::render::style::{FADED, LINE_WIDTH, STRESS, STRESSED_LINE_WIDTH};
use crate::render::timeline::look_name;
use crate::render::write::{self, xml};

/// A figure without ids can be pasted into a page any number of times. So outlines are repeated in place
/// while that takes no more than this many bytes for each state, counting at least eight.
const BYTES_PER_STATE: usize = 2450;
/// Computer Modern looks small beside a screen face of the same size.
const INLINE_SCALE: f64 = 1.08;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum SvgUse<'a> {
    File,
    /// The input of the rasteriser, which has no fonts.
    Raster,
    /// Within a page, on which no other figure has this key.
    Inline(&'a str),
}

#[derive(Serialize)]
struct SvgFigure {
    title: String,
    description: String,
    width: String,
    height: String,
    /// `auto`, `light` or `dark`; `inline` within a page.
    theme: &'static str,
    width_em: String,
    line_width: f64,
    stressed_line_width: f64,
    stress: &'static str,
    faded: &'static str,
    label_scale: f64,
    definitions: String,
    groups: Vec<SvgGroup>,
    states: Vec<SvgNode>,
    starts: Vec<SvgArrow>,
    edges: Vec<SvgArrow>,
}

#[derive(Serialize)]
struct SvgGroup {
    look: &'static str,
    steps: String,
    frame: SvgOutline,
    label: String,
}

#[derive(Serialize)]
struct SvgNode {
    name: String,
    look: &'static str,
    steps: String,
    bare: bool,
    dot: bool,
    outline: SvgOutline,
    ring: Option<SvgOutline>,
    ring_look: &'static str,
    label: String,
}

/// An element's name, and the attributes that place it.
#[derive(Serialize)]
struct SvgOutline {
    element: &'static str,
    place: String,
}

#[derive(Serialize)]
struct SvgArrow {
    from: String,
    to: String,
    look: &'static str,
    steps: String,
    dashed: bool,
    line: String,
    head: String,
    head_look: &'static str,
    label: String,
}

impl Renderer<'_> {
    pub(super) fn svg_file(&self, diagram: &Arc<Diagram>, moment: Moment) -> Result<String, Diagnostic> {
        self.svg(diagram, &[moment], SvgUse::File)
    }

    /// An element for a page, in the page's colour. `key` must differ for each figure of the page.
    /// With several moments, a part that is not always there lists its own in `data-steps`, counted from 1.
    pub fn inline_svg(&self, diagram: &Arc<Diagram>, moments: &[Moment], key: &str) -> Result<String, Diagnostic> {
        Ok(xml::without_blank_lines(&self.svg(diagram, moments, SvgUse::Inline(key))?))
    }

    pub(super) fn svg(&self, diagram: &Arc<Diagram>, moments: &[Moment], usage: SvgUse) -> Result<String, Diagnostic> {
        let (ref diagram, drawing) = self.drawn(diagram)?;
        let visible = VisibleParts::of(diagram, moments);
        let theme = match (usage, self.settings.theme) {
            (SvgUse::Inline(_), _) => "inline",
            (_, Theme::Dark) => "dark",
            (SvgUse::File, Theme::Auto) => "auto",
            _ => "light",
        };
        let mut lettering = Lettering::default();
        lettering.boxes = usage == SvgUse::Raster;
        let mut svg =
            self.fill("figure.svg.tera", &SvgFigure::new(diagram, &drawing, &visible, theme, &mut lettering))?;
        if svg.len() > BYTES_PER_STATE * diagram.nodes.len().max(8) && usage != SvgUse::Raster {
            let key = if let SvgUse::Inline(key) = usage { key } else { "" };
            let place = format!("{key} {}", moments.first().map_or(0, |moment| moment.step));
            let hash = portable::fingerprint(place.bytes().chain(svg.bytes()));
            lettering.prefix = Some(format!("t{:08x}-", hash >> 32));
            svg = self.fill("figure.svg.tera", &SvgFigure::new(diagram, &drawing, &visible, theme, &mut lettering))?;
            if !svg.contains("xmlns:xlink=\"") {
                // A template of the user's need not declare the namespace.
                svg = svg.replace("<use xlink:href=", "<use href=");
            }
        }
        let substitute = if lettering.boxes { "a box stands" } else { "a font of the viewer's is used" };
        if let Some(warning) = write::lacking("the embedded fonts lack", substitute, lettering.missing) {
            self.warn(warning);
        }
        Ok(svg)
    }
}

impl SvgFigure {
    fn new(
        diagram: &Diagram,
        drawing: &Drawing,
        visible: &VisibleParts,
        theme: &'static str,
        lettering: &mut Lettering,
    ) -> Self {
        let name = |node: usize| xml::text(&diagram.nodes[node].name);
        let mut label = |math, place: Option<Point>| match (math, place) {
            (Some(math), Some(place)) => lettering.label(math, place),
            _ => String::new(),
        };
        let groups = Vec::from_iter(visible.groups.iter().map(|shown| {
            let frame = &drawing.groups[shown.mark.index];
            SvgGroup {
                look: look_name(shown.mark.look),
                steps: shown.steps(),
                frame: SvgOutline::rounded(frame.bounds, shapes::GROUP_CORNER),
                label: label(Some(&diagram.groups[shown.mark.index].label), frame.label.map(|place| place.center())),
            }
        }));
        let states = Vec::from_iter(visible.nodes.iter().map(|shown| {
            let (node, bounds) = (&diagram.nodes[shown.mark.index], drawing.nodes[shown.mark.index].bounds);
            SvgNode {
                name: name(shown.mark.index),
                look: look_name(shown.mark.look),
                steps: shown.steps(),
                bare: node.shape == Shape::Bare,
                dot: shapes::is_dot(node),
                outline: SvgOutline::of(node, bounds),
                ring: (shown.mark.ring != Look::Hidden).then(|| SvgOutline::of(node, shapes::ring(bounds))),
                ring_look: look_name(shown.mark.ring),
                label: label(Some(&node.label), Some(bounds.center())),
            }
        }));
        let starts = Vec::from_iter(visible.starts.iter().filter_map(|shown| {
            let (tail, tip) = drawing.nodes[shown.mark.index].start?;
            let arrow = SvgArrow::along(Line::new(tail, tip).into(), shown.mark.look, shown.mark.look);
            Some(SvgArrow { to: name(shown.mark.index), steps: shown.steps(), ..arrow })
        }));
        let edges = Vec::from_iter(visible.edges.iter().map(|shown| {
            let (edge, path) = (&diagram.edges[shown.mark.index], &drawing.edges[shown.mark.index]);
            SvgArrow {
                from: name(edge.from),
                to: name(edge.to),
                steps: shown.steps(),
                dashed: edge.dashed,
                label: label(shown.mark.label, shapes::label_centre(path, shown.mark.label)),
                ..SvgArrow::along(shapes::course(path), shown.mark.look, shown.mark.head)
            }
        }));
        Self {
            title: xml::text(&diagram.title),
            description: xml::text(&diagram.description),
            width: number(drawing.size.width),
            height: number(drawing.size.height),
            theme,
            width_em: number(INLINE_SCALE * drawing.size.width / FONT_SIZE),
            line_width: LINE_WIDTH,
            stressed_line_width: STRESSED_LINE_WIDTH,
            stress: STRESS,
            faded: FADED,
            label_scale: UNIT,
            definitions: lettering.definitions(),
            groups,
            states,
            starts,
            edges,
        }
    }
}

impl SvgOutline {
    fn of(node: &Node, bounds: Rect) -> Self {
        let radius = shapes::corner(node, bounds);
        if !shapes::is_circle(bounds) {
            return Self::rounded(bounds, radius);
        }
        let [x, y, radius] = [bounds.center().x, bounds.center().y, radius].map(number);
        Self { element: "circle", place: format!(r#"cx="{x}" cy="{y}" r="{radius}""#) }
    }

    fn rounded(bounds: Rect, radius: f64) -> Self {
        let [x, y, width, height, radius] = [bounds.x0, bounds.y0, bounds.width(), bounds.height(), radius].map(number);
        Self { element: "rect", place: format!(r#"x="{x}" y="{y}" width="{width}" height="{height}" rx="{radius}""#) }
    }
}

impl SvgArrow {
    fn along(line: PathSeg, look: Look, head: Look) -> Self {
        Self {
            from: String::new(),
            to: String::new(),
            look: look_name(look),
            steps: String::new(),
            dashed: false,
            line: match line {
                PathSeg::Line(Line { p0, p1 }) => format!("M{}", points(&[p0, p1])),
                curve => {
                    let curve = curve.to_cubic();
                    format!("M{}C{}", points(&[curve.p0]), points(&[curve.p1, curve.p2, curve.p3]))
                }
            },
            head: if head == Look::Hidden {
                String::new()
            } else {
                format!("M{}z", points(&shapes::arrowhead(line, head)))
            },
            head_look: look_name(head),
            label: String::new(),
        }
    }
}

/// To a tenth of a point.
fn points(points: &[Point]) -> String {
    let values = points.iter().flat_map(|point| [point.x, point.y]).map(|value| number((value * 10.0).round() / 10.0));
    values.collect::<Vec<_>>().join(" ")
}
