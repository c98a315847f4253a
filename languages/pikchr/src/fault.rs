//! The codes of this front end.

use pixel_dsl_core::{Code, Diagnostic, Span};

pub(crate) const SYNTAX: Code = Code::new("pikchr.syntax");
pub(crate) const BAD_MACRO: Code = Code::new("pikchr.bad_macro");
pub(crate) const UNKNOWN_NAME: Code = Code::new("pikchr.unknown_name");
pub(crate) const BAD_ATTRIBUTE: Code = Code::new("pikchr.bad_attribute");
pub(crate) const BAD_VALUE: Code = Code::new("pikchr.bad_value");
pub(crate) const FAILED_ASSERT: Code = Code::new("pikchr.failed_assert");

pub(crate) type Outcome<T = ()> = Result<T, Diagnostic>;

pub(crate) fn fail<T>(code: Code, span: Span, message: &str, hint: &str) -> Outcome<T> {
    Err(Diagnostic::error(code, span.into(), message, hint))
}
