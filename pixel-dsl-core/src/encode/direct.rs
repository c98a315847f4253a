//! The formats that store each pixel's own colour.

use super::format::{Order, ValueKind};
use super::{
    Encoded, Encoding, Format, VISIBLE, coverage, is_flat,
    pack::{Layout, pack},
};
use crate::picture::{Picture, image::Pixel};
use crate::{Image, Rgba};
use alloc::{vec, vec::Vec};

/// What a picture's alphas are like.
#[derive(Clone, Copy, PartialEq)]
enum Alphas {
    Opaque,
    /// Each pixel is opaque, or else all zero.
    CutOut,
    Any,
}

impl Alphas {
    fn of(mut pixels: &[Pixel]) -> Self {
        while let [[_, _, _, 255], rest @ ..] = pixels {
            pixels = rest;
        }
        let found = if pixels.is_empty() { Self::Opaque } else { Self::CutOut };
        while let [[_, _, _, 255] | [0, 0, 0, 0], rest @ ..] = pixels {
            pixels = rest;
        }
        if pixels.is_empty() { found } else { Self::Any }
    }
}

pub(crate) fn encode(picture: Picture, encoding: &Encoding) -> Encoded {
    if encoding.format.is_coverage() {
        return coverage::encode(&coverage::levels(picture, encoding), encoding.format);
    }
    // A table has far fewer colours than its picture has pixels, and usually settles it.
    let table = picture.indexed().map_or(&[][..], |indexed| &indexed.table.colors);
    let listed: Vec<Pixel> = table.iter().map(|color| color.to_array()).collect();
    let mut image = picture.into_colors();
    let alphas = match Alphas::of(&listed) {
        alphas @ (Alphas::Opaque | Alphas::CutOut) if !listed.is_empty() => alphas,
        _ => Alphas::of(image.pixels()),
    };
    if let Some(background) = encoding.background {
        image.blend_onto(background);
    }
    let (format, width, height) = (encoding.format, image.width(), image.height());
    let bits = format.depths()[0];
    let solid = alphas == Alphas::Opaque || image.has_no_alpha_under(VISIBLE);
    let needs_no_blending = alphas != Alphas::Any;
    let encoded = Encoded { solid, needs_no_blending, ..Encoded::empty(width, height, bits) };
    let rgb565 = |[r, g, b, _]: Pixel| {
        let value =
            encoding.level(r, 31) << 11 | encoding.level(g, 63) << 5 | encoding.level(b, 31);
        let [low, high, ..] = value.to_le_bytes();
        if format.order() == Order::BigEndian { [high, low, 0] } else { [low, high, 0] }
    };
    let luma = |[r, g, b, _]: Pixel| {
        [encoding.level(Rgba::new(r, g, b, 255).luma(), (1 << bits) - 1) as u8, 0, 0]
    };
    match format.value_kind() {
        ValueKind::Rgba => with_alpha(image, encoding, encoded),
        ValueKind::Bgra => with_alpha(swap_red_and_blue(image), encoding, encoded),
        ValueKind::Rgb => with_mask(&image, format, encoded, &|[r, g, b, _]| [r, g, b]),
        ValueKind::Bgr => with_mask(&image, format, encoded, &|[r, g, b, _]| [b, g, r]),
        ValueKind::Rgb565 => with_mask(&image, format, encoded, &rgb565),
        ValueKind::Rgb565Alpha => with_alpha_plane(&image, encoded, &rgb565),
        ValueKind::Luma => with_mask(&image, format, encoded, &luma),
        ValueKind::Coverage | ValueKind::Index => unreachable!("they store no colour"),
    }
}

fn swap_red_and_blue(mut image: Image) -> Image {
    let mut rest = image.pixels_mut();
    while let [pixel, tail @ ..] = rest {
        *pixel = [pixel[2], pixel[1], pixel[0], pixel[3]];
        rest = tail;
    }
    image
}

fn with_alpha(mut image: Image, encoding: &Encoding, encoded: Encoded) -> Encoded {
    if encoding.premultiply {
        premultiply(&mut image);
    }
    let is_flat = is_flat(image.data(), 4);
    Encoded { data: image.grid.into_cells().into_flattened(), is_flat, ..encoded }
}

/// `convert` gives a pixel's colour in its first two bytes. Where alpha is 0, they are zeros.
fn with_alpha_plane(
    image: &Image,
    encoded: Encoded,
    convert: &dyn Fn(Pixel) -> [u8; 3],
) -> Encoded {
    let (pixels, count) = (image.pixels(), image.pixels().len());
    let mut data = vec![0; 3 * count];
    let (colors, alphas) = data.split_at_mut(2 * count);
    let mut at = 0;
    while at < count {
        if pixels[at][3] > 0 {
            [colors[2 * at], colors[2 * at + 1], _] = convert(pixels[at]);
            alphas[at] = pixels[at][3];
        }
        at += 1;
    }
    let is_flat = is_flat(colors, 2) && is_flat(alphas, 1);
    Encoded { data, is_flat, ..encoded }
}

/// `convert` gives a visible pixel's bytes, or its level in the first of them.
fn with_mask(
    image: &Image,
    format: Format,
    mut encoded: Encoded,
    convert: &dyn Fn(Pixel) -> [u8; 3],
) -> Encoded {
    let Encoded { width, bits, solid, .. } = encoded;
    let (pixels, size) = (image.pixels(), bits.div_ceil(8) as usize);
    let (mut values, mut visible) = (vec![0; pixels.len() * size], vec![0; pixels.len()]);
    let (value_bytes, visible_bytes) = (values.as_mut_slice(), visible.as_mut_slice());
    // Art has runs of one colour, so the last conversion is kept.
    let (mut last, mut value) = ([0; 4], [0; 3]);
    let (mut at, count) = (0, pixels.len());
    while at < count {
        let pixel = pixels[at];
        if pixel[3] >= VISIBLE {
            if pixel[0] != last[0] || pixel[1] != last[1] || pixel[2] != last[2] || last[3] == 0 {
                (last, value) = (pixel, convert(pixel));
            }
            let mut byte = 0;
            while byte < size {
                value_bytes[at * size + byte] = value[byte];
                byte += 1;
            }
            visible_bytes[at] = 1;
        }
        at += 1;
    }
    encoded.is_flat = is_flat(&values, size);
    encoded.data = if bits < 8 { pack(&values, Layout::new(format, width, bits)) } else { values };
    encoded.mask = (!solid).then(|| pack(&visible, Layout::new(Format::Mono, width, 1)));
    encoded
}

fn premultiply(image: &mut Image) {
    let mut rest = image.pixels_mut();
    while let [[r, g, b, a], tail @ ..] = rest {
        if *a < 255 {
            let alpha = *a as u32;
            *r = ((*r as u32 * alpha + 127) / 255) as u8;
            *g = ((*g as u32 * alpha + 127) / 255) as u8;
            *b = ((*b as u32 * alpha + 127) / 255) as u8;
        }
        rest = tail;
    }
}
