//! Resampling in linear light, with each colour weighted by its alpha.

use super::{Placement, Span};
use crate::light::SRGB;
use pixel_dsl_core::__private::{Pixel, Reshape, Turn};
use pixel_dsl_core::Image;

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

/// Averages the area under each pixel where it shrinks, and interpolates where it enlarges.
pub fn smooth(image: &Image, placement: &Placement) -> Image {
    let Placement { across, down } = *placement;
    let area = |width: u32, height: u32| u64::from(width) * u64::from(height);
    // Widening each of a great many rows would take far longer than either picture is large.
    let larger = area(across.original, down.original).max(area(across.result, down.result));
    if area(across.result, down.original) > 4 * larger {
        let turn = Turn { transposes: true, ..Turn::default() };
        let turned = Image { grid: turn.apply(&image.grid) };
        let resized = by_rows(&turned, down, across);
        return Image { grid: turn.apply(&resized.grid) };
    }
    by_rows(image, across, down)
}

fn by_rows(image: &Image, across: Span, down: Span) -> Image {
    let columns: Box<[Taps]> = across.places().map(|at| taps(across, at)).collect();
    let total_weight = total_weight(across) * total_weight(down);
    let mut result = Image::transparent(across.result, down.result);
    // Neighbouring rows of the result share up to two of the original's.
    let mut known = [(); 2].map(|()| (usize::MAX, vec![[0; 4]; columns.len()]));
    let mut sums = vec![[0; 4]; columns.len()];
    for (y, at) in down.covered().zip(down.places()) {
        let rows = taps(down, at);
        sums.fill([0; 4]);
        for from in rows.first..=rows.last {
            let (known_y, row) = &mut known[from % 2];
            if *known_y != from {
                *known_y = from;
                sum_row(image.grid.row(from as u32), &columns, row);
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

fn taps(span: Span, at: u64) -> Taps {
    let (original, resized) = (u64::from(span.original), span.resized);
    if is_enlarged(span) {
        let centre = ((2 * u128::from(at) + 1) * u128::from(original * STEPS)
            / u128::from(2 * resized)) as u64;
        let place = centre.saturating_sub(STEPS / 2).min((original - 1) * STEPS);
        let (first, last_weight) = ((place / STEPS) as usize, place % STEPS);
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
    let (start, end) = (at * original, (at + 1) * original);
    let (first, last) = (start / resized, (end - 1) / resized);
    Taps {
        first: first as usize,
        last: last as usize,
        first_weight: end.min((first + 1) * resized) - start,
        inner_weight: resized,
        last_weight: if last > first { end - last * resized } else { 0 },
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
