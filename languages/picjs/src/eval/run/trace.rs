//! Evaluates an option's expression, and keeps as a formula what can still change.

use super::Machine;
use crate::eval::operator::negate;
use crate::fault::Outcome;
use crate::model::formula::{Formula, FormulaKind};
use crate::model::value::Value;
use crate::syntax::operator::Operator;
use crate::syntax::tree::{Expr, ExprKind};
use pixel_dsl_core::Span;

/// What a formula follows as time passes.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Following {
    Variables,
    VariablesAndShapes,
}

/// A formula, and its present value.
type Traced = (Formula, Value);

fn fixed(value: Value, span: Span) -> Traced {
    (Formula::constant(value.clone(), span), value)
}

impl<'a> Machine<'a> {
    /// The formula of an attribute, a label or a position. A list is read once, as `convert` says.
    pub(super) fn formula(
        &mut self,
        expr: &'a Expr,
        following: Following,
        convert: fn(&Self, Value, Span) -> Outcome<Value>,
    ) -> Outcome<Formula> {
        Ok(match self.trace(expr, following)? {
            (_, list @ Value::List(_)) => {
                Formula::constant(convert(self, list, expr.span)?, expr.span)
            }
            (formula, _) => formula,
        })
    }

    pub(super) fn position_formula(&mut self, expr: &'a Expr) -> Outcome<Formula> {
        self.formula(expr, Following::VariablesAndShapes, |machine, list, _| {
            Ok(machine.list_as_position(list))
        })
    }

    pub(super) fn text_formula(&mut self, expr: &'a Expr) -> Outcome<Formula> {
        self.formula(expr, Following::Variables, |machine, list, span| {
            Ok(machine.text(&list, span)?.as_str().into())
        })
    }

    /// The value is as the program has it. The formula's is without any added attributes.
    fn trace(&mut self, expr: &'a Expr, following: Following) -> Outcome<Traced> {
        let (formula, value) =
            self.deeper(expr.span, |machine| machine.trace_parts(expr, following))?;
        Ok(if let Value::Tagged(_) = value {
            (Formula::constant(self.plain(value.clone()), expr.span), value)
        } else {
            (formula, value)
        })
    }

    fn trace_parts(&mut self, expr: &'a Expr, following: Following) -> Outcome<Traced> {
        let span = expr.span;
        let kind = match &*expr.kind {
            ExprKind::Variable(name) => {
                let Some(id) = self.find(name, span)? else {
                    return Ok(fixed(self.eval(expr)?, span));
                };
                let variable = &self.diagram.variables[id];
                FormulaKind::Variable {
                    id,
                    value: variable.value.clone(),
                    seen: variable.changes.len(),
                }
            }
            ExprKind::Member(base, name) => {
                let (formula, base) = self.trace(base, following)?;
                let is_live = match base {
                    Value::Shape(_) => {
                        following == Following::VariablesAndShapes
                            && self.extra(&base, name).is_none()
                    }
                    Value::Position(_) => name == "x" || name == "y",
                    _ => false,
                };
                let value = self.member(&base, name, span)?;
                if !is_live {
                    return Ok(fixed(value, span));
                }
                return Ok((
                    Formula { kind: Box::new(FormulaKind::Member(formula, name.clone())), span },
                    value,
                ));
            }
            ExprKind::Chain(first, rest) if rest[0].0.is_arithmetic() => {
                return self.trace_chain(first, rest, following, span);
            }
            ExprKind::Negate(inner) => {
                let (formula, value) = self.trace(inner, following)?;
                return Ok((
                    Formula { kind: Box::new(FormulaKind::Negate(formula)), span },
                    negate(&self.plain(value), span)?,
                ));
            }
            ExprKind::Position(x, y) => {
                FormulaKind::Position(self.trace(x, following)?.0, self.trace(y, following)?.0)
            }
            ExprKind::Join(parts) => FormulaKind::Join(
                parts.iter().map(|part| self.text_formula(part)).collect::<Outcome<_>>()?,
            ),
            ExprKind::Call(callee, arguments) if matches!(*callee.kind, ExprKind::Variable(_)) => {
                let Value::Builtin(builtin) = self.eval(callee)? else {
                    return Ok(fixed(self.eval(expr)?, span));
                };
                let arguments =
                    arguments.iter().map(|argument| Ok(self.trace(argument, following)?.0));
                FormulaKind::Call(builtin, arguments.collect::<Outcome<_>>()?)
            }
            _ => return Ok(fixed(self.eval(expr)?, span)),
        };
        let formula = Formula { kind: Box::new(kind), span };
        let value = self.layout().value(&formula, self.flow.group)?;
        Ok((formula, value))
    }

    fn trace_chain(
        &mut self,
        first: &'a Expr,
        rest: &'a [(Operator, Expr)],
        following: Following,
        span: Span,
    ) -> Outcome<Traced> {
        let ((first, mut value), mut parts) = (self.trace(first, following)?, Vec::new());
        // Only the interpreter can work with lists.
        let mut has_list = matches!(value, Value::List(_));
        for (operator, right) in rest {
            let (formula, right) = self.trace(right, following)?;
            has_list |= matches!(right, Value::List(_));
            value = self.operate(*operator, value, right, span)?;
            has_list |= matches!(value, Value::List(_));
            parts.push((*operator, formula));
        }
        Ok(if has_list {
            fixed(value, span)
        } else {
            (Formula { kind: Box::new(FormulaKind::Chain(first, parts)), span }, value)
        })
    }
}
