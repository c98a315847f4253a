//! Drawing onto pixels in memory.

use crate::blit::pixel_of;
use crate::format::Format;
use crate::{Blit, FramePixel, Region, Rgba, Sprite};

/// Few enough pixels that those which `clear` copies stay in the nearest cache.
const CLEARED_AT_ONCE: usize = 2048;

/// How a sprite is mirrored as it is drawn.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Flip {
    /// Not at all.
    #[default]
    None,
    /// Left and right swap.
    Horizontal,
    /// Top and bottom swap.
    Vertical,
    /// Both, which turns it half round.
    Both,
}

/// Rows of pixels to draw sprites on: bytes of R, G, B and straight alpha, or
/// [0RGB words](Self::from_0rgb).
///
/// ```
/// use pixel_dsl::{Flip, FrameBuffer, pix};
///
/// let mut bytes = [0; 2 * 4];
/// let mut frame = FrameBuffer::new(&mut bytes, 2).expect("whole rows");
/// frame.blit(&pix! { sprite s 2x1 { #f00 #00f } }, -1, 0, Flip::Horizontal);
/// assert_eq!(bytes, [255, 0, 0, 255, 0, 0, 0, 0]);
/// ```
#[derive(Debug)]
pub struct FrameBuffer<'a, P = [u8; 4]> {
    pixels: &'a mut [P],
    width: usize,
    height: usize,
}

impl<'a> FrameBuffer<'a> {
    /// `None` unless `bytes` is a whole number of rows of `width` pixels.
    #[inline]
    pub fn new(bytes: &'a mut [u8], width: u32) -> Option<Self> {
        let (pixels, []) = bytes.as_chunks_mut() else { return None };
        Self::of_rows(pixels, width)
    }
}

impl<'a> FrameBuffer<'a, u32> {
    /// An opaque frame of `0x00RRGGBB` words, as minifb and softbuffer have. The high byte is not
    /// read, and is 0 in each pixel that is drawn.
    ///
    /// `None` unless `words` is a whole number of rows of `width` pixels.
    #[inline]
    pub fn from_0rgb(words: &'a mut [u32], width: u32) -> Option<Self> {
        Self::of_rows(words, width)
    }
}

impl<'a, P: FramePixel> FrameBuffer<'a, P> {
    #[inline]
    fn of_rows(pixels: &'a mut [P], width: u32) -> Option<Self> {
        let width = usize::try_from(width).ok()?;
        let height = pixels.len().checked_div(width)?;
        (width * height == pixels.len()).then_some(Self { pixels, width, height })
    }

    /// Sets every pixel to a colour, with no blending. A 0RGB frame drops its alpha.
    pub fn clear(&mut self, color: Rgba) {
        let Some(first) = self.pixels.first_mut() else { return };
        *first = pixel_of(color);
        // `fill` is a slow loop in an unoptimised build, but a copy is fast in any.
        let mut done = 1;
        while done < self.pixels.len() {
            let count = done.min(self.pixels.len() - done).min(CLEARED_AT_ONCE);
            self.pixels.copy_within(..count, done);
            done += count;
        }
    }

    /// Draws a sprite of any format with its top left corner at a point, clipped to the frame and
    /// blended over what is there.
    pub fn blit<F: Format>(&mut self, sprite: &Sprite<F>, x: i32, y: i32, flip: Flip) {
        Blit::new(sprite).flip(flip).onto(self.pixels, (self.width, self.height), x, y);
    }

    /// Like [`blit`](Self::blit), for one sprite of an atlas. A trimmed sprite lands where it would
    /// have without `trim`.
    pub fn blit_region<F: Format>(
        &mut self,
        atlas: &Sprite<F>,
        region: Region,
        x: i32,
        y: i32,
        flip: Flip,
    ) {
        self.draw(Blit::new(atlas).region(region).flip(flip), x, y);
    }

    /// Like [`blit`](Self::blit), and can also scale a sprite or give it another table.
    pub fn draw<F: Format>(&mut self, blit: Blit<'_, F>, x: i32, y: i32) {
        blit.onto(self.pixels, (self.width, self.height), x, y);
    }
}
