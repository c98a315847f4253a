//! The formats that store how much of each pixel is covered.

use super::pack::{Layout, pack};
use super::{Encoded, Encoding, Format, is_flat};
use crate::picture::{Picture, grid::Grid};
use crate::{Image, Rgba};
use alloc::vec;

/// What a whole source is like, which decides whether its alpha or its luma is its coverage.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Opacity {
    /// Some pixel is not opaque, so alpha covers.
    Transparent,
    /// It is one opaque colour, which covers fully.
    Solid(Rgba),
    /// It is opaque and has several colours, so luma covers.
    Opaque,
}

impl Opacity {
    /// That of one picture.
    pub fn of(image: &Image) -> Self {
        match image.has_no_alpha_under(255) {
            false => Self::Transparent,
            true if is_flat(image.data(), 4) => Self::Solid(Rgba::from_array(image.pixels()[0])),
            true => Self::Opaque,
        }
    }

    /// That of two pictures together.
    #[must_use]
    pub fn and(self, other: Self) -> Self {
        match (self, other) {
            (Self::Transparent, _) | (_, Self::Transparent) => Self::Transparent,
            _ if self == other => self,
            _ => Self::Opaque,
        }
    }

    /// An opaque picture is encoded by its luma. This whitens one that is to cover fully instead.
    pub fn settle(self, image: &mut Image) {
        if self != Self::Opaque && image.has_no_alpha_under(255) {
            image.pixels_mut().fill([255; 4]);
        }
    }
}

impl Encoding {
    /// Whether what is stored depends on an [`Opacity`].
    #[doc(hidden)]
    pub fn needs_opacity(&self) -> bool {
        self.format.is_coverage() && self.background.is_none()
    }
}

/// The level that each pixel is stored as.
pub(crate) fn levels(picture: Picture, encoding: &Encoding) -> Grid<u32> {
    let mut image = picture.into_colors();
    if let Some(background) = encoding.background {
        image.blend_onto(background);
    }
    let (is_opaque, max) = (image.has_no_alpha_under(255), (1 << encoding.format.depths()[0]) - 1);
    let mut grid = Grid::blank(image.width(), image.height());
    let (pixels, levels, mut at) = (image.pixels(), grid.cells_mut(), 0);
    while at < pixels.len() {
        let covered = if is_opaque { Rgba::from_array(pixels[at]).luma() } else { pixels[at][3] };
        levels[at] = encoding.level(covered, max);
        at += 1;
    }
    grid
}

pub(crate) fn encode(levels: &Grid<u32>, format: Format) -> Encoded {
    let (cells, bits) = (levels.cells(), format.depths()[0]);
    let mut values = vec![0; cells.len()];
    let (bytes, mut at, mut shared_bits) = (values.as_mut_slice(), 0, u8::MAX);
    while at < bytes.len() {
        bytes[at] = cells[at] as u8;
        shared_bits &= bytes[at];
        at += 1;
    }
    Encoded {
        data: pack(&values, Layout::new(format, levels.width(), bits)),
        is_flat: is_flat(&values, 1),
        solid: shared_bits >> (bits - 1) == 1,
        ..Encoded::empty(levels.width(), levels.height(), bits)
    }
}
