//! Decodes the pixels of a glyph.

use super::tables::{Record, Tables, bits_at};
use crate::format::Format;
use core::marker::PhantomData;
use pixel_dsl_streams::font::{MOST_WIDTH, grey, mono};

/// A rectangle, without its right and its bottom edge.
#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) struct Bounds {
    pub(crate) left: i32,
    pub(crate) top: i32,
    pub(crate) right: i32,
    pub(crate) bottom: i32,
}

#[cfg(feature = "embedded-graphics")]
impl Bounds {
    /// What they share, if anything.
    #[inline(always)]
    pub(crate) fn within(&self, other: &Self) -> Option<Self> {
        let (left, right) = (self.left.max(other.left), self.right.min(other.right));
        let (top, bottom) = (self.top.max(other.top), self.bottom.min(other.bottom));
        (left < right && top < bottom).then_some(Self { left, top, right, bottom })
    }
}

impl Record {
    /// Its box, with the pen at a point.
    #[inline(always)]
    pub(crate) fn at(&self, x: i32, y: i32) -> Bounds {
        let (left, right) = (x.wrapping_add(self.left), x.wrapping_add(self.right));
        Bounds { left, top: y.wrapping_add(self.top), right, bottom: y.wrapping_add(self.bottom) }
    }
}

/// Reads a glyph from the top down, in bands of equal rows.
#[derive(Clone)]
pub(crate) struct Reader<F> {
    data: &'static [u8],
    main_code: &'static [u8],
    ink_code: &'static [u8],
    /// The next bits, how many more may be taken from them, and the place where that ends.
    word: u32,
    spare: i32,
    limit: u32,
    /// The place after the glyph's last bit.
    end: u32,
    left: i32,
    /// The next column, and the rows of the band.
    x: i32,
    pub(crate) top: i32,
    pub(crate) bottom: i32,
    next_height: i32,
    format: PhantomData<F>,
}

/// What a glyph has next.
pub(crate) enum Step {
    /// With more than one bit, another band has begun.
    Band,
    /// In each row of the band, pixels of one level.
    Run { x: i32, length: u32, level: u32 },
}

impl<F: Format> Reader<F> {
    /// With the top left corner of the glyph's box at a point. `None` if it is blank.
    #[inline(always)]
    pub(crate) fn new(tables: &Tables, record: &Record, left: i32, top: i32) -> Option<Self> {
        let (Tables { data, main_code, ink_code, .. }, (limit, end)) =
            (*tables, tables.bitmap(record));
        // Asking once about the codes spares each symbol the question.
        (limit < end && !main_code.is_empty() && !ink_code.is_empty()).then_some(Self {
            data,
            main_code,
            ink_code,
            word: 0,
            spare: 0,
            limit,
            end,
            left,
            x: left,
            top,
            bottom: top,
            next_height: 1,

            format: PhantomData,
        })
    }

    /// Makes sure of the bits for one more step, unless the glyph has ended.
    #[inline(always)]
    fn refill(&mut self) -> Option<()> {
        let longest_step = if F::BITS == 8 { 12 } else { 8 };
        if self.spare <= 0 {
            let at = self.limit.wrapping_sub(self.spare as u32);
            let spare =
                self.end.checked_sub(at).filter(|&it| it > 0)?.min(MOST_WIDTH - longest_step + 1);
            (self.word, self.spare, self.limit) =
                (bits_at(self.data, at), spare as i32, at + spare);
        }
        Some(())
    }

    #[inline(always)]
    fn take(&mut self, bits: u32) {
        (self.word, self.spare) = (self.word >> bits, self.spare - bits as i32);
    }

    /// A code has a symbol and its length for every way that the next bits may be.
    #[inline(always)]
    fn symbol(&mut self, code: &[u8]) -> Option<u32> {
        self.refill()?;
        let entry = u32::from(*code.get(self.word as usize & code.len().wrapping_sub(1))?);
        self.take(entry % 8 + 1);
        Some(entry / 8)
    }

    #[inline(always)]
    fn new_band(&mut self, indent: u32) {
        (self.top, self.bottom) = (self.bottom, self.bottom.wrapping_add(self.next_height));
        (self.x, self.next_height) = (self.left.wrapping_add(indent as i32), 1);
    }

    #[inline(always)]
    fn run(&mut self, length: u32, level: u32) -> Option<Step> {
        let x = self.x;
        self.x = x.wrapping_add(length as i32);
        Some(Step::Run { x, length, level })
    }

    /// A run follows every new band, so that is no step of its own.
    #[inline(always)]
    fn next_mono(&mut self) -> Option<Step> {
        use mono::{BLANK_ROWS, LONG, LONG_NEW_BAND, LONG_SKIP, NEW_BAND, TALLER};
        loop {
            let symbol = self.symbol(self.main_code)?;
            if symbol < NEW_BAND {
                self.x = self.x.wrapping_add(symbol as i32);
                break;
            } else if symbol < LONG_SKIP {
                self.new_band(symbol - NEW_BAND);
                break;
            } else if symbol >= BLANK_ROWS {
                self.bottom = self.bottom.wrapping_add(1 << (3 * (symbol % 2)));
            } else if symbol >= TALLER {
                self.next_height += 1 << (symbol - TALLER);
            } else if symbol == LONG_NEW_BAND {
                self.new_band(LONG);
            } else {
                self.x = self.x.wrapping_add(LONG as i32);
            }
        }
        let length = self.symbol(self.ink_code)? + 1;
        self.run(length, 1)
    }

    #[inline(always)]
    fn next_grey(&mut self) -> Option<Step> {
        use grey::{FULL_RUN, FULL_RUNS, NEW_BAND, SKIP, SKIPS, TALLER, TALLERS};
        loop {
            let symbol = self.symbol(self.main_code)?;
            let worth = |first: u32, all: &[u8]| {
                all.get((symbol - first) as usize).map(|&it| u32::from(it))
            };
            if symbol < FULL_RUN && F::BITS == 8 {
                let level = symbol << 4 | self.word & 15;
                self.take(4);
                return self.run(1, level);
            } else if symbol < FULL_RUN {
                return self.run(1, symbol);
            } else if symbol < SKIP {
                return self.run(worth(FULL_RUN, &FULL_RUNS)?, (1 << F::BITS.min(8)) - 1);
            } else if symbol < NEW_BAND {
                self.x = self.x.wrapping_add(worth(SKIP, &SKIPS)? as i32);
            } else if symbol < TALLER {
                self.new_band(symbol - NEW_BAND);
                return Some(Step::Band);
            } else {
                self.next_height += worth(TALLER, &TALLERS)? as i32;
            }
        }
    }

    /// The next run, as a rectangle with its level. No two overlap.
    #[inline(always)]
    pub(crate) fn next_span(&mut self) -> Option<(Bounds, u32)> {
        loop {
            if let Step::Run { x, length, level } = self.next_step()? {
                let right = x.wrapping_add(length as i32);
                return Some((
                    Bounds { left: x, top: self.top, right, bottom: self.bottom },
                    level,
                ));
            }
        }
    }

    #[inline(always)]
    pub(crate) fn next_step(&mut self) -> Option<Step> {
        if F::BITS == 1 { self.next_mono() } else { self.next_grey() }
    }
}

/// Every span of a glyph.
pub(super) fn spans<F: Format>(
    mut reader: Option<Reader<F>>,
) -> impl Iterator<Item = (Bounds, u32)> + Clone {
    core::iter::from_fn(move || reader.as_mut()?.next_span())
}
