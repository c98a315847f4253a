//! Works out where the shapes are, and how they look, at one moment.

mod formula;
mod route;

use crate::fault::{BAD_VALUE, Outcome, fail};
use crate::model::attribute::{self, Attribute, Attributes};
use crate::model::diagram::{Change, Diagram, Effect, Placement, Settings, Shape};
use crate::model::formula::Formula;
use crate::model::palette::PAGE_TEXT;
use crate::model::pose::Pose;
use crate::model::text::{self, BlankLines, Block};
use crate::model::value::{ShapeId, Value};
use crate::syntax::words::{Kind, cardinal, full_name};
use pixel_dsl_core::Span;
use pixel_dsl_scene::budget::{Steps, check_depth};
use pixel_dsl_scene::{Point, Polyline, Rotation};
use std::cell::{Cell, RefCell};
use std::rc::Rc;

/// What working out one pose costs, in steps of a program.
const POSE_STEPS: usize = 24;

/// How deep formulas may go, through all the shapes that they depend on.
const MAX_DEPTH: usize = 2000;

/// No point of a shape may be further out than this.
const FARTHEST: f64 = 1e8;

pub(crate) struct Layout<'a> {
    diagram: &'a Diagram,
    steps: &'a Steps,
    /// `None` while the program runs.
    time: Option<f64>,
    poses: RefCell<Vec<Option<Rc<Pose>>>>,
    depth: Cell<usize>,
}

impl<'a> Layout<'a> {
    /// The shapes as the running program sees them.
    pub(crate) fn unanimated(diagram: &'a Diagram, steps: &'a Steps) -> Self {
        Self { diagram, steps, time: None, poses: RefCell::default(), depth: Cell::new(0) }
    }

    pub(crate) fn at(time: f64, diagram: &'a Diagram, steps: &'a Steps) -> Self {
        Self {
            diagram,
            steps,
            time: Some(time),
            poses: RefCell::new(vec![None; diagram.shapes.len()]),
            depth: Cell::new(0),
        }
    }

    /// Times are sums, so a hair's breadth counts as there.
    pub(crate) fn has_reached(&self, moment: f64) -> bool {
        self.time.is_some_and(|time| time >= moment - 1e-9)
    }

    fn deeper<T>(&self, span: Span, work: impl FnOnce() -> Outcome<T>) -> Outcome<T> {
        self.steps.take(1, span).and(check_depth(self.depth.get(), MAX_DEPTH, span))?;
        self.depth.set(self.depth.get() + 1);
        let result = work();
        self.depth.set(self.depth.get() - 1);
        result
    }

    /// Charges for a string by its length.
    pub(crate) fn paid_for(&self, value: Value, span: Span) -> Outcome<Value> {
        self.steps
            .take(if let Value::Text(text) = &value { text.len() / 16 } else { 0 }, span)
            .map(|()| value)
    }

    pub(crate) fn pose(&self, id: ShapeId) -> Outcome<Rc<Pose>> {
        let unanimated = self.diagram.shapes[id].pose.clone();
        match self.poses.borrow_mut().get_mut(id) {
            None => return Ok(unanimated),
            Some(Some(pose)) => return Ok(pose.clone()),
            // A shape that depends on itself finds this.
            Some(slot) => *slot = Some(unanimated),
        }
        let pose = Rc::new(self.deeper(self.diagram.shapes[id].span, || self.work_out(id))?);
        self.poses.borrow_mut()[id] = Some(pose.clone());
        Ok(pose)
    }

    /// The groups around a shape, innermost first, up to any that is also around `frame`.
    pub(crate) fn groups_between(
        &self,
        id: ShapeId,
        frame: Option<ShapeId>,
    ) -> Outcome<Vec<Rc<Pose>>> {
        let shapes = &self.diagram.shapes;
        let is_shared = |group: &ShapeId| {
            frame.is_some_and(|frame| (*group..shapes[*group].end).contains(&frame))
        };
        let groups = std::iter::successors(shapes[id].parent, |&group| shapes[group].parent);
        let paid = |group| self.steps.take(1, shapes[id].span).and_then(|()| self.pose(group));
        groups.take_while(|group| !is_shared(group)).map(paid).collect()
    }

    /// A point of a shape, in the coordinates of `frame`.
    pub(crate) fn lift(&self, point: Point, id: ShapeId, frame: Option<ShapeId>) -> Outcome<Point> {
        Ok(self.groups_between(id, frame)?.iter().fold(point, |point, group| group.carry(point)))
    }

    /// A value as a position. A shape stands for its centre.
    pub(crate) fn point(
        &self,
        value: &Value,
        frame: Option<ShapeId>,
        span: Span,
    ) -> Outcome<Point> {
        match *value {
            Value::Shape(id) => self.lift(self.pose(id)?.center, id, frame),
            _ => value.point(span),
        }
    }

    fn formula_point(&self, formula: &Formula, frame: Option<ShapeId>) -> Outcome<Point> {
        self.point(&self.value(formula, frame)?, frame, formula.span)
    }

    /// What `shape.name` gives.
    pub(crate) fn read(
        &self,
        id: ShapeId,
        name: &str,
        frame: Option<ShapeId>,
    ) -> Outcome<Option<Value>> {
        let pose = self.pose(id)?;
        self.steps.take(pose.points.len() / 4, self.diagram.shapes[id].span)?;
        let place = |point| self.lift(point, id, frame);
        Ok(Some(match (full_name(name).unwrap_or(name), &pose.points[..]) {
            ("x", _) => Value::Number(place(pose.center)?.x),
            ("y", _) => Value::Number(place(pose.center)?.y),
            ("width", _) => Value::Number(pose.size.x),
            ("height", _) => Value::Number(pose.size.y),
            ("start", [start, ..]) => Value::Position(place(*start)?),
            ("end", [.., end]) => Value::Position(place(*end)?),
            ("length", [_, ..]) => {
                Value::Number(Polyline { points: pose.points.clone(), is_closed: false }.length())
            }
            ("font", _) => Value::Font(id),
            (name, _) => match (cardinal(name), attribute::fields(pose.kind, name)) {
                (Some(cardinal), _) => Value::Position(place(pose.center + pose.offset(cardinal))?),
                (_, Some((fields, factor))) => match pose.attributes.0.get(&fields[0]) {
                    Some(Value::Number(number)) => Value::Number(number / factor),
                    other => return Ok(other.cloned()),
                },
                _ => return Ok(None),
            },
        }))
    }

    /// Each change that has begun, and how far it has got before easing.
    fn changes(&self, shape: &'a Shape) -> impl Iterator<Item = (&'a Change, f64)> {
        shape.changes.iter().filter_map(|change| match self.time {
            None => change.is_seen.then_some((change, 1.0)),
            Some(_) if self.has_reached(change.start + change.seconds) => Some((change, 1.0)),
            Some(time) => self
                .has_reached(change.start)
                .then(|| (change, ((time - change.start) / change.seconds).max(0.0))),
        })
    }

    fn settle(
        &self,
        mut attributes: Attributes,
        settings: &Settings,
        frame: Option<ShapeId>,
    ) -> Outcome<Attributes> {
        for (&attribute, (formula, factor)) in settings {
            attributes.0.insert(
                attribute,
                attribute.accept(self.value(formula, frame)?, *factor, formula.span)?,
            );
        }
        Ok(attributes)
    }

    fn attributes(&self, shape: &'a Shape) -> Outcome<Attributes> {
        let mut attributes = self.settle(shape.defaults.clone(), &shape.settings, shape.parent)?;
        if !shape.labels.is_empty() {
            let ink = shape.palette.text_on(attributes.color(Attribute::Fill)).unwrap_or(PAGE_TEXT);
            attributes.0.insert(Attribute::Ink, Value::Color(ink.into()));
        }
        for (change, progress) in self.changes(shape) {
            let part = change.easing.apply(progress);
            let (attribute, value) = match &change.effect {
                Effect::Set(attribute, to) => {
                    (*attribute, attributes.0.get(attribute).unwrap_or(to).towards(to, part))
                }
                Effect::Draw => (
                    Attribute::Drawn,
                    Value::Number(change.easing.apply_to_drawing(progress, change.seconds)),
                ),
                Effect::Rotate { degrees, .. } => (
                    Attribute::Rotation,
                    Value::Number(attributes.number(Attribute::Rotation) + degrees * part),
                ),
                Effect::MoveTo { .. } | Effect::MoveBy(_) => continue,
            };
            attributes.0.insert(attribute, value);
        }
        Ok(attributes)
    }

    fn blocks(&self, shape: &Shape, attributes: &Attributes) -> Outcome<Vec<Block>> {
        let set = |text: &str, style, blanks| {
            self.steps
                .take(POSE_STEPS + text.len(), shape.span)
                .map(|()| text::set(text, style, blanks))
        };
        let mut blocks = Vec::new();
        if shape.kind == Kind::Label {
            blocks.push(set(
                attributes.word(Attribute::Text),
                attributes.clone(),
                BlankLines::Kept,
            )?);
        }
        for label in &shape.labels {
            let mut style = label.defaults.clone();
            let ink = if shape.kind == Kind::Label { Attribute::Fill } else { Attribute::Ink };
            style.0.entry(Attribute::Fill).or_insert(Value::Color(attributes.color(ink).into()));
            let inherited = attributes.0.iter().filter(|(attribute, _)| attribute.is_for_text());
            style.0.extend(inherited.map(|(attribute, value)| (*attribute, value.clone())));
            let text = self.value(&label.text, shape.parent)?.text(label.text.span)?;
            blocks.push(set(
                &text,
                self.settle(style, &label.settings, shape.parent)?,
                BlankLines::Dropped,
            )?);
        }
        Ok(blocks)
    }

    pub(crate) fn work_out(&self, id: ShapeId) -> Outcome<Pose> {
        let shape = &self.diagram.shapes[id];
        self.steps.take(POSE_STEPS + shape.changes.len(), shape.span)?;
        let attributes = self.attributes(shape)?;
        let points = shape
            .route
            .as_ref()
            .map_or(Ok(Vec::new()), |route| self.follow(route, shape, &attributes))?;
        let blocks = self.blocks(shape, &attributes)?;
        let mut pose = Pose::new(shape.kind, shape.contents, blocks, attributes, points);

        let natural = pose.center;
        let pivoted = self.changes(shape).map(|(change, progress)| match change.effect {
            Effect::Rotate { degrees, pivot: Some(_) } => degrees * change.easing.apply(progress),
            _ => 0.0,
        });
        let placed = match &shape.placement {
            Placement::Natural => natural,
            Placement::Flowed(center) => *center,
            Placement::At(position) => self.formula_point(position, shape.parent)?,
            // Turning about a pivot swings it away from its pin.
            Placement::Pinned { cardinal, offset, target } => {
                let arm = pose.offset_at(*cardinal, pose.rotation - pivoted.sum::<f64>())
                    + offset.rotated(pose.rotation);
                self.formula_point(target, shape.parent)? - arm
            }
        };
        let [x, y] = [Attribute::X, Attribute::Y].map(|axis| pose.attributes.get(axis));
        pose.center = Point::new(x.unwrap_or(placed.x), y.unwrap_or(placed.y));

        let is_movable = !matches!(shape.placement, Placement::Pinned { .. });
        for (change, progress) in self.changes(shape) {
            let part = change.easing.apply(progress);
            pose.center = match change.effect {
                Effect::MoveBy(offset) if is_movable => pose.center + offset * part,
                Effect::MoveTo { cardinal, target, axes } if is_movable => {
                    pose.center + (target - pose.offset(cardinal) - pose.center).scaled(axes) * part
                }
                Effect::Rotate { degrees, pivot: Some(pivot) } => {
                    Rotation { degrees: degrees * part, pivot }.apply(pose.center)
                }
                _ => continue,
            };
        }
        if !pose.points.is_empty() && (pose.center != natural || pose.rotation != 0.0) {
            pose.carry_points();
        }
        let is_near = |point: &Point| point.length() < FARTHEST;
        if pose.points.iter().chain([&pose.center, &pose.size]).all(is_near)
            && pose.rotation.is_finite()
        {
            return Ok(pose);
        }
        fail(
            BAD_VALUE,
            shape.span,
            "this shape is too large, or too far away",
            "keep within 100,000,000 units",
        )
    }
}
