//! Finds the parts of a font's bytes, which docs/font-format.md specifies.
//!
//! Whatever is past the end of the bytes reads as 0, so there is no panic code.

use pixel_dsl_streams::font::{
    ADVANCE, BOTTOM, CODE, FIELDS, FIRST_CLASS, HEADER_WORDS, KERNING, LEFT, RIGHT, SECOND_CLASS,
    START, TOP, WIDTH_BITS,
};

/// Places are in bits from the start of `data`.
#[derive(Clone, Copy)]
pub(crate) struct Tables {
    pub(super) data: &'static [u8],
    /// For each field, its least value and its width.
    fields: &'static [[u8; 4]; FIELDS],
    pub(super) moves: &'static [u8],
    pub(super) inks: &'static [u8],
    records: u32,
    record_length: u32,
    glyph_count: u32,
    kerning: u32,
    second_classes: u32,
    bitmaps: u32,
}

/// What a font says of one glyph. Its box is from the pen, at the top of the line.
#[derive(Clone, Copy)]
pub(crate) struct Record {
    pub(crate) left: i32,
    pub(crate) top: i32,
    pub(crate) right: i32,
    pub(crate) bottom: i32,
    pub(super) advance: i32,
    pub(super) first_class: u32,
    pub(super) second_class: u32,
    pub(super) index: u32,
}

/// At least 25 bits from a place on, the first in the lowest.
#[inline(always)]
pub(super) const fn bits_at(data: &[u8], at: u32) -> u32 {
    if let Some((_, rest)) = data.split_at_checked((at / 8) as usize)
        && let Some(&word) = rest.first_chunk()
    {
        return u32::from_le_bytes(word) >> (at % 8);
    }
    0
}

/// The rows of a line down to its baseline, and those below that.
pub(super) const fn ascent_and_descent(data: &[u8]) -> (u32, u32) {
    let word = bits_at(data, 32);
    (word & 0xffff, word >> 16)
}

const fn width_of(field: [u8; 4]) -> u32 {
    field[0] as u32 % (1 << WIDTH_BITS)
}

const fn least_of(field: [u8; 4]) -> i32 {
    i32::from_le_bytes(field) >> WIDTH_BITS
}

const fn split(bytes: &'static [u8], length: usize) -> (&'static [u8], &'static [u8]) {
    if let Some(parts) = bytes.split_at_checked(length) { parts } else { (&[], &[]) }
}

impl Tables {
    pub(crate) const fn of(data: &'static [u8]) -> Self {
        let (first, classes) = (bits_at(data, 0), bits_at(data, 64));
        let (header, rest) = split(data, 4 * HEADER_WORDS);
        let fields = if let Some(fields) = header.as_chunks().0.last_chunk() {
            fields
        } else {
            &[[0; 4]; FIELDS]
        };
        let (moves, rest) = split(rest, 1 << (first >> 8 & 15));
        let (inks, _) = split(rest, 1 << (first >> 12 & 15));
        let (mut record_length, mut field) = (0, 0);
        while field < KERNING {
            (record_length, field) = (record_length + width_of(fields[field]), field + 1);
        }
        let (glyph_count, second_classes) = (first >> 16, classes >> 16);
        let records = 8 * (4 * HEADER_WORDS + moves.len() + inks.len()) as u32;
        // After the glyphs come the box for a missing one, and a record for the end of that.
        let kerning = records + (glyph_count + 2) * record_length;
        let bitmaps = kerning + (classes & 0xffff) * second_classes * width_of(fields[KERNING]);
        Self {
            data,
            fields,
            moves,
            inks,
            records,
            record_length,
            glyph_count,
            kerning,
            second_classes,
            bitmaps,
        }
    }

    #[inline(always)]
    const fn read(&self, at: u32, field: [u8; 4]) -> i32 {
        least_of(field) + (bits_at(self.data, at) & !(u32::MAX << width_of(field))) as i32
    }

    /// The place of a character's glyph.
    #[inline(always)]
    pub(super) const fn find(&self, code: u32) -> Option<u32> {
        let (field, first) = (self.fields[CODE], self.records + width_of(self.fields[START]));
        // The first guess is right if no character before this one is left out, as in ASCII.
        let mut guess = code.wrapping_sub(least_of(field) as u32);
        let (mut low, mut high) = (0, self.glyph_count);
        while low < high {
            if guess >= low && guess < high {
                let found = self.read(first + guess * self.record_length, field) as u32 + guess;
                if found == code {
                    return Some(guess);
                }
                (low, high) = if found < code { (guess + 1, high) } else { (low, guess) };
            }
            guess = (low + high) / 2;
        }
        None
    }

    /// That of a character, or else of the box that stands for it.
    #[inline(always)]
    pub(super) const fn record(&self, code: u32) -> Record {
        let index = if let Some(index) = self.find(code) { index } else { self.glyph_count };
        let mut at = self.records
            + index * self.record_length
            + width_of(self.fields[START])
            + width_of(self.fields[CODE]);
        let (mut values, mut field) = ([0; KERNING], ADVANCE);
        while field < KERNING {
            values[field] = self.read(at, self.fields[field]);
            (at, field) = (at + width_of(self.fields[field]), field + 1);
        }
        Record {
            left: values[LEFT],
            top: values[TOP],
            right: values[ADVANCE] + values[RIGHT],
            bottom: values[BOTTOM],
            advance: values[ADVANCE],
            first_class: values[FIRST_CLASS] as u32,
            second_class: values[SECOND_CLASS] as u32,
            index,
        }
    }

    /// Class 0 has no kerning, and no row or column in the table.
    #[inline(always)]
    pub(super) const fn kerning(&self, first: u32, second: u32) -> i32 {
        if first == 0 || second == 0 {
            return 0;
        }
        let (cell, field) = ((first - 1) * self.second_classes + second - 1, self.fields[KERNING]);
        self.read(self.kerning + cell * width_of(field), field)
    }

    /// Where a glyph's pixels start, which is where those of the one before it end.
    #[inline(always)]
    pub(super) const fn start(&self, index: u32) -> u32 {
        self.bitmaps
            + self.read(self.records + index * self.record_length, self.fields[START]) as u32
    }

    /// No glyph starts further left of its pen.
    #[cfg(feature = "embedded-graphics")]
    pub(crate) const fn least_left(&self) -> i32 {
        least_of(self.fields[LEFT])
    }
}
