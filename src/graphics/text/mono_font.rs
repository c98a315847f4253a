//! What the option `mono_font` expands to.

use embedded_graphics::image::ImageRaw;
pub use embedded_graphics::mono_font::MonoFont;
use embedded_graphics::mono_font::{DecorationDimensions, mapping::GlyphMapping};
use embedded_graphics::prelude::Size;
use pixel_dsl_streams::font::{decoration_rows, is_invisible, is_like_space};

/// In order, each run of characters: its first and last code point, and the number of its first cell. The
/// mapping of embedded-graphics would try every character in turn, which is slow for thousands.
pub struct CellMapping(pub &'static [[u32; 3]]);

impl CellMapping {
    fn find(&self, code: u32) -> Option<u32> {
        let &[first, _, cell] = self.0.get(self.0.partition_point(|&[_, last, _]| last < code))?;
        Some(cell + code.checked_sub(first)?)
    }
}

impl GlyphMapping for CellMapping {
    /// Every character takes a cell, so an invisible one is a space. The cell for a missing one is the last.
    fn index(&self, letter: char) -> usize {
        let code = if is_invisible(letter.into()) { ' ' } else { letter }.into();
        let space = || self.find(' '.into()).filter(|_| is_like_space(code));
        let missing = || self.0.last().map_or(0, |[first, last, cell]| cell + (last - first) + 1);
        self.find(code).or_else(space).unwrap_or_else(missing) as usize
    }
}

/// `data` has `count` cells in one row.
pub const fn mono_font(
    data: &'static [u8],
    mapping: &'static CellMapping,
    [width, height, ascent, count]: [u32; 4],
) -> MonoFont<'static> {
    let [middle, below, thickness] = decoration_rows(ascent, height);
    MonoFont {
        image: ImageRaw::new(data, width * count),
        character_size: Size::new(width, height),
        character_spacing: 0,
        baseline: ascent.saturating_sub(1),
        strikethrough: DecorationDimensions::new(middle, thickness),
        underline: DecorationDimensions::new(below, thickness),
        glyph_mapping: mapping,
    }
}
