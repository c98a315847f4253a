//! The codes of this front end.

use pixel_dsl_core::wording::{nearest, quoted};
use pixel_dsl_core::{Code, Diagnostic, Span};

pub(crate) const SYNTAX: Code = Code::new("picjs.syntax");
pub(crate) const UNKNOWN_NAME: Code = Code::new("picjs.unknown_name");
pub(crate) const BAD_ATTRIBUTE: Code = Code::new("picjs.bad_attribute");
pub(crate) const BAD_VALUE: Code = Code::new("picjs.bad_value");

pub(crate) type Outcome<T = ()> = Result<T, Diagnostic>;

pub(crate) fn fail<T>(code: Code, span: Span, message: &str, hint: &str) -> Outcome<T> {
    Err(Diagnostic::error(code, span.into(), message, hint))
}

/// Offers the nearest of `known`, or else `hint`.
pub(crate) fn unknown<T>(
    what: &str,
    name: &str,
    span: Span,
    known: &[&str],
    hint: &str,
) -> Outcome<T> {
    let hint = nearest(name, known)
        .map_or(hint.into(), |meant| format!("did you mean {}?", quoted(meant)));
    fail(UNKNOWN_NAME, span, &format!("there is no {what} {}", quoted(name)), &hint)
}
