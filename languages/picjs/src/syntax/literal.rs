//! The values that can be written out in a program.

use crate::fault::Outcome;
use pixel_dsl_core::{Rgba, Span};
use pixel_dsl_scene::Point;
use pixel_dsl_scene::budget::check_count;
use std::rc::Rc;

/// The usual size of text, and so the length of `1em`.
pub(crate) const FONT_SIZE: f64 = 0.14;

const MAX_STRING_BYTES: usize = 100_000;

pub(crate) enum Literal {
    Number(f64),
    Boolean(bool),
    Text(Rc<str>),
    Color(Rgba),
    Position(Point),
}

impl From<&str> for Literal {
    fn from(text: &str) -> Self {
        Self::Text(text.into())
    }
}

pub(crate) fn check_string_length(bytes: usize, span: Span) -> Outcome {
    check_count(bytes, MAX_STRING_BYTES, "string byte", span)
}
