//! The points that a line goes through.

use super::Layout;
use crate::fault::Outcome;
use crate::model::attribute::{Attribute, Attributes};
use crate::model::diagram::{Route, Shape, Start};
use crate::model::formula::Formula;
use crate::model::value::{ShapeId, Value};
use crate::syntax::tree::Leg;
use crate::syntax::words::Kind;
use pixel_dsl_scene::Point;

/// The radius of an arc that is given no end.
const ARC_RADIUS: f64 = 0.625;

/// A point, and the shape whose centre it is, at whose outline a line stops.
type Stop = (Point, Option<ShapeId>);

impl Layout<'_> {
    /// Where the next thing starts after a shape: on its outline, or at a line's end.
    pub(crate) fn exit(
        &self,
        id: ShapeId,
        heading: Point,
        frame: Option<ShapeId>,
    ) -> Outcome<Point> {
        self.leave(self.stop_at(id, frame)?, heading)
    }

    fn stop_at(&self, id: ShapeId, frame: Option<ShapeId>) -> Outcome<Stop> {
        let pose = self.pose(id)?;
        let (point, solid) = pose.points.last().map_or((pose.center, Some(id)), |&end| (end, None));
        Ok((self.lift(point, id, frame)?, solid))
    }

    fn stop(&self, formula: &Formula, frame: Option<ShapeId>) -> Outcome<Stop> {
        match self.value(formula, frame)? {
            Value::Shape(id) => self.stop_at(id, frame),
            other => Ok((other.point(formula.span)?, None)),
        }
    }

    fn leave(&self, (point, solid): Stop, ray: Point) -> Outcome<Point> {
        Ok(point
            + solid
                .map(|id| self.pose(id))
                .transpose()?
                .map_or(Point::ZERO, |pose| pose.reach(ray)))
    }

    pub(super) fn follow(
        &self,
        route: &Route,
        shape: &Shape,
        attributes: &Attributes,
    ) -> Outcome<Vec<Point>> {
        let (frame, length) = (shape.parent, attributes.number(Attribute::Length));
        let mut stops = vec![match &route.start {
            Start::Given(position) => self.stop(position, frame)?,
            Start::After(id) => self.stop_at(*id, frame)?,
            Start::Point(point) => (*point, None),
        }];
        let step = |from: Stop, offset: Point| {
            self.leave(from, offset).map(|start| [(start, None), (start + offset, None)])
        };
        match (&route.legs[..], route.attached) {
            (_, Some(next)) => stops.push(self.stop_at(next, frame)?),
            ([], _) if shape.kind == Kind::Arc => {
                let (start, half_turn) = (
                    self.leave(stops[0], route.heading)?,
                    attributes.number(Attribute::Turn) / 2.0,
                );
                let chord = route.heading.rotated(half_turn)
                    * (2.0 * ARC_RADIUS * Point::at_degrees(half_turn).y.abs());
                stops = vec![(start, None), (start + chord, None)];
            }
            ([], _) => stops = step(stops[0], route.heading * length)?.into(),
            ([Leg::To(end)], _) if !matches!(route.start, Start::Given(_)) => {
                stops = vec![(self.leave(stops[0], route.heading)?, None), self.stop(end, frame)?];
            }
            (legs, None) => {
                for leg in legs {
                    let last = stops[stops.len() - 1];
                    // A leg is measured from an outline only if the line just follows that shape.
                    let is_first = stops.len() == 1;
                    let is_from_shape = is_first && matches!(route.start, Start::Given(_));
                    let from = if is_first && !is_from_shape { last } else { (last.0, None) };
                    let [start, end]: [Stop; 2] = match leg {
                        Leg::To(position) => [from, self.stop(position, frame)?],
                        Leg::By(parts) => {
                            let distance = |it: &Formula| self.value(it, frame)?.finite(it.span);
                            let add = |sum,
                                       (direction, given): &(Point, Option<Formula>)|
                             -> Outcome<Point> {
                                Ok(sum
                                    + *direction * given.as_ref().map_or(Ok(length), distance)?)
                            };
                            step(from, parts.iter().try_fold(Point::ZERO, add)?)?
                        }
                        Leg::Until(direction, target) => {
                            let (start, target) =
                                (self.leave(from, *direction)?, self.formula_point(target, frame)?);
                            let axes = direction.scaled(*direction);
                            [(start, None), (start + (target - start).scaled(axes), None)]
                        }
                    };
                    stops.pop();
                    stops.extend([if is_from_shape { last } else { start }, end]);
                }
            }
        }
        let (mut points, last): (Vec<Point>, _) =
            (stops.iter().map(|stop| stop.0).collect(), stops.len() - 1);
        for (end, next) in [(0, 1), (last, last - 1)] {
            points[end] = self.leave(stops[end], stops[next].0 - stops[end].0)?;
        }
        Ok(points)
    }
}
