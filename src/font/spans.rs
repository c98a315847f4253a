//! Decodes a glyph into rectangles of one level each.

use super::tables::{Record, Tables, bits_at};
use crate::format::Format;
use core::marker::PhantomData;
use pixel_dsl_streams::font::{
    BLANK_ROWS, FULL_RUN, LONG_RUN, LONG_SKIP, NEW_BAND, SKIP, SKIPS, STOP, TALLER,
};

/// A rectangle, without its right and its bottom edge.
#[derive(Clone, Copy, Default)]
pub(crate) struct Bounds {
    pub(crate) left: i32,
    pub(crate) top: i32,
    pub(crate) right: i32,
    pub(crate) bottom: i32,
}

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

/// The ink of a glyph, from the top down, with its level. No two rectangles overlap.
#[derive(Clone)]
pub(crate) struct Spans<F> {
    data: &'static [u8],
    moves: &'static [u8],
    inks: &'static [u8],
    /// The next bit, and the one after the glyph's last.
    at: u32,
    end: u32,
    left: i32,
    /// The last span. Its rows are a band of equal rows.
    last: Bounds,
    is_in_ink: bool,
    format: PhantomData<F>,
}

impl<F: Format> Spans<F> {
    /// With the top left corner of the glyph's box at a point.
    #[inline(always)]
    pub(crate) fn new(tables: &Tables, record: &Record, left: i32, top: i32) -> Self {
        let Tables { data, moves, inks, .. } = *tables;
        let (at, end) = (tables.start(record.index), tables.start(record.index + 1));
        let last = Bounds { left, top, right: left, bottom: top };
        Self { data, moves, inks, at, end, left, last, is_in_ink: false, format: PhantomData }
    }

    /// A table has a symbol and the length of its code for every way that the next bits may be.
    #[inline(always)]
    fn symbol(&mut self, table: &[u8]) -> Option<u32> {
        let entry = u32::from(
            *table.get(bits_at(self.data, self.at) as usize & table.len().wrapping_sub(1))?,
        );
        self.at += entry % 8 + 1;
        Some(entry / 8)
    }

    /// Goes to where the next ink starts.
    #[inline(always)]
    fn skip(&mut self) -> Option<()> {
        let (mut skip, mut height) = (0, 1);
        while self.at < self.end {
            let symbol = self.symbol(self.moves)?;
            if symbol < LONG_SKIP {
                if symbol >= NEW_BAND {
                    let top = self.last.bottom;
                    (self.last.right, self.last.top, self.last.bottom) = (
                        self.left.wrapping_sub((NEW_BAND - SKIP) as i32),
                        top,
                        top.wrapping_add(height),
                    );
                }
                self.last.right = self.last.right.wrapping_add((skip + symbol) as i32);
                return Some(());
            } else if symbol < TALLER {
                skip += SKIPS << (symbol - LONG_SKIP);
            } else if symbol < BLANK_ROWS {
                height += 1 << (symbol - TALLER);
            } else {
                self.last.bottom = self.last.bottom.wrapping_add(1 << (3 * (symbol % 2)));
            }
        }
        None
    }
}

impl<F: Format> Iterator for Spans<F> {
    type Item = (Bounds, u32);

    #[inline(always)]
    fn next(&mut self) -> Option<(Bounds, u32)> {
        let full = (1 << F::BITS.min(8)) - 1;
        loop {
            if !self.is_in_ink {
                self.skip()?;
            }
            if self.at >= self.end {
                return None;
            }
            let symbol = self.symbol(self.inks)?;
            self.is_in_ink = if F::BITS == 1 { symbol == 0 } else { symbol != STOP };
            let (length, level) = match symbol {
                0 if F::BITS == 1 => (LONG_RUN, full),
                _ if F::BITS == 1 => (symbol, full),
                STOP => continue,
                FULL_RUN.. => (symbol - FULL_RUN + 1, full),
                _ if F::BITS == 8 => {
                    self.at += 4;
                    (1, symbol << 4 | bits_at(self.data, self.at - 4) & 15)
                }
                _ => (1, symbol),
            };
            (self.last.left, self.last.right) =
                (self.last.right, self.last.right.wrapping_add(length as i32));
            return Some((self.last, level));
        }
    }
}
