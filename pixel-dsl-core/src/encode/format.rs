//! The byte layouts.

/// How a display or console wants its pixels.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// R, G, B and straight alpha.
    #[default]
    Rgba8888,
    /// R, G, B.
    Rgb888,
    /// `r << 11 | g << 5 | b`, big-endian.
    Rgb565,
    /// The same, little-endian.
    Rgb565Le,
    /// One byte of luma.
    Gray8,
    /// Four bits of luma, the leftmost pixel in the high bits, rows padded to a byte.
    Gray4,
    /// The same at two bits.
    Gray2,
    /// The same at one bit.
    Mono,
    /// One bit, the leftmost pixel in bit 0, rows padded to a byte.
    Xbm,
    /// One bit, in pages of eight rows: byte `y / 8 * width + x`, bit `y % 8`.
    Ssd1306,
    /// Indices of 1, 2, 4 or 8 bits, laid out as the greys.
    Indexed,
    /// Four-bit indices in 8x8 tiles, the left pixel in the low nibble.
    Gba4,
    /// Two-bit indices in 8x8 tiles, each row as its low bit plane and then its high.
    GameBoy,
    /// Indices of 1 or 2 bits, the leftmost in the high bits, with no row padding.
    Wasm4,
    /// B, G, R and straight alpha: LVGL's 32-bit layout.
    Bgra8888,
    /// B, G, R: LVGL's 24-bit layout.
    Bgr888,
    /// One byte of coverage: a picture's alpha, or its luma if it is opaque everywhere.
    Alpha8,
    /// Four bits of coverage, laid out as [`Gray4`](Self::Gray4).
    Alpha4,
    /// The same at two bits.
    Alpha2,
    /// The same at one bit.
    Alpha1,
    /// Each bit of the indices as a [`Mono`](Self::Mono) picture, the lowest first.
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
