//! Reads a window of a sprite in order, with one test a pixel in the common formats.

use super::windows::Window;
use crate::format::Format;
use crate::layout::{Order, Plane};
use core::slice;

/// The `N` bytes of each pixel, row by row.
pub(super) struct ByteValues<const N: usize> {
    row: slice::Iter<'static, [u8; N]>,
    /// From the end of this row to the end of the last.
    later: &'static [[u8; N]],
    /// The pixels between two rows.
    gap: usize,
    stride: usize,
}

impl<const N: usize> ByteValues<N> {
    #[inline(always)]
    pub(super) fn new(plane: Plane, &Window { x, y, width, height }: &Window) -> Option<Self> {
        let start = (y * plane.width + x) as usize;

        let length = ((height - 1) * plane.width + width) as usize;
        let (row, later) = plane
            .bytes
            .as_chunks()
            .0
            .get(start..)?
            .get(..length)?
            .split_at_checked(width as usize)?;
        let (gap, stride) = ((plane.width - width) as usize, plane.width as usize);
        Some(Self { row: row.iter(), later, gap, stride })
    }
}

impl<const N: usize> Iterator for ByteValues<N> {
    type Item = [u8; N];

    #[inline(always)]
    fn next(&mut self) -> Option<[u8; N]> {
        if self.row.len() == 0 {
            let (row, later) = self.later.split_at_checked(self.stride)?;
            (self.row, self.later) = (row.get(self.gap..)?.iter(), later);
        }
        self.row.next().copied()
    }
}

/// The same for pixels of less than a byte, the leftmost in the high bits. It counts in bits.
pub(super) struct PackedValues {
    plane: Plane,
    /// The first bit that has not been fetched, the end of its row, and the end of the last.
    at: u32,
    row_end: u32,
    end: u32,
    length: u32,
    stride: u32,
    /// What has been fetched and not yet returned, from the high bit on, and how much that is.
    word: u32,
    pending: u32,
}

impl PackedValues {
    #[inline(always)]
    pub(super) fn new(plane: Plane, &Window { x, y, width, height }: &Window) -> Self {
        let (stride, length) = (plane.stride(Order::HighBitsFirst) * 8, width * plane.bits);
        let at = y * stride + x * plane.bits;
        let (row_end, end) = (at + length, at + length + (height - 1) * stride);
        Self { plane, at, row_end, end, length, stride, word: 0, pending: 0 }
    }
}

impl Iterator for PackedValues {
    type Item = u32;

    #[inline(always)]
    fn next(&mut self) -> Option<u32> {
        if self.pending == 0 {
            if self.at == self.row_end {
                if self.at == self.end {
                    return None;
                }
                self.row_end += self.stride;
                self.at = self.row_end - self.length;
            }
            self.word = self.plane.word(self.at / 8) << (self.at % 8);
            self.pending = (self.row_end - self.at).min(32 - self.at % 8);
            self.at += self.pending;
        }
        let bits = self.plane.bits;
        self.pending -= bits;
        self.word = self.word.rotate_left(bits);
        Some(self.word & ((1 << bits) - 1))
    }
}

/// The same for indices whose bits are in separate planes. Up to four are fetched at once.
pub(super) struct PlanarValues {
    plane: Plane,
    plane_length: usize,
    /// The rows that are left.
    window: Window,
    /// The next column that has not been fetched.
    x: u32,
    /// What has been fetched and not yet returned, a byte each from the highest on, and how many.
    word: u32,
    pending: u32,
}

impl PlanarValues {
    #[inline(always)]
    pub(super) fn new(plane: Plane, &window: &Window) -> Self {
        Self { plane, plane_length: plane.plane_length(), window, x: window.x, word: 0, pending: 0 }
    }
}

impl Iterator for PlanarValues {
    type Item = u32;

    #[inline(always)]
    fn next(&mut self) -> Option<u32> {
        if self.pending == 0 {
            let right = self.window.x + self.window.width;
            if self.x == right {
                if self.window.height == 1 {
                    return None;
                }
                self.window.height -= 1;
                (self.x, self.window.y) = (self.window.x, self.window.y + 1);
            }
            let mut at =
                (self.window.y * self.plane.stride(Order::BitPlanes) + self.x / 8) as usize;
            self.word = 0;
            for number in 0..self.plane.bits {
                let four = u32::from(*self.plane.bytes.get(at)? << (self.x % 8) >> 4);
                // The product moves each of the bits to a byte of its own.
                self.word |= ((four * 0x0020_4081) & 0x0101_0101) << number;
                at = at.wrapping_add(self.plane_length);
            }
            self.pending = (right - self.x).min(8 - self.x % 8).min(4);
            self.x += self.pending;
        }
        self.pending -= 1;
        self.word = self.word.rotate_left(8);
        Some(self.word & 255)
    }
}

/// The same for any layout, each pixel found by itself.
#[inline(always)]
pub(super) fn any_values<F: Format>(plane: Plane, window: &Window) -> impl Iterator<Item = u32> {
    let Window { x: left, mut y, width, height } = *window;
    let (mut x, right, bottom) = (left, left + width, y + height);
    core::iter::from_fn(
        #[inline(always)]
        move || {
            if x == right {
                if y + 1 == bottom {
                    return None;
                }
                (x, y) = (left, y + 1);
            }
            x += 1;
            Some(plane.value(F::ORDER, x - 1, y))
        },
    )
}
