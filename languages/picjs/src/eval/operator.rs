//! What the operators do, to every value but a list.

use crate::fault::{BAD_VALUE, Outcome, fail};
use crate::model::value::Value;
use crate::syntax::literal::check_string_length;
use crate::syntax::operator::{LEVELS, Operator};
use pixel_dsl_core::Span;
use pixel_dsl_scene::Point;
use std::cmp::Ordering;

pub(super) fn refuse<T>(operator: Operator, left: &Value, right: &Value, span: Span) -> Outcome<T> {
    let symbol =
        LEVELS.concat().iter().find(|(_, it)| *it == operator).map_or("", |(symbol, _)| symbol);
    let message = format!("`{symbol}` cannot take {} and {}", left.kind(), right.kind());
    fail(BAD_VALUE, span, &message, "check the type of each side")
}

pub(super) fn apply(operator: Operator, left: &Value, right: &Value, span: Span) -> Outcome<Value> {
    use Value::{Boolean, Color, Number, Position, Range, Shape, Text};
    let each = |a: Point, b: Point| {
        Position(Point::new(numbers(operator, a.x, b.x), numbers(operator, a.y, b.y)))
    };
    Ok(match (operator, left, right) {
        (Operator::Or, Boolean(a), Boolean(b)) => Boolean(*a || *b),
        (Operator::And, Boolean(a), Boolean(b)) => Boolean(*a && *b),
        (Operator::Or | Operator::And, ..) => return refuse(operator, left, right, span),
        (_, Number(a), Number(b)) if operator.is_arithmetic() => Number(numbers(operator, *a, *b)),
        (_, Number(a), Number(b)) => Boolean(holds(operator, a.partial_cmp(b))),
        (_, Text(a), Text(b)) if !operator.is_arithmetic() => {
            Boolean(holds(operator, Some(a.cmp(b))))
        }
        (Operator::Equal | Operator::Unequal, Boolean(_), Boolean(_))
        | (Operator::Equal | Operator::Unequal, Color(_), Color(_))
        | (Operator::Equal | Operator::Unequal, Shape(_), Shape(_)) => {
            Boolean((left == right) == (operator == Operator::Equal))
        }
        (Operator::Add | Operator::Multiply, Number(_), Text(_) | Position(_) | Range(_)) => {
            apply(operator, right, left, span)?
        }
        (Operator::Add, Text(text), _) => {
            let tail = right.text(span)?;
            check_string_length(text.len() + tail.len(), span)?;
            [text, tail.as_str()].concat().as_str().into()
        }
        (Operator::Multiply, Text(text), Number(_)) => {
            let count = right.amount(span)? as usize;
            check_string_length(text.len().saturating_mul(count), span)?;
            text.repeat(count).as_str().into()
        }
        (Operator::Multiply, Range(range), Number(part)) => range.at(*part),
        (_, Position(a), Position(b)) if operator.is_arithmetic() => each(*a, *b),
        (_, Position(a), Number(b)) if operator.is_arithmetic() => each(*a, Point::new(*b, *b)),
        _ => return refuse(operator, left, right, span),
    })
}

fn numbers(operator: Operator, a: f64, b: f64) -> f64 {
    match operator {
        Operator::Add => a + b,
        Operator::Subtract => a - b,
        Operator::Multiply => a * b,
        Operator::Divide => a / b,
        Operator::Remainder => a % b,
        _ => libm::pow(a, b),
    }
}

fn holds(operator: Operator, order: Option<Ordering>) -> bool {
    match operator {
        Operator::Equal => order.is_some_and(Ordering::is_eq),
        Operator::Unequal => order.is_none_or(Ordering::is_ne),
        Operator::AtMost => order.is_some_and(Ordering::is_le),
        Operator::AtLeast => order.is_some_and(Ordering::is_ge),
        Operator::Less => order.is_some_and(Ordering::is_lt),
        _ => order.is_some_and(Ordering::is_gt),
    }
}

pub(super) fn negate(value: &Value, span: Span) -> Outcome<Value> {
    match value {
        Value::Position(point) => Ok(Value::Position(Point::ZERO - *point)),
        _ => value.number(span).map(|number| Value::Number(-number)),
    }
}
