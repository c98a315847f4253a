//! The type that the macros make.

use crate::Rgba;
use crate::format::{Format, Gba4, Planes, Rgba8888, Strided};
use crate::layout::{Order, Plane, ValueKind, whole_bytes};
use core::fmt;
use core::marker::PhantomData;

/// An image in static memory, in the [pixel format](crate::format) `F`. [`pix!`](crate::pix) and
/// [`include_pix!`](crate::include_pix) make it.
///
/// It is a small `Copy` handle to its pixels. Those are in flash on most microcontrollers, but in RAM
/// on AVR, where the option `array` gives bytes that can be put in program memory.
///
/// With the feature `embedded-graphics` it is an `ImageDrawable`. Without a display driver, draw it on a
/// [`FrameBuffer`](crate::FrameBuffer), or send its [`data`](Self::data).
///
/// ```
/// use pixel_dsl::{Rgba, Sprite, format::Indexed, pix};
///
/// const FLAG: Sprite<Indexed> =
///     pix!({ sprite flag 3x1 { #00f #fff #f00 } }, format = indexed);
/// assert_eq!((FLAG.width(), FLAG.height(), FLAG.bits(), FLAG.stride()), (3, 1, 2, 1));
/// assert_eq!(FLAG.data(), [0b00_01_10_00]);
/// assert_eq!(FLAG.table()[2], Rgba::new(255, 0, 0, 255));
/// assert_eq!(FLAG.pixel(2, 0), Some(FLAG.table()[2]));
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Sprite<F = Rgba8888> {
    width: u32,
    height: u32,
    data: &'static [u8],
    metadata: Metadata,
    format: PhantomData<F>,
}

/// Its size and format, without the bytes.
impl<F> fmt::Debug for Sprite<F> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        describe::<F>(formatter, "Sprite", self.width, self.height).finish_non_exhaustive()
    }
}

pub(crate) fn describe<'a, 'b, F>(
    formatter: &'a mut fmt::Formatter<'b>,
    name: &str,
    width: u32,
    height: u32,
) -> fmt::DebugStruct<'a, 'b> {
    let mut fields = formatter.debug_struct(name);
    fields.field("width", &width).field("height", &height);
    fields.field("format", &format_args!("{}", short_name::<F>()));
    fields
}

pub(crate) fn short_name<T>() -> &'static str {
    core::any::type_name::<T>().rsplit(':').next().unwrap_or_default()
}

/// What a sprite has beside its data. It is solid if every alpha is 128 or more.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Metadata {
    Solid,
    Alpha,
    /// Alpha, which each channel has been multiplied by.
    Premultiplied,
    /// The mask, and after it any list of windows.
    Mask(&'static [u8]),
    Table {
        colors: &'static [Rgba],
        bits: u8,
        solid: bool,
    },
    /// A table, and tiles that are stored column by column.
    Columns {
        colors: &'static [Rgba],
        solid: bool,
    },
    /// A table in which only the entry `key` has an alpha under 128, and some pixel has that index.
    Keyed {
        colors: &'static [Rgba],
        bits: u8,
        key: u8,
        /// The bytes at the end of the data that are a list of windows.
        list_length: u8,
    },
    /// 32-bit colours whose every alpha is 255.
    Opaque,
    /// 32-bit colours, each with an alpha of 255 or all four bytes 0, and some of them 0.
    CutOut,
}

/// What is known of the alphas of 32-bit colours.
pub(crate) enum Alphas {
    Opaque,
    CutOut,
    Any,
}

#[doc(hidden)]
pub const fn sprite<F>(
    width: u32,
    height: u32,
    data: &'static [u8],
    metadata: Metadata,
) -> Sprite<F> {
    Sprite { width, height, data, metadata, format: PhantomData }
}

impl<F> Sprite<F> {
    /// The width in pixels.
    #[must_use]
    pub const fn width(&self) -> u32 {
        self.width
    }

    /// The height in pixels.
    #[must_use]
    pub const fn height(&self) -> u32 {
        self.height
    }

    /// The pixel bytes, aligned to 4 or to the `align` option.
    #[must_use]
    pub const fn data(&self) -> &'static [u8] {
        match self.metadata {
            Metadata::Keyed { list_length, .. } => {
                first(self.data, self.data.len().wrapping_sub(list_length as usize))
            }
            _ => self.data,
        }
    }

    /// The transparency mask: one bit per pixel, set where it is visible, laid out as
    /// [`Mono`](crate::format::Mono).
    ///
    /// It is `None` if no pixel has an alpha under 128, or if the format has alpha or a colour table.
    ///
    /// ```
    /// let sprite = pixel_dsl::pix!({ sprite s 3x1 { #000 . #fff } }, format = mono);
    /// assert_eq!(sprite.mask(), Some(&[0b1010_0000][..]));
    /// ```
    #[must_use]
    pub const fn mask(&self) -> Option<&'static [u8]> {
        if let Metadata::Mask(bytes) = self.metadata {
            Some(first(bytes, self.mask_length()))
        } else {
            None
        }
    }

    const fn mask_length(&self) -> usize {
        (whole_bytes(self.width) * self.height) as usize
    }

    /// Whether [`data`](Self::data) has each channel multiplied by its alpha. [`pixel`](Self::pixel)
    /// and all drawing undo that.
    #[must_use]
    pub const fn is_premultiplied(&self) -> bool {
        matches!(self.metadata, Metadata::Premultiplied)
    }

    /// The colour table (the palette) of an indexed format. It is empty in other formats.
    #[must_use]
    pub const fn table(&self) -> &'static [Rgba] {
        match self.metadata {
            Metadata::Table { colors, .. }
            | Metadata::Keyed { colors, .. }
            | Metadata::Columns { colors, .. } => colors,
            _ => &[],
        }
    }
}

impl<F: Format> Sprite<F> {
    /// The number of bits per pixel.
    #[must_use]
    pub const fn bits(&self) -> u32 {
        match self.metadata {
            Metadata::Table { bits, .. } | Metadata::Keyed { bits, .. } if F::BITS == 0 => {
                bits as u32
            }
            _ => F::BITS as u32,
        }
    }

    /// The colour at a point as the format stores it, or `None` outside the sprite.
    ///
    /// One bit decodes to black or white, an alpha format to white with that alpha, an index to its entry
    /// in [`table`](Self::table), and a pixel outside the mask to [`Rgba::TRANSPARENT`].
    #[inline]
    #[must_use]
    pub const fn pixel(&self, x: u32, y: u32) -> Option<Rgba> {
        if x >= self.width || y >= self.height {
            return None;
        }
        if self.is_masked_out(x, y) {
            return Some(Rgba::TRANSPARENT);
        }
        Some(self.color_of(self.stored().value(F::ORDER, x, y)))
    }

    #[inline]
    pub(crate) const fn stored(&self) -> Plane {
        let height = match (F::ORDER, self.metadata) {
            (Order::NibbleTiles | Order::PlanarTiles, Metadata::Columns { .. })
            | (Order::AlphaPlane, _) => self.height,
            _ => 0,
        };
        Plane { height, ..Plane::new(self.data, self.width, self.bits()) }
    }

    #[inline]
    pub(crate) const fn is_masked_out(&self, x: u32, y: u32) -> bool {
        match self.metadata {
            Metadata::Mask(bytes) if F::MEANING.takes_mask() => {
                Plane::new(bytes, self.width, 1).value(Order::HighBitsFirst, x, y) == 0
            }
            _ => false,
        }
    }

    #[inline]
    pub(crate) const fn alphas(&self) -> Alphas {
        match self.metadata {
            Metadata::Opaque => Alphas::Opaque,
            Metadata::CutOut => Alphas::CutOut,
            _ => Alphas::Any,
        }
    }

    #[cfg(feature = "embedded-graphics")]
    pub(crate) const fn is_solid(&self) -> bool {
        // Asking the format first keeps the tests for the others out of firmware.
        match (F::MEANING, self.metadata) {
            (ValueKind::Rgba | ValueKind::Bgra | ValueKind::Rgb565Alpha, metadata) => {
                matches!(metadata, Metadata::Solid | Metadata::Opaque)
            }
            (ValueKind::Index, Metadata::Table { solid, .. } | Metadata::Columns { solid, .. }) => {
                solid
            }
            (ValueKind::Index, _) => false,
            (
                ValueKind::Rgb
                | ValueKind::Bgr
                | ValueKind::Rgb565
                | ValueKind::Luma
                | ValueKind::Coverage,
                metadata,
            ) => !matches!(metadata, Metadata::Mask(_)),
        }
    }

    /// The bytes that start with its mask.
    #[cfg(feature = "embedded-graphics")]
    pub(crate) const fn stored_mask(&self) -> Option<&'static [u8]> {
        if let Metadata::Mask(bytes) = self.metadata { Some(bytes) } else { None }
    }

    /// The bytes that end with its list of windows, and where that starts. The pipeline's
    /// `window_list` describes it.
    #[cfg(feature = "embedded-graphics")]
    #[inline(always)]
    pub(crate) const fn window_list(&self) -> (&'static [u8], usize) {
        match (F::MEANING, F::ORDER, self.metadata) {
            (ValueKind::Index, Order::HighBitsFirst, _) => (self.data, self.data().len()),
            (ValueKind::Rgb | ValueKind::Bgr | ValueKind::Rgb565, _, Metadata::Mask(bytes)) => {
                (bytes, self.mask_length())
            }
            _ => (&[], 0),
        }
    }

    /// The index of every pixel that is not drawn, if they have only one.
    #[cfg(feature = "embedded-graphics")]
    pub(crate) const fn key(&self) -> Option<u8> {
        if let Metadata::Keyed { key, .. } = self.metadata { Some(key) } else { None }
    }

    /// What a pixel's stored bits stand for.
    #[inline]
    pub(crate) const fn color_of(&self, value: u32) -> Rgba {
        const fn widen(level: u32, max: u32) -> u8 {
            (((level & max) * 255 + max / 2) / max) as u8
        }
        let [first, second, third, last] = match (F::MEANING, value.to_be_bytes()) {
            (ValueKind::Rgba | ValueKind::Bgra, bytes) if self.is_premultiplied() => {
                straighten(bytes)
            }
            (_, bytes) => bytes,
        };
        match F::MEANING {
            ValueKind::Rgba => Rgba::new(first, second, third, last),
            ValueKind::Rgb => Rgba::new(second, third, last, 255),
            ValueKind::Bgra => Rgba::new(third, second, first, last),
            ValueKind::Bgr => Rgba::new(last, third, second, 255),
            ValueKind::Rgb565 | ValueKind::Rgb565Alpha => {
                let alpha = if F::BITS == 16 { 255 } else { second };
                Rgba::new(widen(value >> 11, 31), widen(value >> 5, 63), widen(value, 31), alpha)
            }
            ValueKind::Luma => {
                let luma = widen(value, u32::MAX >> (32 - self.bits()));
                Rgba::new(luma, luma, luma, 255)
            }
            ValueKind::Coverage if value == 0 => Rgba::TRANSPARENT,
            ValueKind::Coverage => {
                Rgba::new(255, 255, 255, widen(value, u32::MAX >> (32 - self.bits())))
            }
            ValueKind::Index => {
                let (table, index) = (self.table(), value as usize);
                if index < table.len() { table[index] } else { Rgba::TRANSPARENT }
            }
        }
    }
}

/// As many as there are, with no panic code.
const fn first(bytes: &[u8], count: usize) -> &[u8] {
    if let Some((first, _)) = bytes.split_at_checked(count) { first } else { bytes }
}

/// Divides three channels by the alpha that follows them.
const fn straighten(mut bytes: [u8; 4]) -> [u8; 4] {
    let alpha = bytes[3] as u32;
    let mut channel = 0;
    while channel < 3 && alpha > 0 {
        bytes[channel] = ((bytes[channel] as u32 * 255 + alpha / 2) / alpha) as u8;
        channel += 1;
    }
    bytes
}

impl<F: Strided> Sprite<F> {
    /// The stride: the bytes from one row to the next. In `ssd1306` a row is a page, eight pixels high, and in
    /// `gba4` and `gameboy` it is a row of tiles, or with `tile_order = columns` a column of them.
    /// In `rgb565a8` it is that of the colours.
    #[must_use]
    pub const fn stride(&self) -> usize {
        self.stored().stride(F::ORDER) as usize
    }
}

impl Sprite<Planes> {
    /// One bit plane: bit `number` of every index, laid out as [`Mono`](crate::format::Mono). It is
    /// empty if `number` is [`bits`](Self::bits) or more.
    ///
    /// ```
    /// let flag = pixel_dsl::pix!(
    ///     { palette p { black k #000  white w #fff  red r #f00 } sprite flag 4x1 { k w r w } },
    ///     format = planes
    /// );
    /// assert_eq!([flag.plane(0), flag.plane(1)], [[0b0101_0000], [0b0010_0000]]);
    /// assert!(flag.plane(2).is_empty());
    /// ```
    #[must_use]
    pub const fn plane(&self, number: u32) -> &'static [u8] {
        let length = self.stored().plane_length();
        if number < self.bits()
            && let Some((_, rest)) = self.data.split_at_checked(number as usize * length)
            && let Some((plane, _)) = rest.split_at_checked(length)
        {
            return plane;
        }
        &[]
    }
}

impl Sprite<Gba4> {
    /// The colour table as a 16-colour palette bank of the Game Boy Advance, in BGR555:
    /// `r >> 3 | (g >> 3) << 5 | (b >> 3) << 10`.
    ///
    /// ```
    /// use pixel_dsl::pix;
    /// const BANK: [u16; 16] = pix!({ sprite s 8x8 { fill #00f } }, format = gba4).gba_palette();
    /// assert_eq!(BANK[..3], [0, 0x7c00, 0]);
    /// ```
    #[must_use]
    pub const fn gba_palette(&self) -> [u16; 16] {
        let (mut bank, mut index) = ([0; 16], 0);
        while index < 16 {
            let Rgba { r, g, b, .. } = self.color_of(index as u32);
            bank[index] = (r as u16) >> 3 | (g as u16) >> 3 << 5 | (b as u16) >> 3 << 10;
            index += 1;
        }
        bank
    }
}
