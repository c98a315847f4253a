//! RGB565 bytes as a surface.

use super::{Area, Blit, Surface, rgb565_rows};
use crate::Rgba;
use crate::format::{CanvasFormat, Format};
use crate::layout::Order;
use core::marker::PhantomData;

/// Pixels in the byte order of `C`.
pub(crate) struct Rgb565Bytes<C>(PhantomData<C>);

/// Green moves to the high half of a word, which leaves five free bits above each channel. So one
/// multiplication scales all three.
const SPREAD: u32 = 0x07e0_f81f;
/// The weight of an opaque pixel.
const FULL: u32 = 32;
/// Half of [`FULL`] in each channel.
const ROUNDING: u32 = 0x0200_8010;

#[inline(always)]
fn spread(value: u16) -> u32 {
    (u32::from(value) | u32::from(value) << 16) & SPREAD
}

/// A word's alpha, from 0 to [`FULL`].
#[inline(always)]
fn weight(word: u32) -> u32 {
    ((word >> 24) + 4) >> 3
}

/// The value of two bytes in the order of `F`.
#[inline(always)]
pub(crate) fn value_of<F: Format>(bytes: [u8; 2]) -> u16 {
    match F::ORDER {
        Order::BigEndian => u16::from_be_bytes(bytes),
        _ => u16::from_le_bytes(bytes),
    }
}

impl<C: CanvasFormat> Rgb565Bytes<C> {
    #[inline(always)]
    fn blend(word: u32, weight: u32, pixel: &mut [u8; 2]) {
        let top = spread(word as u16) * weight + ROUNDING;
        let mixed = (top + spread(value_of::<C>(*pixel)) * (FULL - weight)) >> 5 & SPREAD;
        *pixel = Self::pixel_of(mixed | mixed >> 16);
    }
}

impl<C: CanvasFormat> Surface for Rgb565Bytes<C> {
    type Pixel = [u8; 2];
    const IS_RGB565: bool = true;

    /// The products round as `(level * max + 127) / 255` does, and a Cortex-M0 cannot divide.
    #[inline(always)]
    fn word_of(color: Rgba) -> u32 {
        let five_bits = |level: u8| (u32::from(level) * 249 + 1014) >> 11;
        let green = (u32::from(color.g) * 253 + 505) >> 10;
        u32::from(color.a) << 24 | five_bits(color.r) << 11 | green << 5 | five_bits(color.b)
    }

    #[inline(always)]
    fn pixel_of(word: u32) -> [u8; 2] {
        match C::ORDER {
            Order::BigEndian => (word as u16).to_be_bytes(),
            _ => (word as u16).to_le_bytes(),
        }
    }

    #[inline(always)]
    fn put(word: u32, pixel: &mut [u8; 2]) {
        match weight(word) {
            0 => {}
            FULL => *pixel = Self::pixel_of(word),
            weight => Self::blend(word, weight, pixel),
        }
    }

    #[inline(always)]
    fn fill(word: u32, pixels: &mut [[u8; 2]]) {
        match weight(word) {
            0 => {}
            FULL => pixels.iter_mut().for_each(|pixel| *pixel = Self::pixel_of(word)),
            weight => pixels.iter_mut().for_each(|pixel| Self::blend(word, weight, pixel)),
        }
    }

    #[inline(always)]
    fn draw_unscaled<F: Format>(blit: &Blit<'_, F>, pixels: &mut [[u8; 2]], area: &Area) -> bool {
        !area.across.is_mirrored && rgb565_rows::draw::<C, F>(blit, pixels, area)
    }
}
