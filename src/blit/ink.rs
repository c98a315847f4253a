//! How a sprite's pixel combines with the frame's. Every way gives the bytes of [`over`].

use super::frame_pixel::{FramePixel, kept};

/// A way to combine them that has no branch, so that a loop of it is vectorised.
pub(super) trait Ink {
    /// Whether it is right only over opaque pixels.
    const NEEDS_OPAQUE: bool = false;

    fn put<P: FramePixel>(top: u32, below: P) -> P;
}

/// For pixels that are all opaque.
pub(super) struct Replace;

/// For pixels that are each opaque or zero.
pub(super) struct Stamp;

/// For any pixels.
pub(super) struct Blend;

impl Ink for Replace {
    #[inline(always)]
    fn put<P: FramePixel>(top: u32, _: P) -> P {
        P::from_word(kept::<P>(top))
    }
}

impl Ink for Stamp {
    #[inline(always)]
    fn put<P: FramePixel>(top: u32, below: P) -> P {
        let covered = (top as i32 >> 31) as u32;
        P::from_word(below.to_word() & !covered | kept::<P>(top))
    }
}

impl Ink for Blend {
    const NEEDS_OPAQUE: bool = true;

    /// Over an opaque pixel the weights add up to 255, so no true division is needed, and two
    /// channels fit in one word.
    #[inline(always)]
    fn put<P: FramePixel>(top: u32, below: P) -> P {
        const PAIR: u32 = 0x00ff_00ff;
        let below = below.to_word();
        let near = top >> 24;
        let far = near ^ 255;
        // For v up to 255 * 255, with x = v + 128, v / 255 rounds to (x + (x >> 8)) >> 8.
        // The pair needs a slow 32-bit multiply, so it is arranged to take one.
        let change = (top & PAIR).wrapping_sub(below & PAIR).wrapping_mul(near);
        let outer = change.wrapping_add((below & PAIR) * 255 + 0x0080_0080);
        let outer = (outer + (outer >> 8 & PAIR)) >> 8 & PAIR;
        let green = (top >> 8 & 255) * near + (below >> 8 & 255) * far + 128;
        let green = (green + (green >> 8)) & 0xff00;
        let high = if P::HAS_ALPHA || near == 0 { below & 0xff00_0000 } else { 0 };
        P::from_word(high | green | outer)
    }
}

/// Source-over compositing with straight alpha.
#[inline(always)]
pub(super) fn over<P: FramePixel>(top: u32, below: P) -> P {
    match top >> 24 {
        0 => below,
        255 => P::from_word(kept::<P>(top)),
        _ if P::HAS_ALPHA && below.to_word() >> 24 != 255 => {
            P::from_word(over_translucent(top, below.to_word()))
        }
        _ => Blend::put(top, below),
    }
}

fn over_translucent(top: u32, below: u32) -> u32 {
    let near = (top >> 24) * 255;
    let far = (below >> 24) * (255 - (top >> 24));
    let total = near + far;
    let mix = |shift: u32| {
        (((top >> shift & 255) * near + (below >> shift & 255) * far + total / 2) / total) << shift
    };
    mix(0) | mix(8) | mix(16) | ((total + 127) / 255) << 24
}
