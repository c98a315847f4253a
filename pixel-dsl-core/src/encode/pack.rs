//! Packs values of up to eight bits in the order that a format wants.

use super::Format;
use alloc::{vec, vec::Vec};

/// `values` has one byte for each pixel, in rows of `width`.
pub(super) fn pack(values: &[u8], width: u32, format: Format, bits: u32) -> Vec<u8> {
    let (width, bits) = (width as usize, bits as usize);
    let height = values.len() / width;
    let stride = (width * bits).div_ceil(8);
    let length = match format {
        Format::Ssd1306 => width * height.div_ceil(8),
        Format::Wasm4 => (values.len() * bits).div_ceil(8),
        _ => stride * height,
    };
    let mut packed = vec![0; length];
    let bytes = packed.as_mut_slice();
    let (mut at, mut x, mut y, count) = (0, 0, 0, values.len());
    while at < count {
        let value = values[at];
        match format {
            Format::Xbm => bytes[y * stride + x / 8] |= value << (x % 8),
            Format::Ssd1306 => bytes[y / 8 * width + x] |= value << (y % 8),
            Format::Wasm4 => bytes[at * bits / 8] |= value << (8 - bits - at * bits % 8),
            Format::Gba4 => {
                let tile = y / 8 * (width / 8) + x / 8;
                bytes[tile * 32 + y % 8 * 4 + x % 8 / 2] |= value << (x % 2 * 4);
            }
            Format::GameBoy => {
                let row = (y / 8 * (width / 8) + x / 8) * 16 + y % 8 * 2;
                bytes[row] |= (value & 1) << (7 - x % 8);
                bytes[row + 1] |= (value >> 1) << (7 - x % 8);
            }
            _ => bytes[y * stride + x * bits / 8] |= value << (8 - bits - x * bits % 8),
        }
        at += 1;
        x += 1;
        if x == width {
            (x, y) = (0, y + 1);
        }
    }
    packed
}
