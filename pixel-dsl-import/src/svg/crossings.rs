//! Estimates how often a path's edges cross. The rasteriser keeps the edges of a row in order, and
//! pays for each crossing, so a scribble's time grows with the square of its points.

use resvg::tiny_skia::{Path, PathSegment, Point};

/// For each edge, this many pairs are tried.
const SAMPLES: usize = 4;

/// The outline of a stroke has several edges for each of its path's.
const STROKE_CROSSINGS: f64 = 8.0;

/// How a path is stroked, in its own units.
#[derive(Clone, Copy)]
pub(super) struct Pen {
    pub(super) width: f32,
    /// The length from the start of one dash to that of the next.
    pub(super) dash: Option<f32>,
    pub(super) has_round_joins: bool,
}

#[derive(Clone, Copy)]
struct Edge {
    from: Point,
    to: Point,
    /// Whether a stroke has a cap or a round corner at `from`, which crosses others that are near.
    has_cap: bool,
}

/// The most that a path of this many segments and dashes can have.
pub(super) fn at_most(segments: f64, pen: Option<Pen>) -> f64 {
    segments * segments / 2.0 * pen.map_or(1.0, |_| STROKE_CROSSINGS)
}

/// From a sample of its pairs of edges. Without a pen, it is filled.
pub(super) fn estimate(path: &Path, pen: Option<Pen>) -> f64 {
    let edges = edges(path, pen);
    let mut state = 1u64;
    let mut any_edge = || {
        state =
            state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        edges[(state >> 33) as usize % edges.len()]
    };
    let found = (0..edges.len() * SAMPLES).map(|_| match (any_edge(), any_edge(), pen) {
        (one, other, _) if cross(one, other) => pen.map_or(1.0, |_| STROKE_CROSSINGS),
        (one, other, Some(pen))
            if one.has_cap && other.has_cap && one.from.distance(other.from) < pen.width =>
        {
            2.0
        }
        _ => 0.0,
    });
    found.sum::<f64>() / SAMPLES as f64 * edges.len() as f64 / 2.0
}

/// A curve counts as the lines between its control points.
fn edges(path: &Path, pen: Option<Pen>) -> Vec<Edge> {
    let (dash, has_round_joins) = pen.map_or((None, false), |it| (it.dash, it.has_round_joins));
    let (mut edges, mut start, mut last, mut heading) =
        (Vec::new(), Point::zero(), Point::zero(), None);
    for segment in path.segments() {
        let points: &[Point] = match segment {
            PathSegment::MoveTo(point) => {
                (start, last, heading) = (point, point, None);
                continue;
            }
            PathSegment::LineTo(end) => &[end],
            PathSegment::QuadTo(control, end) => &[control, end],
            PathSegment::CubicTo(first, second, end) => &[first, second, end],
            PathSegment::Close => &[start],
        };
        for &point in points {
            let turns_back = |before: Point| has_round_joins && before.dot(point - last) < 0.0;
            let has_cap = dash.is_some() || heading.is_none_or(turns_back);
            let pieces = dash.map_or(1.0, |dash| (last.distance(point) / dash).ceil().max(1.0));
            let at = |piece: usize| between(last, point, piece as f32 / pieces);
            edges.extend((0..pieces as usize).map(|piece| Edge {
                from: at(piece),
                to: at(piece + 1),
                has_cap,
            }));
            (last, heading) = (point, Some(point - last));
        }
    }
    edges
}

fn between(from: Point, to: Point, part: f32) -> Point {
    Point::from_xy(from.x + (to.x - from.x) * part, from.y + (to.y - from.y) * part)
}

fn cross(one: Edge, other: Edge) -> bool {
    let parts = |edge: Edge, ends: Edge| {
        let side = |point: Point| (edge.to - edge.from).cross(point - edge.from);
        side(ends.from) * side(ends.to) < 0.0
    };
    parts(one, other) && parts(other, one)
}
