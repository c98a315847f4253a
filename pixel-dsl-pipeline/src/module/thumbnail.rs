//! A sprite's picture for documentation, made as cheaply as an unoptimised build allows.
//!
//! It is a GIF, which needs neither compression nor a checksum, inside an SVG that enlarges it
//! without blur. The image carries its own style, as Markdown may be shown without CSS.

use pixel_dsl_core::__private::{Grid, Indexed, IndexedImages, Picture};
use pixel_dsl_core::{Image, Rgba};

const MOST_PIXELS: u64 = 64 * 64;
const SHOWN_SIDE: u32 = 128;
const BACKDROP: Rgba = Rgba::new(0xb8, 0xbc, 0xc4, 255);

/// With 128 colours a code is one byte, until the decoder has learnt this many.
const CODES_BETWEEN_CLEARS: usize = 126;
const CLEAR: u8 = 128;
const END: u8 = 129;

/// A `data:` URL, or `None` for a picture with many pixels or colours.
pub fn thumbnail(picture: &Picture) -> Option<String> {
    if picture.area() > MOST_PIXELS {
        return None;
    }
    let file = match picture.indexed() {
        Some(Indexed { indices, table }) if table.colors.len() <= CLEAR.into() => {
            gif(indices, &table.colors)
        }
        _ => {
            let IndexedImages { colors, indices } =
                IndexedImages::of(&[&picture.clone().into_colors()], false, CLEAR.into())?;
            gif(&indices[0], &colors)
        }
    };
    let (width, height) = picture.size();
    let zoom = (SHOWN_SIDE / width.max(height)).clamp(1, 16);
    let size = format!("width='{}'%20height='{}'", width * zoom, height * zoom);
    Some(format!(
        "data:image/svg+xml,%3Csvg%20xmlns='http://www.w3.org/2000/svg'%20{size}%3E%3Cimage%20\
         {size}%20style='image-rendering:pixelated'%20href='data:image/gif;base64,{}'/%3E%3C/svg%3E",
        base64(file)
    ))
}

fn gif(indices: &Grid<u32>, colors: &[Rgba]) -> Vec<u8> {
    let depth = colors.len().next_power_of_two().trailing_zeros().max(1);
    let mut table = Image::transparent(1 << depth, 1);
    for (at, color) in colors.iter().enumerate() {
        table.pixels_mut()[at] = color.to_array();
    }
    table.blend_onto(BACKDROP);

    let size = (indices.width() | indices.height() << 16).to_le_bytes();
    let mut file = b"GIF87a".to_vec();
    file.extend_from_slice(&size);
    file.extend_from_slice(&[0xef + depth as u8, 0, 0]);
    for color in table.pixels() {
        file.extend_from_slice(&color[..3]);
    }
    file.extend_from_slice(b",\0\0\0\0");
    file.extend_from_slice(&size);
    file.extend_from_slice(&[0, 7]);

    for run in indices.cells().chunks(CODES_BETWEEN_CLEARS) {
        let mut block = [CLEAR; CODES_BETWEEN_CLEARS + 2];
        let (mut at, count) = (0, run.len());
        block[0] = count as u8 + 1;
        while at < count {
            block[at + 2] = run[at] as u8;
            at += 1;
        }
        file.extend_from_slice(&block[..count + 2]);
    }
    file.extend_from_slice(&[1, END, 0, b';']);
    file
}

/// A picture's file for a `data:` URL. It is padded with zeros, which its reader never reaches.
pub fn base64(mut bytes: Vec<u8>) -> String {
    const DIGITS: &[u8; 64] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    bytes.resize(bytes.len().next_multiple_of(3), 0);
    let mut text = vec![0; bytes.len() / 3 * 4];
    let (mut rest, mut out) = (bytes.as_slice(), text.as_mut_slice());
    while let ([a, b, c, more @ ..], [w, x, y, z, room @ ..]) = (rest, out) {
        let group = (*a as usize) << 16 | (*b as usize) << 8 | *c as usize;
        (*w, *x) = (DIGITS[group >> 18], DIGITS[group >> 12 & 63]);
        (*y, *z) = (DIGITS[group >> 6 & 63], DIGITS[group & 63]);
        (rest, out) = (more, room);
    }
    String::from_utf8(text).unwrap_or_default()
}
