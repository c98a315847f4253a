//! The codes of this front end.

use pixel_dsl_core::{Code, Span};
pub(crate) use pixel_dsl_scene::fault::{Outcome, fail};

pub(crate) const SYNTAX: Code = Code::new("pikchr.syntax");
pub(crate) const BAD_MACRO: Code = Code::new("pikchr.bad_macro");
pub(crate) const UNKNOWN_NAME: Code = Code::new("pikchr.unknown_name");
pub(crate) const BAD_ATTRIBUTE: Code = Code::new("pikchr.bad_attribute");
pub(crate) const BAD_VALUE: Code = Code::new("pikchr.bad_value");
pub(crate) const FAILED_ASSERT: Code = Code::new("pikchr.failed_assert");

/// Offers the nearest of `known`, or else `hint`.
pub(crate) fn unknown<T>(
    what: &str,
    name: &str,
    span: Span,
    known: &[&str],
    hint: &str,
) -> Outcome<T> {
    let (message, hint) = pixel_dsl_scene::fault::missing(what, name, known, hint);
    fail(UNKNOWN_NAME, span, &message, &hint)
}
