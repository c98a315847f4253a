//! Packs values of up to eight bits in the order that a format wants.

use super::{Format, TileOrder};
use alloc::{vec, vec::Vec};

#[derive(Clone, Copy)]
pub(crate) struct Layout {
    pub(crate) format: Format,
    pub(crate) bits: usize,
    pub(crate) width: usize,
    stride: usize,
    /// The bytes from a tile to the one on its right, and to the one below it.
    tile_across: usize,
    tile_down: usize,
}

impl Layout {
    pub(crate) fn new(format: Format, width: u32, bits: u32) -> Self {
        let (width, bits) = (width as usize, bits as usize);
        let stride = (width * bits).div_ceil(8);
        Self { format, bits, width, stride, tile_across: 8 * bits, tile_down: 8 * stride }
    }

    /// The same with its tiles in this order, for a picture of this height.
    pub(crate) fn in_order(self, order: TileOrder, height: u32) -> Self {
        match order {
            TileOrder::Rows => self,
            TileOrder::Columns => {
                Self { tile_across: height as usize * self.bits, tile_down: 8 * self.bits, ..self }
            }
        }
    }

    /// A pixel's byte, and how far left it is shifted. The Game Boy's high bit is in the next byte.
    #[inline(always)]
    pub(crate) fn place(&self, x: usize, y: usize) -> (usize, usize) {
        let Self { format, bits, width, stride, tile_across, tile_down } = *self;
        match format {
            Format::Xbm => (y * stride + x / 8, x % 8),
            Format::Ssd1306 => (y / 8 * width + x, y % 8),
            Format::Wasm4 => ((y * width + x) * bits / 8, 8 - bits - (y * width + x) * bits % 8),
            Format::Gba4 => {
                (y / 8 * tile_down + x / 8 * tile_across + y % 8 * 4 + x % 8 / 2, x % 2 * 4)
            }
            Format::GameBoy => (y / 8 * tile_down + x / 8 * tile_across + y % 8 * 2, 7 - x % 8),
            _ => (y * stride + x * bits / 8, 8 - bits - x * bits % 8),
        }
    }
}

/// `values` has one byte for each pixel, row by row.
pub(super) fn pack(values: &[u8], layout: Layout) -> Vec<u8> {
    let format = layout.format;
    if format == Format::Planes {
        return pack_planes(values, layout);
    }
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

fn pack_planes(values: &[u8], layout: Layout) -> Vec<u8> {
    let mut packed = Vec::new();
    let mut bits = vec![0; values.len()];
    for plane in 0..layout.bits {
        let (bits, mut at) = (bits.as_mut_slice(), 0);
        while at < values.len() {
            bits[at] = values[at] >> plane & 1;
            at += 1;
        }
        packed.append(&mut pack(bits, Layout::new(Format::Mono, layout.width as u32, 1)));
    }
    packed
}
