//! Unscaled and unmirrored rows on RGB565 bytes. The loops suit a processor with no vectors.

use super::rgb565::{Rgb565Bytes, value_of};
use super::{Area, Blit, Surface};
use crate::format::{CanvasFormat, Format};
use crate::layout::{Order, ValueKind, whole_bytes};

/// Returns `false` if the format has no loop of its own.
#[inline(never)]
pub(super) fn draw<C: CanvasFormat, F: Format>(
    blit: &Blit<'_, F>,
    pixels: &mut [[u8; 2]],
    area: &Area,
) -> bool {
    let (plane, x) = (blit.sprite.stored(), area.across.from);
    let mask =
        blit.sprite.mask().filter(|_| F::MEANING.takes_mask() && blit.tint_color().is_none());
    let is_packed = matches!(F::ORDER, Order::HighBitsFirst) && plane.bits < 8;
    let is_in_bytes =
        matches!(F::ORDER, Order::BigEndian | Order::LittleEndian | Order::AlphaPlane)
            || matches!((F::MEANING, F::ORDER), (ValueKind::Index, Order::HighBitsFirst));
    if !(is_packed || is_in_bytes) || (mask.is_some() && F::BITS != 16) {
        return false;
    }
    let word_of = |value| blit.word_of::<Rgb565Bytes<C>>(value);
    let mut words = [0; 16];
    if is_packed {
        for (value, word) in (0..1 << (plane.bits % 8)).zip(&mut words) {
            *word = word_of(value);
        }
    }
    let stride = plane.stride(F::ORDER);
    for number in 0..area.down.length {
        let (row, y) = (area.row(pixels, number), area.down.source(number as u32));
        let bits = if matches!(F::ORDER, Order::AlphaPlane) { 16 } else { plane.bits };
        let bytes = from(plane.bytes, y * stride + x * bits / 8);
        match (F::BITS, mask) {
            _ if is_packed => packed::<C>(row, Packed::new(bytes, x, bits), &words),
            _ if matches!(F::ORDER, Order::AlphaPlane) => {
                let alphas = from(plane.bytes, plane.height * stride + y * plane.width + x);
                with_alphas::<C>(row, bytes.as_chunks().0, alphas);
            }
            (16, Some(mask)) => {
                let mask = from(mask, y * whole_bytes(plane.width) + x / 8);
                masked::<C, F>(row, bytes.as_chunks().0, mask, x);
            }
            (16, None) if C::ORDER as u8 == F::ORDER as u8 => {
                let count = row.len().min(bytes.len() / 2);
                row[..count].copy_from_slice(&bytes.as_chunks().0[..count]);
            }
            (16, None) => whole::<C, 2>(row, bytes, |it| word_of(value_of::<F>(it).into())),
            (24, _) => {
                whole::<C, 3>(row, bytes, |[a, b, c]| word_of(u32::from_be_bytes([0, a, b, c])))
            }
            (32, _) => whole::<C, 4>(row, bytes, |it| word_of(u32::from_be_bytes(it))),
            _ => whole::<C, 1>(row, bytes, |[value]| word_of(value.into())),
        }
    }
    true
}

#[inline(always)]
fn from(bytes: &[u8], start: u32) -> &[u8] {
    bytes.get(start as usize..).unwrap_or_default()
}

/// Pixels of `N` whole bytes.
#[inline(never)]
fn whole<C: CanvasFormat, const N: usize>(
    row: &mut [[u8; 2]],
    bytes: &[u8],
    word_of: impl Fn([u8; N]) -> u32,
) {
    for (pixel, &value) in row.iter_mut().zip(bytes.as_chunks().0) {
        Rgb565Bytes::<C>::put(word_of(value), pixel);
    }
}

#[inline(never)]
fn with_alphas<C: CanvasFormat>(row: &mut [[u8; 2]], colors: &[[u8; 2]], alphas: &[u8]) {
    for ((pixel, &color), &alpha) in row.iter_mut().zip(colors).zip(alphas) {
        Rgb565Bytes::<C>::put(u32::from(alpha) << 24 | u32::from(u16::from_le_bytes(color)), pixel);
    }
}

#[inline(never)]
fn masked<C: CanvasFormat, F: Format>(
    row: &mut [[u8; 2]],
    colors: &[[u8; 2]],
    bytes: &[u8],
    x: u32,
) {
    let mut mask = Packed::new(bytes, x, 1);
    for (pixel, &color) in row.iter_mut().zip(colors) {
        if mask.next() != 0 {
            *pixel = Rgb565Bytes::<C>::pixel_of(value_of::<F>(color).into());
        }
    }
}

#[inline(always)]
fn packed<C: CanvasFormat>(row: &mut [[u8; 2]], mut values: Packed<'_>, words: &[u32; 16]) {
    for pixel in row {
        Rgb565Bytes::<C>::put(words[values.next() as usize % 16], pixel);
    }
}

/// Values of less than a byte, the leftmost in the high bits.
struct Packed<'a> {
    bytes: core::slice::Iter<'a, u8>,
    /// What is left of the last byte, from the high bit on, and then a 1.
    word: u32,
    bits: u32,
}

impl<'a> Packed<'a> {
    /// The first of `bytes` holds column `x`.
    #[inline(always)]
    fn new(bytes: &'a [u8], x: u32, bits: u32) -> Self {
        let mut new = Self { bytes: bytes.iter(), word: 0, bits };
        new.word = new.fetch() << (x * bits % 8);
        new
    }

    #[inline(always)]
    fn fetch(&mut self) -> u32 {
        self.bytes.next().map_or(0, |&byte| u32::from(byte) << 24) | 1 << 23
    }

    #[inline(always)]
    fn next(&mut self) -> u32 {
        if self.word == 1 << 31 {
            self.word = self.fetch();
        }
        let value = self.word.wrapping_shr(32 - self.bits);
        self.word = self.word.wrapping_shl(self.bits);
        value
    }
}
