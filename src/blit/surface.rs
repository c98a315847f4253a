//! What drawing needs to know of the pixels that it draws on.

use super::Blit;
use super::span::Area;
use crate::Rgba;
use crate::format::Format;
use crate::layout::ValueKind;
use core::ops::Range;

/// A kind of pixels in memory. A colour reaches it as a *word*: straight alpha in the high byte, and
/// the channels below that in whatever form suits the surface.
pub(crate) trait Surface {
    type Pixel: Copy;
    /// Whether a word has an RGB565 value in its low 16 bits.
    const IS_RGB565: bool = false;

    fn word_of(color: Rgba) -> u32;

    /// The word of a format's stored value. `color` is the slow way to it.
    #[inline(always)]
    fn word_of_value<F: Format>(value: u32, color: impl FnOnce() -> Rgba) -> u32 {
        match F::MEANING {
            ValueKind::Rgb565 if Self::IS_RGB565 => 255 << 24 | value,
            ValueKind::Rgb565Alpha if Self::IS_RGB565 => value >> 16 << 24 | value & 0xffff,
            _ => Self::word_of(color()),
        }
    }

    /// The pixel that holds a word, with no blending.
    fn pixel_of(word: u32) -> Self::Pixel;

    /// Blends a word over a pixel.
    fn put(word: u32, pixel: &mut Self::Pixel);

    /// Blends a word over each of some pixels.
    #[inline(always)]
    fn fill(word: u32, pixels: &mut [Self::Pixel]) {
        for pixel in pixels {
            Self::put(word, pixel);
        }
    }

    /// Blends a word over these columns of some rows of `width` pixels.
    #[inline(always)]
    fn fill_columns(word: u32, rows: &mut [Self::Pixel], width: usize, mut columns: Range<usize>) {
        while let Some(run @ [_, ..]) = rows.get_mut(columns.clone()) {
            Self::fill(word, run);
            columns = columns.start + width..columns.end + width;
        }
    }

    /// Draws a sprite at its own size in the quickest way, or returns `false` if none suits it.
    fn draw_unscaled<F: Format>(
        blit: &Blit<'_, F>,
        pixels: &mut [Self::Pixel],
        area: &Area,
    ) -> bool;
}

/// The share of `alpha` that a level of an alpha format covers, rounded to the nearest.
#[inline(always)]
pub(crate) fn faded<F: Format>(alpha: u8, level: u32) -> u8 {
    // A Cortex-M0 cannot divide. For v up to 255 * 255, v / 255 rounds to (v + 128) * 257 >> 16.
    let step = 255 / ((1 << F::BITS.clamp(1, 8)) - 1) * 257;
    ((u32::from(alpha) * step * level + 128 * 257) >> 16) as u8
}
