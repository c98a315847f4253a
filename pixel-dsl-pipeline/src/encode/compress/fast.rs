//! The stream `fast`, as docs/streams.md specifies it.

use super::{Values, map_if_large, pack};
use pixel_dsl_streams::fast::{
    BAND_ROWS, END, KEEP, LITERAL, LONG_STEP, RECENT, REPEAT, WIDE_LONG_STEP,
};

const SLOTS: usize = 64;
/// A slot that the band has not set. No value equals it.
const UNKNOWN: u64 = u64::MAX;

/// The most rows that one `END` gives.
const MOST_ENDED: usize = 8;
const SHORT_COUNTS: usize = 16;
const LONGEST_COUNT: usize = SHORT_COUNTS + 255;

/// Adds the bands to a `stream` that has its header. `blank` is what each starts from.
pub(super) fn append(
    stream: &mut Vec<u8>,
    &Values { ref cells, width, bits, has_mask }: &Values,
    blank: u32,
) {
    let (values, literal_bits) = (cells.as_slice(), bits + usize::from(bits <= 8 && has_mask));
    let band_length = width * BAND_ROWS as usize;
    let blank_row = vec![blank; width];
    // Direct ops reach the values of four bits or fewer.
    let seeds = if bits > 4 { seeds(values, band_length) } else { Vec::new() };
    stream.push(seeds.len() as u8);
    pack(&seeds, literal_bits, stream);
    let mut recent = [UNKNOWN; SLOTS];
    for &seed in &seeds {
        recent[slot(seed)] = seed.into();
    }
    let bands = map_if_large(values.len(), values.chunks(band_length).collect(), |values| {
        let mut band = Band { bits, literal_bits, recent, ops: Vec::new(), needed: 0 };
        let rows: Vec<_> = values.chunks(width).collect();
        let mut above = blank_row.as_slice();
        for (at, equal) in rows.chunk_by(|a, b| a == b).enumerate() {
            band.rows(equal[0], above, equal.len(), at == 0);
            above = equal[0];
        }
        band
    });
    for band in bands {
        stream.extend_from_slice(&band.needed.to_le_bytes()[..3]);
        stream.extend_from_slice(&band.ops[..band.needed]);
    }
}

/// For each slot, the value that most bands would put there first, if that saves more than it costs.
fn seeds(values: &[u32], band_length: usize) -> Vec<u32> {
    const LEAST_BANDS: usize = 2;
    let of_bands = map_if_large(values.len(), values.chunks(band_length).collect(), |mut rest| {
        let (mut firsts, mut taken) = ([None; SLOTS], 0);
        while let ([value, tail @ ..], ..SLOTS) = (rest, taken) {
            if let first @ None = &mut firsts[slot(*value)] {
                (*first, taken) = (Some(*value), taken + 1);
            }
            rest = tail;
        }
        firsts
    });
    let firsts = (0..SLOTS).map(|slot| of_bands.iter().filter_map(|it| it[slot]).collect());
    let commonest = |mut values: Vec<u32>| {
        values.sort_unstable();
        let most = values.chunk_by(|a, b| a == b).max_by_key(|equal| equal.len())?;
        (most.len() >= LEAST_BANDS).then_some(most[0])
    };
    firsts.filter_map(commonest).collect()
}

/// The factor was chosen to spread the levels of a smooth edge over the slots, at every depth.
#[inline(always)]
fn slot(value: u32) -> usize {
    ((value as u64 * 0x9c2d_eb13) as u32 >> 26) as usize
}

struct Band {
    bits: usize,
    literal_bits: usize,
    recent: [u64; SLOTS],
    ops: Vec<u8>,
    /// The length of `ops` without any `END`s at its end, which a decoder supplies itself.
    needed: usize,
}

/// An op that gives `count` pixels.
#[derive(Clone, Copy)]
struct Run {
    op: u8,
    count: usize,
}

impl Band {
    /// Writes a row that stands `copies` times.
    fn rows(&mut self, row: &[u32], above: &[u32], copies: usize, is_first: bool) {
        let mut end = row.len();
        while end > 0 && row[end - 1] == above[end - 1] {
            end -= 1;
        }
        let reached = self.pixels(row, above, end, is_first);
        if end > 0 {
            self.needed = self.ops.len();
        }
        // A row that is whole needs no `END` of its own.
        let mut unended = copies - usize::from(reached == row.len());
        while unended > 0 {
            let ended = unended.min(MOST_ENDED);
            self.ops.push(END + (ended - 1) as u8);
            unended -= ended;
        }
    }

    /// Writes the pixels before `end`, and perhaps some more. Returns how many.
    fn pixels(&mut self, row: &[u32], above: &[u32], end: usize, is_first: bool) -> usize {
        // The pixels from `unwritten` up to `x` are to be literals.
        let (mut unwritten, mut x) = (0, 0);
        while x < end {
            let (value, left) = (row[x], if x > 0 { row[x - 1] } else { above[0] });
            let slot = slot(value);
            let mut run = self.longest_run(row, above, x);
            // For one pixel, a look-up is as short as a run, and quicker to decode.
            if run.count <= 1 && self.recent[slot] == value as u64 {
                run = Run { op: RECENT + slot as u8, count: 1 };
            }
            if self.is_worth_it(run, row, above, x, unwritten < x) {
                self.literals(&row[unwritten..x]);
                self.run(run);
                x += run.count;
                unwritten = x;
                continue;
            }
            self.recent[slot] = value as u64;
            let step = match self.bits {
                16 => step_565(value, left),
                24 | 32 => {
                    wide_step(value, if is_first { left } else { mean(left, above[x]) }, self.bits)
                }
                _ => None,
            };
            if let Some((op, extra)) = step {
                self.literals(&row[unwritten..x]);
                self.ops.push(op);
                if let Some(extra) = extra {
                    self.ops.push(extra);
                }
                unwritten = x + 1;
            }
            x += 1;
        }
        self.literals(&row[unwritten..x]);
        x
    }

    /// The op that gives the most pixels for each of its bytes. It may give none.
    fn longest_run(&self, row: &[u32], above: &[u32], x: usize) -> Run {
        let (value, left) = (row[x], if x > 0 { row[x - 1] } else { above[0] });
        let room = if row.len() - x < LONGEST_COUNT { row.len() - x } else { LONGEST_COUNT };
        let is_direct = self.bits <= 8 && value < 16;
        let (mut kept, mut same) = (0, 0);
        while kept < room && row[x + kept] == above[x + kept] {
            kept += 1;
        }
        while (value == left || is_direct) && same < room && row[x + same] == value {
            same += 1;
        }
        if value == left && same > kept {
            Run { op: REPEAT, count: same }
        } else if value != left && same > kept && kept < 8 {
            let count = if same < 8 { same } else { 8 };
            Run { op: (count as u8 - 1) << 4 | value as u8, count }
        } else {
            Run { op: KEEP, count: kept }
        }
    }

    /// Whether a run is shorter than its pixels as literals. It takes a byte, and one more to take
    /// up literals again after it.
    fn is_worth_it(
        &self,
        run: Run,
        row: &[u32],
        above: &[u32],
        x: usize,
        is_in_literals: bool,
    ) -> bool {
        let (saved, after) = (run.count * self.literal_bits, x + run.count);
        if saved == 0 || saved >= 16 || is_in_literals {
            return saved >= 16;
        }
        saved >= 8
            || after == row.len()
            || self.longest_run(row, above, after).count * self.literal_bits >= 8
    }

    fn run(&mut self, Run { op, count }: Run) {
        if op < KEEP {
            self.ops.push(op);
        } else if count < SHORT_COUNTS {
            self.ops.push(op + count as u8);
        } else {
            self.ops.extend_from_slice(&[op, (count - SHORT_COUNTS) as u8]);
        }
    }

    fn literals(&mut self, mut values: &[u32]) {
        while !values.is_empty() {
            // Whole bytes, unless they are the last.
            let count =
                if values.len() <= LONGEST_COUNT { values.len() } else { LONGEST_COUNT / 8 * 8 };
            self.run(Run { op: LITERAL, count });
            pack(&values[..count], self.literal_bits, &mut self.ops);
            values = &values[count..];
        }
    }
}

/// An op, and the byte after it if it takes one.
type Step = (u8, Option<u8>);

fn step_565(value: u32, left: u32) -> Option<Step> {
    let (value, left) = (value as i32, left as i32);
    let green = (value >> 5 & 63) - (left >> 5 & 63);
    let red = (value >> 11) - (left >> 11) - (green >> 1);
    let blue = (value & 31) - (left & 31) - (green >> 1);
    match (red, green, blue) {
        (-2..2, -4..4, -2..2) => {
            Some((((red + 2) << 5 | (green + 4) << 2 | (blue + 2)) as u8, None))
        }
        (-2..2, _, -2..2) => {
            let fields = (red + 2) << 9 | (green + 64) << 2 | (blue + 2);
            Some((LONG_STEP + (fields >> 8) as u8, Some(fields as u8)))
        }
        _ => None,
    }
}

fn wide_step(value: u32, base: u32, bits: usize) -> Option<Step> {
    let shift = bits - 24;
    if (value ^ base) & ((1 << shift) - 1) != 0 {
        return None;
    }
    let (value, base) = ((value >> shift) as i32, (base >> shift) as i32);
    let green = (value >> 8 & 255) - (base >> 8 & 255);
    let high = (value >> 16) - (base >> 16) - green;
    let low = (value & 255) - (base & 255) - green;
    match (high, green, low) {
        (-2..2, -2..2, -2..2) => {
            Some((((green + 2) << 4 | (high + 2) << 2 | (low + 2)) as u8, None))
        }
        (-8..8, -32..32, -8..8) => {
            Some((WIDE_LONG_STEP + (green + 32) as u8, Some(((high + 8) << 4 | (low + 8)) as u8)))
        }
        _ => None,
    }
}

/// Each byte's mean, rounded down.
fn mean(a: u32, b: u32) -> u32 {
    (a & b) + ((a ^ b) >> 1 & 0x7f7f_7f7f)
}
