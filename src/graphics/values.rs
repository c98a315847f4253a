//! Reads a rectangle of a sprite in order, with one test a pixel in the common formats.

use crate::format::Format;
use crate::layout::{Order, Plane};
use core::marker::PhantomData;
use core::ops::Range;

/// The stored bits of the pixels of a rectangle that is not empty, row by row.
pub(super) struct Values<F> {
    plane: Plane,
    columns: Range<u32>,
    rows: Range<u32>,
    /// The next column that has not been fetched.
    x: u32,
    /// How many pixels have been fetched and not yet returned.
    pending: u32,
    /// Those pixels, in formats with whole bytes.
    bytes: &'static [u8],
    /// Those pixels in other formats, the next in the high bits.
    word: u32,
    format: PhantomData<F>,
}

impl<F: Format> Values<F> {
    const IS_WHOLE: bool = matches!(F::ORDER, Order::BigEndian | Order::LittleEndian);

    pub(super) fn new(plane: Plane, columns: Range<u32>, rows: Range<u32>) -> Self {
        let x = columns.start;
        Self { plane, columns, rows, x, pending: 0, bytes: &[], word: 0, format: PhantomData }
    }

    /// The plane, with its depth as a constant where the format fixes it.
    #[inline(always)]
    fn plane(&self) -> Plane {
        Plane { bits: if F::BITS == 0 { self.plane.bits } else { F::BITS.into() }, ..self.plane }
    }

    /// Fetches as much of the row as the format allows, after moving to the next row if need be.
    #[inline(always)]
    fn fetch(&mut self) -> Option<()> {
        if self.x == self.columns.end {
            if self.rows.start + 1 == self.rows.end {
                return None;
            }
            (self.x, self.rows.start) = (self.columns.start, self.rows.start + 1);
        }
        let (plane, x, y) = (self.plane(), self.x, self.rows.start);
        let (bit, left) = (y * plane.stride(F::ORDER) * 8 + x * plane.bits, self.columns.end - x);
        let ahead = plane.bytes.get((bit / 8) as usize..).unwrap_or_default();
        self.pending = match (F::ORDER, ahead.first_chunk()) {
            _ if Self::IS_WHOLE => {
                self.bytes = ahead.get(..(left * (plane.bits / 8)) as usize)?;
                left
            }
            (Order::HighBitsFirst, Some(&word)) => {
                self.word = u32::from_be_bytes(word) << (bit % 8);
                left.min((32 - bit % 8) >> plane.bits.trailing_zeros())
            }
            _ => {
                self.word = plane.value(F::ORDER, x, y) << (32 - plane.bits);
                1
            }
        };
        self.x += self.pending;
        Some(())
    }
}

impl<F: Format> Iterator for Values<F> {
    type Item = u32;

    #[inline(always)]
    fn next(&mut self) -> Option<u32> {
        let bits = self.plane().bits;
        if Self::IS_WHOLE {
            loop {
                if let Some((bytes, rest)) = self.bytes.split_at_checked(bits as usize / 8) {
                    self.bytes = rest;
                    return Some(Plane::new(bytes, 1, bits).value(F::ORDER, 0, 0));
                }
                self.fetch()?;
            }
        }
        if self.pending == 0 {
            self.fetch()?;
        }
        self.pending -= 1;
        self.word = self.word.rotate_left(bits);
        Some(self.word & ((1 << bits) - 1))
    }
}
