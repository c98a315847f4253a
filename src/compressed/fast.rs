//! Decodes the stream `fast`, as docs/streams.md specifies it.

use super::cell::{Cell, Compressible};
use super::decode::Decode;
use super::header::Header;
use core::slice::Iter;
use pixel_dsl_streams::fast::{BAND_ROWS, END, KEEP, LITERAL, LONG_STEP, RECENT, WIDE_LONG_STEP};

/// What is read beyond the end of a band.
const FILLER: u32 = LONG_STEP as u32 - 1;

#[derive(Clone)]
#[repr(C)] // The small fields come first, where short instructions reach them.
pub struct Decoder<'a, F: Compressible> {
    /// The rows of this band that are still to come.
    rows_left: u8,
    repeats: u8,
    literal_bits: u8,
    seed_count: u8,
    blank: F::Cell,
    ops: &'a [u8],
    later_bands: &'a [u8],
    seeds: &'a [u8],
    recent: [F::Cell; 64],
}

impl<'a, F: Compressible> Decode<'a, F> for Decoder<'a, F> {
    #[inline(always)]
    fn new() -> Self {
        let zero = F::Cell::ZERO;
        let (ops, later_bands, seeds) = (&[], &[], &[]);
        Self {
            rows_left: 0,
            repeats: 0,
            literal_bits: 0,
            seed_count: 0,
            blank: zero,
            ops,
            later_bands,
            seeds,
            recent: [zero; 64],
        }
    }

    #[inline]
    fn start(&mut self, header: &Header, stream: &'a [u8], y: u32) -> u32 {
        self.literal_bits = header.depth::<F>() + u8::from(header.has_mask::<F>());
        self.blank = Cell::of(header.clear);
        self.seed_count = header.seed_count;
        self.seeds = header.body(stream);
        self.later_bands = self.seeds.get(header.seed_length.into()..).unwrap_or_default();
        for _ in 0..y / BAND_ROWS {
            self.next_band();
        }
        y - y % BAND_ROWS
    }

    #[inline(always)]
    fn next_row(&mut self, row: &mut [F::Cell]) {
        if self.rows_left == 0 {
            self.start_band(row);
        }
        self.rows_left -= 1;
        if self.repeats > 0 {
            self.repeats -= 1;
        } else {
            self.coded_row(row);
        }
    }

    #[inline(always)]
    fn repeats(&self) -> u16 {
        self.repeats.into()
    }
}

impl<F: Compressible> Decoder<'_, F> {
    #[inline(always)]
    fn literal_bits(&self) -> u32 {
        if F::BITS > 8 { F::BITS.into() } else { self.literal_bits.into() }
    }

    fn next_band(&mut self) {
        let [low, middle, high, ref rest @ ..] = *self.later_bands else { return };
        let length = u32::from_le_bytes([low, middle, high, 0]) as usize;
        (self.ops, self.later_bands) = rest.split_at(length.min(rest.len()));
    }

    #[inline(always)]
    fn start_band(&mut self, row: &mut [F::Cell]) {
        self.next_band();
        (self.rows_left, self.repeats) = (BAND_ROWS as u8, 0);

        let mut seeds = self.seeds.iter();
        let mut literals = Literals::default();
        for _ in 0..self.seed_count {
            self.literal(&mut literals, &mut seeds);
        }
        row.fill(self.blank);
    }

    /// The pixels that are still to come hold the values of the row above.
    #[inline(always)]
    fn coded_row(&mut self, row: &mut [F::Cell]) {
        let mut ops = self.ops.iter();
        let mut left = row.first().copied().unwrap_or(self.blank);
        let is_first = u32::from(self.rows_left) == BAND_ROWS - 1;
        let mut x = 0;
        while let Some(cell) = row.get_mut(x) {
            let op = next(&mut ops);
            let count;
            if op < RECENT as u32 {
                if F::BITS > 8 {
                    let above = if is_first { left } else { *cell };
                    left = self.remember(match F::BITS {
                        16 => short_step(left.into(), op),
                        _ => wide_step::<F>(mean(left.into(), above.into()), op, &mut ops),
                    });
                    *cell = left;
                    x += 1;
                    continue;
                }
                (left, count) = (Cell::of(op & 15), (op >> 4) + 1);
            } else if op < KEEP as u32 {
                left = self.recent[op as usize % 64];
                *cell = left;
                x += 1;
                continue;
            } else if op < END as u32 {
                count = if op & 15 == 0 { 16 + next(&mut ops) } else { op & 15 };
            } else if op >= LONG_STEP as u32 && F::BITS == 16 {
                left = self.remember(long_step(left.into(), op << 8 | next(&mut ops)));
                *cell = left;
                x += 1;
                continue;
            } else {
                self.repeats = (op as u8 & 7).min(self.rows_left);
                break;
            }
            let Some(run @ [.., _]) =
                row.get_mut(x..).and_then(|rest| rest.get_mut(..count as usize))
            else {
                break;
            };
            x += run.len();
            if op >= LITERAL as u32 {
                let mut literals = Literals::default();
                for cell in run {
                    left = self.literal(&mut literals, &mut ops);
                    *cell = left;
                }
            } else if op & 0xf0 != KEEP as u32 {
                run.fill(left);
            } else if let [.., last] = run {
                left = *last;
            }
        }
        self.ops = ops.as_slice();
    }

    #[inline(always)]
    fn literal(&mut self, Literals { word, held }: &mut Literals, bytes: &mut Iter<u8>) -> F::Cell {
        if F::BITS > 8 {
            let (value, rest) = match (F::BITS, bytes.as_slice()) {
                (16, &[a, b, ref rest @ ..]) => (u16::from_be_bytes([a, b]).into(), rest),
                (24, &[a, b, c, ref rest @ ..]) => (u32::from_be_bytes([0, a, b, c]), rest),
                (32, &[a, b, c, d, ref rest @ ..]) => (u32::from_be_bytes([a, b, c, d]), rest),
                (_, rest) => (0, rest),
            };
            *bytes = rest.iter();
            return self.remember(value);
        }
        let bits = self.literal_bits();
        while *held < bits {
            *word = *word << 8 | next(bytes);
            *held += 8;
        }
        *held -= bits;
        let value = word.wrapping_shr(*held);
        *word ^= value.wrapping_shl(*held);
        self.remember(value)
    }

    #[inline(always)]
    fn remember(&mut self, value: u32) -> F::Cell {
        let cell = F::Cell::of(value);
        let value: u32 = cell.into();
        self.recent[(value.wrapping_mul(0x9c2d_eb13) >> 26) as usize] = cell;
        cell
    }
}

/// The bits that have been read for literals, and are not yet used.
#[derive(Default)]
struct Literals {
    word: u32,
    held: u32,
}

#[inline(always)]
fn next(bytes: &mut Iter<u8>) -> u32 {
    bytes.next().map_or(FILLER, |&byte| byte.into())
}

#[inline(always)]
fn short_step(left: u32, op: u32) -> u32 {
    /// Each step without its red. Looking them up takes a tenth off a photograph.
    const STEPS: &[u16; 32] = &{
        let (mut steps, mut op) = ([0; 32], 0);
        while op < 32 {
            steps[op as usize] =
                step_565(0, op >> 2, op & 3).wrapping_sub(step_565(2, 4, 2)) as u16;
            op += 1;
        }
        steps
    };
    left + step_565(op >> 5, 0, 0) + u32::from(STEPS[op as usize % 32])
}

#[inline(always)]
fn long_step(left: u32, fields: u32) -> u32 {
    (left + step_565(fields >> 9 & 3, fields >> 2 & 127, fields & 3))
        .wrapping_sub(step_565(2, 64, 2))
}

/// A step is added as one number, since none in a valid stream carries between channels.
#[inline(always)]
const fn step_565(red: u32, green: u32, blue: u32) -> u32 {
    (red << 11) + (green << 5) + blue + (green >> 1) * 0x801
}

#[inline(always)]
fn wide_step<F: Compressible>(base: u32, op: u32, ops: &mut Iter<u8>) -> u32 {
    let sum = |high: u32, green: u32, low: u32| (high << 16) + low + green * 0x01_0101;
    let step = if op < WIDE_LONG_STEP as u32 {
        sum(op >> 2 & 3, op >> 4, op & 3).wrapping_sub(sum(2, 2, 2))
    } else {
        let others = next(ops);
        sum(others >> 4, op & 63, others & 15).wrapping_sub(sum(8, 32, 8))
    };
    match F::BITS {
        32 => base.wrapping_add(step << 8),
        _ => base.wrapping_add(step) & 0xff_ffff,
    }
}

/// Each byte's mean, rounded down.
#[inline(always)]
fn mean(a: u32, b: u32) -> u32 {
    (a & b) + ((a ^ b) >> 1 & 0x7f7f_7f7f)
}
