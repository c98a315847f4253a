//! Dithering to the evenly spaced levels of a display format.

use super::diffuse::{Target, diffuse};
use super::{Color, Dither, Method, VISIBLE, bayer_rank, color_of, light::Light};
use pixel_dsl_core::{Image, Rgba};

/// The colours that a format without a table can hold.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Levels {
    /// Greys, chosen by luma.
    Gray {
        /// The bits in a pixel: 1, 2 or 4.
        bits: u32,
    },
    /// Five bits of red, six of green and five of blue.
    Rgb565,
}

/// Dithers in place to colours that the format's own rounding then keeps exactly. Alphas, and
/// pixels with an alpha under 128, are left alone.
pub fn to_levels(image: &mut Image, mut levels: Levels, dither: Dither) {
    let light = Light::new(dither.gamma, 256);
    match (dither.method, dither.gamma) {
        (Method::FloydSteinberg, None) => {
            diffuse(&image.clone(), image.pixels_mut(), &mut levels, 255)
        }
        (Method::FloydSteinberg, Some(_)) => {
            let limit = 255 * light.unit;
            diffuse(
                &image.clone(),
                image.pixels_mut(),
                &mut LinearLevels::new(levels, light),
                limit,
            );
        }
        (Method::Ordered, _) => order(image, levels, &light.amounts),
    }
}

fn order(image: &mut Image, mut levels: Levels, amounts: &[i32; 256]) {
    let width = image.width() as usize;
    let tops = levels.tops();
    let pixels = image.pixels_mut();
    let mut at = 0;
    while at < pixels.len() {
        let pixel = &mut pixels[at];
        if pixel[3] >= VISIBLE
            && let Some(aim) = levels.aim(*pixel, pixel)
        {
            let rank = bayer_rank(at, width) as i32;
            let mut channel = 0;
            while channel < 3 {
                let top = tops[channel];
                let level = aim[channel] * top / 255;
                let low = widen(level, top);
                let high = if level < top { widen(level + 1, top) } else { low };
                let floor = amounts[low as usize];
                let rises = (amounts[aim[channel] as usize] - floor) * 128
                    > (amounts[high as usize] - floor) * (2 * rank + 1);
                pixel[channel] = if rises { high } else { low } as u8;
                channel += 1;
            }
        }
        at += 1;
    }
}

impl Levels {
    /// The highest level of each channel.
    fn tops(self) -> [i32; 3] {
        match self {
            Self::Gray { bits } => [(1 << bits) - 1; 3],
            Self::Rgb565 => [31, 63, 31],
        }
    }
}

impl Target for Levels {
    type Stored = [u8; 4];

    fn aim(&mut self, pixel: [u8; 4], stored: &mut [u8; 4]) -> Option<Color> {
        let color = color_of(pixel);
        if matches!(self, Self::Rgb565) {
            let exact = is_level(color[0], 5) && is_level(color[1], 6) && is_level(color[2], 5);
            return if exact { None } else { Some(color) };
        }
        let luma = Rgba::from_array(pixel).luma();
        if snap(luma as i32, self.tops()[0]) != luma as i32 {
            return Some([luma as i32; 3]);
        }
        *stored = [luma, luma, luma, pixel[3]];
        None
    }

    fn store(&mut self, wanted: Color, pixel: &mut [u8; 4]) -> Color {
        let tops = self.tops();
        let color = [snap(wanted[0], tops[0]), snap(wanted[1], tops[1]), snap(wanted[2], tops[2])];
        *pixel = [color[0] as u8, color[1] as u8, color[2] as u8, pixel[3]];
        color
    }
}

/// Levels whose errors are amounts of light.
struct LinearLevels {
    levels: Levels,
    light: Light,
    /// For each channel and each amount of light, the value of the nearest level.
    nearest: [Vec<u8>; 3],
}

impl LinearLevels {
    fn new(levels: Levels, light: Light) -> Self {
        let amount = |level, top| light.amounts[widen(level, top) as usize];
        let nearest = levels.tops().map(|top| {
            let mut values = Vec::new();
            for level in 0..=top {
                let last = (amount(level, top) + amount(top.min(level + 1), top)) / 2;
                values.resize(last as usize + 1, widen(level, top) as u8);
            }
            values
        });
        Self { levels, light, nearest }
    }
}

impl Target for LinearLevels {
    type Stored = [u8; 4];

    fn aim(&mut self, pixel: [u8; 4], stored: &mut [u8; 4]) -> Option<Color> {
        Some(self.light.of(self.levels.aim(pixel, stored)?))
    }

    fn store(&mut self, wanted: Color, pixel: &mut [u8; 4]) -> Color {
        let mut channel = 0;
        while channel < 3 {
            let amount = wanted[channel].clamp(0, self.light.amounts[255]);
            pixel[channel] = self.nearest[channel][amount as usize];
            channel += 1;
        }
        self.light.of(color_of(*pixel))
    }
}

/// Programs widen a level either by rounding or by repeating its bits, and both count as exact.
fn is_level(value: i32, bits: u32) -> bool {
    value == snap(value, (1 << bits) - 1) || value & (255 >> bits) == value >> bits
}

fn widen(level: i32, top: i32) -> i32 {
    (level * 255 + top / 2) / top
}

/// The value of the level that the formats round `value` to.
fn snap(value: i32, top: i32) -> i32 {
    match value {
        ..0 => 0,
        0..255 => widen((value * top + 127) / 255, top),
        255.. => 255,
    }
}
