//! How the diagram languages stop at their first fault.

use pixel_dsl_core::wording::{nearest, quoted};
use pixel_dsl_core::{Code, Diagnostic, Span};

/// A value, or the fault that stopped the work.
pub type Outcome<T = ()> = Result<T, Diagnostic>;

/// Stops with an error at `span`.
///
/// # Errors
/// Always.
pub fn fail<T>(code: Code, span: Span, message: &str, hint: &str) -> Outcome<T> {
    Err(Diagnostic::error(code, span.into(), message, hint))
}

/// The message and hint for a missing `name`: the nearest other of `known`, or else `hint`.
pub fn missing(what: &str, name: &str, known: &[&str], hint: &str) -> (String, String) {
    let others: Vec<_> = known.iter().copied().filter(|known| *known != name).collect();
    let hint =
        nearest(name, &others).map_or(hint.into(), |it| format!("did you mean {}?", quoted(it)));
    (format!("there is no {what} {}", quoted(name)), hint)
}
