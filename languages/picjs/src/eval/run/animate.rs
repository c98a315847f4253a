//! The statements that add to the timeline.

use super::Machine;
use super::arrange::PlacedPoint;
use super::assign::Target;
use super::scope::no_attribute;
use super::timeline::Timing;
use crate::fault::Outcome;
use crate::model::attribute::{Attribute, fields};
use crate::model::diagram::{Change, Effect};
use crate::model::value::{ShapeId, Value};
use crate::syntax::easing::Easing;
use crate::syntax::tree::{Action, Animation, EaseExpr, Expr, ExprKind};
use crate::syntax::words::cardinal;
use pixel_dsl_core::Span;
use pixel_dsl_scene::Point;

pub(super) const USUAL_SECONDS: f64 = 0.7;
pub(super) const BOTH_AXES: Point = Point::new(1.0, 1.0);

impl<'a> Machine<'a> {
    pub(super) fn animate(
        &mut self,
        Animation { action, follows, take, ease }: &'a Animation,
        span: Span,
    ) -> Outcome<Value> {
        let seconds = take
            .as_ref()
            .map_or(Ok(USUAL_SECONDS), |take| self.operand(take)?.amount(take.span))?;
        let easing = match ease {
            Some(EaseExpr::Named(easing)) => *easing,
            Some(EaseExpr::Computed(name)) => {
                Easing::named(self.operand(name)?.string(name.span)?, name.span)?
            }
            None => Easing::Linear,
        };
        let start = if *follows { self.timeline.last.1 } else { self.timeline.now }
            + std::mem::take(&mut self.timeline.start_from);
        let timing = Timing { start, seconds, easing, is_seen: false };
        let seconds = self.act(action, timing, span)?;
        self.timeline.record(start, seconds);
        self.diagram.duration = self.diagram.duration.max(start + seconds);
        Ok(Value::Boolean(true))
    }

    /// Returns how long it takes.
    fn act(&mut self, action: &'a Action, timing: Timing, span: Span) -> Outcome<f64> {
        let (id, effect) = match action {
            Action::Pause => return Ok(0.0),
            Action::Set(target, value) => return self.set(target, value, timing, span),
            Action::Draw(shape) => (self.operand(shape)?.shape(shape.span)?, Effect::Draw),
            Action::MoveTo(shape, position) => {
                let ((id, cardinal), value) = (self.handle(shape)?, self.operand(position)?);
                (
                    id,
                    Effect::MoveTo {
                        cardinal,
                        target: self.local_point(value, id, position.span)?,
                        axes: BOTH_AXES,
                    },
                )
            }
            Action::MoveBy(shape, direction, distance) => {
                let id = self.handle(shape)?.0;
                (
                    id,
                    Effect::MoveBy(
                        *direction * distance.as_ref().map_or(Ok(1.0), |it| self.number(it))?,
                    ),
                )
            }
            Action::Rotate { shape, degrees, pivot } => {
                let (id, degrees) =
                    (self.operand(shape)?.shape(shape.span)?, self.number(degrees)?);
                let pivot = pivot.as_ref().map(|it| {
                    self.operand(it).and_then(|value| self.local_point(value, id, it.span))
                });
                (id, Effect::Rotate { degrees, pivot: pivot.transpose()? })
            }
        };
        self.plan(id, effect, timing, span).map(|()| timing.seconds)
    }

    fn set(
        &mut self,
        target: &'a Expr,
        value: &'a Expr,
        timing: Timing,
        span: Span,
    ) -> Outcome<f64> {
        let (place, value) = (self.target(target)?, self.operand(value)?);
        match &place {
            Target::Part { base: Value::Shape(id), key: Value::Text(name), .. } => {
                if self.change_attribute(*id, name, value.clone(), timing, span)? {
                    return Ok(timing.seconds);
                }
                if self.extra(&Value::Shape(*id), name).is_none() {
                    return no_attribute(self.diagram.shapes[*id].kind, name, target.span);
                }
            }
            Target::Variable(name) => {
                let id =
                    self.find(name, span)?.unwrap_or_else(|| self.declare(name, value.clone()));
                self.diagram.variables[id].changes.push((timing.start, value.clone()));
            }
            _ => {}
        }
        self.store(place, value, span).map(|()| 0.0)
    }

    /// The shape in `a` or `a.ne`, and the point that it is moved by.
    fn handle(&mut self, expr: &'a Expr) -> Outcome<(ShapeId, Point)> {
        let ExprKind::Member(base, name) = &*expr.kind else {
            return Ok((self.operand(expr)?.shape(expr.span)?, Point::ZERO));
        };
        let base = self.eval(base)?;
        match cardinal(name).filter(|_| self.extra(&base, name).is_none()) {
            Some(cardinal) => Ok((base.shape(expr.span)?, cardinal)),
            None => Ok((self.member(&base, name, expr.span)?.shape(expr.span)?, Point::ZERO)),
        }
    }

    /// A position that the program gives, in the coordinates that a shape was made in.
    pub(super) fn local_point(&self, value: Value, id: ShapeId, span: Span) -> Outcome<Point> {
        let groups = self.layout().groups_between(id, self.flow.group)?;
        Ok(groups.iter().rev().fold(self.point(value, span)?, |point, group| group.fetch(point)))
    }

    /// Tells a running layout of an assignment that places a shape. Returns whether that is all
    /// that is to be done with it.
    fn defer_to_layout(
        &mut self,
        shape: ShapeId,
        name: &str,
        value: &Value,
        span: Span,
    ) -> Outcome<bool> {
        let Some(capture) = &self.capture else { return Ok(false) };
        let spot = match (cardinal(name), name) {
            (Some(cardinal), _) => {
                PlacedPoint { shape, cardinal, target: self.point(value.clone(), span)? }
            }
            (None, "x" | "y") => {
                let mut target = match capture.spot(shape) {
                    Some(spot) => {
                        spot.target - self.diagram.shapes[shape].pose.offset(spot.cardinal)
                    }
                    None => self.point(Value::Shape(shape), span)?,
                };
                *(if name == "x" { &mut target.x } else { &mut target.y }) = value.finite(span)?;
                PlacedPoint { shape, cardinal: Point::ZERO, target }
            }
            _ => return Ok(false),
        };
        Ok(self.capture.as_mut().is_some_and(|capture| {
            capture.note(spot);
            capture.is_deferred
        }))
    }

    /// Plans a change of `shape.name`. Returns false if that is no attribute of its own.
    pub(super) fn change_attribute(
        &mut self,
        id: ShapeId,
        name: &str,
        value: Value,
        timing: Timing,
        span: Span,
    ) -> Outcome<bool> {
        let shape = &self.diagram.shapes[id];
        // Whatever is assigned to `self` is an export.
        if shape.end == ShapeId::MAX || self.extra(&Value::Shape(id), name).is_some() {
            return Ok(false);
        }
        if timing.is_seen && self.defer_to_layout(id, name, &value, span)? {
            return Ok(true);
        }
        let shape = &self.diagram.shapes[id];
        let effects = match (cardinal(name), fields(shape.kind, name)) {
            (Some(cardinal), _) => vec![Effect::MoveTo {
                cardinal,
                target: self.local_point(value, id, span)?,
                axes: BOTH_AXES,
            }],
            (_, Some(([axis @ (Attribute::X | Attribute::Y)], _))) => {
                let (number, center) = (value.finite(span)?, self.point(Value::Shape(id), span)?);
                let axes =
                    if *axis == Attribute::X { Point::new(1.0, 0.0) } else { Point::new(0.0, 1.0) };
                let target = Value::Position(center.scaled(BOTH_AXES - axes) + axes * number);
                vec![Effect::MoveTo {
                    cardinal: Point::ZERO,
                    target: self.local_point(target, id, span)?,
                    axes,
                }]
            }
            (_, Some((fields, factor))) => {
                let set = |&field: &Attribute| {
                    field.accept(value.clone(), factor, span).map(|it| Effect::Set(field, it))
                };
                let mut effects = fields.iter().map(set).collect::<Outcome<Vec<_>>>()?;
                if let [Effect::Set(Attribute::Fill, Value::Color(fill))] = effects[..] {
                    let ink = self.palette.text_on(fill.rgba).or(shape.palette.text_on(fill.rgba));
                    let ink = ink.filter(|_| !shape.labels.is_empty());
                    effects
                        .extend(ink.map(|it| Effect::Set(Attribute::Ink, Value::Color(it.into()))));
                }
                effects
            }
            _ => return Ok(false),
        };
        effects
            .into_iter()
            .try_for_each(|effect| self.plan(id, effect, timing, span))
            .map(|()| true)
    }

    pub(super) fn plan(
        &mut self,
        id: ShapeId,
        effect: Effect,
        Timing { start, seconds, easing, is_seen }: Timing,
        span: Span,
    ) -> Outcome {
        let changes = &mut self.diagram.shapes[id].changes;
        let at = changes.partition_point(|change| change.start <= start);
        self.steps.take(8 + (changes.len() - at) / 16, span)?;
        changes.insert(at, Change { start, seconds, easing, effect, is_seen });
        self.diagram.duration = self.diagram.duration.max(start + seconds);
        if is_seen { self.refresh(id) } else { Ok(()) }
    }
}
