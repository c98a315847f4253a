//! Reads the bytes of docs/delta-format.md.

use embedded_graphics::prelude::*;
use pixel_dsl_streams::delta::{FLAG_BITS, LAST, SOLID, VERSION};

/// The version and the size of an offset, and the number of frames.
const HEADER_BYTES: usize = 4;

/// The patches of one step that are not yet read.
#[derive(Clone, Copy)]
pub(super) struct Patches(&'static [u8]);

/// A rectangle to draw.
pub(super) struct Patch {
    pub(super) corner: Point,
    pub(super) content: Content,
}

pub(super) enum Content {
    Stream {
        bytes: &'static [u8],
        is_solid: bool,
    },
    /// So much of the first frame, from the same place.
    FirstFrame(Size),
}

impl Patches {
    /// Those that lead to a frame, or with `None` those of the first frame, which need nothing before them.
    pub(super) fn of(data: &'static [u8], frame: Option<usize>) -> Self {
        let [first, c0, c1, c2, ..] = *data else { return Self(&[]) };
        let (size, count) = (usize::from(first & 15), u32::from_le_bytes([c0, c1, c2, 0]) as usize);
        let bytes = frame.and_then(|it| data.get(HEADER_BYTES + it * size..)?.get(..size));
        let offset =
            bytes.unwrap_or_default().iter().rfold(0, |sum, &it| sum << 8 | usize::from(it));
        let body = data.get(HEADER_BYTES + count * size..).filter(|_| first >> 4 == VERSION);
        Self(body.and_then(|it| it.get(offset..)).unwrap_or_default())
    }

    /// Frames that are alike have the very same step.
    pub(super) fn are(self, other: Self) -> bool {
        self.0.len() == other.0.len()
    }

    fn number(&mut self) -> Option<u32> {
        let (mut number, mut shift) = (0, 0);
        loop {
            let (byte, rest) = self.0.split_first()?;
            number |= u32::from(byte & 0x7f).checked_shl(shift)?;
            (self.0, shift) = (rest, shift + 7);
            if *byte < 0x80 {
                return Some(number);
            }
        }
    }
}

impl Iterator for Patches {
    type Item = Patch;

    #[inline(never)]
    fn next(&mut self) -> Option<Patch> {
        let head = self.number()?;
        let corner = Point::new(self.number()? as i32, self.number()? as i32);
        let content = match (head >> FLAG_BITS) as usize {
            0 => Content::FirstFrame(Size::new(self.number()?, self.number()?)),
            length => {
                let (bytes, rest) = self.0.split_at_checked(length)?;
                self.0 = rest;
                Content::Stream { bytes, is_solid: head & SOLID != 0 }
            }
        };
        if head & LAST != 0 {
            self.0 = &[];
        }
        Some(Patch { corner, content })
    }
}
