//! What the operators do, to every value but a list.

use crate::fault::{BAD_VALUE, Outcome, fail};
use crate::model::value::Value;
use crate::syntax::literal::check_string_length;
use crate::syntax::operator::{LEVELS, Operator};
use pixel_dsl_core::Span;
use pixel_dsl_scene::Point;
use std::cmp::Ordering;

impl Operator {
    pub(crate) fn refuse<T>(self, left: &Value, right: &Value, span: Span) -> Outcome<T> {
        let symbol =
            LEVELS.concat().iter().find(|(_, it)| *it == self).map_or("", |(symbol, _)| symbol);
        let message = format!("`{symbol}` cannot take {} and {}", left.kind(), right.kind());
        fail(BAD_VALUE, span, &message, "check the type of each side")
    }

    pub(crate) fn apply(self, left: &Value, right: &Value, span: Span) -> Outcome<Value> {
        use Value::{Boolean, Color, Number, Position, Range, Shape, Text};
        let each = |a: Point, b: Point| {
            Position(Point::new(self.numbers(a.x, b.x), self.numbers(a.y, b.y)))
        };
        Ok(match (self, left, right) {
            (Self::Or, Boolean(a), Boolean(b)) => Boolean(*a || *b),
            (Self::And, Boolean(a), Boolean(b)) => Boolean(*a && *b),
            (Self::Or | Self::And, ..) => return self.refuse(left, right, span),
            (_, Number(a), Number(b)) if self.is_arithmetic() => Number(self.numbers(*a, *b)),
            (_, Number(a), Number(b)) => Boolean(self.holds(a.partial_cmp(b))),
            (_, Text(a), Text(b)) if !self.is_arithmetic() => Boolean(self.holds(Some(a.cmp(b)))),
            (Self::Equal | Self::Unequal, Boolean(_), Boolean(_))
            | (Self::Equal | Self::Unequal, Color(_), Color(_))
            | (Self::Equal | Self::Unequal, Shape(_), Shape(_)) => {
                Boolean((left == right) == (self == Self::Equal))
            }
            (Self::Add | Self::Multiply, Number(_), Text(_) | Position(_) | Range(_)) => {
                self.apply(right, left, span)?
            }
            (Self::Add, Text(text), _) => {
                let tail = right.text(span)?;
                check_string_length(text.len() + tail.len(), span)?;
                [text, tail.as_str()].concat().as_str().into()
            }
            (Self::Multiply, Text(text), Number(_)) => {
                let count = right.amount(span)? as usize;
                check_string_length(text.len().saturating_mul(count), span)?;
                text.repeat(count).as_str().into()
            }
            (Self::Multiply, Range(range), Number(part)) => range.at(*part),
            (_, Position(a), Position(b)) if self.is_arithmetic() => each(*a, *b),
            (_, Position(a), Number(b)) if self.is_arithmetic() => each(*a, Point::new(*b, *b)),
            _ => return self.refuse(left, right, span),
        })
    }

    fn numbers(self, a: f64, b: f64) -> f64 {
        match self {
            Self::Add => a + b,
            Self::Subtract => a - b,
            Self::Multiply => a * b,
            Self::Divide => a / b,
            Self::Remainder => a % b,
            _ => libm::pow(a, b),
        }
    }

    fn holds(self, order: Option<Ordering>) -> bool {
        match self {
            Self::Equal => order.is_some_and(Ordering::is_eq),
            Self::Unequal => order.is_none_or(Ordering::is_ne),
            Self::AtMost => order.is_some_and(Ordering::is_le),
            Self::AtLeast => order.is_some_and(Ordering::is_ge),
            Self::Less => order.is_some_and(Ordering::is_lt),
            _ => order.is_some_and(Ordering::is_gt),
        }
    }
}

pub(crate) fn negate(value: &Value, span: Span) -> Outcome<Value> {
    match value {
        Value::Position(point) => Ok(Value::Position(Point::ZERO - *point)),
        _ => value.number(span).map(|number| Value::Number(-number)),
    }
}
