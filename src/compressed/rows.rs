//! Decodes into buffers, as the bytes of the plain format.

use super::{Compressed, Compressible, Cursor, Header};
use crate::layout::Order;
use crate::stream::{Small, Stream};
use core::fmt;

/// The error of `decode_into`: the buffer cannot hold the whole image, or for [`Rows`] one row.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct BufferTooSmall;

impl fmt::Display for BufferTooSmall {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("the buffer is too small for the decoded pixels")
    }
}

impl core::error::Error for BufferTooSmall {}

impl<F: Compressible, const WIDTH: usize, S: Stream> Compressed<F, WIDTH, S> {
    /// The bytes that [`decode_into`](Self::decode_into) writes, or `usize::MAX` if they are more.
    #[must_use]
    pub const fn decoded_len(&self) -> usize {
        length::<F>(self.header)
    }

    /// Decompresses the image into the start of `buffer`, and returns that part. It has the bytes that
    /// [`Sprite::data`](crate::Sprite::data) would have without `compress`. Pixels outside a mask are zero.
    ///
    /// ```
    /// let dots = pixel_dsl::pix!({ sprite s 2x1 { #f00 #00f } }, format = rgb565, compress);
    /// assert_eq!(dots.decode_into(&mut [0; 16])?, [0xf8, 0x00, 0x00, 0x1f]);
    /// # Ok::<(), pixel_dsl::BufferTooSmall>(())
    /// ```
    ///
    /// # Errors
    /// The buffer is too small. Nothing is written.
    pub fn decode_into<'b>(&self, buffer: &'b mut [u8]) -> Result<&'b mut [u8], BufferTooSmall> {
        let buffer = buffer.get_mut(..self.decoded_len()).ok_or(BufferTooSmall)?;
        unpack::<F, WIDTH, S>(self.data, 0, buffer)
    }

    /// Returns a decoder that starts at row `y` and fills a buffer with a few rows at a time, as for DMA.
    ///
    /// ```
    /// let sprite = pixel_dsl::pix!(
    ///     { sprite s 1x4 { #000 #111 #222 #333 } },
    ///     format = gray8,
    ///     compress = fast
    /// );
    /// let (mut rows, mut buffer) = (sprite.rows_from(1), [0; 2]);
    /// assert_eq!(rows.decode_into(&mut buffer)?, [0x11, 0x22]);
    /// assert_eq!(rows.decode_into(&mut buffer)?, [0x33]);
    /// assert!(rows.decode_into(&mut buffer)?.is_empty());
    /// # Ok::<(), pixel_dsl::BufferTooSmall>(())
    /// ```
    #[inline]
    pub fn rows_from(&self, y: u32) -> Rows<F, WIDTH, S> {
        let mut rows = Rows { header: self.header, cursor: Cursor::new() };
        rows.cursor.start_within(&self.header, self.data, y);
        rows
    }
}

/// A decoder of the rows of a compressed image. [`Compressed::rows_from`] makes it. It borrows nothing, so
/// it can be held across an `.await`.
#[derive(Clone)]
#[must_use]
pub struct Rows<F: Compressible, const WIDTH: usize, S: Stream = Small> {
    header: Header,
    cursor: Cursor<'static, F, WIDTH, S>,
}

impl<F: Compressible, const WIDTH: usize, S: Stream> Rows<F, WIDTH, S> {
    /// The row that comes next. At the end, that is the picture's height.
    #[must_use]
    pub const fn y(&self) -> u32 {
        self.cursor.y
    }

    /// Writes as many whole rows as fit at the start of `buffer`, and returns that part, which is
    /// empty once no row is left. The bytes are those of [`Compressed::decode_into`].
    ///
    /// # Errors
    /// The buffer is shorter than [`Compressed::stride`], and a row is left.
    pub fn decode_into<'b>(
        &mut self,
        buffer: &'b mut [u8],
    ) -> Result<&'b mut [u8], BufferTooSmall> {
        self.cursor.fill(&self.header, buffer)
    }
}

impl<F: Compressible, const WIDTH: usize, S: Stream> fmt::Debug for Rows<F, WIDTH, S> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Rows").field("y", &self.y()).finish_non_exhaustive()
    }
}

impl<'a, F: Compressible, const WIDTH: usize, S: Stream> Cursor<'a, F, WIDTH, S> {
    fn start_within(&mut self, header: &Header, stream: &'a [u8], y: u32) {
        self.y = header.height.into();
        if y < self.y {
            self.start(header, stream, y);
        }
    }

    fn fill<'b>(
        &mut self,
        header: &Header,
        buffer: &'b mut [u8],
    ) -> Result<&'b mut [u8], BufferTooSmall> {
        let stride = usize::try_from(header.stride::<F>()).unwrap_or(usize::MAX);
        let mut length = 0;
        while self.y < header.height.into() {
            match buffer.get_mut(length..).and_then(|rest| rest.get_mut(..stride)) {
                Some(bytes) => pack::<F>(self.next_row(), header, bytes),
                None if length == 0 => return Err(BufferTooSmall),
                None => break,
            }
            length += stride;
        }
        Ok(buffer.get_mut(..length).unwrap_or_default())
    }
}

/// Writes a row of values as plain bytes.
#[inline(never)]
fn pack<F: Compressible>(row: &[F::Cell], header: &Header, bytes: &mut [u8]) {
    // Without a mask, a zero becomes a zero.
    let clear = if header.has_mask::<F>() { header.clear } else { 0 };
    let value_of = |cell: F::Cell| if cell.into() == clear { 0 } else { cell.into() };
    match (F::BITS, F::ORDER) {
        (16, Order::LittleEndian) => put(row, bytes, |cell| (value_of(cell) as u16).to_le_bytes()),
        (16, _) => put(row, bytes, |cell| (value_of(cell) as u16).to_be_bytes()),
        (24, _) => put(row, bytes, |cell| {
            let [_, rest @ ..] = value_of(cell).to_be_bytes();
            rest
        }),
        (32, _) => put(row, bytes, |cell| cell.into().to_be_bytes()),
        _ => {
            let (depth, mut cells) = (header.depth::<F>(), row.iter());
            for byte in bytes {
                // The 1 is shifted out when the byte is full.
                let mut word = 1u32;
                while word < 256 {
                    word = word << (depth & 15) | cells.next().map_or(0, |&cell| value_of(cell));
                }
                let is_reversed = matches!(F::ORDER, Order::LowBitsFirst);
                *byte = if is_reversed { (word as u8).reverse_bits() } else { word as u8 };
            }
        }
    }
}

#[inline(always)]
fn put<C: Copy, const N: usize>(row: &[C], bytes: &mut [u8], bytes_of: impl Fn(C) -> [u8; N]) {
    for (slot, &cell) in bytes.as_chunks_mut().0.iter_mut().zip(row) {
        *slot = bytes_of(cell);
    }
}

const fn length<F: Compressible>(header: Header) -> usize {
    let length = header.stride::<F>() as u64 * header.height as u64;
    if length > usize::MAX as u64 { usize::MAX } else { length as usize }
}

/// Takes a stream of any lifetime, as the fuzzer needs.
#[doc(hidden)]
pub fn unpack<'b, F: Compressible, const WIDTH: usize, S: Stream>(
    stream: &[u8],
    y: u32,
    buffer: &'b mut [u8],
) -> Result<&'b mut [u8], BufferTooSmall> {
    let mut cursor = Cursor::<F, WIDTH, S>::new();
    let header = Header::read(stream, S::VERSION, WIDTH);
    cursor.start_within(&header, stream, y);
    cursor.fill(&header, buffer)
}
