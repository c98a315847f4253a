//! What is left of an option's expression: the parts that can still change as time passes.
//!
//! The rest has been evaluated once, so a formula has no side effects and keeps the shapes that
//! its variables named when it was made.

use crate::eval::builtin;
use crate::eval::layout::Layout;
use crate::eval::operator::negate;
use crate::fault::Outcome;
use crate::model::value::{Builtin, ShapeId, Value};
use crate::syntax::literal::check_string_length;
use crate::syntax::operator::Operator;
use pixel_dsl_core::Span;
use pixel_dsl_scene::Point;

pub(crate) struct Formula {
    pub(crate) kind: Box<FormulaKind>,
    pub(crate) span: Span,
}

pub(crate) enum FormulaKind {
    Constant(Value),
    /// A variable's value then, which only the `set`s after its first `seen` change.
    Variable {
        id: usize,
        value: Value,
        seen: usize,
    },
    Member(Formula, String),
    Negate(Formula),
    Chain(Formula, Vec<(Operator, Formula)>),
    Position(Formula, Formula),
    Join(Vec<Formula>),
    Call(Builtin, Vec<Formula>),
}

impl Formula {
    pub(crate) fn constant(value: Value, span: Span) -> Self {
        Self { kind: Box::new(FormulaKind::Constant(value)), span }
    }

    /// Positions come out in the coordinates of the group `frame`.
    pub(crate) fn value(&self, layout: &Layout<'_>, frame: Option<ShapeId>) -> Outcome<Value> {
        layout.deeper(self.span, || self.evaluate(layout, frame))
    }

    fn evaluate(&self, layout: &Layout<'_>, frame: Option<ShapeId>) -> Outcome<Value> {
        let (span, of) = (self.span, |part: &Self| part.value(layout, frame));
        Ok(match &*self.kind {
            FormulaKind::Constant(value) => value.clone(),
            FormulaKind::Variable { id, value, seen } => {
                let changes = &layout.diagram.variables[*id].changes[*seen..];
                layout.steps.take(changes.len() / 4, span)?;
                let begun = changes.iter().filter(|(start, _)| layout.has_reached(*start));
                begun.max_by(|a, b| a.0.total_cmp(&b.0)).map_or(value, |(_, value)| value).clone()
            }
            FormulaKind::Member(base, name) => match (of(base)?, name.as_str()) {
                (Value::Position(point), "x") => Value::Number(point.x),
                (Value::Position(point), "y") => Value::Number(point.y),
                (base, _) => match layout.read(base.shape(span)?, name, frame)? {
                    Some(value) => value,
                    None => {
                        return base.mismatch(
                            &format!("a shape with `.{name}`"),
                            "last line",
                            span,
                        );
                    }
                },
            },
            FormulaKind::Negate(inner) => negate(&of(inner)?, span)?,
            FormulaKind::Chain(first, rest) => {
                rest.iter().try_fold(of(first)?, |left, (operator, right)| {
                    layout.paid_for(operator.apply(&left, &of(right)?, span)?, span)
                })?
            }
            FormulaKind::Position(x, y) => {
                Value::Position(Point::new(of(x)?.number(x.span)?, of(y)?.number(y.span)?))
            }
            FormulaKind::Join(parts) => {
                let mut text = String::new();
                for part in parts {
                    text += &of(part)?.text(part.span)?;
                    check_string_length(text.len(), span)?;
                }
                layout.paid_for(text.as_str().into(), span)?
            }
            FormulaKind::Call(builtin, arguments) => builtin::call(
                *builtin,
                &arguments.iter().map(of).collect::<Outcome<Vec<_>>>()?,
                span,
            )?,
        })
    }
}
