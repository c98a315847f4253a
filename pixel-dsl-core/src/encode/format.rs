//! The byte layouts.

/// How a display or console wants its pixels.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// 32-bit RGBA, for GPUs and desktop frame buffers.
    #[default]
    Rgba8888,
    /// 24-bit RGB, for the ILI9488 and LED matrices.
    Rgb888,
    /// 16-bit colour, big-endian, for SPI displays such as the ST7789 and the ILI9341.
    Rgb565,
    /// 16-bit colour, little-endian, for `u16` frame buffers and LVGL.
    Rgb565Le,
    /// 8-bit greyscale.
    Gray8,
    /// 4-bit greyscale, for the SSD1322 and the SSD1327.
    Gray4,
    /// 2-bit greyscale, for four-level e-paper.
    Gray2,
    /// 1-bit monochrome in rows, for OLEDs, e-paper and Adafruit GFX.
    Mono,
    /// 1-bit monochrome in XBM's bit order, for U8g2.
    Xbm,
    /// 1-bit monochrome in pages of 8 rows, as in the memory of an SSD1306 or an SH1106.
    Ssd1306,
    /// Indexed colour of 1, 2, 4 or 8 bits with a colour table, for any colour display in little flash.
    Indexed,
    /// Game Boy Advance tiles of 4 bits a pixel.
    Gba4,
    /// Game Boy tiles of 2 bits a pixel.
    GameBoy,
    /// WASM-4 sprites of 1 or 2 bits a pixel.
    Wasm4,
    /// 32-bit BGRA, which is LVGL's ARGB8888.
    Bgra8888,
    /// 24-bit BGR, which is LVGL's RGB888.
    Bgr888,
    /// 8-bit alpha only, for icons and text that are coloured when drawn.
    Alpha8,
    /// 4-bit alpha only, for antialiased icons and text that are coloured when drawn.
    Alpha4,
    /// 2-bit alpha only, for antialiased icons and text in less flash.
    Alpha2,
    /// 1-bit alpha only, for sharp icons and text that are coloured when drawn.
    Alpha1,
    /// Indexed colour as 1-bit planes, for three-colour e-paper.
    Planes,
}

impl Format {
    /// Every format.
    pub const ALL: &[Self] = &[
        Self::Rgba8888,
        Self::Rgb888,
        Self::Rgb565,
        Self::Rgb565Le,
        Self::Gray8,
        Self::Gray4,
        Self::Gray2,
        Self::Mono,
        Self::Xbm,
        Self::Ssd1306,
        Self::Indexed,
        Self::Gba4,
        Self::GameBoy,
        Self::Wasm4,
        Self::Bgra8888,
        Self::Bgr888,
        Self::Alpha8,
        Self::Alpha4,
        Self::Alpha2,
        Self::Alpha1,
        Self::Planes,
    ];

    /// The name that options and flags use, such as `rgb565_le`.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Rgba8888 => "rgba8888",
            Self::Rgb888 => "rgb888",
            Self::Rgb565 => "rgb565",
            Self::Rgb565Le => "rgb565_le",
            Self::Gray8 => "gray8",
            Self::Gray4 => "gray4",
            Self::Gray2 => "gray2",
            Self::Mono => "mono",
            Self::Xbm => "xbm",
            Self::Ssd1306 => "ssd1306",
            Self::Indexed => "indexed",
            Self::Gba4 => "gba4",
            Self::GameBoy => "gameboy",
            Self::Wasm4 => "wasm4",
            Self::Bgra8888 => "bgra8888",
            Self::Bgr888 => "bgr888",
            Self::Alpha8 => "alpha8",
            Self::Alpha4 => "alpha4",
            Self::Alpha2 => "alpha2",
            Self::Alpha1 => "alpha1",
            Self::Planes => "planes",
        }
    }

    /// The format that has this [name](Self::name).
    pub fn from_name(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|format| format.name() == name)
    }

    /// Whether pixels are indices into a colour table.
    #[doc(hidden)]
    pub const fn has_table(self) -> bool {
        matches!(self, Self::Indexed | Self::Gba4 | Self::GameBoy | Self::Wasm4 | Self::Planes)
    }

    /// Whether a pixel is only on or off.
    #[doc(hidden)]
    pub const fn is_one_bit(self) -> bool {
        matches!(self, Self::Mono | Self::Xbm | Self::Ssd1306 | Self::Alpha1)
    }

    /// Whether a pixel has no colour, only how much of it is covered.
    #[doc(hidden)]
    pub const fn is_coverage(self) -> bool {
        matches!(self, Self::Alpha8 | Self::Alpha4 | Self::Alpha2 | Self::Alpha1)
    }

    /// Whether a pixel is four bytes of colour and alpha.
    #[doc(hidden)]
    pub const fn is_rgba(self) -> bool {
        matches!(self, Self::Rgba8888 | Self::Bgra8888)
    }

    /// Whether transparency takes a separate mask: there is neither alpha nor a table.
    #[doc(hidden)]
    pub const fn takes_mask(self) -> bool {
        !self.has_table() && !self.is_rgba() && !self.is_coverage()
    }

    /// Whether a channel has fewer than eight bits, so that its value is rounded.
    #[doc(hidden)]
    pub const fn rounds(self) -> bool {
        !self.has_table() && matches!(self.depths(), [1 | 2 | 4 | 16])
    }

    /// Whether index 0 is never drawn, whatever its colour.
    #[doc(hidden)]
    pub const fn reserves_clear(self) -> bool {
        matches!(self, Self::Gba4)
    }

    /// The number that both sides must be a multiple of.
    #[doc(hidden)]
    pub const fn tile_side(self) -> u32 {
        if matches!(self, Self::Gba4 | Self::GameBoy) { 8 } else { 1 }
    }

    /// The bits that a pixel may take, least first.
    #[doc(hidden)]
    pub const fn depths(self) -> &'static [u32] {
        match self {
            Self::Rgba8888 | Self::Bgra8888 => &[32],
            Self::Rgb888 | Self::Bgr888 => &[24],
            Self::Rgb565 | Self::Rgb565Le => &[16],
            Self::Gray8 | Self::Alpha8 => &[8],
            Self::Gray4 | Self::Alpha4 | Self::Gba4 => &[4],
            Self::Gray2 | Self::Alpha2 | Self::GameBoy => &[2],
            Self::Mono | Self::Xbm | Self::Ssd1306 | Self::Alpha1 => &[1],
            Self::Indexed => &[1, 2, 4, 8],
            Self::Wasm4 => &[1, 2],
            Self::Planes => &[1, 2, 3, 4, 5, 6, 7, 8],
        }
    }
}
