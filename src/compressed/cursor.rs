//! A place in a picture.

use super::{Cell, Compressible, Decode, Header};
use crate::stream::Stream;

/// A decoder with its row.
#[derive(Clone)]
#[repr(C)] // The small fields come first, where short instructions reach them.
pub(super) struct Cursor<'a, F: Compressible, const WIDTH: usize, S: Stream> {
    /// The row that comes next.
    pub(super) y: u32,
    width: usize,
    decoder: S::Decoder<'a, F>,
    pub(super) row: [F::Cell; WIDTH],
}

impl<'a, F: Compressible, const WIDTH: usize, S: Stream> Cursor<'a, F, WIDTH, S> {
    /// Apart from `start`, so that it is built in place and never copied on the stack.
    #[inline(always)]
    pub(super) fn new() -> Self {
        Self { y: 0, width: 0, decoder: Decode::new(), row: [Cell::ZERO; WIDTH] }
    }

    /// Gets ready for row `y`, which is in the picture.
    #[inline]
    pub(super) fn start(&mut self, header: &Header, stream: &'a [u8], y: u32) {
        self.width = header.width.into();
        self.y = self.decoder.start(header, stream, y);
        while self.y < y {
            self.next_row();
        }
    }

    #[inline(never)]
    pub(super) fn next_row(&mut self) -> &[F::Cell] {
        self.y += 1;
        let row = &mut self.row[..self.width.min(WIDTH)];
        self.decoder.next_row(row);
        row
    }

    /// How many of the next rows are known to be the same as the last one.
    #[cfg(feature = "embedded-graphics")]
    #[inline(always)]
    pub(super) fn repeats(&self) -> u32 {
        self.decoder.repeats().into()
    }
}
