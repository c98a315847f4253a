//! Packs values of up to eight bits in the order that a format wants.

use super::Format;
use alloc::{vec, vec::Vec};

#[derive(Clone, Copy)]
pub(crate) struct Layout {
    pub(crate) format: Format,
    pub(crate) bits: usize,
    width: usize,
    stride: usize,
}

impl Layout {
    pub(crate) fn new(format: Format, width: u32, bits: u32) -> Self {
        let (width, bits) = (width as usize, bits as usize);
        Self { format, bits, width, stride: (width * bits).div_ceil(8) }
    }

    /// A pixel's byte, and how far left it is shifted. The Game Boy's high bit is in the next byte.
    #[inline(always)]
    pub(crate) fn place(&self, x: usize, y: usize) -> (usize, usize) {
        let Self { format, bits, width, stride } = *self;
        match format {
            Format::Xbm => (y * stride + x / 8, x % 8),
            Format::Ssd1306 => (y / 8 * width + x, y % 8),
            Format::Wasm4 => ((y * width + x) * bits / 8, 8 - bits - (y * width + x) * bits % 8),
            Format::Gba4 => (y / 8 * 8 * stride + x / 8 * 32 + y % 8 * 4 + x % 8 / 2, x % 2 * 4),
            Format::GameBoy => (y / 8 * 8 * stride + x / 8 * 16 + y % 8 * 2, 7 - x % 8),
            _ => (y * stride + x * bits / 8, 8 - bits - x * bits % 8),
        }
    }
}

/// `values` has one byte for each pixel, in rows of `width`.
pub(super) fn pack(values: &[u8], width: u32, format: Format, bits: u32) -> Vec<u8> {
    let layout = Layout::new(format, width, bits);
    let height = values.len() / layout.width;
    let length = match format {
        Format::Ssd1306 => layout.width * height.div_ceil(8),
        Format::Wasm4 => (values.len() * layout.bits).div_ceil(8),
        _ => layout.stride * height,
    };
    let mut packed = vec![0; length];
    let bytes = packed.as_mut_slice();
    let (mut at, mut x, mut y, count) = (0, 0, 0, values.len());
    while at < count {
        let (byte, shift) = layout.place(x, y);
        if let Format::GameBoy = format {
            bytes[byte] |= (values[at] & 1) << shift;
            bytes[byte + 1] |= (values[at] >> 1) << shift;
        } else {
            bytes[byte] |= values[at] << shift;
        }
        at += 1;
        x += 1;
        if x == layout.width {
            (x, y) = (0, y + 1);
        }
    }
    packed
}
