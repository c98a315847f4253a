//! Which pixels of a row are drawn, as the bits that [`find`](super::windows::find) takes.

use crate::Sprite;
use crate::format::Format;
use crate::layout::{Order, Plane, ValueKind};

impl<F: Format> Sprite<F> {
    /// The pixels whose alpha is 128 or more.
    #[inline(never)]
    pub(super) fn opaque_bits(&self, x: u32, y: u32, count: u32) -> u32 {
        let plane = self.stored();
        match F::MEANING {
            ValueKind::Rgba | ValueKind::Bgra => alpha_bits(plane, x, y, count),
            ValueKind::Rgb565Alpha => {
                let alphas = plane.bytes.get((plane.height * plane.width * 2) as usize..);
                let alphas = Plane::new(alphas.unwrap_or_default(), plane.width, 8);
                high_bits(alphas, x, y, count, |byte, _| byte)
            }
            ValueKind::Index => match (F::ORDER, self.key()) {
                (Order::HighBitsFirst, Some(key)) => differing(plane, x, y, count, key),
                (Order::BitPlanes, Some(key)) => (0..plane.bits).fold(0, |bits, number| {
                    let bytes = plane.bytes.get(number as usize * plane.plane_length()..);
                    let one = Plane::new(bytes.unwrap_or_default(), plane.width, 1);
                    bits | differing(one, x, y, count, key >> (number % 8) & 1)
                }),
                _ => self.bits_where(x, y, count, |index| self.color_of(index).a >= 128),
            },
            ValueKind::Rgb
            | ValueKind::Bgr
            | ValueKind::Rgb565
            | ValueKind::Luma
            | ValueKind::Coverage => match self.stored_mask() {
                Some(mask) => {
                    high_bits(Plane::new(mask, plane.width, 1), x, y, count, |byte, _| byte)
                }
                None => 0,
            },
        }
    }

    /// The pixels that are on, or at least half covered.
    #[inline(never)]
    pub(super) fn covered_bits(&self, x: u32, y: u32, count: u32) -> u32 {
        match F::ORDER {
            Order::BigEndian | Order::HighBitsFirst => {
                high_bits(self.stored(), x, y, count, |byte, _| byte)
            }
            _ => self.bits_where(x, y, count, |value| value != 0),
        }
    }

    /// The way that suits every layout.
    #[inline(always)]
    pub(super) fn bits_where(&self, x: u32, y: u32, count: u32, test: impl Fn(u32) -> bool) -> u32 {
        let (plane, mut bits) = (self.stored(), 0);
        for x in x..x + count {
            bits = bits << 1 | u32::from(test(plane.value(F::ORDER, x, y)));
        }
        bits
    }
}

/// The highest bit of the alpha of each 32-bit colour.
#[inline(always)]
fn alpha_bits(plane: Plane, x: u32, y: u32, count: u32) -> u32 {
    let start = (y * plane.width + x) as usize;
    let pixels = plane.bytes.as_chunks().0.get(start..start + count as usize).unwrap_or_default();
    pixels.iter().fold(0, |bits, [_, _, _, alpha]| bits << 1 | u32::from(alpha >> 7))
}

/// The values that are not `key`.
#[inline(always)]
fn differing(plane: Plane, x: u32, y: u32, count: u32, key: u8) -> u32 {
    high_bits(
        plane,
        x,
        y,
        count,
        #[inline(always)]
        |byte, depth| {
            let lowest = 255 / ((1 << depth) - 1);
            let (others, rest) = (byte ^ (lowest * u32::from(key)), 255 ^ lowest << (depth - 1));
            // Adding all ones to the rest of a value carries into its highest bit, unless the rest is 0.
            ((others & rest) + rest) | others
        },
    )
}

/// The highest bit of each value, after `mark` has changed their byte, knowing their depth. The
/// leftmost value is in the high bits.
#[inline(always)]
fn high_bits(plane: Plane, x: u32, y: u32, count: u32, mark: impl Fn(u32, u32) -> u32) -> u32 {
    let start = y * plane.stride(Order::HighBitsFirst) * 8 + x * plane.bits;
    let last = start + count * plane.bits - 1;
    let Some(bytes) = plane.bytes.get((start / 8) as usize..(last / 8 + 1) as usize) else {
        return 0;
    };
    let mut bits = 0;
    macro_rules! gather {
        ($depth:literal, |$marks:ident| $gathered:expr) => {{
            for &byte in bytes {
                let $marks = mark(byte.into(), $depth);
                bits = bits << (8 / $depth) | $gathered;
            }
            bits >> (!last % 8 / $depth)
        }};
    }
    // A product adds a copy that is shifted left, which closes the gaps.
    let bits = match plane.bits {
        1 => gather!(1, |marks| marks),
        2 => gather!(2, |marks| ((marks & 0x88 | marks << 1 & 0x44) * 5) >> 4 & 15),
        4 => gather!(4, |marks| ((marks & 0x88) * 9) >> 6 & 3),
        _ => gather!(8, |marks| marks >> 7),
    };
    bits & u32::MAX >> (32 - count)
}
