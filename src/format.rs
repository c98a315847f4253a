//! The pixel formats, as types for `Sprite<F>`. The macros' option `format` chooses one.
//!
//! ```
//! use pixel_dsl::{Sprite, format::Rgb565, pix};
//!
//! const RED: Sprite<Rgb565> = pix!({ sprite red 1x1 { #f00 } }, format = rgb565);
//! assert_eq!(RED.data(), [0xf8, 0x00]);
//! ```

use crate::layout::{Layout, Order, ValueKind};

/// A pixel format. It is sealed: the types of this module are the only ones.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a pixel format of pixel-dsl",
    note = "use a type of `pixel_dsl::format`, such as `pixel_dsl::format::Rgb565`, and not a colour type of embedded-graphics"
)]
pub trait Format: Layout + Copy + 'static {}

/// A pixel format whose rows start on whole bytes, so that it has a stride. All but [`Wasm4`] do.
pub trait Strided: Format {}

/// An alpha or one-bit format. It holds only a shape, so it can be drawn in any colour.
#[diagnostic::on_unimplemented(
    message = "the format `{Self}` has colours of its own, so it cannot be given one",
    note = "draw the sprite as it is, or store only its shape with `format = alpha4`"
)]
pub trait Tintable: Format {}

/// An indexed format: its pixels are indices into a colour table (a palette).
pub trait Tabled: Format {}

/// A pixel format that a [`Canvas`](crate::Canvas) can have: RGB565 in either byte order.
#[diagnostic::on_unimplemented(
    message = "a `Canvas` cannot hold pixels of `{Self}`",
    note = "use `pixel_dsl::format::Rgb565` or `pixel_dsl::format::Rgb565Le`, and not a colour type of embedded-graphics",
    note = "for RGBA bytes, use a `FrameBuffer`"
)]
pub trait CanvasFormat: Format {}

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
    /// `format = rgba8888`: 32-bit RGBA, for GPUs and desktop frame buffers.
    ///
    /// Each pixel is the bytes R, G, B and straight alpha. It is the default.
    Rgba8888: Rgba, BigEndian, 32, Strided;
    /// `format = rgb888`: 24-bit RGB, for the ILI9488 and LED matrices.
    ///
    /// Each pixel is the bytes R, G and B.
    Rgb888: Rgb, BigEndian, 24, Strided;
    /// `format = bgra8888`: 32-bit BGRA, which is LVGL's ARGB8888.
    ///
    /// Each pixel is the bytes B, G, R and straight alpha.
    Bgra8888: Bgra, BigEndian, 32, Strided;
    /// `format = bgr888`: 24-bit BGR, which is LVGL's RGB888.
    ///
    /// Each pixel is the bytes B, G and R.
    Bgr888: Bgr, BigEndian, 24, Strided;
    /// `format = rgb565`: 16-bit colour, big-endian, for SPI displays such as the ST7789 and the
    /// ILI9341.
    ///
    /// Each pixel is `r << 11 | g << 5 | b`, high byte first. This is not the colour type of embedded-
    /// graphics that has the same name.
    Rgb565: Rgb565, BigEndian, 16, Strided, CanvasFormat;
    /// `format = rgb565_le`: 16-bit colour, little-endian, for `u16` frame buffers and LVGL.
    ///
    /// Each pixel is `r << 11 | g << 5 | b`, low byte first.
    Rgb565Le: Rgb565, LittleEndian, 16, Strided, CanvasFormat;
    /// `format = rgb565a8`: 16-bit colour with 8-bit alpha, for shadows and soft edges. It is LVGL's
    /// RGB565A8.
    ///
    /// The data is a whole [`Rgb565Le`] picture, and then a byte of straight alpha for each pixel.
    /// A [`Canvas`](crate::Canvas) or a frame buffer blends it. As an `Image` of embedded-graphics, a pixel can only be
    /// drawn or skipped.
    Rgb565A8: Rgb565Alpha, AlphaPlane, 24, Strided;
    /// `format = gray8`: 8-bit greyscale.
    ///
    /// Each pixel is a byte of luma, from 0 for black.
    Gray8: Luma, BigEndian, 8, Strided;
    /// `format = gray4`: 4-bit greyscale, for the SSD1322 and the SSD1327.
    ///
    /// The leftmost pixel of a byte is in the high bits, and each row is padded to a whole byte.
    Gray4: Luma, HighBitsFirst, 4, Strided;
    /// `format = gray2`: 2-bit greyscale, for four-level e-paper.
    ///
    /// The leftmost pixel of a byte is in the high bits, and each row is padded to a whole byte.
    Gray2: Luma, HighBitsFirst, 2, Strided;
    /// `format = mono`: 1-bit monochrome in rows, for OLEDs, e-paper and Adafruit GFX.
    ///
    /// A light pixel is 1, which is on. The leftmost pixel of a byte is in the high bits, and each row
    /// is padded to a whole byte.
    Mono: Luma, HighBitsFirst, 1, Strided, Tintable;
    /// `format = xbm`: 1-bit monochrome in XBM's bit order, for U8g2.
    ///
    /// A light pixel is 1. The leftmost pixel of a byte is in bit 0, and each row is padded to a whole
    /// byte.
    Xbm: Luma, LowBitsFirst, 1, Strided, Tintable;
    /// `format = ssd1306`: 1-bit monochrome in pages of 8 rows, as in the memory of an SSD1306 or an
    /// SH1106.
    ///
    /// A light pixel is 1. It is bit `y % 8` of byte `y / 8 * width + x`.
    Ssd1306: Luma, Pages, 1, Strided, Tintable;
    /// `format = alpha8`: 8-bit alpha only, for icons and text that are coloured when drawn.
    ///
    /// It holds a picture's alpha, or its brightness if it is opaque. Draw it with `tinted` or
    /// `blended`.
    Alpha8: Coverage, BigEndian, 8, Strided, Tintable;
    /// `format = alpha4`: 4-bit alpha only, for antialiased icons and text that are coloured when
    /// drawn.
    ///
    /// It holds a picture's alpha, or its brightness if it is opaque. Draw it with `tinted` or
    /// `blended`. The leftmost pixel of a byte is in the high bits, and each row is padded to a whole
    /// byte.
    Alpha4: Coverage, HighBitsFirst, 4, Strided, Tintable;
    /// `format = alpha2`: 2-bit alpha only, for antialiased icons and text in less flash.
    ///
    /// It holds a picture's alpha, or its brightness if it is opaque. Draw it with `tinted` or
    /// `blended`. The leftmost pixel of a byte is in the high bits, and each row is padded to a whole
    /// byte.
    Alpha2: Coverage, HighBitsFirst, 2, Strided, Tintable;
    /// `format = alpha1`: 1-bit alpha only, for sharp icons and text that are coloured when drawn.
    ///
    /// It holds a picture's alpha, or its brightness if it is opaque. Draw it with `tinted` or
    /// `blended`. The leftmost pixel of a byte is in the high bits, and each row is padded to a whole
    /// byte.
    Alpha1: Coverage, HighBitsFirst, 1, Strided, Tintable;
    /// `format = indexed`: indexed colour of 1, 2, 4 or 8 bits with a colour table, for any colour
    /// display in little flash.
    ///
    /// The leftmost pixel of a byte is in the high bits, and each row is padded to a whole byte.
    Indexed: Index, HighBitsFirst, 0, Strided, Tabled;
    /// `format = planes`: indexed colour as 1-bit planes, for three-colour e-paper.
    ///
    /// Each bit of the indices is a whole [`Mono`] picture, the lowest bit first.
    Planes: Index, BitPlanes, 0, Strided, Tabled;
    /// `format = gba4`: Game Boy Advance tiles of 4 bits a pixel.
    ///
    /// Each 8x8 tile is 32 bytes of indices, with the left pixel of a byte in the low nibble.
    Gba4: Index, NibbleTiles, 4, Strided, Tabled;
    /// `format = gameboy`: Game Boy tiles of 2 bits a pixel.
    ///
    /// Each 8x8 tile is 16 bytes of indices: for each row, its low bits and then its high bits.
    GameBoy: Index, PlanarTiles, 2, Strided, Tabled;
    /// `format = wasm4`: WASM-4 sprites of 1 or 2 bits a pixel.
    ///
    /// The leftmost index of a byte is in the high bits, and rows are not padded.
    Wasm4: Index, Unpadded, 0, Tabled;
}
