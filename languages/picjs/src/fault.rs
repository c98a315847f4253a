//! The codes of this front end.

use pixel_dsl_core::{Code, Span};
pub(crate) use pixel_dsl_scene::fault::{Outcome, fail};

pub(crate) const SYNTAX: Code = Code::new("picjs.syntax");
pub(crate) const UNKNOWN_NAME: Code = Code::new("picjs.unknown_name");
pub(crate) const BAD_ATTRIBUTE: Code = Code::new("picjs.bad_attribute");
pub(crate) const BAD_VALUE: Code = Code::new("picjs.bad_value");
pub(crate) const IGNORED_OPTION: Code = Code::new("picjs.ignored_option");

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
