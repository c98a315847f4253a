//! Errors and warnings as rustc will show them.

use pixel_dsl_core::{Code, Diagnostic, Origin, Severity};
use proc_macro::{Span, TokenTree};

/// The call does not have the shape `name!([mod NAME,] SOURCE [, OPTION]*)`.
pub(crate) const SYNTAX: Code = pixel_dsl_pipeline::Caller::BAD_CALL;
pub(crate) const UNKNOWN_OPTION: Code = Code::new("macro.unknown_option");
pub(crate) const TOO_MANY: Code = Code::new("macro.too_many_errors");

/// The first and last token to underline. Stable Rust cannot join them into one span.
#[derive(Clone, Copy)]
pub(crate) struct Place {
    pub(crate) first: Span,
    pub(crate) last: Span,
}

impl Place {
    /// All of `tokens`, or the whole call if there are none.
    pub(crate) fn of(tokens: &[TokenTree]) -> Self {
        match (tokens.first(), tokens.last()) {
            (Some(first), Some(last)) => Self { first: first.span(), last: last.span() },
            _ => Span::call_site().into(),
        }
    }
}

impl From<Span> for Place {
    fn from(span: Span) -> Self {
        Self { first: span, last: span }
    }
}

#[derive(Clone)]
pub(crate) struct Fault {
    pub(crate) place: Place,
    pub(crate) text: String,
    pub(crate) code: Code,
    pub(crate) severity: Severity,
}

impl Fault {
    pub(crate) fn new(place: Place, code: Code, message: &str, hint: &str) -> Self {
        Self::from_diagnostic(place, &Diagnostic::error(code, Origin::Whole, message, hint), None)
    }

    /// `excerpt` shows the fault where rustc cannot: inside a string or another file.
    pub(crate) fn from_diagnostic(
        place: Place,
        diagnostic: &Diagnostic,
        excerpt: Option<&str>,
    ) -> Self {
        let (code, message, hint) = (diagnostic.code(), diagnostic.message(), diagnostic.hint());
        let excerpt = excerpt.map_or(String::new(), |excerpt| format!("{excerpt}\n"));
        Self {
            place,
            text: format!("[{code}] {message}\n{excerpt}hint: {hint}"),
            code,
            severity: diagnostic.severity(),
        }
    }
}
