//! Curves as straight lines.

use crate::{Point, Segment};

/// The most lines that one curve becomes.
const MOST_PIECES: f64 = 128.0;

/// Straight lines from point to point.
#[derive(Clone, Debug, PartialEq)]
pub struct Polyline {
    /// The points. If it is closed, the first is also the last.
    pub points: Vec<Point>,
    /// Whether its ends join.
    pub is_closed: bool,
}

/// The outlines of a path, which stray from its curves by about `tolerance` at most.
pub fn flatten(path: &[Segment], tolerance: f64) -> Vec<Polyline> {
    let mut outlines: Vec<Polyline> = Vec::new();
    for &segment in path {
        if let Segment::Move(start) = segment {
            outlines.push(Polyline { points: vec![start], is_closed: false });
        }
        let Some(Polyline { points, is_closed }) = outlines.last_mut() else { continue };
        let from = points[points.len() - 1];
        let mut curve = |bend: f64, to: Point, at: &dyn Fn(f64) -> Point| {
            let pieces = (bend / tolerance).sqrt().ceil().clamp(1.0, MOST_PIECES);
            points.extend((1..pieces as usize).map(|piece| at(piece as f64 / pieces)));
            points.push(to);
        };
        let quad = |a: Point, b: Point, c: Point, t| a.towards(b, t).towards(b.towards(c, t), t);
        let bend = |a: Point, b: Point, c: Point| (a + c - b * 2.0).length();
        match segment {
            Segment::Move(_) => {}
            Segment::Line(to) => points.push(to),
            Segment::Quad(a, to) => curve(bend(from, a, to) / 4.0, to, &|t| quad(from, a, to, t)),
            Segment::Cubic(a, b, to) => {
                let at = |t| quad(from, a, b, t).towards(quad(a, b, to, t), t);
                curve(bend(from, a, b).max(bend(a, b, to)), to, &at);
            }
            Segment::Arc { radii, clockwise, to } => {
                // Worked out where the ellipse is a circle of radius 1.
                let half = (to - from).scaled(Point::new(0.5 / radii.x, 0.5 / radii.y));
                let (length, turn) = (half.length(), if clockwise { 1.0 } else { -1.0 });
                if !length.is_normal() {
                    points.push(to);
                    continue;
                }
                let inward = half.perpendicular()
                    * (turn * (1.0 - length * length).max(0.0).sqrt() / length);
                let (spoke, sweep) =
                    (Point::ZERO - half - inward, 2.0 * libm::asin(length.min(1.0)));
                let at = |t: f64| {
                    from + (spoke.rotated(turn * sweep.to_degrees() * t) - spoke).scaled(radii)
                };
                curve(radii.x.max(radii.y) * sweep * sweep / 8.0, to, &at);
            }
            Segment::Close => {
                points.push(points[0]);
                *is_closed = true;
            }
        }
    }
    outlines
}

impl Polyline {
    /// The distance along it.
    pub fn length(&self) -> f64 {
        self.points.windows(2).map(|ends| (ends[1] - ends[0]).length()).sum()
    }

    /// Its parts between each pair of distances along it. The distances must not fall.
    pub fn parts(&self, spans: impl IntoIterator<Item = (f64, f64)>) -> Vec<Self> {
        let (mut next, mut passed, mut parts) = (1, 0.0, Vec::new());
        let mut walk_to = |distance: f64, corners: &mut Vec<Point>| {
            while let Some(&to) = self.points.get(next) {
                let (from, length) = (self.points[next - 1], (to - self.points[next - 1]).length());
                if passed + length >= distance && length > 0.0 {
                    return corners.push(from.towards(to, (distance - passed) / length));
                }
                corners.push(to);
                (next, passed) = (next + 1, passed + length);
            }
            corners.extend(self.points.last());
        };
        for (start, end) in spans {
            let mut points = Vec::new();
            walk_to(start, &mut points);
            points.drain(..points.len().saturating_sub(1));
            walk_to(end, &mut points);
            parts.push(Self { points, is_closed: false });
        }
        parts
    }
}
