//! The stream `small`.

mod bits;
mod model;

use super::map_if_large;
use model::Alphabet;
use pixel_dsl_core::__private::{Order, ValueKind};
use pixel_dsl_core::{Encoded, Format};
use pixel_dsl_streams::flag::STORED;

/// Adds the body to a `stream` that has its header.
pub(super) fn append(stream: &mut Vec<u8>, picture: &Encoded, values: &[u32], format: Format) {
    let width = picture.width as usize;
    let alphabet = alphabet(picture, format);
    // Photographs do better by prediction alone, which searches no recent values.
    let searches =
        if alphabet.channels.is_empty() { vec![alphabet.recent] } else { vec![alphabet.recent, 0] };
    let bodies =
        map_if_large(values.len(), searches, |it| model::encode(values, width, alphabet, it));
    let mut body = bodies.into_iter().min_by_key(Vec::len).unwrap_or_default();
    let plain = stored(picture, values, format);
    if body.len() >= plain.len() {
        stream[0] |= STORED;
        body = plain;
    }
    stream.extend_from_slice(&body);
}

fn alphabet(picture: &Encoded, format: Format) -> Alphabet {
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
    Alphabet { channels, recent, is_two_valued: picture.bits == 1 && picture.mask.is_none() }
}

/// The plain data, with the mask worked into it.
fn stored(picture: &Encoded, values: &[u32], format: Format) -> Vec<u8> {
    let Some(mask) = &picture.mask else { return picture.data.clone() };
    let mut body = Vec::new();
    if picture.bits > 8 {
        let size = picture.bits as usize / 8;
        let is_little = format.order() == Order::LittleEndian;
        for value in values {
            match is_little {
                true => body.extend_from_slice(&value.to_le_bytes()[..size]),
                false => body.extend_from_slice(&value.to_be_bytes()[4 - size..]),
            }
        }
        return body;
    }
    let height = picture.height as usize;
    for y in 0..height {
        for plane in [&picture.data, mask] {
            let stride = plane.len() / height;
            body.extend_from_slice(&plane[y * stride..][..stride]);
        }
    }
    body
}
