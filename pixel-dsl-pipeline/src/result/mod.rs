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
    /// The bytes that docs/font-format.md specifies, or with `cells` a `mono` picture of those in one row.
    pub data: Vec<u8>,
    /// Its alpha format.
    pub format: pixel_dsl_core::Format,
    /// Its glyphs, with only the levels that the format has.
    pub typeface: crate::Typeface,
    /// Only with the option `mono_font`.
    pub cells: Option<Cells>,
}

/// The cells of a `MonoFont`, which are as high as a line.
#[cfg(feature = "font")]
#[derive(Debug)]
pub struct Cells {
    /// That of each, in pixels.
    pub width: u32,
    /// How many there are. The last is for a missing character.
    pub count: u32,
    /// In order, each run of characters: its first and last code point, and the number of its first cell.
    pub ranges: Vec<[u32; 3]>,
}
