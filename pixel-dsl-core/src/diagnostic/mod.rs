//! Errors and warnings as data.

pub(crate) mod code;
pub(crate) mod position;
pub(crate) mod report;
pub mod wording;

use crate::wording::printable;
use crate::{Code, Span};
use alloc::{boxed::Box, string::String, vec::Vec};
use core::fmt;

/// Whether a diagnostic stops the build.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Severity {
    /// No pixels can be made.
    Error,
    /// The source is valid, but probably not what was meant.
    Warning,
}

impl fmt::Display for Severity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Error => "error",
            Self::Warning => "warning",
        })
    }
}

/// A choice made outside the source: a macro's option or a command's flag.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Setting {
    /// Which sprite.
    Sprite,
    /// The enlargement.
    Scale,
    /// The palette to draw with.
    Palette,
    /// [`Encoding::format`](crate::Encoding::format).
    Format,
    /// [`Encoding::bits`](crate::Encoding::bits).
    Bits,
    /// [`Encoding::compact`](crate::Encoding::compact).
    Compact,
    /// [`Encoding::invert`](crate::Encoding::invert).
    Invert,
    /// [`Encoding::background`](crate::Encoding::background).
    Background,
    /// [`Encoding::align`](crate::Encoding::align).
    Align,
    /// The packing of all sprites into one texture.
    Atlas,
    /// The width that a diagram is fitted to.
    Width,
    /// The height that a diagram is fitted to.
    Height,
    /// The frames per second of an animation.
    Fps,
    /// [`Encoding::truncate`](crate::Encoding::truncate).
    Truncate,
    /// [`Encoding::tile_order`](crate::Encoding::tile_order).
    TileOrder,
    /// [`Encoding::premultiply`](crate::Encoding::premultiply).
    Premultiply,
    /// [`Encoding::threshold`](crate::Encoding::threshold).
    Threshold,
}

impl Setting {
    /// The name of the option or flag.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Sprite => "sprite",
            Self::Scale => "scale",
            Self::Palette => "palette",
            Self::Format => "format",
            Self::Bits => "bits",
            Self::Compact => "compact",
            Self::Invert => "invert",
            Self::Background => "background",
            Self::Align => "align",
            Self::Atlas => "atlas",
            Self::Width => "width",
            Self::Height => "height",
            Self::Fps => "fps",
            Self::Truncate => "truncate",
            Self::TileOrder => "tile_order",
            Self::Premultiply => "premultiply",
            Self::Threshold => "threshold",
        }
    }
}

/// What a diagnostic points at.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Origin {
    /// Part of the source.
    Source(Span),
    /// An option or flag.
    Setting(Setting),
    /// The source as a whole.
    Whole,
    /// An option that this crate knows nothing of, by its name.
    #[doc(hidden)]
    Named(&'static str),
}

impl From<Span> for Origin {
    fn from(span: Span) -> Self {
        Self::Source(span)
    }
}

/// Another place that explains a diagnostic, such as the first of two duplicates.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Related {
    /// The place.
    pub span: Span,
    /// What is there.
    pub label: String,
    /// Among several files, the one that holds the place, if that is not the diagnostic's own.
    #[doc(hidden)]
    pub file: Option<usize>,
}

/// An edit that fixes the error.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Fix {
    /// The text to replace.
    pub span: Span,
    /// What to put there.
    pub replacement: String,
    /// It picks no colour, short name, number or cell by guesswork, so a tool may apply it unasked.
    #[doc(hidden)]
    pub is_certain: bool,
}

/// One error or warning. Its message and hint hold no control characters.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnostic(Box<Parts>);

#[derive(Clone, Debug, PartialEq, Eq)]
struct Parts {
    code: Code,
    severity: Severity,
    origin: Origin,
    message: String,
    hint: String,
    related: Vec<Related>,
    fix: Option<Fix>,
}

impl Diagnostic {
    /// An error: `message` says what is wrong, and `hint` how to fix it.
    #[doc(hidden)]
    pub fn error(code: Code, origin: Origin, message: &str, hint: &str) -> Self {
        Self(Box::new(Parts {
            code,
            severity: Severity::Error,
            origin,
            message: printable(message),
            hint: printable(hint),
            related: Vec::new(),
            fix: None,
        }))
    }

    /// A warning, with the same parts as an [error](Self::error).
    #[doc(hidden)]
    pub fn warning(code: Code, origin: Origin, message: &str, hint: &str) -> Self {
        Self::error(code, origin, message, hint).into_warning()
    }

    /// The same words, as a warning.
    #[doc(hidden)]
    #[must_use]
    pub fn into_warning(mut self) -> Self {
        self.0.severity = Severity::Warning;
        self
    }

    /// Adds a place that explains this diagnostic.
    #[doc(hidden)]
    #[must_use]
    pub fn with_related(self, span: Span, label: &str) -> Self {
        self.with_related_in(None, span, label)
    }

    /// The same, where the place may be in another file.
    #[doc(hidden)]
    #[must_use]
    pub fn with_related_in(mut self, file: Option<usize>, span: Span, label: &str) -> Self {
        self.0.related.push(Related { span, label: printable(label), file });
        self
    }

    /// Adds the edit that fixes the error.
    #[doc(hidden)]
    #[must_use]
    pub fn with_fix(mut self, span: Span, replacement: &str) -> Self {
        self.0.fix = Some(Fix { span, replacement: replacement.into(), is_certain: false });
        self
    }

    /// Adds an edit that only changes how the source is written.
    pub(crate) fn with_certain_fix(self, span: Span, replacement: &str) -> Self {
        self.with_fix(span, replacement).certain_if(true)
    }

    /// Says whether its fix is free of guesses.
    pub(crate) fn certain_if(mut self, is_certain: bool) -> Self {
        if let Some(fix) = &mut self.0.fix {
            fix.is_certain = is_certain;
        }
        self
    }

    /// The stable name of this kind of diagnostic.
    pub fn code(&self) -> Code {
        self.0.code
    }

    /// Error or warning.
    pub fn severity(&self) -> Severity {
        self.0.severity
    }

    /// What this points at.
    pub fn origin(&self) -> Origin {
        self.0.origin
    }

    /// The offending bytes, if the error is in a part of the source.
    pub fn span(&self) -> Option<Span> {
        match self.0.origin {
            Origin::Source(span) => Some(span),
            _ => None,
        }
    }

    /// What is wrong.
    pub fn message(&self) -> &str {
        &self.0.message
    }

    /// How to fix it.
    pub fn hint(&self) -> &str {
        &self.0.hint
    }

    /// Other places that explain it.
    pub fn related(&self) -> &[Related] {
        &self.0.related
    }

    /// The edit that fixes it, where one is clear.
    pub fn fix(&self) -> Option<&Fix> {
        self.0.fix.as_ref()
    }
}

/// Writes `error[code]: message` and the hint line. For the position as well, see
/// [`SourceFile::display`](crate::SourceFile::display).
impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Parts { severity, code, message, hint, .. } = &*self.0;
        write!(f, "{severity}[{code}]: {message}\n  hint: {hint}")
    }
}

impl core::error::Error for Diagnostic {}

/// Diagnostics in source order. The first [`CAP`](Self::CAP) found are kept, the rest counted.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Diagnostics {
    kept: Vec<Diagnostic>,
    omitted: usize,
    /// How the codes of unwanted warnings end. Those take no place in the list.
    allowed: Vec<&'static str>,
    /// For a tool that fixes: each case of a habit is reported, and only certain fixes are kept.
    pub(crate) is_thorough: bool,
}

impl Diagnostics {
    /// How many diagnostics are kept.
    pub const CAP: usize = 50;

    /// How many errors without a certain fix a thorough search words before it gives up.
    const MOST_PASSED: usize = 10_000;

    #[cfg(feature = "tools")]
    pub(crate) fn thorough() -> Self {
        Self { is_thorough: true, ..Self::default() }
    }

    /// An empty list that ignores the warnings whose code ends in one of these names.
    #[doc(hidden)]
    pub fn allowing(allowed: Vec<&'static str>) -> Self {
        Self { allowed, ..Self::default() }
    }

    /// An empty list that ignores the same warnings.
    #[doc(hidden)]
    #[must_use]
    pub fn emptied(&self) -> Self {
        Self::allowing(self.allowed.clone())
    }

    /// Adds a diagnostic, or counts it if the list is full.
    #[doc(hidden)]
    pub fn push(&mut self, diagnostic: Diagnostic) {
        let is_allowed = |name: &&str| diagnostic.code().as_str().ends_with(name);
        if diagnostic.severity() == Severity::Warning && self.allowed.iter().any(is_allowed) {
            return;
        }
        if self.is_thorough && diagnostic.fix().is_some_and(|fix| fix.is_certain) {
            return self.kept.push(diagnostic);
        }
        if self.is_thorough || self.kept.len() == Self::CAP {
            self.omitted += 1;
            // An error takes a warning's place, or a full list of warnings would pass for success.
            let is_error = !self.is_thorough && diagnostic.severity() == Severity::Error;
            match self.kept.iter().rposition(|it| it.severity() == Severity::Warning) {
                Some(warning) if is_error => drop(self.kept.remove(warning)),
                _ => return,
            }
        }
        let start = |diagnostic: &Diagnostic| diagnostic.span().map_or(usize::MAX, Span::start);
        let at = self.kept.partition_point(|earlier| start(earlier) <= start(&diagnostic));
        self.kept.insert(at, diagnostic);
    }

    /// Adds all of `others`, and their count of omitted ones.
    #[doc(hidden)]
    pub fn append(&mut self, others: Self) {
        self.omitted += others.omitted;
        for diagnostic in others.kept {
            self.push(diagnostic);
        }
    }

    /// Adds `more` to the hint of each diagnostic with this code.
    #[doc(hidden)]
    pub fn extend_hints(&mut self, code: Code, more: &str) {
        for Diagnostic(parts) in &mut self.kept {
            if parts.code == code {
                parts.hint += more;
            }
        }
    }

    /// Like [`push`](Self::push), unless the very same diagnostic is there already.
    #[doc(hidden)]
    pub fn push_once(&mut self, diagnostic: Diagnostic) {
        if !self.kept.contains(&diagnostic) {
            self.push(diagnostic);
        }
    }

    /// Like [`push`](Self::push), but skips the work of wording a diagnostic that is only counted.
    pub(crate) fn report(&mut self, describe: impl FnOnce() -> Diagnostic) {
        let has_room = match self.is_thorough {
            true => self.omitted < Self::MOST_PASSED,
            false => self.kept.len() < Self::CAP,
        };
        if has_room {
            self.push(describe());
        } else {
            self.omitted += 1;
        }
    }

    /// The diagnostics that were kept.
    pub fn as_slice(&self) -> &[Diagnostic] {
        &self.kept
    }

    /// How many more were found.
    pub fn omitted(&self) -> usize {
        self.omitted
    }

    /// Whether nothing was found.
    pub fn is_empty(&self) -> bool {
        self.kept.is_empty()
    }

    /// Whether any is an error.
    #[doc(hidden)]
    pub fn has_errors(&self) -> bool {
        self.kept.iter().any(|it| it.severity() == Severity::Error)
    }

    /// `value` if nothing was found.
    ///
    /// # Errors
    /// These diagnostics otherwise.
    #[doc(hidden)]
    pub fn into_result<T>(self, value: T) -> Result<T, Self> {
        if self.is_empty() { Ok(value) } else { Err(self) }
    }

    pub(crate) fn total(&self) -> usize {
        self.kept.len() + self.omitted
    }
}

impl From<Diagnostic> for Diagnostics {
    fn from(diagnostic: Diagnostic) -> Self {
        Self { kept: alloc::vec![diagnostic], ..Self::default() }
    }
}

impl fmt::Display for Diagnostics {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut separator = "";
        for diagnostic in &self.kept {
            write!(f, "{separator}{diagnostic}")?;
            separator = "\n";
        }
        if self.omitted > 0 {
            write!(f, "\n... and {} more", self.omitted)?;
        }
        Ok(())
    }
}

impl core::error::Error for Diagnostics {}
