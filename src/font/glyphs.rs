//! The glyphs of a text, for frame buffers and for other engines.

use super::spans::spans;
use super::{Bounds, Pen, Reader, Record, Tables};
use crate::blit::{Surface, faded};
use crate::format::Format;
use crate::{Font, Rgba};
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
        let (mut pen, mut y) = (Pen::new(text), 0i32);
        core::iter::from_fn(move || {
            loop {
                if let Some(record) = pen.next(&tables) {
                    let (bounds, character) = (record.at(pen.x, y), char::from_u32(pen.code)?);
                    return Some(Glyph { tables, record, bounds, character, format: PhantomData });
                }
                y = pen.new_line().then(|| y.saturating_add(line_height))?;
            }
        })
    }

    /// Blends a text onto `height` rows of `width` pixels.
    pub(crate) fn onto<S: Surface>(
        &self,
        pixels: &mut [S::Pixel],
        (width, height): (usize, usize),
        text: &str,
        (x, y): (i32, i32),
        color: Rgba,
    ) {
        let side = |length| i32::try_from(length).unwrap_or(i32::MAX);
        let frame = Bounds { left: 0, top: 0, right: side(width), bottom: side(height) };
        for glyph in self.glyphs(text) {
            let (left, top) = (x.saturating_add(glyph.x()), y.saturating_add(glyph.y()));
            if left >= frame.right || top >= frame.bottom {
                continue;
            }
            for (span, level) in spans(Reader::<F>::new(&glyph.tables, &glyph.record, left, top)) {
                let Some(Bounds { left, top, right, bottom }) = span.within(&frame) else {
                    continue;
                };
                let ink = S::word_of(Rgba { a: faded::<F>(color.a, level), ..color });
                for start in (top..bottom).map(|y| y as usize * width) {
                    for pixel in pixels
                        .get_mut(start + left as usize..start + right as usize)
                        .unwrap_or_default()
                    {
                        S::put(ink, pixel);
                    }
                }
            }
        }
    }
}
