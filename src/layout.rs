//! Where a pixel is stored, and what its bits mean.

/// What the sealed [`Format`](crate::format::Format) trait knows of a layout.
pub trait Layout {
    #[doc(hidden)]
    const MEANING: ValueKind;
    #[doc(hidden)]
    const ORDER: Order;
    /// The bits of a pixel, or 0 if each sprite has its own depth.
    #[doc(hidden)]
    const BITS: u8;
}

/// This and [`Order`] mirror those of `pixel-dsl-core`, which firmware does not depend on.
#[derive(Clone, Copy, Debug)]
pub enum ValueKind {
    Rgba,
    Rgb,
    Bgra,
    Bgr,
    Rgb565,
    Rgb565Alpha,
    Luma,
    Coverage,
    Index,
}

impl ValueKind {
    /// Whether transparency takes a separate mask.
    pub(crate) const fn takes_mask(self) -> bool {
        match self {
            Self::Rgb | Self::Bgr | Self::Rgb565 | Self::Luma => true,
            Self::Rgba | Self::Bgra | Self::Rgb565Alpha | Self::Coverage | Self::Index => false,
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub enum Order {
    BigEndian,
    LittleEndian,
    HighBitsFirst,
    LowBitsFirst,
    Unpadded,
    Pages,
    NibbleTiles,
    PlanarTiles,
    BitPlanes,
    AlphaPlane,
}

/// The stored bits of a sprite's pixels or of its mask.
///
/// Places and offsets are `u32`. Only that of a byte is sure to fit a 16-bit `usize`: 8 KB hold more
/// bits than it counts, and so can one row or column.
#[derive(Clone, Copy)]
pub(crate) struct Plane {
    pub(crate) bytes: &'static [u8],
    pub(crate) width: u32,
    pub(crate) bits: u32,
    /// The height in pixels if tiles are stored column by column or alpha is apart, or else 0.
    pub(crate) height: u32,
}

impl Plane {
    pub(crate) const fn new(bytes: &'static [u8], width: u32, bits: u32) -> Self {
        Self { bytes, width, bits, height: 0 }
    }

    /// The bytes of a row, a page, or a row or column of tiles.
    pub(crate) const fn stride(self, order: Order) -> u32 {
        match order {
            Order::Pages => self.width,
            Order::AlphaPlane => self.width * 2,
            Order::BitPlanes => whole_bytes(self.width),
            Order::NibbleTiles | Order::PlanarTiles if self.height > 0 => self.height * self.bits,
            Order::NibbleTiles | Order::PlanarTiles => self.width * self.bits,
            Order::BigEndian
            | Order::LittleEndian
            | Order::HighBitsFirst
            | Order::LowBitsFirst
            | Order::Unpadded => whole_bytes(self.width * self.bits),
        }
    }

    /// The bits of a pixel. `order` is always a constant, so inlining leaves one arm.
    #[inline(always)]
    pub(crate) const fn value(self, order: Order, x: u32, y: u32) -> u32 {
        let (bits, stride) = (self.bits, self.stride(order));
        match order {
            // Not a loop, which a build for size would keep.
            Order::BigEndian => {
                let at = y * stride + x * (bits / 8);
                let mut value = self.byte(at);
                if bits > 8 {
                    value = value << 8 | self.byte(at + 1);
                }
                if bits > 16 {
                    value = value << 8 | self.byte(at + 2);
                }
                if bits > 24 {
                    value = value << 8 | self.byte(at + 3);
                }
                value
            }
            Order::LittleEndian => {
                self.byte(y * stride + x * 2) | self.byte(y * stride + x * 2 + 1) << 8
            }
            Order::AlphaPlane => {
                let at = y * self.width + x;
                let alpha = self.byte(self.height * stride + at);
                alpha << 16 | self.byte(at * 2 + 1) << 8 | self.byte(at * 2)
            }
            Order::HighBitsFirst => self.high_first(y * stride * 8 + x * bits),
            Order::Unpadded => self.high_first((y * self.width + x) * bits),
            Order::LowBitsFirst => self.byte(y * stride + x / 8) >> (x % 8) & 1,
            Order::Pages => self.byte(y / 8 * stride + x) >> (y % 8) & 1,
            Order::NibbleTiles => {
                self.byte(self.tile(stride, x, y) + y % 8 * 4 + x % 8 / 2) >> (x % 2 * 4) & 15
            }
            Order::PlanarTiles => {
                let (row, shift) = (self.tile(stride, x, y) + y % 8 * 2, 7 - x % 8);
                self.byte(row) >> shift & 1 | (self.byte(row + 1) >> shift & 1) << 1
            }
            Order::BitPlanes => {
                let (mut value, mut plane) = (0, bits);
                while plane > 0 {
                    plane -= 1;
                    let at = plane * self.plane_length() as u32 + y * stride + x / 8;
                    value = value << 1 | self.byte(at) >> (7 - x % 8) & 1;
                }
                value
            }
        }
    }

    /// The bytes of each of the planes that hold one bit of every pixel.
    #[inline(always)]
    pub(crate) const fn plane_length(self) -> usize {
        if self.bits == 0 { 0 } else { self.bytes.len() / self.bits as usize }
    }

    /// Where the tile that holds a pixel starts.
    #[inline(always)]
    const fn tile(self, stride: u32, x: u32, y: u32) -> u32 {
        let (line, along) = if self.height > 0 { (x, y) } else { (y, x) };
        line / 8 * stride + along / 8 * 8 * self.bits
    }

    #[inline(always)]
    const fn high_first(self, bit: u32) -> u32 {
        (self.byte(bit / 8) << (bit % 8) & 0xff) >> (8 - self.bits)
    }

    /// The four bytes from `at` on, the first in the high bits. Any past the end are 0.
    #[cfg(feature = "embedded-graphics")]
    #[inline(always)]
    pub(crate) fn word(self, at: u32) -> u32 {
        let ahead = self.bytes.get(at as usize..).unwrap_or_default();
        match ahead.first_chunk() {
            Some(&word) => u32::from_be_bytes(word),
            None => ahead.iter().rfold(0, |word, &byte| word >> 8 | u32::from(byte) << 24),
        }
    }

    /// Never panics, which keeps panic code out of firmware.
    #[inline(always)]
    const fn byte(self, at: u32) -> u32 {
        let at = at as usize;
        if at < self.bytes.len() { self.bytes[at] as u32 } else { 0 }
    }
}

/// The bytes that hold so many bits.
#[expect(clippy::manual_div_ceil, reason = "that is more code, for an overflow that cannot be")]
pub(crate) const fn whole_bytes(bits: u32) -> u32 {
    (bits + 7) / 8
}
