//! Drawing onto RGBA bytes.

use crate::format::Format;
use crate::{Region, Rgba, Sprite};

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

/// Rows of R, G, B and straight alpha to draw sprites on.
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
pub struct FrameBuffer<'a> {
    pixels: &'a mut [[u8; 4]],
    width: usize,
}

impl<'a> FrameBuffer<'a> {
    /// `None` unless `bytes` is a whole number of rows of `width` pixels.
    pub fn new(bytes: &'a mut [u8], width: u32) -> Option<Self> {
        let ((pixels, rest), width) = (bytes.as_chunks_mut(), usize::try_from(width).ok()?);
        (rest.is_empty() && pixels.len().checked_rem(width)? == 0).then_some(Self { pixels, width })
    }

    /// Draws a sprite of any format with its top left corner at a point, clipped to the frame and
    /// blended over what is there.
    pub fn blit<F: Format>(&mut self, sprite: &Sprite<F>, x: i32, y: i32, flip: Flip) {
        let (width, height) = (sprite.width(), sprite.height());
        let whole = crate::region::region(0, 0, width, height, width, height);
        self.blit_region(sprite, whole, x, y, flip);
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
        let mirror_x = matches!(flip, Flip::Horizontal | Flip::Both);
        let mirror_y = matches!(flip, Flip::Vertical | Flip::Both);
        let x = x.saturating_add_unsigned(match mirror_x {
            true => {
                region.original_width.saturating_sub(region.offset_x.saturating_add(region.width))
            }
            false => region.offset_x,
        });
        let y = y.saturating_add_unsigned(match mirror_y {
            true => {
                region.original_height.saturating_sub(region.offset_y.saturating_add(region.height))
            }
            false => region.offset_y,
        });
        let columns = overlap(x, (region.x, region.width), self.width, mirror_x);
        let height = self.pixels.len() / self.width;
        for (to_y, from_y) in overlap(y, (region.y, region.height), height, mirror_y) {
            let row = &mut self.pixels[to_y * self.width..][..self.width];
            for (to_x, from_x) in columns.clone() {
                if let Some(color) = atlas.pixel(from_x, from_y) {
                    row[to_x] = over(color, row[to_x]);
                }
            }
        }
    }
}

/// Along one axis, each place in the frame that is drawn on, and its place in the sprite.
fn overlap(
    at: i32,
    (start, length): (u32, u32),
    frame: usize,
    mirror: bool,
) -> impl Iterator<Item = (usize, u32)> + Clone {
    let (at, length) = (i64::from(at), i64::from(length));
    (at.max(0)..(at + length).min(frame as i64)).map(move |to| {
        let offset = if mirror { length - 1 - (to - at) } else { to - at };
        (to as usize, start.saturating_add(offset as u32))
    })
}

/// Source-over compositing with straight alpha.
#[inline]
fn over(top: Rgba, below: [u8; 4]) -> [u8; 4] {
    match top.a {
        0 => below,
        255 => top.to_array(),
        alpha => {
            let (near, far) =
                (u32::from(alpha) * 255, u32::from(below[3]) * u32::from(255 - alpha));
            let total = near + far;
            let mix =
                |top, below| (u32::from(top) * near + u32::from(below) * far + total / 2) / total;
            [mix(top.r, below[0]), mix(top.g, below[1]), mix(top.b, below[2]), (total + 127) / 255]
                .map(|channel| channel as u8)
        }
    }
}
