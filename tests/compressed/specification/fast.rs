//! A decoder for `fast` streams that follows `docs/streams.md` step by step.

use super::Plain;

pub fn decode(stream: &[u8]) -> Plain {
    let mut input = Input { bytes: stream, filler: None };
    let (kind, pixel) = (input.byte(), input.byte());
    assert!(matches!(kind, 0x20 | 0x22), "not a `fast` stream");
    let (bits, variant) = (u32::from(pixel % 64), pixel / 64);
    assert!(
        matches!((variant, bits), (0 | 2, 1 | 2 | 4 | 8) | (0 | 1, 16 | 24 | 32) | (1, 1)),
        "no such format"
    );
    let (width, height) = (input.little_endian(2) as usize, input.little_endian(2) as usize);
    let clear = (kind & 2 != 0).then(|| input.little_endian(4));
    let literal_bits = bits + u32::from(clear.is_some() && bits <= 8);

    let count = input.byte().into();
    let seeds = input.literals(count, literal_bits);
    let mut rows = Vec::new();
    while rows.len() < height {
        let length = input.little_endian(3) as usize;
        let ops = input.bytes.split_off(..length).expect("a band is cut short");
        let ops = Input { bytes: ops, filler: Some(0xf7) };
        let mut band = Band { ops, slots: [None; 64], bits, literal_bits };
        for &seed in &seeds {
            band.remember(seed);
        }
        rows.extend(band.rows(vec![clear.unwrap_or(0); width], (height - rows.len()).min(16)));
    }
    assert!(input.bytes.is_empty(), "bytes are left after the last band");

    let (mut data, mut mask) = (Vec::new(), Vec::new());
    for row in rows {
        let mut bytes = pack(row.iter().map(|&v| if Some(v) == clear { 0 } else { v }), bits);
        match (variant, bits) {
            (1, 1) => bytes.iter_mut().for_each(|byte| *byte = byte.reverse_bits()), // xbm
            (1, 16) => bytes.chunks_mut(2).for_each(<[u8]>::reverse),                // rgb565_le
            _ => {}
        }
        data.extend(bytes);
        mask.extend(pack(row.iter().map(|&v| u32::from(Some(v) != clear)), 1));
    }
    Plain { data, mask: clear.map(|_| mask) }
}

/// Packs values high bits first, and pads them to a byte.
fn pack(values: impl Iterator<Item = u32>, bits: u32) -> Vec<u8> {
    let mut all = Vec::new();
    for value in values {
        assert!(u64::from(value) < 1 << bits, "a value does not fit a pixel");
        all.extend((0..bits).rev().map(|i| (value >> i & 1) as u8));
    }
    all.chunks(8).map(|byte| byte.iter().enumerate().map(|(i, b)| b << (7 - i)).sum()).collect()
}

struct Input<'a> {
    bytes: &'a [u8],
    /// What is read beyond the end.
    filler: Option<u8>,
}

impl Input<'_> {
    fn byte(&mut self) -> u8 {
        self.bytes.split_off_first().copied().or(self.filler).expect("the stream is cut short")
    }

    fn little_endian(&mut self, bytes: u32) -> u32 {
        (0..bytes).map(|i| u32::from(self.byte()) << (8 * i)).sum()
    }

    fn literals(&mut self, count: usize, bits: u32) -> Vec<u32> {
        let bits = bits as usize;
        let bytes: Vec<u8> = (0..(count * bits).div_ceil(8)).map(|_| self.byte()).collect();
        let bit = |i: usize| u32::from(bytes[i / 8] >> (7 - i % 8) & 1);
        (0..count).map(|n| (0..bits).fold(0, |value, i| value << 1 | bit(n * bits + i))).collect()
    }
}

struct Band<'a> {
    ops: Input<'a>,
    slots: [Option<u32>; 64],
    bits: u32,
    literal_bits: u32,
}

impl Band<'_> {
    fn remember(&mut self, value: u32) -> u32 {
        self.slots[(value.wrapping_mul(0x9c2d_eb13) >> 26) as usize] = Some(value);
        value
    }

    fn rows(mut self, mut above: Vec<u32>, height: usize) -> Vec<Vec<u32>> {
        let mut rows = Vec::new();
        while rows.len() < height {
            let (row, more) = self.row(&above, rows.is_empty());
            rows.extend(vec![row.clone(); (1 + more).min(height - rows.len())]);
            above = row;
        }
        assert!(self.ops.bytes.is_empty(), "bytes are left in a band");
        rows
    }

    /// A row, and how many more like it follow.
    fn row(&mut self, above: &[u32], first: bool) -> (Vec<u32>, usize) {
        let (mut row, mut more) = (Vec::new(), 0);
        while row.len() < above.len() {
            let x = row.len();
            let (left, up) = (*row.last().unwrap_or(&above[0]), above[x]);
            let op = self.ops.byte();
            let pixels = match (op, self.bits) {
                (0x00..=0x7f, ..=8) => vec![u32::from(op % 16); usize::from(op / 16 + 1)],
                (0x00..=0x7f | 0xf8..=0xff, 16) => vec![self.step_565(op, left)],
                (0x00..=0x7f, _) => vec![self.step_888(op, left, up, first)],
                (0x80..=0xbf, _) => {
                    vec![self.slots[usize::from(op - 0x80)].expect("a slot is not set")]
                }
                (0xc0..=0xcf, _) => {
                    above[x..].get(..self.n(op)).expect("an op goes beyond its row").to_vec()
                }
                (0xd0..=0xdf, _) => vec![left; self.n(op)],
                (0xe0..=0xef, _) => {
                    let n = self.n(op);
                    let literals = self.ops.literals(n, self.literal_bits);
                    literals.into_iter().map(|value| self.remember(value)).collect()
                }
                (0xf0..=0xf7, _) => {
                    more = usize::from(op - 0xf0);
                    above[x..].to_vec()
                }
                (0xf8..=0xff, _) => panic!("op {op:02x} is not used at this depth"),
            };
            row.extend(pixels);
            assert!(row.len() <= above.len(), "an op goes beyond its row");
        }
        (row, more)
    }

    fn n(&mut self, op: u8) -> usize {
        match op % 16 {
            0 => 16 + usize::from(self.ops.byte()),
            n => n.into(),
        }
    }

    fn step_565(&mut self, op: u8, left: u32) -> u32 {
        let [r, g, b] = if op < 0x80 {
            fields(op.into(), [2, 3, 2])
        } else {
            fields(u16::from_be_bytes([op, self.ops.byte()]), [2, 7, 2])
        };
        let h = g.div_euclid(2);
        self.remember(add(left, [(11, 5, r + h), (5, 6, g), (0, 5, b + h)]))
    }

    fn step_888(&mut self, op: u8, left: u32, up: u32, first: bool) -> u32 {
        let [g, r, b] = if op < 0x40 {
            fields(op.into(), [2, 2, 2])
        } else {
            fields(u16::from_be_bytes([op, self.ops.byte()]), [6, 4, 4])
        };
        let mean = [0, 8, 16, 24].map(|at| ((left >> at & 255) + (up >> at & 255)) >> 1 << at);
        let base = if first { left } else { mean.iter().sum() };
        let top = self.bits - 8;
        self.remember(add(base, [(top, 8, r + g), (top - 8, 8, g), (top - 16, 8, b + g)]))
    }
}

/// The three fields at the low end of `code`, highest first, each less half its range.
fn fields(code: u16, widths: [u32; 3]) -> [i32; 3] {
    let mut at: u32 = widths.iter().sum();
    widths.map(|width| {
        at -= width;
        i32::from(code >> at) % (1 << width) - (1 << width) / 2
    })
}

/// Adds to channels, each given as its lowest bit, its width and the amount.
fn add(mut value: u32, channels: [(u32, u32, i32); 3]) -> u32 {
    for (at, width, amount) in channels {
        let max = (1 << width) - 1;
        let channel = (value >> at & max).checked_add_signed(amount).filter(|&sum| sum <= max);
        value = value & !(max << at) | channel.expect("a channel leaves its range") << at;
    }
    value
}
