//! From a format's bytes back to what a display shows.

use crate::encode::format::{Order, ValueKind};
use crate::encode::pack::Layout;
use crate::{Encoded, Format, Image, Rgba};
use alloc::vec::Vec;

/// The colours that `encoded` gives on a display of its format.
pub fn decode_pixels(encoded: &Encoded, format: Format) -> Image {
    let Encoded { width, height, bits, data, mask, .. } = encoded;
    let (layout, mask_layout) = (layout(encoded, format), Layout::new(Format::Mono, *width, 1));
    let table = shown_table(encoded, format);
    let rgb565 = |bytes, alpha| {
        let is_big = format.order() == Order::BigEndian;
        let value =
            u32::from(if is_big { u16::from_be_bytes(bytes) } else { u16::from_le_bytes(bytes) });
        [widen(value >> 11, 31), widen(value >> 5, 63), widen(value, 31), alpha]
    };
    let mut image = Image::transparent(*width, *height);
    for (at, pixel) in image.pixels_mut().iter_mut().enumerate() {
        let (x, y) = (at % *width as usize, at / *width as usize);
        if mask.as_ref().is_some_and(|mask| read(mask_layout, mask, x, y) == 0) {
            continue;
        }
        *pixel = match format.value_kind() {
            ValueKind::Rgba => data.as_chunks().0[at],
            ValueKind::Rgb => [data[at * 3], data[at * 3 + 1], data[at * 3 + 2], 255],
            ValueKind::Bgra => [2, 1, 0, 3].map(|channel| data[at * 4 + channel]),
            ValueKind::Bgr => [data[at * 3 + 2], data[at * 3 + 1], data[at * 3], 255],
            ValueKind::Rgb565 => rgb565(data.as_chunks().0[at], 255),
            ValueKind::Rgb565Alpha => rgb565(data.as_chunks().0[at], data[data.len() / 3 * 2 + at]),
            ValueKind::Index => table[read(layout, data, x, y)].to_array(),
            ValueKind::Coverage => match read(layout, data, x, y) as u32 {
                0 => [0; 4],
                level => [255, 255, 255, widen(level, (1 << bits) - 1)],
            },
            ValueKind::Luma => {
                let luma = widen(read(layout, data, x, y) as u32, (1 << bits) - 1);
                [luma, luma, luma, 255]
            }
        };
    }
    image
}

/// The index of each pixel, in a format with a table.
pub fn decode_indices(encoded: &Encoded, format: Format) -> Vec<u8> {
    let (layout, width) = (layout(encoded, format), encoded.width as usize);
    let index = |at| read(layout, &encoded.data, at % width, at / width) as u8;
    (0..width * encoded.height as usize).map(index).collect()
}

/// The colour that a display shows for each index.
pub fn shown_table(encoded: &Encoded, format: Format) -> Vec<Rgba> {
    if format != Format::Gba4 {
        return encoded.table.clone();
    }
    let shown = |(index, color): (usize, &Rgba)| {
        let [r, g, b, _] = color.to_array().map(|it| widen(u32::from(it) >> 3, 31));
        Rgba::new(r, g, b, if index == 0 { 0 } else { 255 })
    };
    encoded.table.iter().enumerate().map(shown).collect()
}

fn layout(encoded: &Encoded, format: Format) -> Layout {
    Layout::new(format, encoded.width, encoded.bits).in_order(encoded.tile_order, encoded.height)
}

fn widen(level: u32, max: u32) -> u8 {
    (((level & max) * 255 + max / 2) / max) as u8
}

fn read(layout: Layout, bytes: &[u8], x: usize, y: usize) -> usize {
    let field = |next: usize| {
        let (at, shift) = layout.place(x, y);
        usize::from(bytes[at + next] >> shift)
    };
    match layout.order {
        Order::BitPlanes => {
            let mono = Layout::new(Format::Mono, layout.width as u32, 1);
            let planes = bytes.chunks(bytes.len() / layout.bits).rev();
            planes.fold(0, |index, plane| index << 1 | read(mono, plane, x, y))
        }
        Order::PlanarTiles => field(0) & 1 | (field(1) & 1) << 1,
        Order::BigEndian
        | Order::LittleEndian
        | Order::HighBitsFirst
        | Order::LowBitsFirst
        | Order::Unpadded
        | Order::Pages
        | Order::NibbleTiles
        | Order::AlphaPlane => field(0) & ((1 << layout.bits) - 1),
    }
}
