//! The stream `small`.

mod bits;
mod model;

use super::{Values, map_if_large, pack};
use model::Alphabet;
use pixel_dsl_core::__private::{Order, ValueKind};
use pixel_dsl_core::Format;
use pixel_dsl_streams::flag::STORED;

/// Adds the body to a `stream` that has its header. `clear` is the value outside any mask.
pub(super) fn append(stream: &mut Vec<u8>, picture: &Values, format: Format, clear: u32) {
    let (values, width) = (picture.cells.as_slice(), picture.width);
    let alphabet = alphabet(picture, format);
    // Photographs do better by prediction alone, which searches no recent values.
    let searches =
        if alphabet.channels.is_empty() { vec![alphabet.recent] } else { vec![alphabet.recent, 0] };
    let bodies =
        map_if_large(values.len(), searches, |it| model::encode(values, width, alphabet, it));
    let mut body = bodies.into_iter().min_by_key(Vec::len).unwrap_or_default();
    let mask_stride = if has_mask_rows(picture) { width.div_ceil(8) } else { 0 };
    if body.len() >= ((width * picture.bits).div_ceil(8) + mask_stride) * picture.height() {
        stream[0] |= STORED;
        body = stored(picture, format.order(), clear);
    }
    stream.extend_from_slice(&body);
}

fn alphabet(picture: &Values, format: Format) -> Alphabet {
    let (channels, recent): (&[[u32; 2]], _) = match format.value_kind() {
        ValueKind::Luma | ValueKind::Coverage => match picture.bits {
            8 => (&[[0, 9]], 96),
            4 => (&[[0, 5]], 256),
            _ => (&[], 256),
        },
        ValueKind::Rgb565 => (&[[5, 6], [11, 5], [0, 5]], 96),
        ValueKind::Rgb | ValueKind::Bgr => (&[[8, 8], [16, 8], [0, 8]], 48),
        ValueKind::Rgba | ValueKind::Bgra => (&[[16, 8], [24, 8], [8, 8], [0, 8]], 48),
        ValueKind::Index => (&[], 256),
        ValueKind::Rgb565Alpha => unreachable!("only rows are compressed"),
    };
    Alphabet { channels, recent, is_two_valued: picture.bits == 1 && !picture.has_mask }
}

fn has_mask_rows(picture: &Values) -> bool {
    picture.has_mask && picture.bits <= 8
}

/// The plain data, with the mask worked into it.
fn stored(picture: &Values, order: Order, clear: u32) -> Vec<u8> {
    let mut body = Vec::new();
    for row in picture.cells.chunks(picture.width) {
        let start = body.len();
        if has_mask_rows(picture) {
            pack(
                &Vec::from_iter(row.iter().map(|&it| if it == clear { 0 } else { it })),
                picture.bits,
                &mut body,
            );
        } else {
            pack(row, picture.bits, &mut body);
        }
        match order {
            Order::LittleEndian => body[start..].chunks_mut(2).for_each(<[u8]>::reverse),
            Order::LowBitsFirst => body[start..].iter_mut().for_each(|it| *it = it.reverse_bits()),
            _ => {}
        }
        if has_mask_rows(picture) {
            pack(&Vec::from_iter(row.iter().map(|&it| u32::from(it != clear))), 1, &mut body);
        }
    }
    body
}
