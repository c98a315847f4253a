//! The rectangles in which a display is sent a small sprite's visible pixels.
//!
//! Drawing can find them too, but in a small sprite that takes longer than the pixels do.

use pixel_dsl_core::{Encoded, Format};

/// The longest side of a sprite that has a list.
const MOST_SIDE: u32 = 64;

/// The index of the pixels that are not drawn, if there are some and the table has only one such.
pub fn transparent_index(Encoded { table, solid, .. }: &Encoded) -> Option<u8> {
    let mut indices = (0..table.len()).filter(|&index| !solid && table[index].a < 128);
    indices.next().filter(|_| indices.next().is_none()).and_then(|index| index.try_into().ok())
}

/// Each run of visible pixels, joined with the equal runs straight below it. It is empty if the
/// format takes no list, or if that would add more than its share to the sprite's bytes.
///
/// A window is its x, y, width - 1 and height - 1, from the high bits of a little-endian number. Each
/// takes 4 bits if no side of the sprite is over 16, or else 6.
/// Only `pixel_dsl` of the same version reads this.
pub fn window_list(sprite: &Encoded, format: Format) -> Vec<u8> {
    let (side, length) = (sprite.width.max(sprite.height), sprite.data.len());
    let pixels = sprite.width as usize * sprite.height as usize;
    let (rows, most_bytes) = match (format, &sprite.mask, transparent_index(sprite)) {
        _ if side > MOST_SIDE => return Vec::new(),
        (_, Some(mask), _) if sprite.bits >= 16 => {
            (rows(mask, sprite.height, sprite.width, 1, 0), (length + mask.len()) / 10)
        }
        (Format::Indexed, _, Some(key)) => (
            rows(&sprite.data, sprite.height, sprite.width, sprite.bits, key),
            (pixels / 5).min(length / 2).min(u8::MAX.into()),
        ),
        _ => return Vec::new(),
    };
    let bits = if side <= 16 { 4 } else { 6 };
    let mut list = Vec::new();
    for y in 0..rows.len() {
        let mut rest = rows[y];
        while rest != 0 {
            let run = rest & !rest.wrapping_add(rest & rest.wrapping_neg());
            rest &= !run;
            let has_run = |row: &&u64| **row & (run | run << 1 | run >> 1) == run;
            if rows[..y].last().filter(has_run).is_some() {
                continue;
            }
            let below = rows[y + 1..].iter().take_while(has_run).count() as u32;
            let window =
                ((run.leading_zeros() << bits | y as u32) << bits | (run.count_ones() - 1)) << bits
                    | below;
            list.extend_from_slice(&window.to_le_bytes()[..bits / 2]);
            if list.len() > most_bytes {
                return Vec::new();
            }
        }
    }
    list
}

/// For each row, a bit for each value that is not `key`, the leftmost in the highest.
fn rows(bytes: &[u8], height: u32, width: u32, bits: u32, key: u8) -> Vec<u64> {
    let row = |bytes: &[u8]| {
        let (mut visible, mut x) = (0, 0);
        while x < width {
            let value = bytes[(x * bits / 8) as usize] << (x * bits % 8) >> (8 - bits);
            visible |= ((value != key) as u64) << (63 - x);
            x += 1;
        }
        visible
    };
    bytes.chunks(bytes.len() / height as usize).map(row).collect()
}
