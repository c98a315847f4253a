//! Pictures that are decoded as they are drawn.

mod cell;
mod cursor;
mod decode;
#[cfg(feature = "embedded-graphics")]
mod draw;
mod fast;
mod header;
mod pixels;
mod rows;
mod small;

pub use cell::Compressible;
pub(crate) use decode::Decodable;
#[cfg(feature = "embedded-graphics")]
pub use draw::ConvertedCompressed;
pub use rows::{BufferTooSmall, Rows, unpack};

use crate::Rgba;
use crate::sprite::{Metadata, describe, sprite};
use crate::stream::{Small, Stream};
use cell::Cell;
use core::fmt;
use core::marker::PhantomData;
use cursor::Cursor;
use decode::Decode;
use header::Header;

/// A compressed picture in static memory, which the option `compress` makes. Needs the feature
/// `compress`.
///
/// It has the pixels of a [`Sprite<F>`](crate::Sprite). Decoding keeps a row of `WIDTH` pixels on
/// the stack: `WIDTH` is the picture's width, or in a module that of the widest sprite. `S` is
/// the [compression method](crate::stream).
///
/// ```
/// use pixel_dsl::{Compressed, Rgba, format::Rgb565, pix, stream::Fast};
///
/// const SKY: Compressed<Rgb565, 240, Fast> =
///     pix!({ sprite sky 240x100 { fill #00f } }, format = rgb565, compress = fast);
/// assert!(SKY.data().len() < 100);
/// assert!(SKY.pixels().all(|color| color == Rgba::new(0, 0, 255, 255)));
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Compressed<F, const WIDTH: usize, S = Small> {
    header: Header,
    data: &'static [u8],
    table: &'static [Rgba],
    is_solid: bool,
    is_premultiplied: bool,
    kind: PhantomData<(F, S)>,
}

#[doc(hidden)]
pub const fn compressed<F, const WIDTH: usize, S: Stream>(
    data: &'static [u8],
    table: &'static [Rgba],
    is_solid: bool,
) -> Compressed<F, WIDTH, S> {
    let header = Header::read(data, S::VERSION, WIDTH);
    Compressed { header, data, table, is_solid, is_premultiplied: false, kind: PhantomData }
}

/// Its size, format and stream, without the bytes.
impl<F, const WIDTH: usize, S> fmt::Debug for Compressed<F, WIDTH, S> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = describe::<F>(formatter, "Compressed", self.width(), self.height());
        fields
            .field("stream", &format_args!("{}", crate::sprite::short_name::<S>()))
            .finish_non_exhaustive()
    }
}

impl<F, const WIDTH: usize, S> Compressed<F, WIDTH, S> {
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

    /// The compressed bytes, with their header and any mask, but without the colour table.
    #[must_use]
    pub const fn data(&self) -> &'static [u8] {
        self.data
    }

    /// Whether the decoded bytes have each channel multiplied by its alpha. [`pixels`](Self::pixels)
    /// and all drawing undo that.
    #[must_use]
    pub const fn is_premultiplied(&self) -> bool {
        self.is_premultiplied
    }

    #[doc(hidden)]
    #[must_use]
    pub const fn __premultiplied(self) -> Self {
        Self { is_premultiplied: true, ..self }
    }

    /// The colour table (the palette) of an indexed format. It is empty in other formats.
    #[must_use]
    pub const fn table(&self) -> &'static [Rgba] {
        self.table
    }
}

impl<F: Compressible, const WIDTH: usize, S: Stream> Compressed<F, WIDTH, S> {
    /// The number of bits per pixel, once it is decoded.
    #[must_use]
    pub const fn bits(&self) -> u32 {
        self.header.depth::<F>() as u32
    }

    /// The bytes from one decoded row to the next.
    #[must_use]
    pub const fn stride(&self) -> usize {
        self.header.stride::<F>() as usize
    }

    #[inline(always)]
    fn is_masked_out(&self, value: u32) -> bool {
        self.header.has_mask::<F>() && value == self.header.clear
    }

    /// The colour of any value, even one outside the mask.
    #[inline]
    fn pixel_of(&self, cell: F::Cell) -> Rgba {
        if self.is_masked_out(cell.into()) { Rgba::TRANSPARENT } else { self.color_of(cell.into()) }
    }

    #[inline]
    fn color_of(&self, value: u32) -> Rgba {
        let table = Metadata::Table { colors: self.table, bits: self.header.bits, solid: false };
        let metadata =
            if F::BITS == 32 && self.is_premultiplied { Metadata::Premultiplied } else { table };
        sprite::<F>(0, 0, &[], metadata).color_of(value)
    }
}
