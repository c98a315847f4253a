//! Decodes the stream `small`, as docs/streams.md specifies it.

mod bits;

use super::cell::{Cell, Compressible};
use super::decode::Decode;
use super::header::Header;
use crate::layout::Order;
use bits::Bits;
use pixel_dsl_streams::small::{
    ALPHA, GREEN, LEFT, Neighbors, RANK, RECENT, RED_BLUE, REPEATS, RUN, UNSEEN, UP, UP_RIGHT,
    WHOLE_RUN, class,
};

#[derive(Clone)]
#[repr(C)] // The small fields come first, where short instructions reach them.
pub struct Decoder<'a, F: Compressible> {
    header: Header,
    /// How many of the next rows are the same as the last one.
    repeats: u16,
    /// How many of `recent` have been met. Only formats without channels count them.
    seen: u16,
    /// Where the list starts in `recent`.
    front: u8,
    bits: Bits<'a, F::Cell>,
    recent: <F::Cell as Cell>::Recent,
}

impl<'a, F: Compressible> Decode<'a, F> for Decoder<'a, F> {
    #[inline(always)]
    fn new() -> Self {
        let recent = F::Cell::ZEROS;
        Self { header: Header::EMPTY, repeats: 0, seen: 0, front: 0, bits: Bits::new(), recent }
    }

    #[inline]
    fn start(&mut self, header: &Header, stream: &'a [u8], _: u32) -> u32 {
        self.header = *header;
        self.seen = 1;
        self.bits.start(header.body(stream));
        if !header.is_stored() {
            self.bits.start_decisions();
        }
        if Self::CHANNELS.is_empty() {
            for (value, slot) in self.recent.as_mut().iter_mut().enumerate() {
                *slot = Cell::of(value as u32);
            }
        }
        0
    }

    #[inline(always)]
    fn next_row(&mut self, row: &mut [F::Cell]) {
        if self.repeats > 0 {
            self.repeats -= 1;
        } else if self.header.is_stored() {
            self.stored_row(row);
        } else {
            self.coded_row(row);
            self.repeats = self.bits.number(REPEATS);
        }
    }

    #[inline(always)]
    fn repeats(&self) -> u16 {
        self.repeats
    }
}

impl<F: Compressible> Decoder<'_, F> {
    /// The lowest bit and the width of each channel, green first. Under three bits, and for indices, none.
    const CHANNELS: &'static [[u8; 2]] = match F::BITS {
        4 => &[[0, 5]],
        8 => &[[0, 9]],
        16 => &[[5, 6], [11, 5], [0, 5]],
        24 => &[[8, 8], [16, 8], [0, 8]],
        32 => &[[16, 8], [24, 8], [8, 8], [0, 8]],
        _ => &[],
    };

    fn stored_row(&mut self, row: &mut [F::Cell]) {
        let depth = self.header.depth::<F>();
        let mut word = 0;
        let mut held = 0;
        for cell in &mut *row {
            if F::BITS >= 8 {
                word = 0;
                held = 0;
            }
            while held < depth {
                let mut byte = self.bits.byte();
                if matches!(F::ORDER, Order::LowBitsFirst) {
                    byte = byte.reverse_bits() >> 24;
                }
                word = word << 8 | byte;
                held += 8;
            }
            held -= depth;
            let value = word >> held;
            word ^= value << held;
            let is_swapped = matches!(F::ORDER, Order::LittleEndian);
            *cell = Cell::of(if is_swapped { value.swap_bytes() >> 16 } else { value });
        }
        if F::BITS <= 8 && self.header.has_mask::<F>() {
            for (x, cell) in row.iter_mut().enumerate() {
                word = if x % 8 == 0 { self.bits.byte() } else { word << 1 };
                if word & 0x80 == 0 {
                    *cell = Cell::of(self.header.clear);
                }
            }
        }
    }

    /// Before `x` the row holds new values, and from `x` on those of the row above.
    fn coded_row(&mut self, row: &mut [F::Cell]) {
        let Some(&first) = row.first() else { return };
        let is_two_valued = self.header.depth::<F>() == 1 && !self.header.has_mask::<F>();
        let mut left = first;
        let mut up_left = first;
        let mut flat_end = 0;
        let mut x = 0;
        while let Some(&up) = row.get(x) {
            let at = |x: usize| row.get(x).copied().unwrap_or(up);
            let near = Neighbors { left, up, up_left, up_right: at(x + 1) };
            let shape = usize::from(left != up_left)
                | usize::from(up != up_left) << 1
                | usize::from(up != near.up_right) << 2
                | usize::from(left != at(x.wrapping_sub(2))) << 3
                | usize::from(near.up_right != at(x + 2)) << 4;
            let is_left = if shape == 0 {
                // A run leaves the row as it is. It stops two short of a change above.
                flat_end = flat_end.max(x);
                // Where registers are wide, flash is not short either.
                #[cfg(target_pointer_width = "64")]
                while row.get(flat_end..).and_then(<[_]>::first_chunk) == Some(&[up; 8]) {
                    flat_end += 8;
                }
                while row.get(flat_end) == Some(&up) {
                    flat_end += 1;
                }
                let span = if flat_end == row.len() { flat_end - x } else { flat_end - x - 2 };
                let size = (span.min(128) | 1).ilog2() as usize;
                if self.bits.decide(WHOLE_RUN + size) {
                    x += span;
                    continue;
                }
                x += usize::from(self.bits.number(RUN)).min(span - 1);
                false
            } else {
                let more = if is_two_valued {
                    let far = usize::from(left != at(x.wrapping_sub(4)));
                    (left.into() as usize & 1) | far << 1
                } else {
                    usize::from(left != up)
                };
                self.bits.decide(LEFT + shape + 32 * more)
            };
            if !is_left {
                left =
                    if is_two_valued { Cell::of(left.into() ^ 1) } else { self.other(near, shape) };
            }
            up_left = up;
            if let Some(cell) = row.get_mut(x) {
                *cell = left;
            }
            x += 1;
        }
    }

    /// A value that is not the left one.
    fn other(&mut self, near: Neighbors<F::Cell>, shape: usize) -> F::Cell {
        let Neighbors { left, up, up_right, .. } = near;
        if up != left && self.bits.decide(UP + shape) {
            return up;
        }
        if up_right != left && up_right != up {
            let context = UP_RIGHT + (shape & 3 | shape >> 3 << 2);
            if self.bits.decide(context) {
                return up_right;
            }
        }
        let mut last = 255;
        let mut rank = u16::MAX;
        let mut value = left;
        if self.bits.decide(RECENT + (shape & 7)) {
            rank = self.bits.number(RANK);
        } else if Self::CHANNELS.is_empty() {
            last = self.seen.wrapping_add(self.bits.number(UNSEEN)) as u8;
            self.seen = self.seen.wrapping_add(1);
        } else {
            // The ring turns, so no entry has to move.
            value = self.predicted(near);
            self.front = self.front.wrapping_sub(1);
            *self.entry(0) = value;
            return value;
        }
        // Moves each entry back until the wanted one is in hand.
        let mut place = 0;
        loop {
            value = core::mem::replace(self.entry(place), value);
            if value != left && value != up && value != up_right {
                if rank == 0 {
                    break;
                }
                rank -= 1;
            }
            if place == last {
                break;
            }
            place += 1;
        }
        *self.entry(0) = value;
        value
    }

    #[inline(always)]
    fn entry(&mut self, place: u8) -> &mut F::Cell {
        let ring = self.recent.as_mut();
        &mut ring[usize::from(self.front.wrapping_add(place)) % ring.len()]
    }

    /// A value as each channel's difference from what its neighbours suggest.
    fn predicted(&mut self, near: Neighbors<F::Cell>) -> F::Cell {
        let mut value = 0;
        let mut green = 0;
        let mut last = 0;
        for (channel, &[shift, width]) in Self::CHANNELS.iter().enumerate() {
            let top = (1 << width) - 1;
            let level = |cell: F::Cell| (cell.into() >> shift) as i32 & top;
            let left = level(near.left);
            let up = level(near.up);
            let corner = level(near.up_left);
            let mut guess = (left + up - corner).max(left.min(up)).min(left.max(up));
            let set = match channel {
                0 => GREEN + class(((left - corner).abs() + (up - corner).abs()) >> 1),
                3 => ALPHA,
                _ => {
                    guess += if F::BITS == 16 { green / 2 } else { green };
                    RED_BLUE + class(last)
                }
            };
            last = self.bits.number(set).into();
            let difference = (last >> 1) ^ -(last & 1);
            if channel == 0 {
                green = difference;
            }
            value |= (((guess + difference) & top) as u32) << shift;
        }
        Cell::of(value)
    }
}
