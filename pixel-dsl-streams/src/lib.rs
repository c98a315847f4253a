//! What the encoder and the decoder of the compressed streams and of fonts must agree on, as the
//! manual of `pixel-dsl` specifies it. One runs in the compiler and the other on the target, so neither can
//! depend on the other. This crate has no stable API of its own.

#![no_std]
#![expect(missing_docs, reason = "the specification explains each name")]

/// The flags in a stream's first byte.
pub mod flag {
    pub const STORED: u8 = 1;
    pub const MASKED: u8 = 2;
}

/// A delta animation.
pub mod delta {
    pub const VERSION: u8 = 3;

    // The low bits of the number that starts a patch. Those above them are the length of its stream.
    pub const LAST: u32 = 1;
    pub const SOLID: u32 = 2;
    pub const FLAG_BITS: u32 = 2;
}

/// The stream `fast`.
pub mod fast {
    pub const VERSION: u8 = 2;
    pub const BAND_ROWS: u32 = 16;

    // The first byte of each kind of op. Those under `RECENT` depend on the depth.
    pub const WIDE_LONG_STEP: u8 = 0x40;
    pub const RECENT: u8 = 0x80;
    pub const KEEP: u8 = 0xc0;
    pub const REPEAT: u8 = 0xd0;
    pub const LITERAL: u8 = 0xe0;
    pub const END: u8 = 0xf0;
    pub const LONG_STEP: u8 = 0xf8;
}

/// The stream `small`.
pub mod small {
    pub const VERSION: u8 = 1;

    // The first context of each question.
    pub const REPEATS: usize = 0;
    pub const RUN: usize = 12;
    pub const WHOLE_RUN: usize = 24;
    pub const LEFT: usize = 32;
    pub const UP: usize = 96;
    pub const UP_RIGHT: usize = 128;
    pub const RECENT: usize = 144;
    pub const RANK: usize = 152;
    pub const GREEN: usize = 164;
    pub const RED_BLUE: usize = 200;
    pub const ALPHA: usize = 236;
    pub const UNSEEN: usize = GREEN;

    /// The values around a pixel.
    #[derive(Clone, Copy)]
    pub struct Neighbors<T> {
        pub left: T,
        pub up: T,
        pub up_left: T,
        pub up_right: T,
    }

    /// Which of three sets of contexts suits a difference of this size.
    #[inline]
    pub fn class(size: i32) -> usize {
        12 * ((size > 1) as usize + (size > 6) as usize)
    }
}

/// A font, as docs/font-format.md specifies it.
pub mod font {
    pub const VERSION: u8 = 1;

    // The header is words of 32 bits: three, and then one for each field.
    pub const HEADER_WORDS: usize = 3 + FIELDS;
    pub const WIDTH_BITS: u32 = 5;
    /// The most bits of a field, which is what a word holds after any place in its first byte.
    pub const MOST_WIDTH: u32 = 25;

    // The fields of a glyph's record, and then that of the table of kerning.
    pub const START: usize = 0;
    pub const CODE: usize = 1;
    pub const ADVANCE: usize = 2;
    pub const LEFT: usize = 3;
    pub const TOP: usize = 4;
    pub const BOTTOM: usize = 5;
    pub const FIRST_CLASS: usize = 6;
    pub const SECOND_CLASS: usize = 7;
    pub const RIGHT: usize = 8;
    pub const KERNING: usize = 9;
    pub const FIELDS: usize = 10;

    /// Each of these fields and the one after it take no more than `MOST_WIDTH` together.
    pub const PAIRED: [usize; 3] = [ADVANCE, TOP, FIRST_CLASS];

    /// Whether a character takes no room: a soft hyphen, a zero-width character, a mark of direction or a
    /// variation selector.
    #[inline(always)]
    #[expect(clippy::unusual_byte_groupings, reason = "the groups are the two numbers")]
    pub const fn is_invisible(code: u32) -> bool {
        // The first of each range, and in the low 12 bits how many follow it. This is less code than a `match`.
        let mut ranges: &[u32] =
            &[0xad_000, 0x200b_004, 0x202a_004, 0x2060_00f, 0xfe00_00f, 0xfeff_000, 0xe0000_fff];
        while let [range, rest @ ..] = ranges {
            if code.wrapping_sub(*range >> 12) <= *range & 0xfff {
                return true;
            }
            ranges = rest;
        }
        false
    }

    /// Whether a font that lacks a character draws its space instead: a tab, or a no-break space.
    #[inline(always)]
    pub const fn is_like_space(code: u32) -> bool {
        matches!(code, 9 | 0xa0 | 0x202f)
    }

    /// From the top of a line, the first row of a strikethrough and of an underline, and then their
    /// thickness. Both stay inside the line.
    pub const fn decoration_rows(ascent: u32, line_height: u32) -> [u32; 3] {
        let thickness = 1 + line_height / 24;
        let (below, lowest) = (ascent + thickness, line_height.saturating_sub(thickness));
        let middle = ascent.saturating_sub(1 + ascent * 3 / 10 + thickness / 2);
        [middle, if below < lowest { below } else { lowest }, thickness]
    }

    /// The symbols of a glyph of one bit.
    pub mod mono {
        // The first of each kind of move.
        pub const SKIP: u32 = 0;
        pub const NEW_BAND: u32 = 12;
        pub const LONG_SKIP: u32 = 24;
        pub const LONG_NEW_BAND: u32 = 25;
        pub const TALLER: u32 = 26;
        pub const BLANK_ROWS: u32 = 30;
        /// What a long move skips, which is more than any other does.
        pub const LONG: u32 = 12;
        /// An ink symbol is a run of one pixel more than itself.
        pub const LONGEST_RUN: u32 = 32;
    }

    /// The symbols of a glyph of more bits. Those before these are levels.
    pub mod grey {
        // The first of each kind, and what each of that kind is worth.
        pub const FULL_RUN: u32 = 16;
        pub const FULL_RUNS: [u8; 4] = [2, 3, 4, 10];
        pub const SKIP: u32 = 20;
        pub const SKIPS: [u8; 6] = [1, 2, 3, 4, 5, 12];
        pub const NEW_BAND: u32 = 26;
        pub const TALLER: u32 = 30;
        pub const TALLERS: [u8; 2] = [1, 4];
    }
}
