//! One sprite's pixels in an atlas: trimmed on the way in, and extruded once there.

use crate::{Image, Rgba};

/// The part of a sprite that an atlas holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Part {
    /// The columns that were dropped on the left.
    pub left: u32,
    /// The rows that were dropped at the top.
    pub top: u32,
    /// The width that is left.
    pub width: u32,
    /// The height that is left.
    pub height: u32,
}

impl Part {
    pub(super) fn whole(image: &Image) -> Self {
        Self { left: 0, top: 0, width: image.width, height: image.height }
    }
}

/// Drops transparent borders, of colours or of indices into `table`. A blank image keeps one pixel.
pub(super) fn trim(image: &mut Image, table: Option<&[Rgba]>) -> Part {
    let (width, pixels) = (image.width as usize, image.pixels());
    let (mut left, mut top) = (usize::MAX, usize::MAX);
    let (mut right, mut bottom) = (0, 0);
    let mut at = 0;
    while at < pixels.len() {
        let alpha =
            if let Some(table) = table { table[pixels[at][0] as usize].a } else { pixels[at][3] };
        if alpha > 0 {
            let x = at % width;
            bottom = at / width;
            top = if bottom < top { bottom } else { top };
            left = if x < left { x } else { left };
            right = if x > right { x } else { right };
        }
        at += 1;
    }
    let (left, top) = (left.min(right), top.min(bottom));
    let length = right - left + 1;
    let mut kept = Image::transparent(length as u32, (bottom - top + 1) as u32);
    for y in top..bottom + 1 {
        kept.pixels_mut()[(y - top) * length..][..length]
            .copy_from_slice(&pixels[y * width + left..][..length]);
    }
    *image = kept;
    Part { left: left as u32, top: top as u32, ..Part::whole(image) }
}

/// Repeats the edges of `part`, which is at `x` and `y` of the canvas, `extrusion` pixels outwards.
pub(super) fn extrude(canvas: &mut Image, x: usize, y: usize, part: Part, extrusion: usize) {
    let stride = canvas.width as usize;
    let (right, bottom) = (x + part.width as usize - 1, y + part.height as usize - 1);
    let pixels = canvas.pixels_mut();
    for row in y..bottom + 1 {
        for step in 1..extrusion + 1 {
            pixels[row * stride + x - step] = pixels[row * stride + x];
            pixels[row * stride + right + step] = pixels[row * stride + right];
        }
    }
    let line = |row: usize| row * stride + x - extrusion..row * stride + right + extrusion + 1;
    for step in 1..extrusion + 1 {
        pixels.copy_within(line(y), line(y - step).start);
        pixels.copy_within(line(bottom), line(bottom + step).start);
    }
}
