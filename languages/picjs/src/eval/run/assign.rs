//! Assignment, to whatever can take it.

use super::Machine;
use super::list::check_length;
use super::member::{PropertyHolder, place};
use super::timeline::Timing;
use crate::fault::{BAD_VALUE, Outcome, SYNTAX, fail, unknown};
use crate::model::palette::Palette;
use crate::model::value::Value;
use crate::syntax::operator::Operator;
use crate::syntax::tree::{Expr, ExprKind};
use pixel_dsl_core::Span;
use pixel_dsl_scene::Point;

/// What is assigned to, with the expressions inside it evaluated once.
pub(super) enum Target<'a> {
    Variable(&'a str),
    /// An attribute or item of `base`, and where `base` came from.
    Part {
        base: Value,
        key: Value,
        holder: Option<Box<Target<'a>>>,
    },
    /// The timeline or a default.
    Other(&'a Expr),
}

impl<'a> Machine<'a> {
    pub(super) fn assignment(
        &mut self,
        target: &'a Expr,
        operator: Option<Operator>,
        value: &'a Expr,
        span: Span,
    ) -> Outcome<Value> {
        let (place, mut value) = (self.target(target)?, self.eval(value)?);
        if let Some(operator) = operator {
            let old = self.fetch(&place, target.span)?;
            value = self.operate(operator, old, value, span)?;
        }
        self.store(place, value.clone(), span).map(|()| value)
    }

    pub(super) fn target(&mut self, expr: &'a Expr) -> Outcome<Target<'a>> {
        let (base, key) = match &*expr.kind {
            ExprKind::Variable(name) => return Ok(Target::Variable(name)),
            ExprKind::Timeline(_) | ExprKind::Default { .. } => return Ok(Target::Other(expr)),
            ExprKind::Member(base, name) => (base, Ok(name.as_str())),
            ExprKind::Index(base, index) => (base, Err(index)),
            _ => {
                return fail(
                    SYNTAX,
                    expr.span,
                    "this cannot be assigned to",
                    "name a variable, an attribute or an item",
                );
            }
        };
        let is_held = matches!(
            *base.kind,
            ExprKind::Variable(_) | ExprKind::Member(..) | ExprKind::Index(..)
        );
        let holder = is_held
            .then(|| self.deeper(base.span, |machine| machine.target(base)).map(Box::new))
            .transpose()?;
        let base = match &holder {
            Some(holder) => self.fetch(holder, base.span)?,
            None => self.eval(base)?,
        };
        let key = key.map_or_else(|index| self.operand(index), |name| Ok(name.into()))?;
        Ok(Target::Part { base, key, holder })
    }

    fn fetch(&mut self, target: &Target<'a>, span: Span) -> Outcome<Value> {
        match target {
            Target::Variable(name) => self.variable(name, span),
            Target::Part { base, key, .. } => self.index(base, key, span),
            Target::Other(expr) => self.eval(expr),
        }
    }

    pub(super) fn store(&mut self, target: Target<'a>, value: Value, span: Span) -> Outcome {
        match target {
            Target::Variable(name) => match self.find(name, span)? {
                Some(id) => self.diagram.variables[id].value = value,
                None => drop(self.declare(name, value)),
            },
            Target::Other(expr) => match (&*expr.kind, self.plain(value)) {
                (ExprKind::Default { kind, class, name }, value) => {
                    self.set_default(*kind, class.as_deref(), name, value, span)?
                }
                (ExprKind::Timeline(name), value) => {
                    self.timeline.write(name, value.amount(span)?, span)?
                }
                _ => {}
            },
            Target::Part { base, key, holder } => {
                if let (Some(changed), Some(holder)) =
                    (self.store_part(base, &key, value, span)?, holder)
                {
                    self.store(*holder, changed, span)?;
                }
            }
        }
        Ok(())
    }

    /// Returns the new `base`, if that is a value with no identity and so must be stored anew.
    fn store_part(
        &mut self,
        base: Value,
        key: &Value,
        value: Value,
        span: Span,
    ) -> Outcome<Option<Value>> {
        let plain = self.plain(value.clone());
        let name = match (&base, key) {
            (Value::Position(point), key)
                if matches!(key, Value::Number(_)) || ["x".into(), "y".into()].contains(key) =>
            {
                let is_x = if let Value::Number(_) = key {
                    place(key, 2, span)? == 0
                } else {
                    *key == "x".into()
                };
                let number = plain.number(span)?;
                return Ok(Some(Value::Position(if is_x {
                    Point { x: number, ..*point }
                } else {
                    Point { y: number, ..*point }
                })));
            }
            (Value::List(list), Value::Number(_)) => {
                let (wanted, items) =
                    (usize::try_from(key.whole(span)? + 1).unwrap_or(0), &mut self.lists[*list]);
                check_length(wanted, span)?;
                self.steps.take(wanted.saturating_sub(items.len()), span)?;
                items.resize(items.len().max(wanted), Value::Boolean(false));
                let at = place(key, items.len(), span)?;
                items[at] = value;
                return Ok(None);
            }
            (_, Value::Text(name)) => name.clone(),
            _ => return base.mismatch("a list", "[1, 2]", span),
        };
        self.steps.take(8 + name.len() / 16, span)?;
        let (owner, changed) = match (&base, PropertyHolder::of(&base)) {
            (Value::Palette, _) => return self.set_palette(&name, &plain, span).map(|()| None),
            (Value::Font(_), _) => {
                return fail(
                    BAD_VALUE,
                    span,
                    "a font cannot be changed",
                    "set the shape's `font_size` or the like",
                );
            }
            (Value::Shape(id), _)
                if self.change_attribute(
                    *id,
                    &name,
                    plain,
                    Timing::assignment(self.timeline.now),
                    span,
                )? =>
            {
                return Ok(None);
            }
            (_, Some(owner)) => (owner, None),
            (_, None) => {
                self.tagged.push(base);
                (
                    PropertyHolder::Tagged(self.tagged.len() - 1),
                    Some(Value::Tagged(self.tagged.len() - 1)),
                )
            }
        };
        self.extras.entry(owner).or_default().insert(name, value);
        Ok(changed)
    }

    fn set_palette(&mut self, name: &str, value: &Value, span: Span) -> Outcome {
        if name == "current" {
            self.palette = Palette::named(value.string(span)?, span)?;
            return Ok(());
        }
        let color = match value {
            Value::Color(color) => color.rgba,
            Value::Text(name) => self.palette.color(name, span)?,
            _ => return value.mismatch("a colour", "~red", span),
        };
        let hint = "a palette has `current`, `b1` to `b8` and `f1` to `f8`";
        self.palette
            .slot(name)
            .map(|slot| *slot = color)
            .map_or_else(|| unknown("attribute", name, span, &["current"], hint), Ok)
    }
}
