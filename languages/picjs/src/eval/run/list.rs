//! Lists, and the operators and text that involve them.

use super::Machine;
use crate::eval::operator;
use crate::fault::Outcome;
use crate::model::value::Value;
use crate::syntax::literal::check_string_length;
use crate::syntax::operator::Operator;
use pixel_dsl_core::Span;
use pixel_dsl_scene::Point;
use pixel_dsl_scene::budget::{MAX_NESTING, check_count, check_depth};

const MAX_ITEMS: usize = 100_000;

pub(super) fn check_length(items: usize, span: Span) -> Outcome {
    check_count(items, MAX_ITEMS, "list item", span)
}

impl Machine<'_> {
    pub(super) fn new_list(&mut self, items: Vec<Value>, span: Span) -> Outcome<Value> {
        check_length(items.len(), span)?;
        self.steps.take(2 + items.len(), span)?;
        self.lists.push(items);
        Ok(Value::List(self.lists.len() - 1))
    }

    pub(super) fn list_as_position(&self, value: Value) -> Value {
        let Value::List(list) = value else { return value };
        match self.lists[list][..] {
            [Value::Number(x), Value::Number(y)] => Value::Position(Point::new(x, y)),
            _ => value,
        }
    }

    pub(super) fn text(&self, value: &Value, span: Span) -> Outcome<String> {
        self.text_at_depth(value, 0, span)
    }

    /// A list may hold itself.
    fn text_at_depth(&self, value: &Value, depth: usize, span: Span) -> Outcome<String> {
        check_depth(depth, MAX_NESTING, span)?;
        let mut text = String::new();
        match self.plain(value.clone()) {
            Value::List(list) => {
                for (at, item) in self.lists[list].iter().enumerate() {
                    text.extend([
                        if at == 0 { "" } else { ", " },
                        &self.text_at_depth(item, depth + 1, span)?,
                    ]);
                    check_string_length(text.len(), span)?;
                }
                text = format!("[{text}]");
            }
            plain => text = plain.text(span)?,
        }
        self.steps.take(2 + text.len() / 16, span).map(|()| text)
    }

    pub(super) fn operate(
        &mut self,
        operator: Operator,
        left: Value,
        right: Value,
        span: Span,
    ) -> Outcome<Value> {
        let (left, right) = (self.plain(left), self.plain(right));
        let pairs: Vec<(Value, Value)> = match (&left, operator, &right) {
            (Value::Text(text), Operator::Divide, Value::Text(separator)) => {
                let parts = text
                    .split(&**separator)
                    .filter(|part| !separator.is_empty() || !part.is_empty());
                self.steps.take(text.len() / 4, span)?;
                return self.new_list(parts.map(Value::from).collect(), span);
            }
            (Value::Text(_), Operator::Add, Value::List(_)) => {
                return self.operate(
                    operator,
                    left,
                    self.text(&right, span)?.as_str().into(),
                    span,
                );
            }
            (Value::List(a), _, Value::List(b)) if operator.is_arithmetic() => {
                let (a, b) = (&self.lists[*a], &self.lists[*b]);
                if a.len() != b.len() {
                    let message = format!("the lists have {} and {} items", a.len(), b.len());
                    return crate::fault::fail(
                        crate::fault::BAD_VALUE,
                        span,
                        &message,
                        "arithmetic pairs them item by item",
                    );
                }
                a.iter().cloned().zip(b.iter().cloned()).collect()
            }
            (Value::List(list), _, other) if operator.is_arithmetic() => {
                self.lists[*list].iter().map(|item| (item.clone(), other.clone())).collect()
            }
            (Value::Number(_), Operator::Add | Operator::Multiply, Value::List(_)) => {
                return self.operate(operator, right, left, span);
            }
            (Value::Layout(a), Operator::Add, Value::Layout(b)) => {
                return self.add_arrangements([*a, *b], span);
            }
            (Value::Position(_), ..) => {
                return operator::apply(operator, &left, &self.list_as_position(right), span);
            }
            _ => {
                return self
                    .layout()
                    .paid_for(operator::apply(operator, &left, &right, span)?, span);
            }
        };
        self.steps.take(pairs.len(), span)?;
        let items = pairs
            .into_iter()
            .map(|(a, b)| self.deeper(span, |machine| machine.operate(operator, a, b, span)));
        let items = items.collect::<Outcome<_>>()?;
        self.new_list(items, span)
    }
}
