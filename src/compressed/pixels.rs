//! A compressed picture's pixels: one by one, on a frame buffer, or as another crate's image.

use super::{Compressed, Compressible, Cursor};
use crate::blit::{Area, Axis, Surface};
use crate::stream::Stream;
use crate::{Flip, Rgba};

impl<F: Compressible, const WIDTH: usize, S: Stream> Compressed<F, WIDTH, S> {
    /// Each pixel's colour, row by row, as [`Sprite::pixels`](crate::Sprite::pixels) gives them.
    pub fn pixels(&self) -> impl ExactSizeIterator<Item = Rgba> + Clone + use<F, WIDTH, S> {
        self.enumerate_pixels().map(|(_, _, color)| color)
    }

    /// Each pixel as `(x, y, colour)`, row by row.
    pub fn enumerate_pixels(
        &self,
    ) -> impl ExactSizeIterator<Item = (u32, u32, Rgba)> + Clone + use<F, WIDTH, S> {
        let picture = *self;
        let mut cursor = Cursor::<F, WIDTH, S>::new();
        cursor.start(&self.header, self.data, 0);
        let (mut x, mut y) = (0, 0);
        (0..self.width() * self.height()).map(move |_| {
            if x == 0 {
                cursor.next_row();
            }
            let color = cursor.row.get(x as usize).map(|&cell| picture.pixel_of(cell));
            let pixel = (x, y, color.unwrap_or_default());
            (x, y) = if x + 1 == picture.width() { (0, y + 1) } else { (x + 1, y) };
            pixel
        })
    }

    /// Draws on `height` rows of `width` pixels.
    pub(crate) fn onto<T: Surface>(
        &self,
        pixels: &mut [T::Pixel],
        (width, height): (usize, usize),
        (x, y): (i32, i32),
        flip: Flip,
    ) {
        let across = Axis::whole(x, self.width(), width, flip.mirrors_x()).clip(1);
        let down = Axis::whole(y, self.height(), height, flip.mirrors_y()).clip(1);
        let (Some(across), Some(down)) = (across, down) else { return };
        let area = Area { across, down, frame_width: width };
        let mut cursor = Cursor::<F, WIDTH, S>::new();
        cursor.start(&self.header, self.data, down.lowest() as u32);
        for step in 0..down.length {
            let row =
                area.row(pixels, if down.is_mirrored { down.length - 1 - step } else { step });
            let cells = cursor.next_row().get(across.lowest()..).unwrap_or_default();
            self.put_row::<T>(cells, row, across.is_mirrored);
        }
    }

    #[inline(always)]
    fn put_row<T: Surface>(&self, cells: &[F::Cell], row: &mut [T::Pixel], is_mirrored: bool) {
        if T::IS_RGB565 && F::BITS == 16 && !is_mirrored && !self.header.has_mask::<F>() {
            return copy::<T, F>(cells, row);
        }
        let mut pixels = row.iter_mut();
        for &cell in cells {
            let Some(pixel) = (if is_mirrored { pixels.next_back() } else { pixels.next() }) else {
                return;
            };
            let value = cell.into();
            if !self.is_masked_out(value) {
                T::put(T::word_of_value::<F>(value, || self.color_of(value)), pixel);
            }
        }
    }
}

/// RGB565 onto RGB565, as a screen's background is. Out of line, the loop keeps its registers.
#[inline(never)]
fn copy<T: Surface, F: Compressible>(cells: &[F::Cell], row: &mut [T::Pixel]) {
    for (pixel, &cell) in row.iter_mut().zip(cells) {
        *pixel = T::pixel_of(cell.into());
    }
}

/// Needs the feature `image`.
#[cfg(feature = "image")]
impl<F: Compressible, const WIDTH: usize, S: Stream> From<Compressed<F, WIDTH, S>>
    for image::RgbaImage
{
    fn from(picture: Compressed<F, WIDTH, S>) -> Self {
        let mut image = Self::new(picture.width(), picture.height());
        image.pixels_mut().zip(picture.pixels()).for_each(|(to, color)| to.0 = color.to_array());
        image
    }
}
