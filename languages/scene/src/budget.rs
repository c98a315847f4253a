//! Limits that keep a diagram's program from exhausting time, memory or the stack.

use pixel_dsl_core::wording::counted;
use pixel_dsl_core::{Code, Diagnostic, Span};

/// The most steps that a program may take.
pub const MAX_STEPS: u64 = 5_000_000;

/// The most tokens of a program, with its macros expanded.
pub const MAX_TOKENS: usize = 500_000;

/// The most objects or shapes.
pub const MAX_SHAPES: usize = 20_000;

/// How deep brackets, blocks and macros may nest.
pub const MAX_NESTING: usize = 64;

/// Counts steps.
#[derive(Debug, Default)]
pub struct Steps(std::cell::Cell<u64>);

impl Steps {
    /// Takes `count` more steps on behalf of the source at `span`.
    ///
    /// # Errors
    /// Beyond [`MAX_STEPS`].
    pub fn take(&self, count: usize, span: Span) -> Result<(), Diagnostic> {
        self.0.set(self.0.get().saturating_add(count as u64));
        if self.0.get() <= MAX_STEPS {
            return Ok(());
        }
        let message = format!("the diagram takes more than {}", counted(MAX_STEPS, "step"));
        let hint = "make sure that its loops end, or repeat less";
        Err(Diagnostic::error(Code::LIMIT_STEPS, span.into(), &message, hint))
    }
}

/// Refuses a `count` of things called `noun` that is over `most`.
///
/// # Errors
/// [`Code::LIMIT_SIZE`].
pub fn check_count(count: usize, most: usize, noun: &str, span: Span) -> Result<(), Diagnostic> {
    if count <= most {
        return Ok(());
    }
    let message = format!("this goes over the limit of {}", counted(most as u64, noun));
    Err(Diagnostic::error(Code::LIMIT_SIZE, span.into(), &message, "make the diagram simpler"))
}

/// Refuses a `depth` that is over `most`.
///
/// # Errors
/// [`Code::LIMIT_NESTING`].
pub fn check_depth(depth: usize, most: usize, span: Span) -> Result<(), Diagnostic> {
    if depth <= most {
        return Ok(());
    }
    let message = format!("this is nested more than {most} levels deep");
    let hint = "make sure that recursion ends, or give the inner parts names";
    Err(Diagnostic::error(Code::LIMIT_NESTING, span.into(), &message, hint))
}
