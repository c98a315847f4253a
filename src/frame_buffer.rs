//! Drawing onto pixels in memory.

use crate::Rgba;
use crate::blit::Surface;

/// Few enough pixels that those which `clear` copies stay in the nearest cache.
const CLEARED_AT_ONCE: usize = 2048;

/// How a sprite is mirrored as it is drawn.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Flip {
    /// Not mirrored.
    #[default]
    None,
    /// Mirrored left to right.
    Horizontal,
    /// Mirrored top to bottom.
    Vertical,
    /// Mirrored both ways, which is a rotation by 180 degrees.
    Both,
}

impl Flip {
    #[inline(always)]
    pub(crate) const fn mirrors_x(self) -> bool {
        matches!(self, Self::Horizontal | Self::Both)
    }

    #[inline(always)]
    pub(crate) const fn mirrors_y(self) -> bool {
        matches!(self, Self::Vertical | Self::Both)
    }
}

/// A frame buffer of RGBA bytes with straight alpha, to draw sprites and text on. For `u32` pixels, see
/// [`WordFrameBuffer`], and for RGB565 [`Canvas`](crate::Canvas).
///
/// ```
/// use pixel_dsl::{Flip, FrameBuffer, pix};
///
/// let mut bytes = [0; 2 * 4];
/// let mut frame = FrameBuffer::new(&mut bytes, 2).expect("whole rows");
/// frame.blit(&pix! { sprite s 2x1 { #f00 #00f } }, -1, 0, Flip::Horizontal);
/// assert_eq!(bytes, [255, 0, 0, 255, 0, 0, 0, 0]);
/// ```
pub struct FrameBuffer<'a> {
    pixels: &'a mut [[u8; 4]],
    width: usize,
    height: usize,
}

/// An opaque [`FrameBuffer`] of `0x00RRGGBB` words, as minifb and softbuffer have. The high byte is
/// not read, and is 0 in each pixel that is drawn.
pub struct WordFrameBuffer<'a> {
    pixels: &'a mut [u32],
    width: usize,
    height: usize,
}

impl<'a> FrameBuffer<'a> {
    /// Borrows `bytes` as a frame buffer. Returns `None` unless they are whole rows of `width` pixels.
    #[inline]
    pub fn new(bytes: &'a mut [u8], width: u32) -> Option<Self> {
        let (pixels, []) = bytes.as_chunks_mut() else { return None };
        let (width, height) = sides(pixels.len(), width)?;
        Some(Self { pixels, width, height })
    }

    /// A frame buffer is the whole screen.
    #[inline(always)]
    const fn local(&self, x: i32, y: i32) -> (i32, i32) {
        (x, y)
    }
}

impl<'a> WordFrameBuffer<'a> {
    /// Borrows `words` as a frame buffer. Returns `None` unless they are whole rows of `width` pixels.
    #[inline]
    pub fn new(words: &'a mut [u32], width: u32) -> Option<Self> {
        let (width, height) = sides(words.len(), width)?;
        Some(Self { pixels: words, width, height })
    }

    /// A frame buffer is the whole screen.
    #[inline(always)]
    const fn local(&self, x: i32, y: i32) -> (i32, i32) {
        (x, y)
    }
}

/// The methods of the frame buffers and of `Canvas`, whose `Debug` shows any further fields that are
/// named. A type parameter on `FrameBuffer` would break programs that leave its type to inference.
macro_rules! drawing {
    ($frame:ident$(<$format:ident: $bound:ident>)? on $surface:ty $(, $($field:ident)*)?) => {
        impl$(<$format: $bound>)? $frame<'_ $(, $format)?> {
            /// The width in pixels.
            #[must_use]
            pub const fn width(&self) -> u32 {
                self.width as u32
            }

            /// The height in pixels.
            #[must_use]
            pub const fn height(&self) -> u32 {
                self.height as u32
            }

            /// Sets every pixel to a colour, with no blending. Only a `FrameBuffer` keeps its alpha.
            #[inline]
            pub fn clear(&mut self, color: $crate::Rgba) {
                $crate::frame_buffer::clear::<$surface>(self.pixels, color);
            }

            /// Draws a sprite of any format with its top left corner at a point, clipped to the frame and
            /// blended over what is there.
            pub fn blit<F: $crate::format::Format>(&mut self, sprite: &$crate::Sprite<F>, x: i32, y: i32, flip: $crate::Flip) {
                $crate::Blit::new(sprite).flip(flip).onto::<$surface>(self.pixels, (self.width, self.height), self.local(x, y));
            }

            /// Draws one region of an atlas with its top left corner at a point, clipped and blended. A
            /// trimmed sprite lands where it would have without `trim`.
            pub fn blit_region<F: $crate::format::Format>(
                &mut self,
                atlas: &$crate::Sprite<F>,
                region: $crate::Region,
                x: i32,
                y: i32,
                flip: $crate::Flip,
            ) {
                self.draw_unstretched($crate::Blit::new(atlas).region(region).flip(flip), x, y);
            }

            /// Draws a compressed image with its top left corner at a point, clipped and blended. Needs the
            /// feature `compress`.
            #[cfg(feature = "compress")]
            pub fn blit_compressed<F: $crate::Compressible, const WIDTH: usize, S: $crate::stream::Stream>(
                &mut self,
                picture: &$crate::Compressed<F, WIDTH, S>,
                x: i32,
                y: i32,
                flip: $crate::Flip,
            ) {
                picture.onto::<$surface>(self.pixels, (self.width, self.height), self.local(x, y), flip);
            }

            /// Draws text in a colour, with the top left corner of its first line at a point.
            /// `\n` starts a new line. Needs the feature `font`.
            #[cfg(feature = "font")]
            pub fn draw_text<F: $crate::format::Format>(&mut self, font: &$crate::Font<F>, text: &str, x: i32, y: i32, color: $crate::Rgba) {
                font.onto::<$surface>(self.pixels, (self.width, self.height), text, self.local(x, y), color);
            }

            /// Draws a [`Blit`](crate::Blit), which can also scale, stretch, tint or recolour its sprite, with its
            /// top left corner at a point.
            // Inlining leaves the code for stretching out of a program that has none.
            #[inline(always)]
            pub fn draw<F: $crate::format::Format>(&mut self, blit: $crate::Blit<'_, F>, x: i32, y: i32) {
                if blit.is_stretched() {
                    blit.stretched_onto::<$surface>(self.pixels, (self.width, self.height), self.local(x, y));
                } else {
                    self.draw_unstretched(blit, x, y);
                }
            }

            fn draw_unstretched<F: $crate::format::Format>(&mut self, blit: $crate::Blit<'_, F>, x: i32, y: i32) {
                blit.onto::<$surface>(self.pixels, (self.width, self.height), self.local(x, y));
            }
        }

        /// Its size, without the pixels.
        impl$(<$format>)? core::fmt::Debug for $frame<'_ $(, $format)?> {
            fn fmt(&self, formatter: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                let mut fields = formatter.debug_struct(stringify!($frame));
                $($(fields.field(stringify!($field), &self.$field);)*)?
                fields.field("width", &self.width).field("height", &self.height);
                fields.finish_non_exhaustive()
            }
        }
    };
}

pub(crate) use drawing;

drawing!(FrameBuffer on [u8; 4]);
drawing!(WordFrameBuffer on u32);

#[inline]
pub(crate) fn sides(pixels: usize, width: u32) -> Option<(usize, usize)> {
    let width = usize::try_from(width).ok()?;
    let height = pixels.checked_div(width)?;
    (width * height == pixels).then_some((width, height))
}

pub(crate) fn clear<S: Surface>(pixels: &mut [S::Pixel], color: Rgba) {
    let Some(first) = pixels.first_mut() else { return };
    *first = S::pixel_of(S::word_of(color));
    // `fill` is a slow loop in an unoptimised build, but a copy is fast in any.
    let mut done = 1;
    while let Some((cleared, rest @ [_, ..])) = pixels.split_at_mut_checked(done) {
        let count = cleared.len().min(rest.len()).min(CLEARED_AT_ONCE);
        rest[..count].copy_from_slice(&cleared[..count]);
        done += count;
    }
}
