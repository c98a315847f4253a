//! Byte layouts, as types. Each is chosen with the macros' `format` option.
//!
//! ```
//! use pixel_dsl::{Sprite, format::Rgb565, pix};
//!
//! const RED: Sprite<Rgb565> = pix!({ sprite red 1x1 { #f00 } }, format = rgb565);
//! assert_eq!(RED.data(), [0xf8, 0x00]);
//! ```

use crate::layout::{Layout, Order, ValueKind};

/// A byte layout. The types of this module are the only ones.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a pixel format of pixel-dsl",
    note = "use a type of `pixel_dsl::format`, such as `pixel_dsl::format::Rgb565`, and not a colour type of embedded-graphics"
)]
pub trait Format: Layout + Copy + 'static {}

/// A layout whose rows start on whole bytes, which is every one but [`Wasm4`].
pub trait Strided: Format {}

/// A layout that has a shape and no colour, so that it can be drawn in any: coverage, or one bit.
#[diagnostic::on_unimplemented(
    message = "the format `{Self}` has colours of its own, so it cannot be given one",
    note = "draw the sprite as it is, or store only its shape with `format = alpha4`"
)]
pub trait Tintable: Format {}

/// A layout of indices into a colour table.
pub trait Tabled: Format {}

macro_rules! formats {
    ($($(#[$doc:meta])* $name:ident: $meaning:ident, $order:ident, $bits:literal $(, $marker:ident)*;)*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum $name {}

        impl Layout for $name {
            const MEANING: ValueKind = ValueKind::$meaning;
            const ORDER: Order = Order::$order;
            const BITS: u8 = $bits;
        }
        impl Format for $name {}
        $(impl $marker for $name {})*
    )*};
}

formats! {
    /// `rgba8888`, the default: R, G, B and straight alpha.
    Rgba8888: Rgba, BigEndian, 32, Strided;
    /// `rgb888`: R, G, B.
    Rgb888: Rgb, BigEndian, 24, Strided;
    /// `bgra8888`: B, G, R and straight alpha, which is LVGL's `ARGB8888`.
    Bgra8888: Bgra, BigEndian, 32, Strided;
    /// `bgr888`: B, G, R, which is LVGL's `RGB888`.
    Bgr888: Bgr, BigEndian, 24, Strided;
    /// `rgb565`: `r << 11 | g << 5 | b`, big-endian, as SPI panels take it.
    Rgb565: Rgb565, BigEndian, 16, Strided;
    /// `rgb565_le`: the same, little-endian, as a `u16` frame buffer holds it on most processors.
    Rgb565Le: Rgb565, LittleEndian, 16, Strided;
    /// `gray8`: one byte of luma.
    Gray8: Luma, BigEndian, 8, Strided;
    /// `gray4`: four bits of luma, the leftmost pixel in the high bits, rows padded to a byte.
    Gray4: Luma, HighBitsFirst, 4, Strided;
    /// `gray2`: the same at two bits.
    Gray2: Luma, HighBitsFirst, 2, Strided;
    /// `mono`: the same at one bit; 1 is on.
    Mono: Luma, HighBitsFirst, 1, Strided, Tintable;
    /// `xbm`: one bit, the leftmost pixel in bit 0, rows padded to a byte.
    Xbm: Luma, LowBitsFirst, 1, Strided, Tintable;
    /// `ssd1306`: one bit, in pages of eight rows: byte `y / 8 * width + x`, bit `y % 8`.
    Ssd1306: Luma, Pages, 1, Strided, Tintable;
    /// `alpha8`: one byte of coverage, which is a picture's alpha, or its luma if it is opaque.
    Alpha8: Coverage, BigEndian, 8, Strided, Tintable;
    /// `alpha4`: four bits of coverage, laid out as the greys.
    Alpha4: Coverage, HighBitsFirst, 4, Strided, Tintable;
    /// `alpha2`: the same at two bits.
    Alpha2: Coverage, HighBitsFirst, 2, Strided, Tintable;
    /// `alpha1`: the same at one bit.
    Alpha1: Coverage, HighBitsFirst, 1, Strided, Tintable;
    /// `indexed`: indices of 1, 2, 4 or 8 bits into a colour table, laid out as the greys.
    Indexed: Index, HighBitsFirst, 0, Strided, Tabled;
    /// `planes`: each bit of the indices as a `mono` picture, the lowest first.
    Planes: Index, BitPlanes, 0, Strided, Tabled;
    /// `gba4`: four-bit indices in 8x8 tiles, the left pixel in the low nibble.
    Gba4: Index, NibbleTiles, 4, Strided, Tabled;
    /// `gameboy`: two-bit indices in 8x8 tiles, each row as its low bit plane and then its high.
    GameBoy: Index, PlanarTiles, 2, Strided, Tabled;
    /// `wasm4`: indices of 1 or 2 bits, the leftmost in the high bits, with no row padding.
    Wasm4: Index, Unpadded, 0, Tabled;
}
