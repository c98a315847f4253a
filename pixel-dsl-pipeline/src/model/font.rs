//! What every source of glyphs is read into.

use pixel_dsl_font::{Glyph, Line};
use std::collections::BTreeMap;

/// Glyphs of one size.
#[derive(Debug, Default)]
pub struct Typeface {
    /// The line that they stand in.
    pub line: Line,
    /// The glyph of each character.
    pub glyphs: BTreeMap<char, Glyph>,
    /// The pixels to add between two characters, wherever that is not 0.
    pub kerning: BTreeMap<(char, char), i32>,
    /// What stands for a missing character, instead of a box.
    pub fallback: Option<Glyph>,
}

impl Typeface {
    /// Adds a font that comes later in a list, on the same baseline. It has none of the same characters.
    pub(crate) fn append(&mut self, mut other: Self) {
        self.line = Line {
            ascent: self.line.ascent.max(other.line.ascent),
            descent: self.line.descent.max(other.line.descent),
        };
        self.glyphs.append(&mut other.glyphs);
        self.kerning.append(&mut other.kerning);
    }

    /// The pixels of all its glyphs.
    pub(crate) fn area(&self) -> u128 {
        self.glyphs.values().map(|glyph| glyph.coverage.len() as u128).sum()
    }
}
