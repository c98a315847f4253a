//! The pixel formats. Each is described once, and all that differs between formats follows from a
//! full `match` on its [`ValueKind`] or its [`Order`], so the compiler lists what a new one needs.

macro_rules! formats {
    ($(#[doc = $help:literal] $format:ident = $name:literal: $kind:ident, $order:ident, $depths:expr;)*) => {
        /// How a display or console wants its pixels.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #[non_exhaustive]
        pub enum Format {
            $(#[doc = $help] $format,)*
        }

        impl Format {
            /// Every format.
            pub const ALL: &[Self] = &[$(Self::$format),*];
            /// The name of each of [`ALL`](Self::ALL).
            #[doc(hidden)]
            pub const NAMES: &[&str] = &[$($name),*];
            /// The doc comment of each of [`ALL`](Self::ALL).
            #[doc(hidden)]
            pub const HELP: &[&str] = &[$($help),*];

            /// What a pixel's bits mean.
            #[doc(hidden)]
            pub const fn value_kind(self) -> ValueKind {
                match self {
                    $(Self::$format => ValueKind::$kind,)*
                }
            }

            /// Where a pixel's bits are.
            #[doc(hidden)]
            pub const fn order(self) -> Order {
                match self {
                    $(Self::$format => Order::$order,)*
                }
            }

            /// The bits that a pixel may take, least first.
            #[doc(hidden)]
            pub const fn depths(self) -> &'static [u32] {
                match self {
                    $(Self::$format => &$depths,)*
                }
            }
        }
    };
}

formats! {
    /// 32-bit RGBA, for GPUs and desktop frame buffers.
    Rgba8888 = "rgba8888": Rgba, BigEndian, [32];
    /// 24-bit RGB, for the ILI9488 and LED matrices.
    Rgb888 = "rgb888": Rgb, BigEndian, [24];
    /// 16-bit colour, big-endian, for SPI displays such as the ST7789 and the ILI9341.
    Rgb565 = "rgb565": Rgb565, BigEndian, [16];
    /// 16-bit colour, little-endian, for `u16` frame buffers and LVGL.
    Rgb565Le = "rgb565_le": Rgb565, LittleEndian, [16];
    /// 8-bit greyscale.
    Gray8 = "gray8": Luma, BigEndian, [8];
    /// 4-bit greyscale, for the SSD1322 and the SSD1327.
    Gray4 = "gray4": Luma, HighBitsFirst, [4];
    /// 2-bit greyscale, for four-level e-paper.
    Gray2 = "gray2": Luma, HighBitsFirst, [2];
    /// 1-bit monochrome in rows, for OLEDs, e-paper and Adafruit GFX.
    Mono = "mono": Luma, HighBitsFirst, [1];
    /// 1-bit monochrome in XBM's bit order, for U8g2.
    Xbm = "xbm": Luma, LowBitsFirst, [1];
    /// 1-bit monochrome in pages of 8 rows, as in the memory of an SSD1306 or an SH1106.
    Ssd1306 = "ssd1306": Luma, Pages, [1];
    /// Indexed colour of 1, 2, 4 or 8 bits with a colour table, for any colour display in little flash.
    Indexed = "indexed": Index, HighBitsFirst, [1, 2, 4, 8];
    /// Game Boy Advance tiles of 4 bits a pixel.
    Gba4 = "gba4": Index, NibbleTiles, [4];
    /// Game Boy tiles of 2 bits a pixel.
    GameBoy = "gameboy": Index, PlanarTiles, [2];
    /// WASM-4 sprites of 1 or 2 bits a pixel.
    Wasm4 = "wasm4": Index, Unpadded, [1, 2];
    /// 32-bit BGRA, which is LVGL's ARGB8888.
    Bgra8888 = "bgra8888": Bgra, BigEndian, [32];
    /// 24-bit BGR, which is LVGL's RGB888.
    Bgr888 = "bgr888": Bgr, BigEndian, [24];
    /// 8-bit alpha only, for icons and text that are coloured when drawn.
    Alpha8 = "alpha8": Coverage, BigEndian, [8];
    /// 4-bit alpha only, for antialiased icons and text that are coloured when drawn.
    Alpha4 = "alpha4": Coverage, HighBitsFirst, [4];
    /// 2-bit alpha only, for antialiased icons and text in less flash.
    Alpha2 = "alpha2": Coverage, HighBitsFirst, [2];
    /// 1-bit alpha only, for sharp icons and text that are coloured when drawn.
    Alpha1 = "alpha1": Coverage, HighBitsFirst, [1];
    /// Indexed colour as 1-bit planes, for three-colour e-paper.
    Planes = "planes": Index, BitPlanes, [1, 2, 3, 4, 5, 6, 7, 8];
    /// 16-bit colour with 8-bit alpha, for shadows and soft edges on a `Canvas` or in LVGL.
    Rgb565A8 = "rgb565a8": Rgb565Alpha, AlphaPlane, [24];
}

/// What a pixel's bits mean.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ValueKind {
    /// A byte each of red, green, blue and alpha.
    Rgba,
    /// A byte each of red, green and blue.
    Rgb,
    /// A byte each of blue, green, red and alpha.
    Bgra,
    /// A byte each of blue, green and red.
    Bgr,
    /// `r << 11 | g << 5 | b`.
    Rgb565,
    /// `alpha << 16 | r << 11 | g << 5 | b`.
    Rgb565Alpha,
    /// A level of grey.
    Luma,
    /// A level of alpha, with no colour.
    Coverage,
    /// An index into a colour table.
    Index,
}

/// Where a pixel's bits are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Order {
    /// Whole bytes, the highest first.
    BigEndian,
    /// Whole bytes, the lowest first.
    LittleEndian,
    /// Several pixels in a byte, the leftmost in the high bits. Rows are padded to a byte.
    HighBitsFirst,
    /// The same with the leftmost in the low bits.
    LowBitsFirst,
    /// Like `HighBitsFirst`, but rows are not padded.
    Unpadded,
    /// A byte is a column of eight pixels.
    Pages,
    /// 8x8 tiles, with the left pixel of a byte in the low nibble.
    NibbleTiles,
    /// 8x8 tiles, with a byte of low bits and a byte of high bits for each row.
    PlanarTiles,
    /// A whole one-bit picture for each bit.
    BitPlanes,
    /// The low two bytes of every pixel, the lowest first, and then the third byte of every pixel.
    AlphaPlane,
}

/// Where a format says which pixels are transparent.
enum Transparency {
    AlphaChannel,
    /// The value is alpha, and there is no colour.
    Coverage,
    Table,
    Mask,
}

impl Default for Format {
    /// [`Format::Rgba8888`].
    fn default() -> Self {
        Self::Rgba8888
    }
}

impl Format {
    /// The name that options and flags use, such as `rgb565_le`.
    pub const fn name(self) -> &'static str {
        Self::NAMES[self as usize]
    }

    /// The format that has this [name](Self::name).
    pub fn from_name(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|format| format.name() == name)
    }

    const fn transparency(self) -> Transparency {
        match self.value_kind() {
            ValueKind::Rgba | ValueKind::Bgra | ValueKind::Rgb565Alpha => {
                Transparency::AlphaChannel
            }
            ValueKind::Coverage => Transparency::Coverage,
            ValueKind::Index => Transparency::Table,
            ValueKind::Rgb | ValueKind::Bgr | ValueKind::Rgb565 | ValueKind::Luma => {
                Transparency::Mask
            }
        }
    }

    /// Whether pixels are indices into a colour table.
    #[doc(hidden)]
    pub const fn has_table(self) -> bool {
        matches!(self.transparency(), Transparency::Table)
    }

    /// Whether a pixel has no colour, only how much of it is covered.
    #[doc(hidden)]
    pub const fn is_coverage(self) -> bool {
        matches!(self.transparency(), Transparency::Coverage)
    }

    /// Whether a pixel has a colour and an alpha of its own.
    #[doc(hidden)]
    pub const fn has_alpha_channel(self) -> bool {
        matches!(self.transparency(), Transparency::AlphaChannel)
    }

    /// Whether a pixel is a byte of each colour and one of alpha, as in a GPU's texture.
    #[doc(hidden)]
    pub const fn is_rgba(self) -> bool {
        matches!(self.value_kind(), ValueKind::Rgba | ValueKind::Bgra)
    }

    /// Whether transparency takes a separate mask: there is neither alpha nor a table.
    #[doc(hidden)]
    pub const fn takes_mask(self) -> bool {
        matches!(self.transparency(), Transparency::Mask)
    }

    /// Whether a channel has fewer than eight bits, so that its value is rounded.
    #[doc(hidden)]
    pub const fn rounds(self) -> bool {
        match self.value_kind() {
            ValueKind::Rgb565 | ValueKind::Rgb565Alpha => true,
            ValueKind::Luma | ValueKind::Coverage => self.depths()[0] < 8,
            ValueKind::Rgba
            | ValueKind::Bgra
            | ValueKind::Rgb
            | ValueKind::Bgr
            | ValueKind::Index => false,
        }
    }

    /// Whether a pixel is only on or off.
    #[doc(hidden)]
    pub const fn is_one_bit(self) -> bool {
        !self.has_table() && self.depths()[0] == 1
    }

    /// Whether index 0 is never drawn, whatever its colour. That is the Game Boy Advance's rule.
    #[doc(hidden)]
    pub const fn reserves_clear(self) -> bool {
        matches!(self, Self::Gba4)
    }

    /// The number that both sides must be a multiple of.
    #[doc(hidden)]
    pub const fn tile_side(self) -> u32 {
        match self.order() {
            Order::NibbleTiles | Order::PlanarTiles => 8,
            Order::BigEndian
            | Order::LittleEndian
            | Order::HighBitsFirst
            | Order::LowBitsFirst
            | Order::Unpadded
            | Order::Pages
            | Order::BitPlanes
            | Order::AlphaPlane => 1,
        }
    }

    /// Whether each row of pixels has bytes of its own, which follow those of the row above.
    #[doc(hidden)]
    pub const fn is_in_rows(self) -> bool {
        match self.order() {
            Order::BigEndian | Order::LittleEndian | Order::HighBitsFirst | Order::LowBitsFirst => {
                true
            }
            Order::Unpadded
            | Order::Pages
            | Order::NibbleTiles
            | Order::PlanarTiles
            | Order::BitPlanes
            | Order::AlphaPlane => false,
        }
    }
}
