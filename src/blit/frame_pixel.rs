//! The two kinds of pixel that a frame buffer holds.

/// A pixel of a [`FrameBuffer`](crate::FrameBuffer): `[u8; 4]` in RGBA, or `u32` in 0RGB.
pub trait FramePixel: Stored {}

impl FramePixel for [u8; 4] {}
impl FramePixel for u32 {}

/// Drawing works on words: alpha in the high byte, and the colours in the frame's own order.
pub trait Stored: Copy {
    /// Without alpha a pixel is opaque and has blue in its low byte. With it, red is there.
    #[doc(hidden)]
    const HAS_ALPHA: bool;
    #[doc(hidden)]
    fn to_word(self) -> u32;
    #[doc(hidden)]
    fn from_word(word: u32) -> Self;
    /// The pixels as RGBA bytes, if that is what they are.
    #[doc(hidden)]
    fn as_rgba(pixels: &mut [Self]) -> Option<&mut [u8]>;
}

impl Stored for [u8; 4] {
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

impl Stored for u32 {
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
pub(crate) fn word_of<P: Stored>(color: crate::Rgba) -> u32 {
    let crate::Rgba { r, g, b, a } = color;
    u32::from_le_bytes(if P::HAS_ALPHA { [r, g, b, a] } else { [b, g, r, a] })
}

/// A word as the frame keeps it.
#[inline(always)]
pub(crate) fn kept<P: Stored>(word: u32) -> u32 {
    if P::HAS_ALPHA { word } else { word & 0x00ff_ffff }
}

pub(crate) fn pixel_of<P: Stored>(color: crate::Rgba) -> P {
    P::from_word(kept::<P>(word_of::<P>(color)))
}
