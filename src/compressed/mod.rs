//! Pictures that are decoded as they are drawn.

mod cell;
#[cfg(feature = "embedded-graphics")]
mod draw;
mod header;
mod small;
mod unpack;

pub use cell::Compressible;
#[cfg(feature = "embedded-graphics")]
pub use draw::ConvertedCompressed;
pub use unpack::{BufferTooSmall, unpack};

use crate::Rgba;
use crate::sprite::{Extra, sprite};
use cell::Cell;
use core::marker::PhantomData;
use header::Header;
use small::Decoder;

/// A compressed picture in static memory, which the option `compress` makes. Needs the feature
/// `compress`.
///
/// It has the pixels of a [`Sprite<F>`](crate::Sprite). Decoding keeps a row of `WIDTH` pixels on
/// the stack: `WIDTH` is the picture's width, or in a module that of the widest sprite.
///
/// ```
/// use pixel_dsl::{Compressed, Rgba, format::Rgb565, pix};
///
/// const SKY: Compressed<Rgb565, 240> =
///     pix!({ sprite sky 240x100 { fill #00f } }, format = rgb565, compress);
/// assert!(SKY.data().len() < 20);
/// assert!(SKY.pixels().all(|color| color == Rgba::new(0, 0, 255, 255)));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Compressed<F, const WIDTH: usize> {
    header: Header,
    data: &'static [u8],
    table: &'static [Rgba],
    is_solid: bool,
    format: PhantomData<F>,
}

#[doc(hidden)]
pub const fn compressed<F, const WIDTH: usize>(
    data: &'static [u8],
    table: &'static [Rgba],
    is_solid: bool,
) -> Compressed<F, WIDTH> {
    Compressed { header: Header::read(data, WIDTH), data, table, is_solid, format: PhantomData }
}

impl<F, const WIDTH: usize> Compressed<F, WIDTH> {
    /// The width in pixels.
    #[must_use]
    pub const fn width(&self) -> u32 {
        self.header.width as u32
    }

    /// The height in pixels.
    #[must_use]
    pub const fn height(&self) -> u32 {
        self.header.height as u32
    }

    /// The whole stream, with its size and any mask, but without the colour table.
    #[must_use]
    pub const fn data(&self) -> &'static [u8] {
        self.data
    }

    /// The colour of each index. It is empty in formats that store colours.
    #[must_use]
    pub const fn table(&self) -> &'static [Rgba] {
        self.table
    }
}

impl<F: Compressible, const WIDTH: usize> Compressed<F, WIDTH> {
    /// Each pixel's colour, row by row, as [`Sprite::pixels`](crate::Sprite::pixels) gives them.
    pub fn pixels(&self) -> impl Iterator<Item = Rgba> + Clone + use<F, WIDTH> {
        let picture = *self;
        let width = usize::from(self.header.width);
        let mut decoder = Decoder::<F>::new();
        decoder.start(self.header, self.data);
        let mut row = [F::Cell::ZERO; WIDTH];
        let mut x = width;
        (0..self.width() * self.height()).map(move |_| {
            if x == width {
                decoder.next_row(row.get_mut(..width).unwrap_or_default());
                x = 0;
            }
            let value = row.get(x).map_or(0, |&cell| cell.into());
            x += 1;
            if picture.is_masked_out(value) { Rgba::TRANSPARENT } else { picture.color_of(value) }
        })
    }

    #[inline]
    fn is_masked_out(&self, value: u32) -> bool {
        F::BITS != 0 && F::BITS != 32 && self.header.is_masked() && value == self.header.clear
    }

    #[inline]
    fn color_of(&self, value: u32) -> Rgba {
        let table = Extra::Table { colors: self.table, bits: self.header.bits, solid: false };
        sprite::<F>(0, 0, &[], table).color_of(value)
    }
}
