//! Resampling in linear light, with each colour weighted by its alpha.

use super::{Placement, Span};
use crate::light::SRGB;
use pixel_dsl_core::__private::{Area, Picture, Pixel, Reshape, Turn};
use pixel_dsl_core::Image;
use std::borrow::Cow;

/// How finely an enlarged pixel's place between two originals is known.
const STEPS: u64 = 4096;

/// The light of red, green and blue times alpha, and alpha, each times a weight.
type Sum = [u64; 4];

/// The originals that make one pixel, along one axis.
#[derive(Clone, Copy)]
struct Taps {
    first: usize,
    last: usize,
    first_weight: u64,
    /// That of each one between the first and the last.
    inner_weight: u64,
    /// Zero if the last is the first.
    last_weight: u64,
}

/// How an image holds the original of a [`Placement`].
#[derive(Clone, Copy)]
pub struct Reduced {
    /// Each of its pixels stands for this many each way. Above 1, it must be shrunk.
    pub factor: u32,
    /// The original's left and top edge, in its own pixels from the image's corner.
    pub start: [u32; 2],
}

/// A span, with how its original lies in the image.
#[derive(Clone, Copy)]
struct Axis {
    span: Span,
    factor: u64,
    start: u64,
}

/// Averages the area under each pixel where it shrinks, and interpolates where it enlarges.
pub fn smooth(image: &Image, placement: &Placement) -> Image {
    smooth_part(image, Reduced { factor: 1, start: [0, 0] }, placement)
}

/// Like [`smooth`], for a picture that may be indexed. Its colours are looked up a row at a time.
pub fn smooth_picture(picture: &Picture, placement: &Placement) -> Image {
    match picture {
        Picture::Colors(image) => smooth(image, placement),
        Picture::Indexed(indexed) if is_quicker_turned(placement) => {
            smooth(&indexed.to_colors(), placement)
        }
        Picture::Indexed(indexed) => {
            let axis = |span| Axis { span, factor: 1, start: 0 };
            let row = |top| {
                let area = Area { left: 0, top, width: indexed.indices.width(), height: 1 };
                picture.reshaped(&area).into_colors().grid.into_cells().into()
            };
            by_rows(row, axis(placement.across), axis(placement.down))
        }
    }
}

/// Like [`smooth`], for a part of an image that may have been reduced already.
pub fn smooth_part(
    image: &Image,
    Reduced { factor, start }: Reduced,
    placement: &Placement,
) -> Image {
    let Placement { across, down } = *placement;
    let axis = |span, start: u32| Axis { span, factor: factor.into(), start: start.into() };
    let (horizontal, vertical) = (axis(across, start[0]), axis(down, start[1]));
    if is_quicker_turned(placement) {
        let turn = Turn { transposes: true, ..Turn::default() };
        let turned = Image { grid: turn.apply(&image.grid) };
        let resized = by_rows(|y| turned.grid.row(y).into(), vertical, horizontal);
        return Image { grid: turn.apply(&resized.grid) };
    }
    by_rows(|y| image.grid.row(y).into(), horizontal, vertical)
}

/// Widening each of a great many rows would take far longer than either picture is large.
fn is_quicker_turned(Placement { across, down }: &Placement) -> bool {
    let area = |width: u32, height: u32| u64::from(width) * u64::from(height);
    let larger = area(across.original, down.original).max(area(across.result, down.result));
    area(across.result, down.original) > 4 * larger
}

fn by_rows<'a>(
    original_row: impl Fn(u32) -> Cow<'a, [Pixel]>,
    horizontal: Axis,
    vertical: Axis,
) -> Image {
    let (across, down) = (horizontal.span, vertical.span);
    let columns: Box<[Taps]> = across.places().map(|at| taps(horizontal, at)).collect();
    let total_weight = total_weight(across) * total_weight(down);
    let mut result = Image::transparent(across.result, down.result);
    // Neighbouring rows of the result share up to two of the original's.
    let mut known = [(); 2].map(|()| (usize::MAX, vec![[0; 4]; columns.len()]));
    let mut sums = vec![[0; 4]; columns.len()];
    for (y, at) in down.covered().zip(down.places()) {
        let rows = taps(vertical, at);
        sums.fill([0; 4]);
        for from in rows.first..=rows.last {
            let (known_y, row) = &mut known[from % 2];
            if *known_y != from {
                *known_y = from;
                sum_row(&original_row(from as u32), &columns, row);
            }
            let weight = match from {
                _ if from == rows.first => rows.first_weight,
                _ if from == rows.last => rows.last_weight,
                _ => rows.inner_weight,
            };
            add_row(&mut sums, row, weight);
        }
        let row = &mut result.pixels_mut()[y * across.result as usize..][across.covered()];
        finish_row(&sums, total_weight, row);
    }
    result
}

fn is_enlarged(span: Span) -> bool {
    span.resized > span.original.into()
}

fn total_weight(span: Span) -> u64 {
    if is_enlarged(span) { STEPS } else { span.original.into() }
}

fn taps(Axis { span, factor, start }: Axis, at: u64) -> Taps {
    let (original, resized) = (u64::from(span.original), span.resized);
    if is_enlarged(span) {
        let centre = ((2 * u128::from(at) + 1) * u128::from(original * STEPS)
            / u128::from(2 * resized)) as u64;
        let place = centre.saturating_sub(STEPS / 2).min((original - 1) * STEPS);
        let (first, last_weight) = ((start + place / STEPS) as usize, place % STEPS);
        let last = first + usize::from(last_weight > 0);
        return Taps {
            first,
            last,
            first_weight: STEPS - last_weight,
            inner_weight: 0,
            last_weight,
        };
    }
    // In these units an original pixel is `resized` long, and a new one is `original`.
    let (start, pixel) = (start * resized + at * original, factor * resized);
    let end = start + original;
    let (first, last) = (start / pixel, (end - 1) / pixel);
    Taps {
        first: first as usize,
        last: last as usize,
        first_weight: end.min((first + 1) * pixel) - start,
        inner_weight: pixel,
        last_weight: if last > first { end - last * pixel } else { 0 },
    }
}

fn sum_row(pixels: &[Pixel], columns: &[Taps], sums: &mut [Sum]) {
    let light = &SRGB.light;
    let mut column = 0;
    while column < columns.len() {
        let taps = &columns[column];
        let (mut red, mut green, mut blue, mut alpha) = (0, 0, 0, 0);
        let (mut x, mut weight) = (taps.first, taps.first_weight);
        while x <= taps.last {
            let [r, g, b, a] = pixels[x];
            let share = a as u64 * weight;
            red += light[r as usize] as u64 * share;
            green += light[g as usize] as u64 * share;
            blue += light[b as usize] as u64 * share;
            alpha += share;
            x += 1;
            weight = if x == taps.last { taps.last_weight } else { taps.inner_weight };
        }
        sums[column] = [red, green, blue, alpha];
        column += 1;
    }
}

fn add_row(sums: &mut [Sum], row: &[Sum], weight: u64) {
    let mut x = 0;
    while x < row.len() {
        let ([r, g, b, a], sum) = (row[x], &mut sums[x]);
        *sum = [sum[0] + r * weight, sum[1] + g * weight, sum[2] + b * weight, sum[3] + a * weight];
        x += 1;
    }
}

fn finish_row(sums: &[Sum], total_weight: u64, pixels: &mut [Pixel]) {
    let value = &*SRGB.value;
    let mut x = 0;
    while x < sums.len() {
        let [r, g, b, share] = sums[x];
        let (alpha, half) = ((share + total_weight / 2) / total_weight, share / 2);
        if alpha > 0 {
            let stored = |light: u64| value[((light + half) / share) as usize];
            pixels[x] = [stored(r), stored(g), stored(b), alpha as u8];
        }
        x += 1;
    }
}
