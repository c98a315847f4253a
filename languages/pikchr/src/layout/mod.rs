//! Runs the statements, placing each object.

mod builder;
mod path;
mod value;

use crate::Dialect;
use crate::fault::{BAD_VALUE, FAILED_ASSERT, Outcome, fail};
use crate::object::{Class, Direction, Object};
use crate::syntax::{Base, Expr, Sequence, Statement, Value};
use crate::variables::{Stored, Variables};
use pixel_dsl_core::Span;
use pixel_dsl_scene::budget::{MAX_SHAPES, Steps, check_count};
use pixel_dsl_scene::{Bounds, Point};
use value::{Scope, significant};

pub(crate) struct Layout {
    /// The objects of the list that is being filled.
    pub(crate) objects: Vec<Object>,
    pub(crate) variables: Variables,
    pub(crate) printed: Vec<String>,
    dialect: Dialect,
    direction: Direction,
    steps: Steps,
    object_count: usize,
}

pub(crate) fn run(statements: &[Statement], dialect: Dialect) -> Outcome<Layout> {
    let mut layout = Layout {
        objects: Vec::new(),
        variables: Variables::new(dialect),
        printed: Vec::new(),
        dialect,
        direction: Direction::Right,
        steps: Steps::default(),
        object_count: 0,
    };
    layout.run(statements).map(|()| layout)
}

impl Layout {
    fn scope(&self) -> Scope<'_> {
        Scope { layout: self, this: None }
    }

    fn run(&mut self, statements: &[Statement]) -> Outcome {
        statements.iter().try_for_each(|statement| self.statement(statement))
    }

    fn statement(&mut self, statement: &Statement) -> Outcome {
        match statement {
            Statement::Face(direction) => {
                self.direction = *direction;
                self.objects.last_mut().into_iter().for_each(|last| last.leave_towards(*direction));
            }
            Statement::Assign { name, operator, value } => {
                let mut number = self.scope().number(value)?;
                if let Some(operator) = operator {
                    number =
                        value::apply(self.variables.setting(name), *operator, number, value.span)?;
                }
                self.set(name, Stored::Number(number), value.span)?;
            }
            Statement::Object { label, base, attributes, span } => {
                let object = self.start_object(base, *span)?;
                let (object, direction) = builder::place(self, object, attributes, *span)?;
                self.direction = direction;
                self.add(object, label.as_deref(), *span)?;
            }
            Statement::Place { label, position, span } => {
                let mut place = Object::new(Class::Place, self.cursor(), &self.variables);
                place.center = self.scope().position(position)?;
                place.bounds = Bounds::of([Point::ZERO]);
                self.add(place, Some(label), *span)?;
            }
            Statement::Print(values) => {
                let texts = values.iter().map(|value| self.scope().value(value).map(value::shown));
                let line = texts.collect::<Outcome<Vec<_>>>()?.join(" ");
                self.printed.push(line);
            }
            Statement::AssertNumbers(left, right, span) => {
                let text = |expr| self.scope().number(expr).map(|number| significant(number, 6));
                check_equal(&text(left)?, &text(right)?, *span)?;
            }
            Statement::AssertPositions(left, right, span) => {
                let text =
                    |Point { x, y }| format!("({}, {})", significant(x, 6), significant(y, 6));
                check_equal(
                    &text(self.scope().position(left)?),
                    &text(self.scope().position(right)?),
                    *span,
                )?;
            }
            Statement::For { name, over, body, span } => match over {
                Sequence::List(values) => self.for_each(name, values, body, *span)?,
                Sequence::Range { from, to, step } => {
                    self.count(name, [from, to], step.as_ref(), body, *span)?
                }
            },
        }
        Ok(())
    }

    fn set(&mut self, name: &str, value: Stored, span: Span) -> Outcome {
        self.steps.take(4 + name.len() / 16, span)?;
        self.variables.0.insert(name.into(), value);
        Ok(())
    }

    /// Where the next object starts.
    fn cursor(&self) -> Point {
        self.objects.last().map_or(Point::ZERO, |last| last.exit)
    }

    fn start_object(&mut self, base: &Base, span: Span) -> Outcome<Object> {
        let statements = match base {
            Base::Class(class) => return Ok(Object::new(*class, self.cursor(), &self.variables)),
            Base::Sublist(statements) => statements,
        };
        let (outer, count_before) = (std::mem::take(&mut self.objects), self.object_count);
        let direction_before = self.direction;
        self.run(statements)?;
        // Pikchr lets a change of direction out of the brackets.
        if self.dialect == Dialect::Picjs {
            self.direction = direction_before;
        }
        // Placing it moves all that is inside.
        self.steps.take(self.object_count - count_before, span)?;
        let children = std::mem::replace(&mut self.objects, outer);
        let mut bounds =
            if children.is_empty() { Bounds::of([Point::ZERO]) } else { Bounds::EMPTY };
        children.iter().for_each(|child| bounds.merge(child.bounds));
        let sublist = Object::new(Class::Sublist, self.cursor(), &self.variables);
        Ok(Object { children, size: bounds.size(), center: bounds.center(), ..sublist })
    }

    fn add(&mut self, mut object: Object, label: Option<&str>, span: Span) -> Outcome {
        self.object_count += 1;
        check_count(self.object_count, MAX_SHAPES, "object", span)?;
        self.steps.take(object.path.len() * 4 + label.map_or(0, str::len), span)?;
        object.label = label.map(Into::into);
        self.objects.push(object);
        Ok(())
    }

    fn repeat(&mut self, name: &str, value: Stored, body: &[Statement], span: Span) -> Outcome {
        self.steps.take(body.len(), span)?;
        self.set(name, value, span)?;
        self.run(body)
    }

    fn for_each(
        &mut self,
        name: &str,
        values: &[Value],
        body: &[Statement],
        span: Span,
    ) -> Outcome {
        let values =
            values.iter().map(|value| self.scope().value(value)).collect::<Outcome<Vec<_>>>()?;
        values.into_iter().try_for_each(|value| self.repeat(name, value, body, span))
    }

    fn count(
        &mut self,
        name: &str,
        [from, to]: [&Expr; 2],
        step: Option<&Expr>,
        body: &[Statement],
        span: Span,
    ) -> Outcome {
        let (from, to) = (self.scope().number(from)?, self.scope().number(to)?);
        let size = step.map_or(Ok(1.0), |step| self.scope().number(step))?;
        if let (Some(step), true) = (step, size == 0.0) {
            return fail(
                BAD_VALUE,
                step.span,
                "a step of 0 never ends",
                "give a step above or below 0",
            );
        }
        // The slack lets `0 to 0.3 step 0.1` reach its end.
        let last = (to - from) / size + 1e-9;
        let counts = (0..).map(f64::from).take_while(|&count| count <= last);
        counts.into_iter().try_for_each(|count| {
            self.repeat(name, Stored::Number(from + count * size), body, span)
        })
    }
}

fn check_equal(left: &str, right: &str, span: Span) -> Outcome {
    if left == right {
        return Ok(());
    }
    let message = format!("the assertion fails: {left} is not {right}");
    fail(FAILED_ASSERT, span, &message, "the sides must agree to six significant digits")
}
