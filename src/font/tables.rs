//! Finds the parts of a font's bytes, which docs/font-format.md specifies.
//!
//! Whatever is past the end of the bytes reads as 0, so there is no panic code.

use pixel_dsl_streams::font::{
    ADVANCE, BOTTOM, CODE, FIELDS, FIRST_CLASS, HEADER_WORDS, KERNING, LEFT, RIGHT, SECOND_CLASS,
    START, TOP, WIDTH_BITS, is_like_space,
};

/// Places are in bits from the start of `data`.
#[derive(Clone, Copy)]
pub(crate) struct Tables {
    pub(super) data: &'static [u8],
    fields: [Field; FIELDS],
    pub(super) main_code: &'static [u8],
    pub(super) ink_code: &'static [u8],
    record_length: u32,
    glyph_count: u32,
    second_classes: u32,
    bitmaps: u32,
}

/// How one number of each record, or each cell of the kerning, is stored.
#[derive(Clone, Copy)]
struct Field {
    /// The place of the first.
    at: u32,
    width: u32,
    mask: u32,
    least: i32,
}

impl Field {
    /// `bits` start with it.
    #[inline(always)]
    const fn of(&self, bits: u32) -> i32 {
        self.least + (bits & self.mask) as i32
    }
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
    /// From the first record.
    pub(super) offset: u32,
}

/// At least 25 bits from a place on, the first in the lowest.
#[inline(always)]
pub(super) const fn bits_at(data: &[u8], at: u32) -> u32 {
    if let Some((before, _)) = data.split_at_checked((at / 8 + 4) as usize)
        && let Some(&word) = before.last_chunk()
    {
        return u32::from_le_bytes(word) >> (at % 8);
    }
    0
}

/// The same in less code, where speed matters less.
#[inline(never)]
const fn bits_by_call(data: &[u8], at: u32) -> u32 {
    bits_at(data, at)
}

const fn header_word(data: &[u8], number: usize) -> u32 {
    bits_by_call(data, 32 * number as u32)
}

/// The rows of a line down to its baseline, and those below that.
pub(super) const fn ascent_and_descent(data: &[u8]) -> (u32, u32) {
    let word = header_word(data, 1);
    (word & 0xffff, word >> 16)
}

/// From the top of a line, rows that no glyph starts above and none ends below.
pub(super) const fn ink_rows(data: &[u8]) -> (i32, i32) {
    let top = header_word(data, HEADER_WORDS - FIELDS + TOP);
    let bottom = header_word(data, HEADER_WORDS - FIELDS + BOTTOM);
    let range = (1 << (bottom % (1 << WIDTH_BITS))) - 1;
    (top as i32 >> WIDTH_BITS, (bottom as i32 >> WIDTH_BITS) + range)
}

const fn split(bytes: &'static [u8], length: usize) -> (&'static [u8], &'static [u8]) {
    if let Some(parts) = bytes.split_at_checked(length) { parts } else { (&[], &[]) }
}

impl Tables {
    pub(crate) const fn of(data: &'static [u8]) -> Self {
        let mut tables = Self::unread(data);
        tables.read_header();
        tables
    }

    /// For drawing, which reads the header in place, as a copy would double the stack that they take.
    #[inline(always)]
    pub(crate) const fn unread(data: &'static [u8]) -> Self {
        Self {
            data,
            fields: [Field { at: 0, width: 0, mask: 0, least: 0 }; FIELDS],
            main_code: &[],
            ink_code: &[],
            record_length: 0,
            glyph_count: 0,
            second_classes: 0,
            bitmaps: 0,
        }
    }

    #[inline(never)]
    pub(crate) const fn read_header(&mut self) {
        let (data, fields) = (self.data, &mut self.fields);
        let (first, classes) = (header_word(data, 0), header_word(data, 2));
        let (main_code, rest) = split(split(data, 4 * HEADER_WORDS).1, 1 << (first >> 8 & 15));
        let (ink_code, _) = split(rest, 1 << (first >> 12 & 15));
        let records = 8 * (4 * HEADER_WORDS + main_code.len() + ink_code.len()) as u32;
        let (mut number, mut at) = (0, records);
        while number < FIELDS {
            let word = header_word(data, HEADER_WORDS - FIELDS + number);
            let (width, least) = (word % (1 << WIDTH_BITS), word as i32 >> WIDTH_BITS);
            fields[number] = Field { at, width, mask: (1 << width) - 1, least };
            (at, number) = (at + width, number + 1);
        }
        (self.main_code, self.ink_code, self.record_length) =
            (main_code, ink_code, fields[KERNING].at - records);
        (self.glyph_count, self.second_classes) = (first >> 16, classes >> 16);
        // After the glyphs comes the box for a missing one, and then where its pixels end.
        fields[KERNING].at =
            records + (self.glyph_count + 1) * self.record_length + fields[START].width;
        self.bitmaps =
            fields[KERNING].at + (classes & 0xffff) * self.second_classes * fields[KERNING].width;
    }

    /// The bits from a field on, at an offset from the first of its kind.
    #[inline(always)]
    const fn bits(&self, field: usize, offset: u32) -> u32 {
        bits_at(self.data, self.fields[field].at + offset)
    }

    #[inline(always)]
    const fn read(&self, field: usize, offset: u32) -> i32 {
        self.fields[field].of(bits_by_call(self.data, self.fields[field].at + offset))
    }

    /// Two fields that one word holds.
    #[inline(always)]
    const fn pair(&self, first: usize, second: usize, offset: u32) -> (i32, i32) {
        let (bits, first) = (self.bits(first, offset), &self.fields[first]);
        (first.of(bits), self.fields[second].of(bits.wrapping_shr(first.width)))
    }

    /// The place of a character's glyph, or else that of the box for a missing one.
    #[inline(always)]
    const fn find(&self, code: u32) -> u32 {
        // This is right if no character before this one is left out, as in ASCII.
        let guess = code.wrapping_sub(self.fields[CODE].least as u32);
        if self.fields[CODE].width == 0 && guess < self.glyph_count {
            guess
        } else {
            self.search(code, guess)
        }
    }

    #[inline(never)]
    const fn search(&self, code: u32, mut guess: u32) -> u32 {
        let (mut low, mut high) = (0, self.glyph_count);
        while low < high {
            if guess >= low && guess < high {
                let found = self.read(CODE, guess * self.record_length) as u32 + guess;
                if found == code {
                    return guess;
                }
                (low, high) = if found < code { (guess + 1, high) } else { (low, guess) };
            }
            guess = (low + high) / 2;
        }
        if is_like_space(code) { self.search(b' ' as u32, 0) } else { self.glyph_count }
    }

    pub(super) const fn has(&self, code: u32) -> bool {
        self.find(code) < self.glyph_count
    }

    #[inline(always)]
    pub(super) const fn record(&self, code: u32) -> Record {
        let offset = self.find(code) * self.record_length;
        let ((advance, left), (top, bottom)) =
            (self.pair(ADVANCE, LEFT, offset), self.pair(TOP, BOTTOM, offset));
        let (first, second) = self.pair(FIRST_CLASS, SECOND_CLASS, offset);
        let right = advance + self.fields[RIGHT].of(self.bits(RIGHT, offset));
        Record {
            left,
            top,
            right,
            bottom,
            advance,
            first_class: first as u32,
            second_class: second as u32,
            offset,
        }
    }

    /// Class 0 has no kerning, and no row or column in the table.
    #[inline(always)]
    pub(super) const fn kerning(&self, first: u32, second: u32) -> i32 {
        if first == 0 || second == 0 {
            return 0;
        }
        self.read(
            KERNING,
            ((first - 1) * self.second_classes + second - 1) * self.fields[KERNING].width,
        )
    }

    /// Where a glyph's pixels start, and where they end, which is where those of the next start.
    #[inline(always)]
    pub(super) const fn bitmap(&self, &Record { offset, .. }: &Record) -> (u32, u32) {
        let (start, end) =
            (self.read(START, offset), self.read(START, offset + self.record_length));
        (self.bitmaps + start as u32, self.bitmaps + end as u32)
    }

    /// No glyph starts further left of its pen.
    #[cfg(feature = "embedded-graphics")]
    pub(crate) const fn least_left(&self) -> i32 {
        self.fields[LEFT].least
    }
}
