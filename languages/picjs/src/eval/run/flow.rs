//! Automatic layout: where the next shape goes.

use super::Machine;
use crate::fault::{Outcome, UNKNOWN_NAME, fail};
use crate::model::attribute::Attribute;
use crate::model::diagram::{Placement, Start};
use crate::model::value::{ShapeId, Value};
use crate::syntax::tree::{CursorMove, Expr, Leg};
use crate::syntax::words::{Kind, direction};
use pixel_dsl_core::Span;
use pixel_dsl_core::wording::counted;
use pixel_dsl_scene::{Bounds, Point};

/// What the next shape follows.
#[derive(Clone, Copy)]
enum Previous {
    /// The next shape's centre goes here.
    Center(Point),
    /// The next shape's edge goes here.
    Edge(Point),
    Shape(ShapeId),
}

#[derive(Clone, Copy)]
pub(super) struct Cursor {
    previous: Previous,
    /// Of length 1.
    pub(super) heading: Point,
    /// A line whose end will follow the next shape, if that is placed automatically.
    open_line: Option<ShapeId>,
}

impl Default for Cursor {
    fn default() -> Self {
        Self {
            previous: Previous::Center(Point::ZERO),
            heading: Point::new(1.0, 0.0),
            open_line: None,
        }
    }
}

/// The members of the group that is being filled.
struct Contents {
    outlines: Bounds,
    /// From each one's `.nw` to its `.se`, which a circle has on its outline.
    corners: Bounds,
    /// One was placed automatically.
    flows: bool,
}

impl Contents {
    const EMPTY: Self = Self { outlines: Bounds::EMPTY, corners: Bounds::EMPTY, flows: false };
}

pub(super) struct Flow {
    pub(super) cursor: Cursor,
    last_gap: Option<(Point, f64)>,
    /// The group that is being filled.
    pub(super) group: Option<ShapeId>,
    contents: Contents,
    /// The shapes that an ordinal counts. A group comes after its members.
    finished: Vec<ShapeId>,
}

impl Default for Flow {
    fn default() -> Self {
        Self {
            cursor: Cursor::default(),
            last_gap: None,
            group: None,
            contents: Contents::EMPTY,
            finished: Vec::new(),
        }
    }
}

impl<'a> Machine<'a> {
    pub(super) fn aside(&mut self, body: &'a [Expr]) -> Outcome<Value> {
        let before = self.flow.cursor;
        self.flow.cursor.open_line = None;
        let value = self.block(body);
        self.flow.cursor = before;
        value
    }

    /// Runs a group's statements. Returns whether any member was placed automatically, which a
    /// line never is.
    pub(super) fn fill_group(&mut self, id: ShapeId, body: &'a [Expr]) -> Outcome<bool> {
        let (outer, contents) = (
            self.flow.group.replace(id),
            std::mem::replace(&mut self.flow.contents, Contents::EMPTY),
        );
        self.in_new_scope(self.scope, |machine| {
            machine.declare("self", Value::Shape(id));
            machine.aside(body)
        })?;
        let Contents { outlines, corners, flows } =
            std::mem::replace(&mut self.flow.contents, contents);
        // Upstream lays out by the corners. A group that stays put turns about its true middle.
        let bounds = if flows { corners } else { outlines };
        self.flow.group = outer;
        if !bounds.is_empty() {
            self.diagram.shapes[id].contents = (bounds.center(), bounds.size());
        }
        Ok(flows || bounds.is_empty())
    }

    fn exit(&self, heading: Point) -> Outcome<Point> {
        match self.flow.cursor.previous {
            Previous::Center(point) | Previous::Edge(point) => Ok(point),
            Previous::Shape(id) => self.layout().exit(id, heading, self.flow.group),
        }
    }

    pub(super) fn line_start(&self) -> Start {
        match self.flow.cursor.previous {
            Previous::Center(point) | Previous::Edge(point) => Start::Point(point),
            Previous::Shape(id) => Start::After(id),
        }
    }

    pub(super) fn move_cursor(&mut self, step: &'a CursorMove, span: Span) -> Outcome<Value> {
        let heading = self.flow.cursor.heading;
        let (previous, towards) = match step {
            CursorMove::Face(towards) => {
                let value = self.operand(towards)?;
                let given = match &value {
                    Value::Number(degrees) => Some(Point::at_degrees(*degrees)),
                    Value::Text(name) => direction(name),
                    Value::Position(offset) => Some(*offset),
                    _ => None,
                };
                let given = given.and_then(Point::unit).filter(|unit| unit.length().is_finite());
                self.flow.cursor.heading = given.map_or_else(
                    || value.mismatch("a direction or an angle", "south", towards.span),
                    Ok,
                )?;
                return Ok(value);
            }
            CursorMove::Gap(..) | CursorMove::SameGap => {
                let (towards, distance) = match step {
                    CursorMove::Gap(towards, distance) => (
                        towards.unwrap_or(heading),
                        distance.as_ref().map_or(Ok(1.0), |it| self.number(it))?,
                    ),
                    _ => self.flow.last_gap.unwrap_or((heading, 1.0)),
                };
                self.flow.last_gap = Some((towards, distance));
                (Previous::Edge(self.exit(towards)? + towards * distance), towards)
            }
            CursorMove::Goto(None, None) => (Cursor::default().previous, Cursor::default().heading),
            CursorMove::Goto(towards, place) => {
                let (towards, value) = (
                    towards.unwrap_or(heading),
                    place.as_ref().map_or(Ok(Value::Number(1.0)), |it| self.operand(it))?,
                );
                let previous = match (value, self.flow.cursor.previous) {
                    (Value::Shape(id), _) => Previous::Shape(id),
                    (distance @ Value::Number(_), from) => Previous::Center(
                        towards * distance.finite(span)?
                            + match from {
                                Previous::Center(point) | Previous::Edge(point) => point,
                                Previous::Shape(id) => self.point(Value::Shape(id), span)?,
                            },
                    ),
                    (position, _) => Previous::Center(self.point(position, span)?),
                };
                (previous, towards)
            }
        };
        self.flow.cursor =
            Cursor { previous, heading: towards.unit().unwrap_or(heading), open_line: None };
        if let Previous::Center(point) | Previous::Edge(point) = previous {
            self.flow.contents.outlines.add(point);
            self.flow.contents.corners.add(point);
        }
        self.exit(towards).map(Value::Position)
    }

    /// Puts a shape after the previous one, touching it.
    pub(super) fn place_in_flow(&mut self, id: ShapeId) -> Outcome {
        let (Cursor { previous, heading, open_line }, pose) =
            (self.flow.cursor, self.diagram.shapes[id].pose.clone());
        let center = self.exit(heading)?
            + if let Previous::Center(_) = previous { Point::ZERO } else { pose.reach(heading) };
        self.diagram.shapes[id].placement = Placement::Flowed(center);
        let is_untouched =
            [Attribute::X, Attribute::Y].iter().all(|axis| !pose.attributes.0.contains_key(axis));
        // After a turn, the line no longer points at the shape's centre.
        let line = open_line.and_then(|line| self.diagram.shapes[line].route.as_mut());
        if let Some(route) = line.filter(|route| is_untouched && route.heading == heading) {
            route.attached = Some(id);
        }
        self.flow.contents.flows |= is_untouched;
        self.refresh(id)
    }

    /// Makes a finished shape the previous one. A line may turn the flow.
    pub(super) fn follow_with_cursor(&mut self, id: ShapeId) {
        let (shape, flow) = (&mut self.diagram.shapes[id], &mut self.flow);
        let pose = &shape.pose;
        flow.finished.push(id);
        let reach = pose.offset_at(Point::new(1.0, 1.0), 0.0);
        flow.contents.corners.merge(Bounds::around(pose.center, reach));
        flow.contents.outlines.merge(Bounds::around(pose.center, pose.size / 2.0));
        (flow.cursor.previous, flow.cursor.open_line) = (Previous::Shape(id), None);
        let (Some(route), [.., before, end]) = (&mut shape.route, &pose.points[..]) else { return };
        match (&route.legs[..], shape.kind) {
            ([], Kind::Arc) => {
                flow.cursor.heading = route.heading.rotated(pose.attributes.number(Attribute::Turn))
            }
            ([] | [Leg::By(_)], _) => {
                route.heading = if route.legs.is_empty() {
                    route.heading
                } else {
                    (*end - *before).unit().unwrap_or(route.heading)
                };
                flow.cursor.heading = route.heading;
                let is_in_place =
                    matches!(shape.placement, Placement::Natural) && pose.rotation == 0.0;
                flow.cursor.open_line = is_in_place.then_some(id);
            }
            ([.., Leg::By(_) | Leg::Until(..)], _) => {
                flow.cursor.heading = (*end - *before).unit().unwrap_or(route.heading)
            }
            _ => {}
        }
    }

    /// The nth finished shape of a kind.
    pub(super) fn nth(
        &self,
        kind: Option<Kind>,
        number: usize,
        from_end: bool,
        span: Span,
    ) -> Outcome<ShapeId> {
        let (shapes, finished) = (&self.diagram.shapes, &self.flow.finished);
        let mut searched = 0;
        let is_wanted = |&id: &ShapeId| kind.is_none_or(|kind| shapes[id].kind == kind);
        let ids = (0..finished.len())
            .map(|at| finished[if from_end { finished.len() - 1 - at } else { at }]);
        let found = ids.inspect(|_| searched += 1).filter(is_wanted).nth(number.wrapping_sub(1));
        self.steps.take(searched / 4, span)?;
        let count = || {
            counted(
                finished.iter().copied().filter(is_wanted).count() as u64,
                &kind.map_or("shape".into(), |kind| format!("`{kind:?}` shape")),
            )
        };
        found.map_or_else(
            || {
                fail(
                    UNKNOWN_NAME,
                    span,
                    "there is no such shape",
                    &format!("so far the diagram has {}", count()),
                )
            },
            Ok,
        )
    }
}
