//! Drawing on RGB565 bytes: a whole frame, or a strip of one.

use crate::blit::Rgb565Bytes;
use crate::format::{CanvasFormat, Rgb565};
use crate::frame_buffer::{drawing, sides};
use core::marker::PhantomData;

/// RGB565 pixels in RAM, on which sprites and text are alpha-blended. It is a whole frame buffer, or a
/// strip of the screen that takes a few kilobytes. [`Strips`](crate::Strips) cuts a screen into those.
///
/// `F` is the byte order: [`Rgb565`] for SPI displays, or [`Rgb565Le`](crate::format::Rgb565Le). All
/// coordinates are the screen's, so the same code draws every strip, and what lies outside one is
/// clipped. Alpha is rounded to 33 levels. With the feature `embedded-graphics` it is a `DrawTarget`.
/// See [Smooth screens](crate::manual::canvas).
///
/// ```
/// use pixel_dsl::{Canvas, Flip, Rgba, format::Rgb565, pix};
///
/// let shadow = pix!({ sprite s 2x1 { #000 #00000080 } }, format = rgb565a8);
/// let mut bytes = [0; 3 * 2];
/// // Row 20 of a screen, from column 10 on.
/// let mut canvas = Canvas::<Rgb565>::new(&mut bytes, 3).expect("whole rows").at(10, 20);
/// canvas.clear(Rgba::new(0, 0, 255, 255));
/// canvas.blit(&shadow, 10, 20, Flip::None);
/// assert_eq!(canvas.data(), [0, 0, 0, 16, 0, 31]);
/// ```
pub struct Canvas<'a, F = Rgb565> {
    pub(crate) pixels: &'a mut [[u8; 2]],
    pub(crate) width: usize,
    pub(crate) height: usize,
    x: i32,
    y: i32,
    format: PhantomData<F>,
}

impl<'a, F: CanvasFormat> Canvas<'a, F> {
    /// Borrows `bytes` as a canvas at the screen's top left corner, and leaves them as they are. Returns
    /// `None` unless they are whole rows of `width` pixels, at two bytes each.
    #[inline]
    pub fn new(bytes: &'a mut [u8], width: u32) -> Option<Self> {
        let (pixels, []) = bytes.as_chunks_mut() else { return None };
        let (width, height) = sides(pixels.len(), width)?;
        Some(Self { pixels, width, height, x: 0, y: 0, format: PhantomData })
    }

    /// Places its top left corner at this point of the screen.
    #[inline]
    #[must_use]
    pub const fn at(self, x: i32, y: i32) -> Self {
        Self { x, y, ..self }
    }

    /// The column of the screen at which it starts.
    #[must_use]
    pub const fn x(&self) -> i32 {
        self.x
    }

    /// The row of the screen at which it starts.
    #[must_use]
    pub const fn y(&self) -> i32 {
        self.y
    }

    /// Its bytes, row by row with no gaps, for a display's driver or for DMA.
    #[must_use]
    pub const fn data(&self) -> &[u8] {
        self.pixels.as_flattened()
    }

    /// A point of the screen, from its own corner.
    #[inline(always)]
    pub(crate) const fn local(&self, x: i32, y: i32) -> (i32, i32) {
        (x.saturating_sub(self.x), y.saturating_sub(self.y))
    }
}

drawing!(Canvas<C: CanvasFormat> on Rgb565Bytes<C>, x y);
