//! QOI files, as the reference decoder reads them.

use crate::error::{MAX_SHRUNK_PIXELS, bad_image, check_still_size};
use crate::packed::{cut_short, span};
use pixel_dsl_core::{Diagnostic, Image, art::Art};

const HEADER_BYTES: usize = 14;
const END_BYTES: usize = 8;

/// Reads a file.
///
/// # Errors
/// It is cut short, corrupt or too large.
pub fn decode(bytes: &[u8]) -> Result<Art, Diagnostic> {
    let &[b'q', b'o', b'i', b'f', w3, w2, w1, w0, h3, h2, h1, h0, channels @ (3 | 4), 0 | 1] =
        span(bytes, 0, HEADER_BYTES)?
    else {
        return Err(bad_image("its header is corrupt"));
    };
    let [width, height] = [[w3, w2, w1, w0], [h3, h2, h1, h0]].map(u32::from_be_bytes);
    check_still_size(width, height, MAX_SHRUNK_PIXELS)?;
    let mut ops = bytes.get(HEADER_BYTES..bytes.len() - END_BYTES).ok_or_else(cut_short)?;
    let mut image = Image::transparent(width, height);
    let (pixels, mut at, mut seen) = (image.pixels_mut(), 0, [[0u8; 4]; 64]);
    let [mut r, mut g, mut b, mut a] = [0, 0, 0, 255u8];
    let add = |level: u8, step: u8, bias: i32| (level as i32 + step as i32 - bias) as u8;
    while at < pixels.len() {
        let mut end = at + 1;
        ([r, g, b, a], ops) = match *ops {
            [0xff, r, g, b, a, ref rest @ ..] => ([r, g, b, a], rest),
            [0xfe, r, g, b, ref rest @ ..] => ([r, g, b, a], rest),
            [op @ ..0x40, ref rest @ ..] => (seen[op as usize], rest),
            [op @ 0x40..0x80, ref rest @ ..] => {
                ([add(r, op >> 4 & 3, 2), add(g, op >> 2 & 3, 2), add(b, op & 3, 2), a], rest)
            }
            [op @ 0x80..0xc0, others, ref rest @ ..] => {
                let green = op & 63;
                (
                    [
                        add(r, green + (others >> 4), 40),
                        add(g, green, 32),
                        add(b, green + (others & 15), 40),
                        a,
                    ],
                    rest,
                )
            }
            [op @ 0xc0..0xfe, ref rest @ ..] => {
                end = pixels.len().min(end + (op & 63) as usize);
                ([r, g, b, a], rest)
            }
            _ => return Err(cut_short()),
        };
        seen[(r as usize * 3 + g as usize * 5 + b as usize * 7 + a as usize * 11) % 64] =
            [r, g, b, a];
        while at < end {
            pixels[at] = [r, g, b, if channels == 3 { 255 } else { a }];
            at += 1;
        }
    }
    Ok(image.into())
}
