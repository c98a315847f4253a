//! Finished pixels.

use crate::Rgba;
use alloc::{vec, vec::Vec};

/// One pixel: R, G, B and A.
pub(crate) type Pixel = [u8; 4];

/// Pixels in rows from the top, four bytes each: R, G, B and straight alpha.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Image {
    pub(crate) width: u32,
    pub(crate) height: u32,
    pub(crate) data: Vec<u8>,
}

impl Image {
    /// Wraps RGBA bytes. `None` if a side is zero or `data` is not `width * height * 4` long.
    pub fn from_rgba(width: u32, height: u32, data: Vec<u8>) -> Option<Self> {
        let length = u128::from(width) * u128::from(height) * 4;
        (length > 0 && length == data.len() as u128).then_some(Self { width, height, data })
    }

    #[doc(hidden)]
    pub fn transparent(width: u32, height: u32) -> Self {
        Self { width, height, data: vec![0; width as usize * height as usize * 4] }
    }

    /// The width in pixels.
    pub fn width(&self) -> u32 {
        self.width
    }

    /// The height in pixels.
    pub fn height(&self) -> u32 {
        self.height
    }

    /// The RGBA bytes.
    pub fn data(&self) -> &[u8] {
        &self.data
    }

    /// The colour at a point, or `None` outside the image.
    pub fn pixel(&self, x: u32, y: u32) -> Option<Rgba> {
        let at = || y as usize * self.width as usize + x as usize;
        (x < self.width && y < self.height).then(|| Rgba::from_array(self.pixels()[at()]))
    }

    /// Makes every pixel opaque by blending it onto `background`, whose own alpha is ignored.
    #[doc(hidden)]
    pub fn blend_onto(&mut self, background: Rgba) {
        let (back, pixels) = (background.to_array(), self.pixels_mut());
        let (mut at, count) = (0, pixels.len());
        while at < count {
            let pixel = &mut pixels[at];
            let (alpha, mut channel) = (pixel[3] as u32, 0);
            while alpha < 255 && channel < 3 {
                let sum = pixel[channel] as u32 * alpha + back[channel] as u32 * (255 - alpha);
                pixel[channel] = ((sum + 127) / 255) as u8;
                channel += 1;
            }
            pixel[3] = 255;
            at += 1;
        }
    }

    #[doc(hidden)]
    pub fn has_no_alpha_under(&self, least: u8) -> bool {
        let data = self.data.as_slice();
        let (mut alpha, length) = (3, data.len());
        while alpha < length && data[alpha] >= least {
            alpha += 4;
        }
        alpha >= length
    }

    #[doc(hidden)]
    pub fn pixels(&self) -> &[Pixel] {
        self.data.as_chunks().0
    }

    #[doc(hidden)]
    pub fn pixels_mut(&mut self) -> &mut [Pixel] {
        self.data.as_chunks_mut().0
    }

    /// Copies `part`, which fits, with its top left corner at a point.
    pub(crate) fn paste(&mut self, part: &Self, x: usize, y: usize) {
        let (length, stride) = (part.width as usize * 4, self.width as usize * 4);
        for row in 0..part.height as usize {
            let start = (y + row) * stride + x * 4;
            self.data[start..start + length].copy_from_slice(&part.data[row * length..][..length]);
        }
    }

    /// The caller has passed [`check_scale`](crate::limits::check_scale).
    #[doc(hidden)]
    #[must_use]
    pub fn enlarged(self, scale: u32) -> Self {
        if scale == 1 {
            return self;
        }
        let mut large = Self::transparent(self.width * scale, self.height * scale);
        let (scale, width) = (scale as usize, large.width as usize);
        let (small, pixels) = (self.pixels(), large.pixels_mut());
        let (mut from, mut to) = (0, 0);
        while from < small.len() {
            let (row, row_end) = (to, to + width);
            while to < row_end {
                let (pixel, end) = (small[from], to + scale);
                while to < end {
                    pixels[to] = pixel;
                    to += 1;
                }
                from += 1;
            }
            for _ in 1..scale {
                pixels.copy_within(row..row_end, to);
                to += width;
            }
        }
        large
    }
}
