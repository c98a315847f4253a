//! Runs a program once, from top to bottom.

mod animate;
mod arrange;
mod assign;
mod build;
mod defaults;
mod flow;
mod list;
mod member;
mod method;
mod scope;
mod tag;
mod timeline;
mod trace;

use crate::eval::builtin::{self, check_arguments};
use crate::eval::layout::Layout;
use crate::eval::operator::negate;
use crate::fault::{BAD_VALUE, IGNORED_OPTION, Outcome, fail};
use crate::model::diagram::Diagram;
use crate::model::palette::Palette;
use crate::model::value::{Range, Value};
use crate::syntax::easing::Easing;
use crate::syntax::literal::check_string_length;
use crate::syntax::operator::Operator;
use crate::syntax::tree::{Expr, ExprKind, Function};
use arrange::{Arrangement, Assignments};
use flow::Flow;
use member::PropertyHolder;
use pixel_dsl_core::{Diagnostic, Span};
use pixel_dsl_scene::Point;
use pixel_dsl_scene::budget::{Steps, check_depth};
use scope::Scope;
use std::collections::{BTreeMap, BTreeSet};
use std::mem::discriminant;
use std::rc::Rc;
use timeline::Timeline;

/// How deep expressions may be while they run, through all calls.
const MAX_DEPTH: usize = 2000;

#[derive(Default)]
struct Machine<'a> {
    diagram: Diagram,
    printed: Vec<String>,
    /// By where they start in the source, so that a loop warns once.
    warnings: BTreeMap<usize, Diagnostic>,
    steps: Steps,
    depth: usize,
    scopes: Vec<Scope<'a>>,
    scope: usize,
    /// Each function, with the scope that it was made in.
    closures: Vec<(&'a Function, usize)>,
    lists: Vec<Vec<Value>>,
    tagged: Vec<Value>,
    /// The attributes that the program has added to values.
    extras: BTreeMap<PropertyHolder, BTreeMap<Rc<str>, Value>>,
    palette: Palette,
    flow: Flow,
    timeline: Timeline,
    /// Those that shapes have been given.
    ids: BTreeSet<String>,
    arrangements: Vec<Arrangement>,
    /// Set while a layout's function runs.
    capture: Option<Assignments>,
}

/// What a program leaves.
pub(crate) struct Run {
    pub(crate) diagram: Diagram,
    /// A line for each `??`.
    pub(crate) printed: Vec<String>,
    pub(crate) warnings: Vec<Diagnostic>,
}

pub(crate) fn run(statements: &[Expr]) -> Outcome<Run> {
    let mut machine = Machine { scopes: vec![Scope::default()], ..Machine::default() };
    machine.block(statements)?;
    let Machine { diagram, printed, warnings, .. } = machine;
    Ok(Run { diagram, printed, warnings: warnings.into_values().collect() })
}

impl<'a> Machine<'a> {
    fn layout(&self) -> Layout<'_> {
        Layout::unanimated(&self.diagram, &self.steps)
    }

    /// Warns of something that upstream accepts, and that does nothing here.
    fn ignore(&mut self, span: Span, message: &str, hint: &str) {
        let warning = || Diagnostic::warning(IGNORED_OPTION, span.into(), message, hint);
        self.warnings.entry(span.start()).or_insert_with(warning);
    }

    fn block(&mut self, statements: &'a [Expr]) -> Outcome<Value> {
        statements.iter().try_fold(Value::Boolean(false), |_, statement| self.eval(statement))
    }

    /// A value without the attributes that have been added to it.
    fn plain(&self, value: Value) -> Value {
        if let Value::Tagged(at) = value { self.tagged[at].clone() } else { value }
    }

    fn operand(&mut self, expr: &'a Expr) -> Outcome<Value> {
        self.eval(expr).map(|value| self.plain(value))
    }

    fn number(&mut self, expr: &'a Expr) -> Outcome<f64> {
        self.operand(expr)?.finite(expr.span)
    }

    /// A position, a list of two numbers, or a shape's centre.
    fn point(&self, value: Value, span: Span) -> Outcome<Point> {
        self.layout().point(&self.list_as_position(value), self.flow.group, span)
    }

    fn deeper<T>(&mut self, span: Span, work: impl FnOnce(&mut Self) -> Outcome<T>) -> Outcome<T> {
        self.steps.take(1, span)?;
        check_depth(self.depth, MAX_DEPTH, span)?;
        self.depth += 1;
        let result = work(self);
        self.depth -= 1;
        result
    }

    fn eval(&mut self, expr: &'a Expr) -> Outcome<Value> {
        self.deeper(expr.span, |machine| machine.dispatch(expr))
    }

    fn dispatch(&mut self, Expr { kind, span }: &'a Expr) -> Outcome<Value> {
        let span = *span;
        match &**kind {
            ExprKind::Literal(literal) => Ok(literal.into()),
            ExprKind::Variable(name) => self.variable(name, span),
            ExprKind::Join(parts) => self.join(parts, span),
            ExprKind::Color(name) => {
                let name = self.operand(name)?;
                self.palette.color(&self.text(&name, span)?, span).map(|it| Value::Color(it.into()))
            }
            ExprKind::Position(x, y) => Ok(Value::Position(Point::new(
                self.operand(x)?.number(x.span)?,
                self.operand(y)?.number(y.span)?,
            ))),
            ExprKind::List(items) => {
                self.each_value(items).and_then(|items| self.new_list(items, span))
            }
            ExprKind::Range(start, end) => range(self.operand(start)?, self.operand(end)?, span),
            ExprKind::Negate(inner) => negate(&self.operand(inner)?, span),
            ExprKind::Not(inner) => Ok(Value::Boolean(!self.operand(inner)?.boolean(inner.span)?)),
            ExprKind::Chain(first, rest) => self.chain(first, rest, span),
            ExprKind::Member(base, name) => {
                self.eval(base).and_then(|base| self.member(&base, name, span))
            }
            ExprKind::Index(base, index) => {
                let (base, index) = (self.eval(base)?, self.operand(index)?);
                self.index(&base, &index, span)
            }
            ExprKind::Call(callee, arguments) => self.call_expr(callee, arguments, span),
            ExprKind::Function(function) => {
                self.closures.push((function, self.scope));
                Ok(Value::Function(self.closures.len() - 1))
            }
            ExprKind::Block(statements) => self.block(statements),
            ExprKind::If { condition, then, otherwise } => {
                let branch = if self.operand(condition)?.boolean(condition.span)? {
                    Some(then)
                } else {
                    otherwise.as_ref()
                };
                branch.map_or(Ok(Value::Boolean(false)), |branch| self.eval(branch))
            }
            ExprKind::Assign { target, operator, value } => {
                self.assignment(target, *operator, value, span)
            }
            ExprKind::Inspect(inner) => self.inspect(inner),
            ExprKind::Timeline(name) => self.timeline.read(name, self.diagram.duration, span),
            ExprKind::CatchUp => Ok(self.timeline.catch_up()),
            ExprKind::Default { kind, class, name } => {
                self.read_default(*kind, class.as_deref(), name, span)
            }
            ExprKind::SkipDefault(value) => {
                self.ignore(
                    span,
                    "`Skip` draws nothing, so its defaults do nothing",
                    "remove this",
                );
                self.eval(value)
            }
            ExprKind::Nth { kind, number, from_end } => {
                self.nth(*kind, *number, *from_end, span).map(Value::Shape)
            }
            ExprKind::Shape(shape) => self.build(shape, span).map(Value::Shape),
            ExprKind::Aside(body) => self.aside(body),
            ExprKind::Cursor(step) => self.move_cursor(step, span),
            ExprKind::Animate(animation) => self.animate(animation, span),
        }
    }

    fn each_value(&mut self, exprs: &'a [Expr]) -> Outcome<Vec<Value>> {
        exprs.iter().map(|expr| self.eval(expr)).collect()
    }

    fn join(&mut self, parts: &'a [Expr], span: Span) -> Outcome<Value> {
        let mut text = String::new();
        for part in parts {
            let value = self.operand(part)?;
            text += &self.text(&value, part.span)?;
            check_string_length(text.len(), span)?;
        }
        Ok(text.as_str().into())
    }

    fn chain(
        &mut self,
        first: &'a Expr,
        rest: &'a [(Operator, Expr)],
        span: Span,
    ) -> Outcome<Value> {
        let mut left = self.operand(first)?;
        for (operator, right) in rest {
            if matches!(operator, Operator::And | Operator::Or)
                && left.boolean(first.span)? == (*operator == Operator::Or)
            {
                break;
            }
            let right = self.operand(right)?;
            left = self.operate(*operator, left, right, span)?;
        }
        Ok(left)
    }

    fn inspect(&mut self, inner: &'a Expr) -> Outcome<Value> {
        let value = self.eval(inner)?;
        let line = match self.plain(value.clone()) {
            Value::Shape(id) => {
                let center = Value::Position(self.point(Value::Shape(id), inner.span)?);
                format!("{:?} at {}", self.diagram.shapes[id].kind, center.text(inner.span)?)
            }
            plain => self.text(&plain, inner.span).unwrap_or_else(|_| plain.kind().into()),
        };
        self.steps.take(16 + line.len(), inner.span)?;
        self.printed.push(line);
        Ok(value)
    }

    fn call_expr(&mut self, callee: &'a Expr, arguments: &'a [Expr], span: Span) -> Outcome<Value> {
        let function = match &*callee.kind {
            ExprKind::Member(base, name) => {
                let base = self.eval(base)?;
                let Some(own) = self.extra(&base, name) else {
                    let arguments = self.each_value(arguments)?;
                    return self.method(base, name, &arguments, span);
                };
                own
            }
            _ => self.eval(callee)?,
        };
        let arguments = self.each_value(arguments)?;
        self.call(&function, &arguments, span)
    }

    fn call(&mut self, function: &Value, arguments: &[Value], span: Span) -> Outcome<Value> {
        let (Function { parameters, body }, outer) = match self.plain(function.clone()) {
            Value::Function(at) => self.closures[at],
            Value::NewLayout => return self.new_arrangement(arguments, span),
            Value::Builtin(builtin) => {
                self.steps.take(4, span)?;
                return builtin::call(
                    builtin,
                    &arguments.iter().map(|it| self.plain(it.clone())).collect::<Vec<_>>(),
                    span,
                );
            }
            other => return other.mismatch("a function", "n => n * 2", span),
        };
        check_arguments(arguments, parameters.len(), span)?;
        self.steps.take(8 + parameters.len(), span)?;
        self.in_new_scope(outer, |machine| {
            for (name, value) in parameters.iter().zip(arguments) {
                machine.declare(name, value.clone());
            }
            machine.eval(body)
        })
    }
}

fn range(start: Value, end: Value, span: Span) -> Outcome<Value> {
    let can_blend =
        matches!(start, Value::Number(_) | Value::Text(_) | Value::Color(_) | Value::Position(_));
    if !can_blend || discriminant(&start) != discriminant(&end) {
        let message = format!("a range cannot run from {} to {}", start.kind(), end.kind());
        return fail(BAD_VALUE, span, &message, "give two numbers, strings, colours or positions");
    }
    Ok(Value::Range(Rc::new(Range { start, end, easing: Easing::Linear })))
}
