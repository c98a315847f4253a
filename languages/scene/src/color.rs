//! Colour names and models. Whatever is outside sRGB is clamped to it.

use color::{AlphaColor, ColorSpace, Hsl, Hwb, Oklch, Srgb};
use pixel_dsl_core::Rgba;

/// One of the 148 colours of CSS, in any case.
pub fn named(name: &str) -> Option<Rgba> {
    let is_word = name.bytes().all(|byte| byte.is_ascii_alphabetic());
    // The crate knows only the American spelling.
    let parsed = color::parse_color(&name.to_ascii_lowercase().replace("grey", "gray"))
        .ok()
        .filter(|_| is_word)?;
    Some(clamped(parsed.to_alpha_color::<Srgb>())).filter(|color| color.a == 255)
}

/// Red, green and blue from 0 to 255.
pub fn rgb(channels: [f64; 3]) -> Rgba {
    let [r, g, b] = channels.map(|channel| channel.round() as u8);
    Rgba::new(r, g, b, 255)
}

/// A hue in degrees, and saturation and lightness from 0 to 100.
pub fn hsl([hue, saturation, lightness]: [f64; 3]) -> Rgba {
    opaque::<Hsl>([
        hue.rem_euclid(360.0),
        saturation.clamp(0.0, 100.0),
        lightness.clamp(0.0, 100.0),
    ])
}

/// A hue in degrees, and saturation and value from 0 to 100.
pub fn hsv([hue, saturation, value]: [f64; 3]) -> Rgba {
    let (saturation, value) = (saturation.clamp(0.0, 100.0), value.clamp(0.0, 100.0));
    opaque::<Hwb>([hue.rem_euclid(360.0), (100.0 - saturation) * value / 100.0, 100.0 - value])
}

/// Lightness from 0 to 1, or to 100 if it is above 1; chroma; and a hue in degrees.
pub fn oklch([lightness, chroma, hue]: [f64; 3]) -> Rgba {
    let lightness = if lightness > 1.0 { lightness / 100.0 } else { lightness };
    opaque::<Oklch>([lightness, chroma.max(0.0), hue.rem_euclid(360.0)])
}

/// A colour's lightness from 0 to 1, chroma and hue.
pub fn to_oklch(Rgba { r, g, b, .. }: Rgba) -> [f64; 3] {
    let [lightness, chroma, hue, _] = AlphaColor::from_rgb8(r, g, b).convert::<Oklch>().components;
    [lightness.min(1.0), chroma, hue].map(f64::from)
}

/// Lightness from 0 to 1, chroma and hue, clamped to sRGB but not rounded to bytes.
pub fn within_srgb([lightness, chroma, hue]: [f64; 3]) -> [f64; 3] {
    let given = [lightness, chroma.max(0.0), hue.rem_euclid(360.0)].map(|it| it as f32);
    let channels = Oklch::convert::<Srgb>(given).map(|channel| channel.clamp(0.0, 1.0));
    let [lightness, chroma, hue] = Srgb::convert::<Oklch>(channels);
    [lightness.min(1.0), chroma, hue].map(f64::from)
}

fn opaque<Space: ColorSpace>(components: [f64; 3]) -> Rgba {
    let [a, b, c] = components.map(|component| component as f32);
    clamped(AlphaColor::<Space>::new([a, b, c, 1.0]))
}

fn clamped<Space: ColorSpace>(color: AlphaColor<Space>) -> Rgba {
    Rgba::from_array(color.to_rgba8().to_u8_array())
}
