//! Finished pixels.

use super::grid::Grid;
use crate::Rgba;
use alloc::vec::Vec;

/// One pixel: R, G, B and A.
pub type Pixel = [u8; 4];

/// Pixels in rows from the top, four bytes each: R, G, B and straight alpha.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Image {
    #[doc(hidden)]
    pub grid: Grid<Pixel>,
}

impl Image {
    /// Wraps RGBA bytes. `None` if a side is zero or `data` is not `width * height * 4` long.
    pub fn from_rgba(width: u32, height: u32, data: Vec<u8>) -> Option<Self> {
        let length = u128::from(width) * u128::from(height) * 4;
        (length > 0 && length == data.len() as u128)
            .then(|| Self { grid: Grid::new(width, height, data.as_chunks().0.to_vec()) })
    }

    #[doc(hidden)]
    pub fn transparent(width: u32, height: u32) -> Self {
        Self { grid: Grid::blank(width, height) }
    }

    /// The width in pixels.
    pub fn width(&self) -> u32 {
        self.grid.width()
    }

    /// The height in pixels.
    pub fn height(&self) -> u32 {
        self.grid.height()
    }

    /// The RGBA bytes.
    pub fn data(&self) -> &[u8] {
        self.pixels().as_flattened()
    }

    /// The colour at a point, or `None` outside the image.
    pub fn pixel(&self, x: u32, y: u32) -> Option<Rgba> {
        (x < self.width() && y < self.height())
            .then(|| Rgba::from_array(self.grid.row(y)[x as usize]))
    }

    /// Makes every pixel opaque by blending it onto `background`, whose own alpha is ignored.
    #[doc(hidden)]
    pub fn blend_onto(&mut self, background: Rgba) {
        let mut rest = self.pixels_mut();
        while let [pixel, tail @ ..] = rest {
            if pixel[3] < 255 {
                *pixel = Rgba::from_array(*pixel).onto(background).to_array();
            }
            rest = tail;
        }
    }

    #[doc(hidden)]
    pub fn has_no_alpha_under(&self, least: u8) -> bool {
        let data = self.data();
        let (mut alpha, length) = (3, data.len());
        while alpha < length && data[alpha] >= least {
            alpha += 4;
        }
        alpha >= length
    }

    #[doc(hidden)]
    pub fn pixels(&self) -> &[Pixel] {
        self.grid.cells()
    }

    #[doc(hidden)]
    pub fn pixels_mut(&mut self) -> &mut [Pixel] {
        self.grid.cells_mut()
    }
}
