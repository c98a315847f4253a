//! Reads a rectangle of a sprite in order, with one test a pixel in the common formats.

use crate::format::Format;
use crate::layout::{Order, Plane};
use core::marker::PhantomData;
use core::ops::Range;
use core::slice;

/// The `N` bytes of each pixel of a rectangle that is not empty, row by row.
pub(super) struct ByteValues<const N: usize> {
    row: slice::Iter<'static, [u8; N]>,
    /// From the start of the next row.
    later: &'static [[u8; N]],
    length: usize,
    stride: usize,
    rows_left: u32,
}

impl<const N: usize> ByteValues<N> {
    #[inline(always)]
    pub(super) fn new(plane: Plane, columns: Range<u32>, rows: Range<u32>) -> Self {
        let start = (rows.start * plane.width + columns.start) as usize;
        Self {
            row: [].iter(),
            later: plane.bytes.as_chunks().0.get(start..).unwrap_or_default(),
            length: (columns.end - columns.start) as usize,
            stride: plane.width as usize,
            rows_left: rows.end - rows.start,
        }
    }
}

impl<const N: usize> Iterator for ByteValues<N> {
    type Item = [u8; N];

    #[inline(always)]
    fn next(&mut self) -> Option<[u8; N]> {
        if self.row.len() == 0 {
            self.rows_left = self.rows_left.checked_sub(1)?;
            self.row = self.later.get(..self.length)?.iter();
            self.later = self.later.get(self.stride..).unwrap_or_default();
        }
        self.row.next().copied()
    }
}

/// The same for pixels of less than a byte.
pub(super) struct PackedValues<F> {
    plane: Plane,
    columns: Range<u32>,
    rows: Range<u32>,
    /// The next column that has not been fetched.
    x: u32,
    /// How many pixels have been fetched and not yet returned.
    pending: u32,
    /// Those pixels, the next in the high bits.
    word: u32,
    format: PhantomData<F>,
}

impl<F: Format> PackedValues<F> {
    pub(super) fn new(plane: Plane, columns: Range<u32>, rows: Range<u32>) -> Self {
        let x = columns.start;
        Self { plane, columns, rows, x, pending: 0, word: 0, format: PhantomData }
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

impl<F: Format> Iterator for PackedValues<F> {
    type Item = u32;

    #[inline(always)]
    fn next(&mut self) -> Option<u32> {
        let bits = self.plane().bits;
        if self.pending == 0 {
            self.fetch()?;
        }
        self.pending -= 1;
        self.word = self.word.rotate_left(bits);
        Some(self.word & ((1 << bits) - 1))
    }
}
