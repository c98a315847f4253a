//! The value of a formula at one moment.

use super::Layout;
use crate::eval::builtin;
use crate::eval::operator::{self, negate};
use crate::fault::Outcome;
use crate::model::formula::{Formula, FormulaKind};
use crate::model::value::{ShapeId, Value};
use crate::syntax::literal::check_string_length;
use pixel_dsl_scene::Point;

impl Layout<'_> {
    /// Positions come out in the coordinates of the group `frame`.
    pub(crate) fn value(&self, formula: &Formula, frame: Option<ShapeId>) -> Outcome<Value> {
        self.deeper(formula.span, || self.evaluate(formula, frame))
    }

    fn evaluate(&self, formula: &Formula, frame: Option<ShapeId>) -> Outcome<Value> {
        let span = formula.span;
        let of = |part: &Formula| self.value(part, frame);
        Ok(match &*formula.kind {
            FormulaKind::Constant(value) => value.clone(),
            FormulaKind::Variable { id, value, seen } => {
                let changes = &self.diagram.variables[*id].changes[*seen..];
                self.steps.take(changes.len() / 4, span)?;
                let begun = changes.iter().filter(|(start, _)| self.has_reached(*start));
                begun.max_by(|a, b| a.0.total_cmp(&b.0)).map_or(value, |(_, value)| value).clone()
            }
            FormulaKind::Member(base, name) => match (of(base)?, name.as_str()) {
                (Value::Position(point), "x") => Value::Number(point.x),
                (Value::Position(point), "y") => Value::Number(point.y),
                (base, _) => match self.read(base.shape(span)?, name, frame)? {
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
                    self.paid_for(operator::apply(*operator, &left, &of(right)?, span)?, span)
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
                self.paid_for(text.as_str().into(), span)?
            }
            FormulaKind::Call(builtin, arguments) => builtin::call(
                *builtin,
                &arguments.iter().map(of).collect::<Outcome<Vec<_>>>()?,
                span,
            )?,
        })
    }
}
