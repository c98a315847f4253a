//! What a job makes.

pub(crate) mod artwork;

use crate::Report;

/// What came of a job.
#[derive(Debug)]
pub struct Outcome<T> {
    /// The result, unless the report has errors.
    pub made: Option<T>,
    /// The errors and warnings.
    pub report: Report,
}

impl<T> Outcome<T> {
    pub(crate) fn new(made: Option<T>, report: Report) -> Self {
        Self { made: made.filter(|_| !report.has_errors()), report }
    }
}

/// An encoded font.
#[cfg(feature = "font")]
#[derive(Debug)]
pub struct Font {
    /// The bytes that docs/font-format.md specifies.
    pub data: Vec<u8>,
    /// Its alpha format.
    pub format: pixel_dsl_core::Format,
    /// Its glyphs, with only the levels that the format has.
    pub typeface: crate::Typeface,
}
