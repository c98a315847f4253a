//! Lines, arcs and their markers.

use super::{Brush, TOLERANCE};
use crate::model::arc::{LEAST_TURN, WIDEST_TURN};
use crate::model::attribute::Attribute;
use crate::syntax::words::Kind;
use pixel_dsl_scene::{Bounds, Point, Polyline, Segment, Shape, Stroke, flatten};

/// A line that is off an axis by less than this is not stepped or curved.
const NEARLY_STRAIGHT: f64 = 0.05;

impl Brush<'_> {
    /// Returns the steps that it took.
    pub(super) fn line(&mut self) -> usize {
        let is_closed = self.figure.route.as_ref().is_some_and(|route| route.is_closed);
        let mut whole = flatten(&self.path(is_closed), TOLERANCE).remove(0);
        whole.points.iter_mut().for_each(|point| *point = self.on_page(*point));
        self.bounds.merge(Bounds::of(whole.points.iter().copied()));
        let (attributes, length, first_item) =
            (&self.pose.attributes, whole.length(), self.items.len());
        let gaps = self.labels_along(&whole);
        let labels = self.items.split_off(first_item);

        let is_plain = self.drawn() == 1.0 && gaps.is_empty();
        if is_closed {
            let outline = Segment::polygon(&whole.points[..whole.points.len() - 1]);
            let fill = self.faded(attributes.color(Attribute::Fill));
            self.add(Shape::Path(outline), fill, self.stroke().filter(|_| is_plain), None);
        }
        if let Some(stroke) = self.stroke().filter(|_| !is_closed || !is_plain) {
            let marks = [Attribute::LineStart, Attribute::LineEnd]
                .map(|end| if is_closed { "" } else { attributes.word(end) });
            let head = head_length(stroke.width)
                .min(length / marks.iter().filter(|it| !it.is_empty()).count() as f64);
            let [start, before_end] = marks.map(|mark| if mark.is_empty() { 0.0 } else { head });
            self.shaft(
                &whole,
                (start, start + (length - start - before_end) * self.drawn()),
                &gaps,
                stroke,
            );
            let ends = whole.parts([(0.0, start), (length - before_end, length)]);
            if self.drawn() == 1.0 {
                self.marker(
                    marks[0],
                    ends[0].points[ends[0].points.len() - 1],
                    ends[0].points[0],
                    stroke,
                );
                self.marker(
                    marks[1],
                    ends[1].points[0],
                    whole.points[whole.points.len() - 1],
                    stroke,
                );
            }
        }
        self.items.extend(labels);
        whole.points.len() * (1 + self.figure.labels.len() + self.groups.len())
    }

    /// Strokes the stretch from `start` to `end`, but for the gaps.
    fn shaft(
        &mut self,
        line: &Polyline,
        (mut start, end): (f64, f64),
        gaps: &[(f64, f64)],
        stroke: Stroke,
    ) {
        let mut stretches = Vec::new();
        for &(from, to) in gaps.iter().chain(&[(end, end)]) {
            stretches.extend(Some((start, from.min(end))).filter(|(start, end)| start < end));
            start = start.max(to);
        }
        let path: Vec<_> =
            line.parts(stretches).iter().flat_map(|part| Segment::lines(&part.points)).collect();
        self.add(Shape::Path(path.clone()), None, Some(stroke).filter(|_| !path.is_empty()), None);
    }

    /// Fills the room between the shaft's end at `base` and the line's at `end`.
    fn marker(&mut self, mark: &str, base: Point, end: Point, stroke: Stroke) {
        let Some(along) = (end - base).unit().filter(|_| !mark.is_empty()) else { return };
        let across = along.perpendicular() * (head_length(stroke.width) / 1.8 / 2.0);
        let points = match mark {
            "o" => (0..24)
                .map(|at| base.towards(end, 0.5) + (end - base).rotated(f64::from(at) * 15.0) / 2.0)
                .collect(),
            "|" => {
                let depth = along * stroke.width;
                vec![base - across, base + across, base + across + depth, base - across + depth]
            }
            _ => vec![
                end - along * (1.5 * stroke.width).min((end - base).length() / 2.0),
                base - across,
                base + across,
            ],
        };
        self.add(Shape::Marker(points), Some(stroke.color), None, None);
    }

    fn path(&self, is_closed: bool) -> Vec<Segment> {
        let (attributes, points) = (&self.pose.attributes, &self.pose.points[..]);
        let (radius, style) =
            (attributes.number(Attribute::Rx), attributes.word(Attribute::LinePath));
        let mut path = match (points, style) {
            (&[from, to], _) if self.pose.kind == Kind::Arc => {
                arc(from, to, attributes.number(Attribute::Turn))
            }
            ([_, _, _, ..], _) if radius > 0.0 => rounded(points, radius, is_closed),
            (&[from, to], "stepped" | "smooth") if !is_nearly_straight(from, to) => {
                let (run, middle) = (to - from, from.towards(to, 0.5));
                let is_wide = run.x.abs() >= run.y.abs();
                let [a, b] = [from, to].map(|end| {
                    if is_wide { Point::new(middle.x, end.y) } else { Point::new(end.x, middle.y) }
                });
                if style == "smooth" {
                    vec![Segment::Move(from), Segment::Cubic(a, b, to)]
                } else {
                    Segment::lines(&[from, a, b, to])
                }
            }
            ([_, _, _, ..], "smooth") => smooth(points, is_closed),
            ([_, _, _, ..], "stepped") => stepped(points),
            _ => Segment::lines(points),
        };
        path.extend(is_closed.then_some(Segment::Close));
        path
    }
}

/// Heads grow more slowly than their lines thicken.
fn head_length(width: f64) -> f64 {
    1.8 * 1.5 * width * (2.0 - 1.3 * ((width - 0.05) / 0.2).clamp(0.0, 1.0))
}

fn is_nearly_straight(from: Point, to: Point) -> bool {
    (to.x - from.x).abs() < NEARLY_STRAIGHT || (to.y - from.y).abs() < NEARLY_STRAIGHT
}

/// An arc that turns clockwise by `degrees`, in two halves.
fn arc(from: Point, to: Point, degrees: f64) -> Vec<Segment> {
    let (chord, degrees) = (to - from, degrees.clamp(-WIDEST_TURN, WIDEST_TURN));
    let (half, quarter) = (Point::at_degrees(degrees / 2.0), Point::at_degrees(degrees / 4.0));
    if degrees.abs() < LEAST_TURN {
        return Segment::lines(&[from, to]);
    }
    let radius = chord.length() / 2.0 / half.y.abs();
    let top = from.towards(to, 0.5) - chord.perpendicular() * (quarter.y / quarter.x / 2.0);
    let part =
        |to| Segment::Arc { radii: Point::new(radius, radius), clockwise: degrees > 0.0, to };
    vec![Segment::Move(from), part(top), part(to)]
}

/// The point before or after `at`. An open line's ends are their own neighbours.
fn neighbour(points: &[Point], at: usize, step: isize, is_closed: bool) -> Point {
    let (at, count) = (at as isize + step, points.len() as isize);
    points[if is_closed { at.rem_euclid(count) } else { at.clamp(0, count - 1) } as usize]
}

fn rounded(points: &[Point], radius: f64, is_closed: bool) -> Vec<Segment> {
    let mut path = Vec::new();
    for (at, &corner) in points.iter().enumerate() {
        let legs = [-1, 1].map(|step| neighbour(points, at, step, is_closed) - corner);
        let reach = radius.min(legs[0].length() / 2.0).min(legs[1].length() / 2.0);
        let [enter, leave] = legs.map(|leg| corner + leg.unit().unwrap_or_default() * reach);
        path.push(if at == 0 { Segment::Move(enter) } else { Segment::Line(enter) });
        path.extend((reach > 0.0).then_some(Segment::Quad(corner, leave)));
    }
    path
}

/// Catmull-Rom.
fn smooth(points: &[Point], is_closed: bool) -> Vec<Segment> {
    let curve = |at| {
        let [before, from, to, after] =
            [-1, 0, 1, 2].map(|step| neighbour(points, at, step, is_closed));
        Segment::Cubic(from + (to - before) / 6.0, to - (after - from) / 6.0, to)
    };
    [Segment::Move(points[0])]
        .into_iter()
        .chain((0..points.len() - usize::from(!is_closed)).map(curve))
        .collect()
}

/// Each diagonal leg becomes two, the first across and down by turns.
fn stepped(points: &[Point]) -> Vec<Segment> {
    let (mut corners, mut is_across) = (vec![points[0]], false);
    for leg in points.windows(2) {
        if !is_nearly_straight(leg[0], leg[1]) {
            is_across = !is_across;
            corners.push(if is_across {
                Point::new(leg[1].x, leg[0].y)
            } else {
                Point::new(leg[0].x, leg[1].y)
            });
        }
        corners.push(leg[1]);
    }
    Segment::lines(&corners)
}
