//! Fonts that `include_font!` makes.

mod blend;
mod glyphs;
mod pen;
mod spans;
mod tables;

pub use glyphs::Glyph;
use pen::Lines;
#[cfg(feature = "embedded-graphics")]
pub(crate) use pen::Pen;
#[cfg(feature = "embedded-graphics")]
pub(crate) use spans::Step;
pub(crate) use spans::{Bounds, Reader};
pub(crate) use tables::{Record, Tables};

use crate::format::Alpha1;
use core::fmt;
use core::marker::PhantomData;

/// A font of one size in static memory, which [`include_font!`](crate::include_font) makes. Needs the
/// feature `font`.
///
/// `F` is its alpha format: [`Alpha1`] for sharp text, or one with more bits for smooth edges. Draw
/// it on a display with `tinted` or `blended`, on a canvas or a frame buffer with
/// [`draw_text`](crate::Canvas::draw_text), or in your own way with [`glyphs`](Self::glyphs).
///
/// ```
/// use pixel_dsl::{Font, include_font};
///
/// const TINY: Font = include_font!("examples/art/tiny.bdf");
/// // A label that lacks a glyph, or is too wide, fails the build.
/// const _: () = assert!(TINY.supports("Settings") && TINY.text_width("Settings") <= 128);
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Font<F = Alpha1> {
    data: &'static [u8],
    format: PhantomData<F>,
}

#[doc(hidden)]
pub const fn font<F>(data: &'static [u8]) -> Font<F> {
    Font { data, format: PhantomData }
}

/// Its height and format, without the bytes.
impl<F> fmt::Debug for Font<F> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = formatter.debug_struct("Font");
        fields.field("line_height", &self.line_height());
        fields
            .field("format", &format_args!("{}", crate::sprite::short_name::<F>()))
            .finish_non_exhaustive()
    }
}

impl<F> Font<F> {
    /// All of its bytes: glyphs, metrics and kerning. Their length is what it takes in flash.
    #[must_use]
    pub const fn data(&self) -> &'static [u8] {
        self.data
    }

    /// The height of a line of text in pixels, which is also the distance from one line to the next.
    #[must_use]
    pub const fn line_height(&self) -> u32 {
        let (ascent, descent) = tables::ascent_and_descent(self.data);
        ascent + descent
    }

    /// The pixels from the top of a line down to its baseline, on which a letter such as H stands.
    #[must_use]
    pub const fn ascent(&self) -> u32 {
        tables::ascent_and_descent(self.data).0
    }

    /// Whether it can draw every character of a text. One that it lacks is drawn as a box, or as the
    /// option `fallback` says.
    ///
    /// Line breaks, soft hyphens, zero-width characters and variation selectors need no glyph. For a tab or a
    /// no-break space, the font's space will do.
    #[must_use]
    pub const fn supports(&self, text: &str) -> bool {
        let (tables, mut text) = (Tables::of(self.data), text.as_bytes());
        while let Some((code, rest)) = pen::first_character(text) {
            if code != b'\n' as u32 && !tables.has(code) {
                return false;
            }
            text = rest;
        }
        true
    }

    /// How far drawing a text moves the pen, in pixels and with kerning. For several lines, it is that
    /// of the widest.
    #[must_use]
    pub const fn text_width(&self, text: &str) -> u32 {
        let (tables, mut lines, mut widest) = (Tables::of(self.data), Lines::of(text), 0);
        while let Some(mut pen) = lines.next() {
            while pen.next(&tables).is_some() {}
            if pen.width() > widest {
                widest = pen.width();
            }
        }
        widest as u32
    }
}
