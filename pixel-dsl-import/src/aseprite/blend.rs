//! The blend modes: the W3C's compositing formulas, rounded as Aseprite rounds them.

use crate::bad_image;
use pixel_dsl_core::Diagnostic;

#[derive(Clone, Copy)]
pub enum Mode {
    Normal,
    /// Mixes each channel of the backdrop with that of the source.
    Channels(fn(i32, i32) -> i32),
    /// Mixes the backdrop with the source as whole colours.
    Colors(fn(Color, Color) -> Color),
}

/// Red, green and blue, from 0 to 1.
type Color = [f64; 3];

impl Mode {
    pub fn numbered(number: usize) -> Result<Self, Diagnostic> {
        use Mode::{Channels, Colors};
        Ok(match number {
            0 => Self::Normal,
            1 => Channels(multiply),
            2 => Channels(screen),
            3 => Channels(|back, source| hard_light(source, back)), // Overlay
            4 => Channels(i32::min),                                // Darken
            5 => Channels(i32::max),                                // Lighten
            6 => Channels(|back, source| divide(back, 255 - source)), // Dodge
            7 => Channels(|back, source| 255 - divide(255 - back, source)), // Burn
            8 => Channels(hard_light),
            9 => Channels(soft_light),
            10 => Channels(|back, source| (back - source).abs()), // Difference
            11 => Channels(|back, source| back + source - 2 * multiply(back, source)), // Exclusion
            12 => Colors(|back, source| lit_like(saturated_like(source, back), back)), // Hue
            13 => Colors(|back, source| lit_like(saturated_like(back, source), back)), // Saturation
            14 => Colors(|back, source| lit_like(source, back)),  // Colour
            15 => Colors(lit_like),                               // Luminosity
            16 => Channels(|back, source| (back + source).min(255)), // Addition
            17 => Channels(|back, source| (back - source).max(0)), // Subtraction
            18 => Channels(divide),
            _ => return Err(bad_image("a layer has an unknown blend mode")),
        })
    }
}

/// Paints `source` over `back`.
pub fn blend(back: [u8; 4], source: [u8; 4], opacity: u8, mode: Mode) -> [u8; 4] {
    let cover = multiply(source[3] as i32, opacity as i32);
    if cover == 0 {
        return back;
    }
    let under = back[3] as i32;
    if under == 0 {
        return [source[0], source[1], source[2], cover as u8];
    }
    let overlap = multiply(under, cover);
    let alpha = under + cover - overlap;
    let mut color = [0.0; 3];
    if let Mode::Colors(mix) = mode {
        color = mix(fractions(back), fractions(source));
    }
    let mut result = [0, 0, 0, alpha as u8];
    let mut at = 0;
    while at < 3 {
        let from = back[at] as i32;
        let mut level = from + (source[at] as i32 - from) * cover / alpha;
        let mixed = match mode {
            Mode::Normal => None,
            Mode::Channels(mix) => Some(mix(from, source[at] as i32)),
            Mode::Colors(_) => Some((color[at] * 255.0) as u8 as i32),
        };
        if let Some(mixed) = mixed {
            // The mode takes over from normal blending as far as there is a backdrop to mix with.
            let target = from + (mixed - from) * cover / alpha;
            level += multiply(target - level, under);
            level += multiply(target - level, overlap);
        }
        result[at] = level as u8;
        at += 1;
    }
    result
}

/// The product of two 255ths, rounded.
pub fn multiply(left: i32, right: i32) -> i32 {
    let product = left * right + 128;
    (product + (product >> 8)) >> 8
}

fn divide(back: i32, source: i32) -> i32 {
    match back {
        0 => 0,
        _ if back >= source => 255,
        _ => (back * 255 + source / 2) / source,
    }
}

fn screen(back: i32, source: i32) -> i32 {
    back + source - multiply(back, source)
}

fn hard_light(back: i32, source: i32) -> i32 {
    if source < 128 { multiply(back, 2 * source) } else { screen(back, 2 * source - 255) }
}

fn soft_light(back: i32, source: i32) -> i32 {
    let back = back as f64 / 255.0;
    let strength = 2.0 * (source as f64 / 255.0) - 1.0;
    let change = if strength <= 0.0 {
        strength * back * (1.0 - back)
    } else if back <= 0.25 {
        strength * (((16.0 * back - 12.0) * back + 4.0) * back - back)
    } else {
        strength * (back.sqrt() - back)
    };
    ((back + change) * 255.0 + 0.5) as i32
}

fn fractions(pixel: [u8; 4]) -> Color {
    [pixel[0] as f64 / 255.0, pixel[1] as f64 / 255.0, pixel[2] as f64 / 255.0]
}

fn luminosity(color: Color) -> f64 {
    0.3 * color[0] + 0.59 * color[1] + 0.11 * color[2]
}

fn extremes(color: Color) -> (f64, f64) {
    (color[0].min(color[1]).min(color[2]), color[0].max(color[1]).max(color[2]))
}

/// `color` with the luminosity of `model`.
fn lit_like(color: Color, model: Color) -> Color {
    let shift = luminosity(model) - luminosity(color);
    let mut color = [color[0] + shift, color[1] + shift, color[2] + shift];
    let grey = luminosity(color);
    let (low, high) = extremes(color);
    for level in &mut color {
        if low < 0.0 {
            *level = grey + (*level - grey) * grey / (grey - low);
        }
        if high > 1.0 {
            *level = grey + (*level - grey) * (1.0 - grey) / (high - grey);
        }
    }
    color
}

/// `color` with the saturation of `model`.
fn saturated_like(color: Color, model: Color) -> Color {
    let (low, high) = extremes(model);
    let saturation = high - low;
    let (low, high) = extremes(color);
    let mut result = [0.0; 3];
    if high > low {
        let scaled = |level: f64| (level - low) * saturation / (high - low);
        result = [scaled(color[0]), scaled(color[1]), scaled(color[2])];
        // Only the last of the highest channels escapes rounding, which shows in the result.
        let highest = if color[2] == high { 2 } else { usize::from(color[1] == high) };
        result[highest] = saturation;
    }
    result
}
