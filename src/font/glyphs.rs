//! The glyphs of a text, for other engines.

use super::spans::spans;
use super::{Bounds, Lines, Reader, Record, Tables};
use crate::Font;
use crate::blit::faded;
use crate::format::Format;
use core::fmt;
use core::marker::PhantomData;

/// One glyph of a text, in its place. [`Font::glyphs`] gives them.
///
/// Places are in pixels from the top left corner of the text's first line. A glyph may reach a little
/// outside its line, so they can be negative.
#[derive(Clone, Copy)]
pub struct Glyph<F> {
    tables: Tables,
    record: Record,
    bounds: Bounds,
    character: char,
    format: PhantomData<F>,
}

impl<F: Format> Glyph<F> {
    /// The character of the text that it stands for.
    #[must_use]
    pub const fn character(&self) -> char {
        self.character
    }

    /// The left edge of its ink.
    #[must_use]
    pub const fn x(&self) -> i32 {
        self.bounds.left
    }

    /// The top edge of its ink.
    #[must_use]
    pub const fn y(&self) -> i32 {
        self.bounds.top
    }

    /// The width of its ink, which is 0 for a space.
    #[must_use]
    pub const fn width(&self) -> u32 {
        (self.record.right - self.record.left) as u32
    }

    /// The height of its ink, which is 0 for a space.
    #[must_use]
    pub const fn height(&self) -> u32 {
        (self.record.bottom - self.record.top) as u32
    }

    /// Each pixel that has any ink, in no promised order: its column and its row, counted from
    /// [`x`](Self::x) and [`y`](Self::y), and its coverage from 1 to 255.
    pub fn pixels(&self) -> impl Iterator<Item = (u32, u32, u8)> + Clone + use<F> {
        spans(Reader::<F>::new(&self.tables, &self.record, 0, 0)).flat_map(|(span, level)| {
            let row = move |y| {
                (span.left..span.right).map(move |x| (x as u32, y as u32, faded::<F>(255, level)))
            };
            (span.top..span.bottom).flat_map(row)
        })
    }
}

/// Its character and its box.
impl<F: Format> fmt::Debug for Glyph<F> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = formatter.debug_struct("Glyph");
        fields.field("character", &self.character).field("x", &self.x()).field("y", &self.y());
        fields.field("width", &self.width()).field("height", &self.height()).finish_non_exhaustive()
    }
}

impl<F: Format> Font<F> {
    /// The glyph of each character of a text, placed with kerning, for drawing it in your own way.
    /// `\n` starts a new line.
    ///
    /// ```
    /// # let font = pixel_dsl::include_font!("examples/art/tiny.bdf");
    /// let mut rows = [[' '; 7]; 6];
    /// for glyph in font.glyphs("Hi") {
    ///     for (x, y, _coverage) in glyph.pixels() {
    ///         rows[glyph.y() as usize + y as usize][glyph.x() as usize + x as usize] = '#';
    ///     }
    /// }
    /// assert_eq!(String::from_iter(rows[2]), "### #  ");
    /// ```
    pub fn glyphs<'a>(&self, text: &'a str) -> impl Iterator<Item = Glyph<F>> + Clone + use<'a, F> {
        let (tables, line_height) = (Tables::of(self.data), self.line_height() as i32);
        let mut lines = Lines::of(text);
        let (mut line, mut y) = (lines.next(), 0i32);
        core::iter::from_fn(move || {
            loop {
                let pen = line.as_mut()?;
                if let Some(record) = pen.next(&tables) {
                    let (bounds, character) = (record.at(pen.x, y), char::from_u32(pen.code)?);
                    return Some(Glyph { tables, record, bounds, character, format: PhantomData });
                }
                (line, y) = (lines.next(), y.saturating_add(line_height));
            }
        })
    }
}
