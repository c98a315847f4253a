//! Packs values of up to eight bits in the order that a format wants.

use super::{Format, TileOrder, format::Order};
use alloc::{vec, vec::Vec};

#[derive(Clone, Copy)]
pub(crate) struct Layout {
    pub(crate) order: Order,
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
        let order = format.order();
        Self { order, bits, width, stride, tile_across: 8 * bits, tile_down: 8 * stride }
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
        let Self { order, bits, width, stride, tile_across, tile_down } = *self;
        match order {
            Order::LowBitsFirst => (y * stride + x * bits / 8, x * bits % 8),
            Order::Pages => (y / 8 * width + x, y % 8),
            Order::Unpadded => ((y * width + x) * bits / 8, 8 - bits - (y * width + x) * bits % 8),
            Order::NibbleTiles => {
                (y / 8 * tile_down + x / 8 * tile_across + y % 8 * 4 + x % 8 / 2, x % 2 * 4)
            }
            Order::PlanarTiles => (y / 8 * tile_down + x / 8 * tile_across + y % 8 * 2, 7 - x % 8),
            // Bit planes are placed one at a time, as `mono`.
            Order::HighBitsFirst
            | Order::BigEndian
            | Order::LittleEndian
            | Order::BitPlanes
            | Order::AlphaPlane => (y * stride + x * bits / 8, 8 - bits - x * bits % 8),
        }
    }
}

/// `values` has one byte for each pixel, row by row.
pub(super) fn pack(values: &[u8], layout: Layout) -> Vec<u8> {
    let height = values.len() / layout.width;
    let length = match layout.order {
        Order::BitPlanes => return pack_planes(values, layout),
        Order::Pages => layout.width * height.div_ceil(8),
        Order::Unpadded => (values.len() * layout.bits).div_ceil(8),
        Order::BigEndian
        | Order::LittleEndian
        | Order::HighBitsFirst
        | Order::LowBitsFirst
        | Order::NibbleTiles
        | Order::PlanarTiles
        | Order::AlphaPlane => layout.stride * height,
    };
    let mut packed = vec![0; length];
    let bytes = packed.as_mut_slice();
    let (mut at, mut x, mut y, count) = (0, 0, 0, values.len());
    while at < count {
        let (byte, shift) = layout.place(x, y);
        if let Order::PlanarTiles = layout.order {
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
