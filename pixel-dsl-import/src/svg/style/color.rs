//! The colours of CSS Color 4, as the hex colours that resvg reads.

use super::css::{function, split_outside};
use color::{ColorSpaceTag, Rgba8, Srgb};
use std::str::FromStr;

/// `None` if the text is no colour that is read.
pub(super) fn normalize(mut text: &str) -> Option<String> {
    // A picture has no dark mode.
    for _ in 0..4 {
        match function(text) {
            Some((name, both, "")) if name.eq_ignore_ascii_case("light-dark") => {
                text = split_outside(both, b',').0;
            }
            _ => break,
        }
    }
    if text.eq_ignore_ascii_case("currentcolor") {
        return Some("currentColor".into());
    }
    // Inkscape adds the printer's colour after the screen's.
    let [r, g, b, a] = channels(text.split(" icc-color(").next()?)?;
    Some(format!("#{r:02x}{g:02x}{b:02x}{a:02x}"))
}

fn channels(text: &str) -> Option<[u8; 4]> {
    match color::parse_color(text) {
        Ok(color) => Some(Rgba8::to_u8_array(color.to_alpha_color::<Srgb>().to_rgba8())),
        // SVG also allows what CSS does not, such as numbers and percentages in one colour.
        Err(_) => {
            svgtypes::Color::from_str(text).ok().map(|it| [it.red, it.green, it.blue, it.alpha])
        }
    }
}

/// Whether `wide` is a Display P3 colour with the very numbers of `plain`, as Figma writes each colour
/// twice. Like an image's colour profile, that is left out.
pub(super) fn is_same_in_display_p3(plain: &str, wide: &str) -> bool {
    let wide = color::parse_color(wide).ok().filter(|it| it.cs == ColorSpaceTag::DisplayP3);
    wide.zip(channels(plain)).is_some_and(|(wide, plain)| {
        (0..4).all(|at| (wide.components[at] * 255.0 - f32::from(plain[at])).abs() <= 1.0)
    })
}
