//! Applies an object's attributes, and then settles where it is.

use super::Layout;
use super::path::Path;
use super::value::{Scope, heading};
use crate::fault::{BAD_ATTRIBUTE, Outcome, fail};
use crate::object::{Class, Direction, Edge, Object};
use crate::syntax::{Amount, Attribute, Place, Position, Property, Step};
use crate::text::{self, Label, TextAttributes};
use crate::variables::Stored;
use pixel_dsl_core::Span;
use pixel_dsl_scene::{Bounds, Point};

const MOST_LABELS: usize = 5;

/// An attribute that may be given once.
#[derive(Clone, Copy, PartialEq)]
enum UniqueAttribute {
    Property(Property),
    At,
    From,
}

struct ObjectBuilder<'a> {
    layout: &'a Layout,
    object: Object,
    path: Path,
    /// The edge that is pinned, and where.
    pin: (Edge, Point),
    leaving: Direction,
    given: Vec<UniqueAttribute>,
    /// The objects that `from` and `to` named, which `chop` prefers.
    ends: [Option<&'a Object>; 2],
}

/// The finished object, and the direction that it leaves in.
pub(super) fn place(
    layout: &Layout,
    object: Object,
    attributes: &[(Attribute, Span)],
    span: Span,
) -> Outcome<(Object, Direction)> {
    let (start, leaving) = (layout.cursor(), layout.direction);
    let pin = (if layout.objects.is_empty() { Edge::Center } else { Edge::Start }, start);
    let mut draft = ObjectBuilder {
        layout,
        object,
        path: Path::new(start),
        pin,
        leaving,
        given: Vec::new(),
        ends: [None; 2],
    };
    // Pikchr takes a bare length, which is written first, after all the other attributes.
    let is_bare = matches!(attributes.first(), Some((Attribute::Go(None, _), _)));
    let (bare, others) = attributes.split_at(usize::from(is_bare && draft.object.class.is_line()));
    for (attribute, span) in others.iter().chain(bare) {
        layout.steps.take(1, *span)?;
        draft.apply(attribute, *span)?;
    }
    if draft.object.class.is_line() {
        draft.settle_line(span)?
    } else {
        draft.settle_block(span)?
    }
    Ok((draft.object, draft.leaving))
}

impl<'a> ObjectBuilder<'a> {
    fn scope(&self) -> Scope<'_> {
        Scope { layout: self.layout, this: Some(&self.object) }
    }

    fn once(&mut self, what: UniqueAttribute, span: Span) -> Outcome {
        if self.given.contains(&what) {
            return fail(BAD_ATTRIBUTE, span, "this has been set already", "remove one of the two");
        }
        self.given.push(what);
        Ok(())
    }

    /// An amount, where a percentage is of `whole`.
    fn amount(&self, amount: &Amount, whole: f64) -> Outcome<f64> {
        Ok(match amount {
            Amount::Default => whole,
            Amount::Exactly(expr) => self.scope().number(expr)?,
            Amount::Percent(expr) => whole * (self.scope().number(expr)? / 100.0),
        })
    }

    fn apply(&mut self, attribute: &Attribute, span: Span) -> Outcome {
        let style = &mut self.object.style;
        match attribute {
            Attribute::Chop => style.is_chopped = true,
            Attribute::Clockwise(is_clockwise) => style.is_clockwise = *is_clockwise,
            Attribute::Arrows { at_start, at_end } => style.arrows = [*at_start, *at_end],
            Attribute::Thicken(factor) => style.thickness *= factor,
            Attribute::Invisible => style.thickness = -0.00001,
            Attribute::Solid => {
                (style.thickness, style.dashed, style.dotted) =
                    (self.layout.variables.setting("thickness"), 0.0, 0.0);
            }
            Attribute::Dash(kind, length) => {
                let usual = self.layout.variables.setting("dashwid");
                let length = length.as_ref().map_or(Ok(usual), |it| self.scope().number(it))?;
                let style = &mut self.object.style;
                (style.dashed, style.dotted) =
                    if *kind == Property::Dashed { (length, 0.0) } else { (0.0, length) };
            }
            Attribute::Set(property, amount) => self.set(*property, amount, span)?,
            Attribute::Text(pieces, placing) => {
                self.label(self.scope().string(pieces)?, *placing, span)?
            }
            Attribute::Fit => self.fit([true; 2], span)?,
            Attribute::Behind(other) => {
                let layer = self.scope().object(other)?.style.layer;
                self.object.style.layer = self.object.style.layer.min(layer - 1);
            }
            Attribute::Same(other) => {
                let (scope, last) = (
                    self.scope(),
                    Step::Nth { number: 1, from_end: true, class: Some(self.object.class) },
                );
                let other = match other {
                    Some(other) => scope.object(other)?,
                    None => scope.step(&self.layout.objects, &last, span)?,
                };
                self.layout.steps.take(other.path.len(), span)?;
                let (style, size, path) = (other.style, other.size, other.path.clone());
                self.object.style = style;
                if !self.object.class.is_line() {
                    self.object.size = size;
                } else if !path.is_empty() {
                    self.path.copy(&path);
                }
            }
            Attribute::At(..) if self.object.class.is_line() => {
                return fail(
                    BAD_ATTRIBUTE,
                    span,
                    "a line cannot be placed with `at`",
                    "use `from` and `to`",
                );
            }
            Attribute::At(edge, position) => {
                self.once(UniqueAttribute::At, span)?;
                self.pin = (*edge, self.scope().position(position)?);
            }
            _ => self.extend_path(attribute, span)?,
        }
        Ok(())
    }

    fn label(&mut self, written: String, placing: TextAttributes, span: Span) -> Outcome {
        if self.object.labels.len() == MOST_LABELS {
            return fail(
                BAD_ATTRIBUTE,
                span,
                "an object holds at most 5 strings",
                "put the rest in a `text` object",
            );
        }
        self.object.labels.push(Label { written, placing, span });
        Ok(())
    }

    fn set(&mut self, property: Property, amount: &Amount, span: Span) -> Outcome {
        let is_radius = matches!(property, Property::Radius | Property::Diameter);
        let class = self.object.class;
        if class == Class::Sublist
            && (is_radius || matches!(property, Property::Width | Property::Height))
        {
            return fail(
                BAD_ATTRIBUTE,
                span,
                "a sublist has the size of its contents",
                "remove this",
            );
        }
        self.once(
            UniqueAttribute::Property(if is_radius { Property::Radius } else { property }),
            span,
        )?;
        let value = self.amount(amount, super::value::read(&self.object, property))?;
        let Object { size, style, .. } = &mut self.object;
        match property {
            Property::Width => size.x = value,
            Property::Height => size.y = value,
            Property::Radius => style.radius = value,
            Property::Diameter => style.radius = value / 2.0,
            Property::Fill | Property::Color if class == Class::Dot => {
                (style.fill, style.color) = (value, value)
            }
            Property::Fill => style.fill = value,
            Property::Color => style.color = value,
            _ => style.thickness = value,
        }
        match (class, property) {
            (Class::Oval, _) => style.radius = size.x.min(size.y) / 2.0,
            (Class::Circle, Property::Width | Property::Height) => {
                (*size, style.radius) = (Point::new(value, value), value / 2.0)
            }
            (Class::Circle, _) if is_radius => *size = Point::new(style.radius, style.radius) * 2.0,
            _ => {}
        }
        Ok(())
    }

    fn extend_path(&mut self, attribute: &Attribute, span: Span) -> Outcome {
        let refuse = |message, hint| fail(BAD_ATTRIBUTE, span, message, hint);
        if let Attribute::Go(None, Amount::Exactly(expr)) = attribute
            && let Stored::Text(text) = self.scope().stored(expr)?
        {
            return self.label(text, TextAttributes::default(), span);
        }
        if !self.object.class.is_line() {
            return refuse(
                "only a line has a path",
                "place this object with `at`, or write a direction before it",
            );
        }
        match attribute {
            Attribute::From(_) | Attribute::To(_) | Attribute::Close
                if self.object.style.is_closed =>
            {
                return refuse("the path is closed already", "move `close` to the end");
            }
            Attribute::Close if self.path.points.len() < 3 => {
                return refuse("a path needs three points to be closed", "add a leg with `then`");
            }
            Attribute::Close => self.object.style.is_closed = true,
            Attribute::Then
                if self.path.points.len() < 2 && !self.given.contains(&UniqueAttribute::From) =>
            {
                return refuse(
                    "`then` has nothing to follow",
                    "start the path with `from` or a direction",
                );
            }
            Attribute::Then => self.path.breaks = true,
            Attribute::From(position) => {
                self.once(UniqueAttribute::From, span)?;
                self.path.start_at(self.scope().position(position)?);
                self.ends[0] = self.named_by(position);
            }
            Attribute::To(position) => {
                self.path.go_to(self.scope().position(position)?);
                self.ends[1] = self.named_by(position);
            }
            Attribute::Go(direction, amount) => {
                self.leaving = direction.unwrap_or(self.layout.direction);
                let (unit, size) = (self.leaving.unit(), self.object.size);
                let length =
                    self.amount(amount, if self.leaving.is_vertical() { size.y } else { size.x })?;
                self.path.along(self.leaving, |old| old + length * (unit.x + unit.y));
            }
            Attribute::GoUntil(direction, position) => {
                let target = self.scope().position(position)?;
                self.path.along(*direction, |_| {
                    if direction.is_vertical() { target.y } else { target.x }
                });
                self.leaving = *direction;
            }
            Attribute::GoHeading(amount, degrees) => {
                let length = self.amount(amount, self.layout.variables.setting("linewid"))?;
                let degrees = self.scope().number(degrees)? % 360.0;
                self.path.step(heading(length, degrees));
                self.leaving = Direction::Up
                    .turned([45.0, 135.0, 225.0, 315.0].iter().filter(|&&it| degrees > it).count());
            }
            _ => {}
        }
        Ok(())
    }

    /// The object whose centre `position` is, if it names one by its label.
    fn named_by(&self, position: &Position) -> Option<&'a Object> {
        let Position::Place(Place::Edge(reference, Edge::Center)) = position else { return None };
        let is_named = matches!(reference.steps.last(), Some((Step::Named(_), _)));
        Scope { layout: self.layout, this: None }.object(reference).ok().filter(|_| is_named)
    }

    /// Fits the width, the height or both to the text.
    fn fit(&mut self, [across, up]: [bool; 2], span: Span) -> Outcome {
        let class = self.object.class;
        if self.object.labels.is_empty() || !class.is_solid() || class == Class::Dot {
            return Ok(());
        }
        self.layout
            .steps
            .take(self.object.labels.iter().map(|label| label.written.len()).sum(), span)?;
        text::settle_rows(&mut self.object.labels);
        let (variables, center) = (&self.layout.variables, self.object.center);
        let (room, character) = (text::bounds(&self.object, variables), text::character(variables));
        let height = 2.0 * (room.max.y - center.y).max(center.y - room.min.y) + 0.5 * character.y;
        let side = |is_fitted, length| {
            if is_fitted || self.object.class == Class::Diamond { length } else { 0.0 }
        };
        self.object.fit(Point::new(side(across, room.size().x + character.x), side(up, height)));
        Ok(())
    }

    fn settle_block(&mut self, span: Span) -> Outcome {
        // A side of 0 or less asks to be fitted.
        let has_text = !self.object.labels.is_empty();
        if self.object.size.y <= 0.0 && has_text {
            self.fit([self.object.size.x <= 0.0, true], span)?;
        }
        if self.object.size.x <= 0.0 && has_text {
            self.fit([true, false], span)?;
        }
        if !has_text {
            self.object.size = Point::new(self.object.size.x.max(0.0), self.object.size.y.max(0.0));
        } else if self.object.class == Class::Text {
            self.fit([true; 2], span)?;
        }

        let (object, entering) = (&mut self.object, self.layout.direction.turned(2));
        let signs = match self.pin.0 {
            Edge::Center => Point::ZERO,
            Edge::Compass(signs) => signs,
            Edge::Start => entering.unit(),
            Edge::End => self.leaving.unit(),
        };
        object.shift(self.pin.1 - object.reach(signs) - object.center);
        if object.class == Class::Dot {
            object.size = Point::ZERO;
            object.bounds =
                Bounds::around(object.center, Point::new(object.style.radius, object.style.radius));
        }
        (object.entry, object.exit) = (object.side(entering), object.side(self.leaving));
        object.bounds.merge(Bounds::around(object.center, object.size * 0.5));
        Ok(())
    }

    fn settle_line(&mut self, span: Span) -> Outcome {
        let (object, entering) = (&mut self.object, self.layout.direction);
        object.path = std::mem::take(&mut self.path.points);
        if let [start] = object.path[..] {
            let mut end = start + entering.unit().scaled(object.size);
            if object.class == Class::Arc {
                self.leaving = entering.turned(if object.style.is_clockwise { 1 } else { 3 });
                end = end + self.leaving.unit().scaled(object.size);
            }
            object.path.push(end);
        }
        if object.class == Class::Arc {
            let [from, to] = object.path[..] else {
                return fail(
                    BAD_ATTRIBUTE,
                    span,
                    "an arc has only two ends",
                    "use a `spline` for a longer curve",
                );
            };
            let (control, reach) =
                (object.arc_control(), Point::new(object.style.thickness, object.style.thickness));
            for part in (1..16).map(|sixteenths| f64::from(sixteenths) / 16.0) {
                let point = from.towards(control, part).towards(control.towards(to, part), part);
                object.bounds.merge(Bounds::around(point, reach));
            }
        }
        let last = object.path.len() - 1;
        if object.style.is_chopped {
            for (end, before, named) in [(last, last - 1, self.ends[1]), (0, 1, self.ends[0])] {
                let (point, from) = (object.path[end], object.path[before]);
                let target = named
                    .filter(|it| it.class.is_solid())
                    .or_else(|| centered_on(&self.layout.objects, point, from));
                object.path[end] = target.map_or(point, |target| target.chop(from));
            }
            self.layout.steps.take(self.layout.object_count / 8, span)?;
        }
        (object.entry, object.exit) = (object.path[0], object.path[last]);
        object.bounds.merge(Bounds::of(object.path.iter().copied()));
        (object.center, object.size) = (object.bounds.center(), object.bounds.size());
        if object.style.is_closed {
            object.leave_towards(entering);
            self.leaving = entering;
        }
        Ok(())
    }
}

/// The newest solid object with its centre at `point` that a line from `from` comes to from outside.
fn centered_on(objects: &[Object], point: Point, from: Point) -> Option<&Object> {
    objects.iter().rev().find_map(|object| {
        let is_hit =
            object.class.is_solid() && object.center == point && !object.bounds.contains(from);
        if is_hit { Some(object) } else { centered_on(&object.children, point, from) }
    })
}
