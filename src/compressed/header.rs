//! The first bytes of a stream.

const VERSION: u8 = 1;
const STORED: u8 = 1;
const MASKED: u8 = 2;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Header {
    /// The value that stands for a pixel outside the mask, if there is a mask.
    pub(super) clear: u32,
    pub(super) width: u16,
    pub(super) height: u16,
    pub(super) bits: u8,
    flags: u8,
    /// The bytes of the header itself.
    pub(super) length: u8,
}

impl Header {
    pub(super) const EMPTY: Self =
        Self { clear: 0, width: 0, height: 0, bits: 0, flags: 0, length: 0 };

    /// What is not a stream of this version, or is wider than `room`, is an empty picture.
    pub(super) const fn read(stream: &[u8], room: usize) -> Self {
        let [first, layout, w0, w1, h0, h1, ref rest @ ..] = *stream else { return Self::EMPTY };
        let width = u16::from_le_bytes([w0, w1]);
        let bits = layout & 63;
        let is_depth = matches!(bits, 1 | 2 | 4 | 8 | 16 | 24 | 32);
        if first >> 4 != VERSION || !is_depth || width == 0 || width as usize > room {
            return Self::EMPTY;
        }
        let (clear, length) = match rest.first_chunk() {
            Some(bytes) if first & MASKED != 0 => (u32::from_le_bytes(*bytes), 10),
            _ => (0, 6),
        };
        Self { clear, width, height: u16::from_le_bytes([h0, h1]), bits, flags: first, length }
    }

    pub(super) const fn is_stored(&self) -> bool {
        self.flags & STORED != 0
    }

    pub(super) const fn is_masked(&self) -> bool {
        self.flags & MASKED != 0
    }
}
