//! Unscaled rows of 32-bit colours.
//!
//! The loops are `while` loops: an optimised build turns them into vector instructions, and an
//! unoptimised one calls no iterator.

use super::frame_pixel::FramePixel;
use super::ink::{Ink, over};
use super::span::Area;

/// Draws opaque RGBA on RGBA, not mirrored left to right. A row of `bytes` is `width` pixels.
#[inline(never)]
pub(super) fn copy(frame: &mut [u8], area: &Area, bytes: &[u8], width: usize) {
    // A short row of a known length is copied in place, which is quicker than a call to `memcpy`.
    match area.across.length {
        8 => copy_rows(frame, area, bytes, width, 8 * 4),
        16 => copy_rows(frame, area, bytes, width, 16 * 4),
        pixels => copy_rows(frame, area, bytes, width, pixels * 4),
    }
}

#[inline(always)]
fn copy_rows(frame: &mut [u8], area: &Area, bytes: &[u8], width: usize, length: usize) {
    let step = area.down.step(width * 4);
    let frame_step = area.frame_width * 4;
    let mut to = area.start() * 4;
    let mut from = (area.down.from as usize * width + area.across.lowest()) * 4;
    let mut rows_left = area.down.length;
    while rows_left > 0 {
        frame[to..to + length].copy_from_slice(&bytes[from..from + length]);
        to += frame_step;
        from = from.wrapping_add(step);
        rows_left -= 1;
    }
}

/// `SWAP` exchanges red and blue.
#[inline(always)]
pub(super) fn draw<P: FramePixel, I: Ink, const SWAP: bool>(
    frame: &mut [P],
    area: &Area,
    bytes: &[u8],
    width: usize,
) {
    if area.across.is_mirrored {
        rows::<P, I, SWAP, true>(frame, area, bytes.as_chunks().0, width);
    } else {
        rows::<P, I, SWAP, false>(frame, area, bytes.as_chunks().0, width);
    }
}

/// As parameters of a real call, the two slices are known not to overlap.
#[inline(never)]
fn rows<P: FramePixel, I: Ink, const SWAP: bool, const MIRROR: bool>(
    frame: &mut [P],
    area: &Area,
    colors: &[[u8; 4]],
    width: usize,
) {
    let length = area.across.length;
    let step = area.down.step(width);
    let mut to = area.start();
    let mut from = area.down.from as usize * width + area.across.lowest();
    let mut rows_left = area.down.length;
    while rows_left > 0 {
        let row = &mut frame[to..to + length];
        let tops = &colors[from..from + length];
        let mut x = 0;
        if I::NEEDS_OPAQUE && P::HAS_ALPHA && !is_opaque(row) {
            while x < length {
                row[x] = over(word::<SWAP>(tops[if MIRROR { length - 1 - x } else { x }]), row[x]);
                x += 1;
            }
        } else {
            while x < length {
                row[x] =
                    I::put(word::<SWAP>(tops[if MIRROR { length - 1 - x } else { x }]), row[x]);
                x += 1;
            }
        }
        to += area.frame_width;
        from = from.wrapping_add(step);
        rows_left -= 1;
    }
}

#[inline(always)]
fn word<const SWAP: bool>(color: [u8; 4]) -> u32 {
    let word = u32::from_le_bytes(color);
    if SWAP { word & 0xff00_ff00 | (word & 0x00ff_00ff).rotate_left(16) } else { word }
}

#[inline(always)]
fn is_opaque<P: FramePixel>(row: &[P]) -> bool {
    let mut shared_bits = u32::MAX;
    let mut x = 0;
    while x < row.len() {
        shared_bits &= row[x].to_word();
        x += 1;
    }
    shared_bits >> 24 == 255
}
