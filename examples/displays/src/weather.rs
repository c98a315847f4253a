//! A weather screen on three-colour e-paper, from SVG icons, a JPEG and a font drawn as text.

use embedded_graphics::image::{Image, ImageRaw};
use embedded_graphics::mono_font::mapping::StrGlyphMapping;
use embedded_graphics::mono_font::{DecorationDimensions, MonoFont, MonoTextStyle};
use embedded_graphics::prelude::*;
use embedded_graphics::text::{Baseline, Text};
use epd_waveshare::epd2in66b::Display2in66b;
use epd_waveshare::prelude::{DisplayRotation, TriColor};
use pixel_dsl::format::{Alpha1, Indexed, Mono};
use pixel_dsl::{Sprite, include_pix};

include_pix!(pub mod icons, "art/icons/", height = 48, format = alpha1);
const LAKE: Sprite<Indexed> = include_pix!(
    ["art/inks.pix", "art/lake.jpg"],
    crop = (190, 0, 364, 400),
    height = 152,
    palette = "red_is_0_1",
    dither,
    gamma = 2.2,
    format = indexed
);

const GLYPHS: Sprite<Mono> = include_pix!("art/digits.pix", scale = 9, format = mono);
const DIGITS: MonoFont = MonoFont {
    image: ImageRaw::new(GLYPHS.data(), GLYPHS.width()),
    glyph_mapping: &StrGlyphMapping::new("0123456789-°", 0),
    character_size: Size::new(GLYPHS.width() / 12, GLYPHS.height()),
    character_spacing: 9,
    baseline: GLYPHS.height() - 1,
    underline: DecorationDimensions::default_underline(GLYPHS.height()),
    strikethrough: DecorationDimensions::default_strikethrough(GLYPHS.height()),
};

/// Draws today's temperature and three days' weather.
pub fn draw(frame: &mut Display2in66b, temperature: &str, days: [Sprite<Alpha1>; 3]) {
    frame.set_rotation(DisplayRotation::Rotate90);
    let Ok(()) = frame.clear(TriColor::White);
    let inks = [TriColor::Black, TriColor::White, TriColor::Chromatic];
    let Ok(()) = Image::new(&LAKE.with_colors(&inks), Point::new(158, 0)).draw(frame);

    let style = MonoTextStyle::new(&DIGITS, TriColor::Black);
    let Ok(_) =
        Text::with_baseline(temperature, Point::new(20, 16), style, Baseline::Top).draw(frame);
    for (day, icon) in (0..).zip(days) {
        let ink = if icon == icons::SUN { TriColor::Chromatic } else { TriColor::Black };
        let Ok(()) = Image::new(&icon.tinted(ink), Point::new(4 + 50 * day, 96)).draw(frame);
    }
}
