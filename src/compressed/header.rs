//! The first bytes of a stream.

use super::Compressible;
use pixel_dsl_streams::flag::{MASKED, STORED};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Header {
    /// The value that stands for a pixel outside the mask, if there is a mask.
    pub(super) clear: u32,
    pub(super) width: u16,
    pub(super) height: u16,
    pub(super) bits: u8,
    flags: u8,
    /// The bytes of the header itself.
    length: u8,
    /// In a `fast` stream, the values that its body starts with, and their bytes.
    pub(super) seed_count: u8,
    pub(super) seed_length: u16,
}

impl Header {
    pub(super) const EMPTY: Self = Self {
        clear: 0,
        width: 0,
        height: 0,
        bits: 0,
        flags: 0,
        length: 0,
        seed_count: 0,
        seed_length: 0,
    };

    /// What is not a stream of this `version`, or is wider than `room`, is an empty picture.
    pub(super) const fn read(stream: &[u8], version: u8, room: usize) -> Self {
        let [first, layout, w0, w1, h0, h1, ref rest @ ..] = *stream else { return Self::EMPTY };
        let width = u16::from_le_bytes([w0, w1]);
        let bits = layout & 63;
        let is_depth = matches!(bits, 1 | 2 | 4 | 8 | 16 | 24 | 32);
        if first >> 4 != version || !is_depth || width == 0 || width as usize > room {
            return Self::EMPTY;
        }
        let (clear, length) = match rest.first_chunk() {
            Some(bytes) if first & MASKED != 0 => (u32::from_le_bytes(*bytes), 10),
            _ => (0, 6),
        };
        let height = u16::from_le_bytes([h0, h1]);
        let mut header = Self { clear, width, height, bits, flags: first, length, ..Self::EMPTY };
        if version == pixel_dsl_streams::fast::VERSION && stream.len() > length as usize {
            let literal_bits = bits as u16 + (bits <= 8 && first & MASKED != 0) as u16;
            header.seed_count = stream[length as usize];
            header.seed_length = (header.seed_count as u16 * literal_bits).div_ceil(8);
            header.length += 1;
        }
        header
    }

    /// What follows it in its stream.
    #[inline(always)]
    pub(super) fn body<'a>(&self, stream: &'a [u8]) -> &'a [u8] {
        stream.get(self.length.into()..).unwrap_or_default()
    }

    pub(super) const fn is_stored(&self) -> bool {
        self.flags & STORED != 0
    }

    /// Whether pixels of the value `clear` are outside a mask. Some formats never have one.
    #[inline(always)]
    pub(super) const fn has_mask<F: Compressible>(&self) -> bool {
        F::BITS != 0 && F::BITS != 32 && self.flags & MASKED != 0
    }

    /// The bits of a pixel, as a constant where the format fixes them.
    #[inline(always)]
    pub(super) const fn depth<F: Compressible>(&self) -> u8 {
        match F::BITS {
            0 if self.bits < 8 => self.bits,
            0 => 8,
            bits => bits,
        }
    }

    /// The bytes of a plain row.
    pub(super) const fn stride<F: Compressible>(&self) -> u32 {
        (self.width as u32 * self.depth::<F>() as u32).div_ceil(8)
    }
}
