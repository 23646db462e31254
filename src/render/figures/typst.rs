//! Figures drawn by Typst itself, with real text.

use std::sync::Arc;

use kurbo::{BezPath, Line, PathEl, PathSeg, Point, Rect, Shape as _};
use serde::Serialize;
use serde_json::json;

use super::visible::VisibleParts;
use super::{number, shapes};
use crate::base::diagnostic::Diagnostic;
use crate::base::math::Math;
use crate::base::portable;
use crate::document::{Diagram, Look, Moment, Node, Shape};
use crate::render::layout::FONT_SIZE;
use crate::render::renderer::Renderer;
use crate::render::style::{FADED, STRESS};
use crate::render::timeline::look_name;
use crate::render::write::typst;

/// All that has one look. Each kind of shape is one curve, since Typst's time goes by the number of elements.
#[derive(Default, Serialize)]
struct TypstLayer {
    look: &'static str,
    line_width: f64,
    frames: TypstCurve,
    areas: TypstCurve,
    lines: TypstCurve,
    dashed: TypstCurve,
    solids: TypstCurve,
    labels: Vec<TypstLabel>,
}

/// The arguments of Typst's `curve`, with the short names that the template defines.
#[derive(Default, Serialize)]
struct TypstCurve(String);

#[derive(Serialize)]
struct TypstLabel {
    /// From the centre of the figure.
    x: String,
    y: String,
    math: String,
}

impl Renderer<'_> {
    /// A code expression, without `#`: a box of exactly the drawing's size.
    pub fn typst_figure(&self, diagram: &Arc<Diagram>, moment: Moment) -> Result<String, Diagnostic> {
        let (ref diagram, drawing) = self.drawn(diagram)?;
        let visible = VisibleParts::of(diagram, &[moment]);
        let label = |math: Option<&Math>, place: Option<Point>| {
            let offset = place? - drawing.size.to_rect().center();
            let math = typst::math(math.filter(|math| !math.is_empty())?);
            Some(TypstLabel { x: number(offset.x), y: number(offset.y), math })
        };
        let layers = [Look::Faded, Look::Normal, Look::Stressed].map(|look| {
            let mut layer =
                TypstLayer { look: look_name(look), line_width: shapes::line_width(look), ..TypstLayer::default() };
            for group in visible.groups.iter().map(|shown| shown.mark).filter(|group| group.look == look) {
                let frame = &drawing.groups[group.index];
                layer.frames.add(&portable::rounded_rectangle(frame.bounds, shapes::GROUP_CORNER));
                layer
                    .labels
                    .extend(label(Some(&diagram.groups[group.index].label), frame.label.map(|place| place.center())));
            }
            for mark in visible.nodes.iter().map(|shown| shown.mark) {
                let (node, bounds) = (&diagram.nodes[mark.index], drawing.nodes[mark.index].bounds);
                if mark.look == look {
                    if look == Look::Stressed {
                        layer.areas.add(&outline(node, bounds));
                    }
                    match node.shape {
                        Shape::Round if shapes::is_dot(node) => layer.solids.add(&outline(node, bounds)),
                        Shape::Round | Shape::Box => layer.lines.add(&outline(node, bounds)),
                        Shape::Bare => {}
                    }
                    layer.labels.extend(label(Some(&node.label), Some(bounds.center())));
                }
                if mark.ring == look {
                    layer.lines.add(&outline(node, shapes::ring(bounds)));
                }
            }
            let starts = visible.starts.iter().filter(|shown| shown.mark.look == look);
            for (tail, tip) in starts.filter_map(|shown| drawing.nodes[shown.mark.index].start) {
                layer.lines.add(&Line::new(tail, tip).to_path(0.1));
                layer.solids.add(&arrowhead(Line::new(tail, tip).into(), look));
            }
            for mark in visible.edges.iter().map(|shown| shown.mark) {
                let path = &drawing.edges[mark.index];
                if mark.look == look {
                    let curve = if diagram.edges[mark.index].dashed { &mut layer.dashed } else { &mut layer.lines };
                    curve.add(&shapes::course(path).to_path(0.1));
                    layer.labels.extend(label(mark.label, shapes::label_centre(path, mark.label)));
                }
                if mark.head == look {
                    layer.solids.add(&arrowhead(shapes::course(path), look));
                }
            }
            layer
        });
        let context = json!({
            "width": number(drawing.size.width),
            "height": number(drawing.size.height),
            "font_size": FONT_SIZE,
            "stress": STRESS,
            "faded": FADED,
            "layers": layers,
        });
        Ok(self.fill("figure.typ.tera", &context)?.trim_end().to_owned())
    }
}

fn outline(node: &Node, bounds: Rect) -> BezPath {
    portable::rounded_rectangle(bounds, shapes::corner(node, bounds))
}

fn arrowhead(line: PathSeg, look: Look) -> BezPath {
    let [tip, corners @ ..] = shapes::arrowhead(line, look);
    [PathEl::MoveTo(tip)].into_iter().chain(corners.map(PathEl::LineTo)).chain([PathEl::ClosePath]).collect()
}

impl TypstCurve {
    fn add(&mut self, path: &BezPath) {
        let point = |point: Point| format!("({}pt,{}pt)", number(point.x), number(point.y));
        let mut pen = Point::ZERO;
        for element in path.elements() {
            self.0.push_str(&match *element {
                PathEl::MoveTo(to) => format!("m({}),", point(to)),
                PathEl::LineTo(to) if to.distance(pen) < 0.01 => continue,
                PathEl::LineTo(to) => format!("l({}),", point(to)),
                PathEl::QuadTo(control, to) => format!("curve.quad({},{}),", point(control), point(to)),
                PathEl::CurveTo(first, second, to) => format!("c({},{},{}),", point(first), point(second), point(to)),
                PathEl::ClosePath => "z,".to_owned(),
            });
            pen = element.end_point().unwrap_or(pen);
        }
    }
}
