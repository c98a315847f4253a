//! Unscaled rows of indices, the leftmost in the high bits.

use super::frame_pixel::{FramePixel, kept, word_of};
use super::ink::over;
use super::span::Area;
use crate::Rgba;
use crate::layout::{Order, Plane};

/// The pixels that are drawn at once. They take as many bytes as one of them takes bits.
const BLOCK: usize = 8;

/// A table made ready for drawing. `COLORS` is 2 to the power of the bits of an index.
struct Words<const COLORS: usize> {
    /// One for every possible index, so that a look-up needs no check. The hole is 0.
    words: [u32; COLORS],
    /// The index that is clear, if there is one.
    hole: Option<u8>,
    /// Whether every other index in use is opaque.
    is_cut_out: bool,
}

impl<const COLORS: usize> Words<COLORS> {
    /// The sprite's indices are all under `used`.
    #[inline(always)]
    fn new<P: FramePixel>(table: &[Rgba], used: usize) -> Self {
        let mut new = Self { words: [0; COLORS], hole: None, is_cut_out: table.len() >= used };
        let count = table.len().min(used).min(COLORS);
        let mut at = 0;
        while at < count {
            match table[at].a {
                255 => new.words[at] = word_of::<P>(table[at]),
                0 if new.hole.is_none() => new.hole = Some(at as u8),
                _ => {
                    new.words[at] = word_of::<P>(table[at]);
                    new.is_cut_out = false;
                }
            }
            at += 1;
        }
        new
    }
}

/// The indices of `plane` are all under `used`. `COLORS` is 2 to the power of `BITS`.
#[inline(never)]
pub(super) fn draw<P: FramePixel, const BITS: usize, const COLORS: usize>(
    frame: &mut [P],
    area: &Area,
    plane: Plane,
    table: &[Rgba],
    used: usize,
) {
    let table = Words::<COLORS>::new::<P>(table, used);

    // Blocks start on whole bytes and do not blend. The pixels around them go singly.
    let Area { across, down, frame_width } = *area;
    let length = across.length;
    let left = across.lowest();
    let head = (left.next_multiple_of(8 / BITS) - left).min(length);
    let blocks = if table.is_cut_out { (length - head) / BLOCK } else { 0 };
    let tail = head + blocks * BLOCK;
    let stride = plane.stride(Order::HighBitsFirst) as usize;

    if blocks > 0 {
        let blocks = Blocks {
            count: blocks,
            to: area.start() + if across.is_mirrored { length - tail } else { head },
            from: down.from as usize * stride + (left + head) * BITS / 8,
            step: down.step(stride),
        };
        // In a narrow cut-out nearly every block has an edge in it, so sorting them gains nothing.
        let stamp = match (across.is_mirrored, blocks.count > 2 || table.hole.is_none()) {
            (false, false) => stamp::<P, BITS, COLORS, false, false>,
            (false, true) => stamp::<P, BITS, COLORS, false, true>,
            (true, false) => stamp::<P, BITS, COLORS, true, false>,
            (true, true) => stamp::<P, BITS, COLORS, true, true>,
        };
        stamp(frame, area, plane.bytes, blocks, &table);
    }
    if blocks * BLOCK < length {
        for y in 0..down.length {
            let row = &mut frame[area.start() + y * frame_width..][..length];
            let bytes = &plane.bytes[down.source(y as u32) as usize * stride..];
            for x in (0..head).chain(tail..length) {
                let pixel = &mut row[if across.is_mirrored { length - 1 - x } else { x }];
                *pixel = over(table.words[index::<BITS>(bytes, left + x)], *pixel);
            }
        }
    }
}

/// The whole blocks of the first row.
struct Blocks {
    count: usize,
    to: usize,
    from: usize,
    /// From one row of the sprite's bytes to the next, wrapping.
    step: usize,
}

fn stamp<
    P: FramePixel,
    const BITS: usize,
    const COLORS: usize,
    const MIRROR: bool,
    const SORT: bool,
>(
    frame: &mut [P],
    area: &Area,
    bytes: &[u8],
    Blocks { count, mut to, mut from, step }: Blocks,
    table: &Words<COLORS>,
) {
    let mut rows_left = area.down.length;
    while rows_left > 0 {
        let row = frame[to..to + count * BLOCK].as_chunks_mut().0;
        let indices = bytes[from..from + count * BITS].as_chunks().0;
        stamp_row::<P, BITS, COLORS, MIRROR, SORT>(row, indices, table);
        to += area.frame_width;
        from = from.wrapping_add(step);
        rows_left -= 1;
    }
}

/// Look-ups are not vectorised, so `SORT` saves time on blocks of one index, or with no hole.
#[inline(always)]
fn stamp_row<
    P: FramePixel,
    const BITS: usize,
    const COLORS: usize,
    const MIRROR: bool,
    const SORT: bool,
>(
    row: &mut [[P; BLOCK]],
    bytes: &[[u8; BITS]],
    table: &Words<COLORS>,
) {
    // The lowest and the highest bit of each index of a block.
    let lowest = const { (u64::MAX >> (64 - BLOCK * BITS)) / (COLORS as u64 - 1) };
    let highest = lowest << (BITS - 1);
    let all_holes = lowest * table.hole.unwrap_or(0) as u64;
    let count = row.len();
    let mut block = 0;
    while block < count && block < bytes.len() {
        let pixels = &mut row[if MIRROR { count - 1 - block } else { block }];
        let indices = &bytes[block];
        let mut packed = [0; 8];
        if SORT {
            // Seeing one load, the compiler would shift each index out of it, which is slower.
            packed[..BITS].copy_from_slice(core::hint::black_box::<&[u8; BITS]>(indices));
        }
        let packed = u64::from_le_bytes(packed);
        // Each hole is now 0, and taking 1 from it borrows.
        let others = packed ^ all_holes;
        let mut x = 0;
        let first = packed as usize & (COLORS - 1);
        if SORT && packed == lowest * first as u64 {
            if table.words[first] != 0 {
                *pixels = [P::from_word(kept::<P>(table.words[first])); BLOCK];
            }
        } else if SORT
            && (table.hole.is_none() || others.wrapping_sub(lowest) & !others & highest == 0)
        {
            while x < BLOCK {
                let word = table.words[index::<BITS>(indices, x)];
                pixels[if MIRROR { BLOCK - 1 - x } else { x }] = P::from_word(kept::<P>(word));
                x += 1;
            }
        } else {
            while x < BLOCK {
                let word = table.words[index::<BITS>(indices, x)];
                if word != 0 {
                    pixels[if MIRROR { BLOCK - 1 - x } else { x }] = P::from_word(kept::<P>(word));
                }
                x += 1;
            }
        }
        block += 1;
    }
}

#[inline(always)]
fn index<const BITS: usize>(bytes: &[u8], x: usize) -> usize {
    let bit = x * BITS;
    bytes[bit / 8] as usize >> (8 - BITS - bit % 8) & ((1 << BITS) - 1)
}
