//! Decodes into a buffer, as the bytes of the plain format.

use super::{Cell, Compressed, Compressible, Decoder, Header};
use crate::layout::Order;
use core::fmt;

/// The buffer is shorter than [`Compressed::decoded_len`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct BufferTooSmall;

impl fmt::Display for BufferTooSmall {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("the buffer is too small for the decoded picture")
    }
}

impl core::error::Error for BufferTooSmall {}

impl<F: Compressible, const WIDTH: usize> Compressed<F, WIDTH> {
    /// The bytes that [`decode_into`](Self::decode_into) writes, or `usize::MAX` if they are more.
    #[must_use]
    pub const fn decoded_len(&self) -> usize {
        length::<F>(self.header)
    }

    /// Writes what [`Sprite::data`](crate::Sprite::data) would hold at the start of `buffer`, and
    /// returns that part. Pixels outside a mask are zero.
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
        unpack::<F, WIDTH>(self.data, buffer)
    }
}

const fn depth<F: Compressible>(header: Header) -> u32 {
    if F::BITS == 0 && header.bits < 8 {
        header.bits as u32
    } else if F::BITS == 0 {
        8
    } else {
        F::BITS as u32
    }
}

const fn length<F: Compressible>(header: Header) -> usize {
    let stride = (header.width as u32 * depth::<F>(header)).div_ceil(8);
    let length = stride as u64 * header.height as u64;
    if length > usize::MAX as u64 { usize::MAX } else { length as usize }
}

/// Takes a stream of any lifetime, as the fuzzer needs.
#[doc(hidden)]
pub fn unpack<'b, F: Compressible, const WIDTH: usize>(
    stream: &[u8],
    buffer: &'b mut [u8],
) -> Result<&'b mut [u8], BufferTooSmall> {
    let header = Header::read(stream, WIDTH);
    let buffer = buffer.get_mut(..length::<F>(header)).ok_or(BufferTooSmall)?;
    let mut row = [F::Cell::ZERO; WIDTH];
    let row = row.get_mut(..header.width.into()).unwrap_or_default();
    let mut decoder = Decoder::<F>::new();
    decoder.start(header, stream);

    let depth = depth::<F>(header);
    let mut slots = buffer.iter_mut();
    let mut put = |byte: u8| {
        if let Some(slot) = slots.next() {
            let is_reversed = matches!(F::ORDER, Order::LowBitsFirst);
            *slot = if is_reversed { byte.reverse_bits() } else { byte };
        }
    };
    for _ in 0..header.height {
        decoder.next_row(row);
        let mut word = 0u32;
        let mut held = 0;
        for &cell in &*row {
            let mut value: u32 = cell.into();
            if header.is_masked() && value == header.clear {
                value = 0;
            }
            if matches!(F::ORDER, Order::LittleEndian) {
                value = value.swap_bytes() >> 16;
            }
            word = word.unbounded_shl(depth) | value;
            held += depth;
            while held >= 8 {
                held -= 8;
                put((word >> held) as u8);
            }
        }
        if held > 0 {
            put((word << (8 - held)) as u8);
        }
    }
    Ok(buffer)
}
