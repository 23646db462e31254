//! Placements that follow a rule. Each takes the vertices in some order, and gives their places by vertex.

use std::f64::consts::PI;

use kurbo::{Point, Vec2};

use super::graph::Graph;

fn in_order(order: &[usize], place: impl Fn(usize) -> Point) -> Vec<Point> {
    let mut places = vec![Point::ZERO; order.len()];
    order.iter().enumerate().for_each(|(position, &vertex)| places[vertex] = place(position));
    places
}

pub(super) fn grid(order: &[usize], columns: usize) -> Vec<Point> {
    in_order(order, |position| Point::new((position % columns) as f64, (position / columns) as f64))
}

/// Rows of equal length that run to the right and to the left in turn.
pub(super) fn snake(order: &[usize], longest_row: f64) -> Vec<Point> {
    let longest_row = longest_row.max((order.len() as f64).sqrt()) as usize;
    let columns = order.len().div_ceil(order.len().div_ceil(longest_row));
    let back =
        |place: Point| if place.y % 2.0 == 0.0 { place } else { Point::new((columns - 1) as f64 - place.x, place.y) };
    grid(order, columns).into_iter().map(back).collect()
}

/// Regular, with sides of length 1, standing on one of them. It runs clockwise, from the left or from the top.
pub(super) fn polygon(order: &[usize], from_the_left: bool) -> Vec<Point> {
    let corners = order.len();
    let half_step = PI / corners as f64;
    let first = if from_the_left { corners / 4 } else { (corners - 1) / 2 };
    let first = if corners == 3 && from_the_left { 0 } else { first };
    in_order(order, |position| {
        let angle = PI / 2.0 + half_step * (2 * (first + position) + 1) as f64;
        (Vec2::from_angle(angle) / (2.0 * half_step.sin())).to_point()
    })
}

/// A column for each distance from the start.
pub(super) fn layers(graph: &Graph) -> Vec<Point> {
    columns(&in_order(&graph.order, |position| Point::new(graph.depths[graph.order[position]] as f64, position as f64)))
}

/// Vertices with equal x become a centred column, in their order.
pub(super) fn columns(ranked: &[Point]) -> Vec<Point> {
    let mut order: Vec<_> = (0..ranked.len()).collect();
    order.sort_by(|&a, &b| ranked[a].x.total_cmp(&ranked[b].x).then(ranked[a].y.total_cmp(&ranked[b].y)));
    let mut places = vec![Point::ZERO; ranked.len()];
    for (x, column) in order.chunk_by(|&a, &b| ranked[b].x - ranked[a].x < 0.01).enumerate() {
        for (y, &vertex) in column.iter().enumerate() {
            places[vertex] = Point::new(x as f64, y as f64 - (column.len() - 1) as f64 / 2.0);
        }
    }
    places
}
