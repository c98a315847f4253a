//! Blends text onto pixels in memory.

use super::spans::Step;
use super::{Lines, Reader, Record, Tables, tables};
use crate::blit::{Surface, faded};
use crate::format::Format;
use crate::{Font, Rgba};

/// Rows of pixels, and the colour of the text on them.
struct Page<'a, S: Surface> {
    pixels: &'a mut [S::Pixel],
    width: usize,
    /// A word whose alpha is 0.
    color: u32,
    alpha: u8,
}

impl<F: Format> Font<F> {
    /// Blends a text onto `height` rows of `width` pixels.
    pub(crate) fn onto<S: Surface>(
        &self,
        pixels: &mut [S::Pixel],
        (width, height): (usize, usize),
        text: &str,
        (x, mut y): (i32, i32),
        color: Rgba,
    ) {
        let [right, bottom] = [width, height].map(|it| i32::try_from(it).unwrap_or(i32::MAX));
        let (highest, lowest) = tables::ink_rows(self.data);
        let mut page =
            Page::<S> { pixels, width, color: S::word_of(Rgba { a: 0, ..color }), alpha: color.a };
        let mut lines = Lines::of(text);
        // Most strips of a screen miss most texts, so nothing else is read for a line that is not seen.
        while y.saturating_add(highest) < bottom
            && let Some(mut pen) = lines.next()
        {
            if y.saturating_add(lowest) > 0 {
                let mut tables = Tables::unread(self.data);
                tables.read_header();
                while let Some(record) = pen.next(&tables) {
                    let ink = record.at(x.saturating_add(pen.x), y);
                    if ink.left < right && ink.right > 0 && ink.top < bottom && ink.bottom > 0 {
                        page.blend::<F>(&tables, &record, ink.left, ink.top);
                    }
                }
            }
            y = y.saturating_add(self.line_height() as i32);
        }
    }
}

impl<S: Surface> Page<'_, S> {
    /// Draws a glyph whose box has its corner at a point, and ends at the first band below the page.
    #[inline(always)]
    fn blend<F: Format>(
        &mut self,
        tables: &Tables,
        record: &Record,
        left: i32,
        top: i32,
    ) -> Option<()> {
        let Self { ref mut pixels, width, color, alpha } = *self;
        let mut reader = Reader::<F>::new(tables, record, left, top)?;
        // The rows of the band that are on the page, and their width if that is one row.
        let (mut band, mut row_width): (&mut [S::Pixel], _) = (&mut [], 0);
        loop {
            let step = reader.next_step()?;
            if F::BITS == 1 || matches!(step, Step::Band) {
                let place = |y: i32| (y.max(0) as usize).wrapping_mul(width);
                let end = place(reader.bottom).min(pixels.len());
                band = pixels.get_mut(place(reader.top)..end)?;
                row_width = if band.len() == width { width } else { 0 };
            }
            let Step::Run { x, length, level } = step else { continue };
            if F::BITS > 1 && band.is_empty() {
                continue;
            }
            let word = color | u32::from(faded::<F>(alpha, level)) << 24;
            if F::BITS > 1
                && length == 1
                && (x as u32) < row_width as u32
                && let Some(pixel) = band.get_mut(x as usize)
            {
                S::put(word, pixel);
                continue;
            }
            let column = |x: i32| (x.max(0) as u32).min(width as u32) as usize;
            S::fill_columns(word, band, width, column(x)..column(x.wrapping_add(length as i32)));
        }
    }
}
