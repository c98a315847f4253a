//! Estimates how often a path's edges cross. The rasteriser keeps the edges of a row in order, and
//! pays for each crossing, so a scribble's time grows with the square of its points.

use resvg::tiny_skia::{Path, PathSegment, Point};

/// For each edge, this many pairs are tried.
const SAMPLES: usize = 4;

type Edge = (Point, Point);

/// `dash` is the length that the path is cut into, and edges that are within `reach` count as
/// crossing. Both are in the path's units.
pub(super) fn estimate(path: &Path, dash: Option<f32>, reach: f32) -> f64 {
    let edges = edges(path, dash);
    let mut state = 1u64;
    let mut any_edge = || {
        state =
            state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        edges[(state >> 33) as usize % edges.len()]
    };
    let hits = (0..edges.len() * SAMPLES).filter(|_| meet(any_edge(), any_edge(), reach)).count();
    hits as f64 / SAMPLES as f64 * edges.len() as f64 / 2.0
}

/// A curve counts as the lines between its control points.
fn edges(path: &Path, dash: Option<f32>) -> Vec<Edge> {
    let (mut edges, mut start, mut last) = (Vec::new(), Point::zero(), Point::zero());
    for segment in path.segments() {
        let points: &[Point] = match segment {
            PathSegment::MoveTo(point) => {
                (start, last) = (point, point);
                continue;
            }
            PathSegment::LineTo(end) => &[end],
            PathSegment::QuadTo(control, end) => &[control, end],
            PathSegment::CubicTo(first, second, end) => &[first, second, end],
            PathSegment::Close => &[start],
        };
        for &point in points {
            let pieces = dash.map_or(1.0, |dash| (last.distance(point) / dash).ceil().max(1.0));
            let at = |piece: usize| between(last, point, piece as f32 / pieces);
            edges.extend((0..pieces as usize).map(|piece| (at(piece), at(piece + 1))));
            last = point;
        }
    }
    edges
}

fn between(from: Point, to: Point, part: f32) -> Point {
    Point::from_xy(from.x + (to.x - from.x) * part, from.y + (to.y - from.y) * part)
}

fn meet((a, b): Edge, (c, d): Edge, reach: f32) -> bool {
    let side = |from: Point, to: Point, point: Point| (to - from).cross(point - from);
    (side(a, b, c) * side(a, b, d) < 0.0 && side(c, d, a) * side(c, d, b) < 0.0)
        || a.distance(c) < reach
}
