//! The methods of numbers, lists, colours, ranges and layouts.

use super::Machine;
use super::list::check_length;
use super::member::place;
use crate::eval::builtin::check_arguments;
use crate::fault::{BAD_VALUE, Outcome, fail, unknown};
use crate::model::value::{Range, Value, letter};
use crate::syntax::easing::Easing;
use pixel_dsl_core::Span;
use pixel_dsl_core::wording::listed;
use std::rc::Rc;

/// A type's methods, each with the count of arguments that it needs.
fn methods(value: &Value) -> &'static [(&'static str, usize)] {
    match value {
        Value::Number(_) => &[("abs", 0), ("interpolate", 2), ("times", 1), ("has", 1)],
        Value::List(_) => &[
            ("push", 1),
            ("pop", 0),
            ("first", 0),
            ("last", 0),
            ("each", 1),
            ("map", 1),
            ("has", 1),
        ],
        Value::Color(_) => &[
            ("lighten", 1),
            ("darken", 1),
            ("brighten", 1),
            ("desaturate", 1),
            ("saturate", 1),
            ("grayscale", 0),
            ("spin", 1),
            ("has", 1),
        ],
        Value::Range(_) => &[
            ("start", 0),
            ("end", 0),
            ("interpolate", 1),
            ("ease", 1),
            ("steps", 2),
            ("each", 1),
            ("map", 1),
            ("has", 1),
        ],
        Value::Layout(_) => &[("step", 0), ("has", 1)],
        _ => &[("has", 1)],
    }
}

impl Machine<'_> {
    pub(super) fn method(
        &mut self,
        base: Value,
        name: &str,
        given: &[Value],
        span: Span,
    ) -> Outcome<Value> {
        let this = self.plain(base.clone());
        let Some(&(_, wanted)) = methods(&this).iter().find(|(known, _)| *known == name) else {
            let known: Vec<_> = methods(&this).iter().map(|&(name, _)| name).collect();
            return unknown(
                "method",
                name,
                span,
                &known,
                &format!("{} has {}", this.kind(), listed(&known)),
            );
        };
        check_arguments(given, wanted, span)?;
        let arguments: Vec<_> = given.iter().map(|argument| self.plain(argument.clone())).collect();
        match (&this, name) {
            (_, "has") => Ok(Value::Boolean(
                self.find_member(&base, arguments[0].string(span)?, span)?.is_some(),
            )),
            (Value::Number(number), "abs") => Ok(Value::Number(number.abs())),
            (Value::Number(_), "interpolate") => Ok(this
                .towards(&Value::Number(arguments[0].number(span)?), arguments[1].number(span)?)),
            (Value::Number(_), _) => {
                let count = this.finite(span)?.ceil() as usize;
                self.repeat(
                    count,
                    |_, at| Some(Value::Number(at as f64)),
                    &arguments[0],
                    None,
                    span,
                )
                .map(|()| this)
            }
            (Value::List(list), "push") => {
                check_length(self.lists[*list].len() + 1, span)?;
                self.lists[*list].push(given[0].clone());
                Ok(this)
            }
            (Value::List(list), _) => self.list_method(*list, name, &arguments, span),
            (Value::Layout(at), _) => self.step(*at, arguments.first(), span).map(|()| this),
            (Value::Range(range), _) => self.range_method(range, name, &arguments, span),
            (Value::Color(color), _) => {
                self.steps.take(16, span)?;
                let amount = arguments
                    .first()
                    .filter(|_| wanted > 0)
                    .map_or(Ok(0.0), |it| it.finite(span))?;
                Ok(Value::Color(color.adjusted(name, amount)))
            }
            _ => Ok(this),
        }
    }

    /// Calls `callback` with each item and its number, and adds what it returns to `results`.
    fn repeat(
        &mut self,
        count: usize,
        item: impl Fn(&Self, usize) -> Option<Value>,
        callback: &Value,
        mut results: Option<&mut Vec<Value>>,
        span: Span,
    ) -> Outcome {
        for at in 0..count {
            let Some(item) = item(self, at) else { break };
            let result = self.call(callback, &[item, Value::Number(at as f64)], span)?;
            if let Some(results) = &mut results {
                check_length(results.len() + 1, span)?;
                results.push(result);
            }
        }
        Ok(())
    }

    /// `each` gives back `this`, and the others a list of the results.
    fn visit(
        &mut self,
        this: Value,
        name: &str,
        count: usize,
        item: impl Fn(&Self, usize) -> Option<Value>,
        callback: &Value,
        span: Span,
    ) -> Outcome<Value> {
        let mut results = (name != "each").then(Vec::new);
        self.repeat(count, item, callback, results.as_mut(), span)?;
        results.map_or(Ok(this), |results| self.new_list(results, span))
    }

    fn list_method(
        &mut self,
        list: usize,
        name: &str,
        arguments: &[Value],
        span: Span,
    ) -> Outcome<Value> {
        let length = self.lists[list].len();
        let (step, callback) = match (name, arguments) {
            ("each" | "map", [step @ Value::Number(_), callback, ..]) => {
                (step.amount(span)?, callback)
            }
            ("each" | "map", [callback, ..]) => (1.0, callback),
            _ => {
                let at =
                    place(&Value::Number(if name == "first" { 0.0 } else { -1.0 }), length, span)?;
                return Ok(if name == "pop" {
                    self.lists[list].remove(at)
                } else {
                    self.lists[list][at].clone()
                });
            }
        };
        if step == 0.0 {
            return fail(BAD_VALUE, span, "a step of 0 never ends", "give a step above 0");
        }
        let item = |machine: &Self, at: usize| {
            let (items, at) = (&machine.lists[list], at as f64 * step);
            let (item, part) =
                (items.get((at + 1e-9) as usize)?.clone(), (at + 1e-9).fract() - 1e-9);
            let next = items
                .get(at as usize + 1)
                .filter(|_| part > 1e-9)
                .map(|next| machine.plain(next.clone()));
            Some(next.map_or(item.clone(), |next| machine.plain(item).towards(&next, at.fract())))
        };
        let count = (((length as f64 - 1.0) / step + 1e-9).floor() + 1.0) as usize;
        self.visit(Value::List(list), name, count, item, callback, span)
    }

    fn range_method(
        &mut self,
        range: &Rc<Range>,
        name: &str,
        arguments: &[Value],
        span: Span,
    ) -> Outcome<Value> {
        let this = Value::Range(range.clone());
        match name {
            "start" => Ok(range.start.clone()),
            "end" => Ok(range.end.clone()),
            "interpolate" => Ok(range.at(arguments[0].number(span)?)),
            "ease" => {
                let easing = Easing::named(arguments[0].string(span)?, span)?;
                Ok(Value::Range(Rc::new(Range {
                    start: range.start.clone(),
                    end: range.end.clone(),
                    easing,
                })))
            }
            "steps" => {
                let count = arguments[0].whole(span)?.max(0) as usize;
                let part = |at| if count == 1 { 0.5 } else { at as f64 / (count - 1) as f64 };
                self.visit(this, name, count, |_, at| Some(range.at(part(at))), &arguments[1], span)
            }
            _ => {
                let (start, end) = match range.letters() {
                    Some((start, end)) => (start.into(), end.into()),
                    None => (range.start.whole(span)?, range.end.whole(span)?),
                };
                let item = |_: &Self, at: usize| {
                    let number = start + at as i64 * (end - start).signum();
                    Some(if range.letters().is_some() {
                        letter(number as u32)
                    } else {
                        Value::Number(number as f64)
                    })
                };
                self.visit(this, name, start.abs_diff(end) as usize + 1, item, &arguments[0], span)
            }
        }
    }
}
