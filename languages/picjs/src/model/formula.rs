//! What is left of an option's expression: the parts that can still change as time passes.
//!
//! The rest has been evaluated once, so a formula has no side effects and keeps the shapes that
//! its variables named when it was made.

use crate::model::value::{Builtin, Value};
use crate::syntax::operator::Operator;
use pixel_dsl_core::Span;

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
}
