//! The two kinds of pixel that a frame buffer holds.

/// Drawing works on words: alpha in the high byte, and the colours in the frame's own order.
pub(crate) trait FramePixel: Copy {
    /// Without alpha a pixel is opaque and has blue in its low byte. With it, red is there.
    const HAS_ALPHA: bool;
    fn to_word(self) -> u32;
    fn from_word(word: u32) -> Self;
    /// The pixels as RGBA bytes, if that is what they are.
    fn as_rgba(pixels: &mut [Self]) -> Option<&mut [u8]>;
}

impl FramePixel for [u8; 4] {
    const HAS_ALPHA: bool = true;

    #[inline(always)]
    fn to_word(self) -> u32 {
        u32::from_le_bytes(self)
    }

    #[inline(always)]
    fn from_word(word: u32) -> Self {
        word.to_le_bytes()
    }

    #[inline(always)]
    fn as_rgba(pixels: &mut [Self]) -> Option<&mut [u8]> {
        Some(pixels.as_flattened_mut())
    }
}

impl FramePixel for u32 {
    const HAS_ALPHA: bool = false;

    #[inline(always)]
    fn to_word(self) -> u32 {
        self
    }

    #[inline(always)]
    fn from_word(word: u32) -> Self {
        word
    }

    #[inline(always)]
    fn as_rgba(_: &mut [Self]) -> Option<&mut [u8]> {
        None
    }
}

/// A colour as a word for a frame of `P`.
#[inline(always)]
pub(crate) fn word_of<P: FramePixel>(color: crate::Rgba) -> u32 {
    let crate::Rgba { r, g, b, a } = color;
    u32::from_le_bytes(if P::HAS_ALPHA { [r, g, b, a] } else { [b, g, r, a] })
}

/// A word as the frame keeps it.
#[inline(always)]
pub(crate) fn kept<P: FramePixel>(word: u32) -> u32 {
    if P::HAS_ALPHA { word } else { word & 0x00ff_ffff }
}
