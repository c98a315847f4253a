//! Works out numbers, strings, positions and references.

use super::Layout;
use crate::fault::{BAD_VALUE, Outcome, UNKNOWN_NAME, fail, unknown};
use crate::object::{Class, Object};
use crate::syntax::{
    Expr, ExprKind, Function, Operator, Place, Position, Property, Reference, Step, StringPart,
    Value,
};
use crate::variables::{Stored, color_number, named_color};
use pixel_dsl_core::Span;
use pixel_dsl_core::wording::counted;
use pixel_dsl_scene::{Point, color};

/// What names can refer to.
#[derive(Clone, Copy)]
pub(super) struct Scope<'a> {
    pub(super) layout: &'a Layout,
    /// The object whose attributes are being read.
    pub(super) this: Option<&'a Object>,
}

/// A number rounded to some significant digits.
pub(super) fn significant(number: f64, digits: usize) -> String {
    let rounded: f64 = format!("{number:.*e}", digits - 1).parse().unwrap_or(number);
    (rounded + 0.0).to_string()
}

pub(super) fn shown(value: Stored) -> String {
    match value {
        Stored::Number(number) => significant(number, 10),
        Stored::Text(text) => text,
    }
}

pub(super) fn apply(left: f64, operator: Operator, right: f64, span: Span) -> Outcome<f64> {
    Ok(match operator {
        Operator::Add => left + right,
        Operator::Subtract => left - right,
        Operator::Multiply => left * right,
        Operator::Divide if right == 0.0 => {
            return fail(BAD_VALUE, span, "division by zero", "this divisor is 0");
        }
        Operator::Divide => left / right,
    })
}

/// The offset of this length at a bearing in degrees clockwise from north.
pub(super) fn heading(distance: f64, degrees: f64) -> Point {
    let (sin, cos) = libm::sincos(degrees.to_radians());
    Point::new(distance * sin, distance * cos)
}

impl<'a> Scope<'a> {
    pub(super) fn value(self, value: &Value) -> Outcome<Stored> {
        match value {
            Value::Number(expr) => self.stored(expr),
            Value::String(pieces) => self.string(pieces).map(Stored::Text),
        }
    }

    /// The text of a variable that holds some, or else a number.
    pub(super) fn stored(self, expr: &Expr) -> Outcome<Stored> {
        let variable = if let ExprKind::Name(name) = &*expr.kind {
            self.layout.variables.0.get(name)
        } else {
            None
        };
        match variable {
            Some(Stored::Text(text)) => {
                self.layout.steps.take(text.len(), expr.span).map(|()| Stored::Text(text.clone()))
            }
            _ => self.number(expr).map(Stored::Number),
        }
    }

    pub(super) fn string(self, pieces: &[StringPart]) -> Outcome<String> {
        let piece = |piece: &StringPart| match piece {
            StringPart::Plain(text, span) => {
                self.layout.steps.take(text.len() + 1, *span).map(|()| text.clone())
            }
            StringPart::Computed(expr) => self.stored(expr).map(shown),
        };
        pieces.iter().map(piece).collect()
    }

    pub(super) fn number(self, Expr { kind, span }: &Expr) -> Outcome<f64> {
        self.layout.steps.take(1, *span)?;
        let number = match &**kind {
            ExprKind::Number(number) => *number,
            ExprKind::Name(name) => self.variable(name, *span)?,
            ExprKind::Negate(inner) => -self.number(inner)?,
            ExprKind::Chain(first, rest) => {
                rest.iter().try_fold(self.number(first)?, |left, (operator, right)| {
                    apply(left, *operator, self.number(right)?, right.span)
                })?
            }
            ExprKind::Call(function, arguments) => {
                let mut numbers = [0.0; 3];
                for (number, argument) in numbers.iter_mut().zip(arguments) {
                    *number = self.number(argument)?;
                }
                call(*function, numbers)
            }
            ExprKind::Distance(from, to) => (self.position(to)? - self.position(from)?).length(),
            ExprKind::X(place) => self.place(place)?.x,
            ExprKind::Y(place) => self.place(place)?.y,
            ExprKind::Property(object, property) => read(self.object(object)?, *property),
        };
        if number.is_finite() {
            return Ok(number);
        }
        fail(
            BAD_VALUE,
            *span,
            "this has no finite value",
            "it is too large, or the root of a negative number",
        )
    }

    fn variable(self, name: &str, span: Span) -> Outcome<f64> {
        let variables = &self.layout.variables;
        self.layout.steps.take(name.len() / 16, span)?;
        match (variables.get(name).or_else(|| named_color(name)), variables.0.contains_key(name)) {
            (Some(number), _) => Ok(number),
            (None, true) => {
                fail(BAD_VALUE, span, "expected a number, found text", "show it with `\"${...}\"`")
            }
            (None, false) => {
                let known: Vec<&str> = variables
                    .0
                    .keys()
                    .map(String::as_str)
                    .chain(crate::parse::keywords().map(|word| -> &str { word }))
                    .collect();
                unknown("variable or colour", name, span, &known, "set it first, as in `gap = 0.2`")
            }
        }
    }

    pub(super) fn position(self, position: &Position) -> Outcome<Point> {
        Ok(match position {
            Position::Pair(x, y) => Point::new(self.number(x)?, self.number(y)?),
            Position::Place(place) => self.place(place)?,
            Position::Offset { from, sign, x, y } => {
                self.place(from)? + Point::new(self.number(x)?, self.number(y)?) * *sign
            }
            Position::Cross(x, y) => Point::new(self.position(x)?.x, self.position(y)?.y),
            Position::Between(part, from, to) => {
                self.position(from)?.towards(self.position(to)?, self.number(part)?)
            }
            Position::Beside(distance, direction, of) => {
                self.position(of)? + direction.unit() * self.number(distance)?
            }
            Position::Heading { distance, degrees, from } => {
                self.position(from)? + heading(self.number(distance)?, self.number(degrees)?)
            }
        })
    }

    fn place(self, place: &Place) -> Outcome<Point> {
        let (number, reference) = match place {
            Place::Edge(object, edge) => return Ok(self.object(object)?.edge(*edge)),
            Place::Vertex(number, reference) => (number, reference),
        };
        let path = &self.object(reference)?.path;
        path.get(number.wrapping_sub(1)).map_or_else(
            || {
                let hint = format!("only lines have vertices, and this has {}", path.len());
                fail(
                    UNKNOWN_NAME,
                    reference.span,
                    &format!("this object has no vertex {number}"),
                    &hint,
                )
            },
            |&vertex| Ok(vertex),
        )
    }

    pub(super) fn object(self, reference: &Reference) -> Outcome<&'a Object> {
        let (mut list, mut found) = (&self.layout.objects, None);
        for (step, span) in &reference.steps {
            let object = self.step(list, step, *span)?;
            (list, found) = (&object.children, Some(object));
        }
        found.map_or_else(
            || fail(UNKNOWN_NAME, reference.span, "expected an object", "name one"),
            Ok,
        )
    }

    /// The nth of `objects` that is wanted. Searching is paid for in steps.
    fn search(
        self,
        objects: impl Iterator<Item = &'a Object>,
        nth: usize,
        is_wanted: impl Fn(&Object) -> bool,
        span: Span,
    ) -> Outcome<Option<&'a Object>> {
        let mut searched = 0;
        let found = objects.inspect(|_| searched += 1).filter(|object| is_wanted(object)).nth(nth);
        self.layout.steps.take(1 + searched / 4, span).map(|()| found)
    }

    pub(super) fn step(self, list: &'a [Object], step: &Step, span: Span) -> Outcome<&'a Object> {
        match step {
            Step::This => self.this.map_or_else(
                || {
                    fail(
                        UNKNOWN_NAME,
                        span,
                        "there is no `this` here",
                        "it stands only in an object's attributes",
                    )
                },
                Ok,
            ),
            Step::Named(name) => {
                let is_labelled = |object: &Object| object.label.as_ref() == Some(name);
                let has_text =
                    |object: &Object| object.labels.iter().any(|label| label.written == *name);
                let found = match self.search(list.iter().rev(), 0, is_labelled, span)? {
                    None => self.search(list.iter().rev(), 0, has_text, span)?,
                    found => found,
                };
                let known =
                    || list.iter().filter_map(|object| object.label.as_deref()).collect::<Vec<_>>();
                let hint = "label an earlier object of the same list, as in `A: box`";
                found.map_or_else(|| unknown("object", name, span, &known(), hint), Ok)
            }
            Step::Nth { number, from_end, class } => {
                let is_wanted = |object: &Object| class.is_none_or(|class| class == object.class);
                let objects: &mut dyn Iterator<Item = _> =
                    if *from_end { &mut list.iter().rev() } else { &mut list.iter() };
                self.search(objects, number.wrapping_sub(1), is_wanted, span)?.map_or_else(
                    || {
                        let count = list.iter().filter(|object| is_wanted(object)).count() as u64;
                        let noun = class.map_or("object".into(), |class: Class| {
                            format!("`{}` object", class.name())
                        });
                        fail(
                            UNKNOWN_NAME,
                            span,
                            "there is no such object",
                            &format!("so far, the list has {}", counted(count, &noun)),
                        )
                    },
                    Ok,
                )
            }
        }
    }
}

pub(super) fn read(Object { size, style, .. }: &Object, property: Property) -> f64 {
    match property {
        Property::Width => size.x,
        Property::Height => size.y,
        Property::Radius => style.radius,
        Property::Diameter => style.radius * 2.0,
        Property::Thickness => style.thickness,
        Property::Dashed => style.dashed,
        Property::Dotted => style.dotted,
        Property::Fill => style.fill,
        Property::Color => style.color,
    }
}

fn call(function: Function, [a, b, c]: [f64; 3]) -> f64 {
    let percent = |part: f64| if part <= 1.0 { part * 100.0 } else { part };
    match function {
        Function::Abs => a.abs(),
        Function::Cos => libm::cos(a),
        Function::Int => a.round_ties_even(),
        Function::Max => a.max(b),
        Function::Min => a.min(b),
        Function::Sin => libm::sin(a),
        Function::Sqrt => a.sqrt(),
        Function::ToRadians => a.to_radians(),
        Function::ToDegrees => a.to_degrees(),
        Function::Rgb => color_number(color::rgb([a, b, c])),
        Function::Hsl => color_number(color::hsl([a, percent(b), percent(c)])),
        Function::Oklch => color_number(color::oklch([a, b, c])),
    }
}
