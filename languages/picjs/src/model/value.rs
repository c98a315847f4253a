//! Values. Those that can hold others are numbers into the interpreter's tables, so that no
//! program can build a structure too deep to drop.

use crate::fault::{BAD_VALUE, Outcome, fail};
use crate::model::color::Color;
use crate::syntax::easing::Easing;
use crate::syntax::literal::Literal;
use pixel_dsl_core::Span;
use pixel_dsl_scene::Point;
use pixel_dsl_scene::budget::check_count;
use std::rc::Rc;

/// A place in the diagram's shapes. A group's members follow it.
pub(crate) type ShapeId = usize;

/// A place in the table of built-in functions.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Builtin(pub(crate) usize);

#[derive(Clone, PartialEq)]
pub(crate) enum Value {
    Number(f64),
    Boolean(bool),
    Text(Rc<str>),
    Color(Color),
    Position(Point),
    Range(Rc<Range>),
    List(usize),
    Function(usize),
    Builtin(Builtin),
    Shape(ShapeId),
    /// The font of a shape.
    Font(ShapeId),
    Palette,
    /// The function `layout`.
    NewLayout,
    /// What that returns.
    Layout(usize),
    /// One of the first six kinds, with attributes that the program has added.
    Tagged(usize),
}

#[derive(PartialEq)]
pub(crate) struct Range {
    pub(crate) start: Value,
    pub(crate) end: Value,
    pub(crate) easing: Easing,
}

/// A font or a class is read again for every frame and every line of text.
pub(crate) fn check_name_length(name: &str, span: Span) -> Outcome {
    check_count(name.len(), 256, "name byte", span)
}

impl From<&str> for Value {
    fn from(text: &str) -> Self {
        Self::Text(text.into())
    }
}

impl From<&Literal> for Value {
    fn from(literal: &Literal) -> Self {
        match literal {
            Literal::Number(number) => Self::Number(*number),
            Literal::Boolean(truth) => Self::Boolean(*truth),
            Literal::Text(text) => Self::Text(text.clone()),
            Literal::Color(color) => Self::Color((*color).into()),
            Literal::Position(point) => Self::Position(*point),
        }
    }
}

impl Value {
    pub(crate) fn kind(&self) -> &'static str {
        match self {
            Self::Number(_) => "a number",
            Self::Boolean(_) => "a boolean",
            Self::Text(_) => "a string",
            Self::Color(_) => "a colour",
            Self::Position(_) => "a position",
            Self::Range(_) => "a range",
            Self::List(_) => "a list",
            Self::Function(_) | Self::Builtin(_) | Self::NewLayout => "a function",
            Self::Layout(_) => "a layout",
            Self::Shape(_) => "a shape",
            Self::Font(_) => "a font",
            Self::Palette => "the palette",
            Self::Tagged(_) => "a value",
        }
    }

    pub(crate) fn mismatch<T>(&self, wanted: &str, example: &str, span: Span) -> Outcome<T> {
        let found = if let Self::Number(_) = self { self.text(span)? } else { self.kind().into() };
        fail(
            BAD_VALUE,
            span,
            &format!("expected {wanted}, found {found}"),
            &format!("give one such as `{example}`"),
        )
    }

    pub(crate) fn number(&self, span: Span) -> Outcome<f64> {
        match self {
            Self::Number(number) => Ok(*number),
            _ => self.mismatch("a number", "1.5", span),
        }
    }

    pub(crate) fn finite(&self, span: Span) -> Outcome<f64> {
        match self {
            Self::Number(number) if number.is_finite() => Ok(*number),
            _ => self.mismatch("a finite number", "1.5", span),
        }
    }

    /// A time, a count or a size.
    pub(crate) fn amount(&self, span: Span) -> Outcome<f64> {
        match self {
            Self::Number(number) if (0.0..f64::INFINITY).contains(number) => Ok(*number),
            _ => self.mismatch("a number from 0 up", "1.5", span),
        }
    }

    pub(crate) fn whole(&self, span: Span) -> Outcome<i64> {
        match self {
            Self::Number(number) if number.fract() == 0.0 && number.abs() < 1e15 => {
                Ok(*number as i64)
            }
            _ => self.mismatch("a whole number", "3", span),
        }
    }

    pub(crate) fn boolean(&self, span: Span) -> Outcome<bool> {
        match self {
            Self::Boolean(truth) => Ok(*truth),
            _ => self.mismatch("a boolean", "n > 0", span),
        }
    }

    pub(crate) fn string(&self, span: Span) -> Outcome<&str> {
        match self {
            Self::Text(text) => Ok(text),
            _ => self.mismatch("a string", "\"text\"", span),
        }
    }

    pub(crate) fn shape(&self, span: Span) -> Outcome<ShapeId> {
        match self {
            Self::Shape(id) => Ok(*id),
            _ => self.mismatch("a shape", "last box", span),
        }
    }

    pub(crate) fn point(&self, span: Span) -> Outcome<Point> {
        match self {
            Self::Position(point) if point.x.is_finite() && point.y.is_finite() => Ok(*point),
            _ => self.mismatch("a finite position", "(1, 2)", span),
        }
    }

    /// How it reads in a string.
    pub(crate) fn text(&self, span: Span) -> Outcome<String> {
        let number = |number: f64| (number + 0.0).to_string().replace("inf", "Infinity");
        Ok(match self {
            Self::Number(value) => number(*value),
            Self::Boolean(truth) => truth.to_string(),
            Self::Text(text) => text.to_string(),
            Self::Color(color) => color.rgba.to_string(),
            Self::Position(point) => format!("({}, {})", number(point.x), number(point.y)),
            Self::Range(range) => {
                format!("[{}..{}]", range.start.text(span)?, range.end.text(span)?)
            }
            _ => {
                return fail(
                    BAD_VALUE,
                    span,
                    &format!("{} has no text", self.kind()),
                    "show one of its attributes",
                );
            }
        })
    }

    /// The value that is `part` of the way to `other`. What cannot blend changes halfway.
    pub(crate) fn towards(&self, other: &Self, part: f64) -> Self {
        match (self, other) {
            _ if part == 1.0 => other.clone(),
            (Self::Number(from), Self::Number(to)) => Self::Number(from + (to - from) * part),
            (Self::Position(from), Self::Position(to)) => {
                Self::Position(*from + (*to - *from) * part)
            }
            (Self::Color(from), Self::Color(to)) => Self::Color(from.mix(*to, part)),
            _ => if part > 0.5 { other } else { self }.clone(),
        }
    }
}

impl Range {
    /// The code points of a range of single characters, such as `["A".."Z"]`.
    pub(crate) fn letters(&self) -> Option<(u32, u32)> {
        let letter = |value: &Value| {
            if let Value::Text(text) = value { text.parse::<char>().ok() } else { None }
        };
        Some((letter(&self.start)?.into(), letter(&self.end)?.into()))
    }

    pub(crate) fn at(&self, part: f64) -> Value {
        let part = self.easing.apply(part);
        match self.letters() {
            Some((start, end)) => letter(
                (f64::from(start) + (f64::from(end) - f64::from(start)) * part).round() as u32,
            ),
            None => self.start.towards(&self.end, part),
        }
    }
}

pub(crate) fn letter(code: u32) -> Value {
    char::from_u32(code).unwrap_or(char::REPLACEMENT_CHARACTER).to_string().as_str().into()
}
