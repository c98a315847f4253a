//! A weather screen on three-colour e-paper, from SVG icons, a JPEG and a TrueType font.

use embedded_graphics::image::Image;
use embedded_graphics::prelude::*;
use embedded_graphics::text::{Alignment::Center, Text};
use epd_waveshare::epd2in66b::Display2in66b;
use epd_waveshare::prelude::{DisplayRotation, TriColor};
use pixel_dsl::format::{Alpha1, Indexed};
use pixel_dsl::{Font, Sprite, include_font, include_pix};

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

const SMALL: Font = include_font!("$OUT_DIR/regular.ttf", size = 13);
const LARGE: Font = include_font!("$OUT_DIR/bold.ttf", size = 56, chars = "-0123456789°", tabular);
const _: () = assert!(LARGE.text_width("-20°") < 158);

/// Draws the weather now, and the name and icon of three days.
pub fn draw(
    frame: &mut Display2in66b,
    summary: &str,
    temperature: &str,
    days: [(&str, Sprite<Alpha1>); 3],
) {
    frame.set_rotation(DisplayRotation::Rotate90);
    let Ok(()) = frame.clear(TriColor::White);
    let inks = [TriColor::Black, TriColor::White, TriColor::Chromatic];
    let Ok(()) = Image::new(&LAKE.with_colors(&inks), Point::new(158, 0)).draw(frame);

    let (small, large) = (SMALL.tinted(TriColor::Black), LARGE.tinted(TriColor::Black));
    let Ok(_) = Text::with_alignment(summary, Point::new(79, 16), small, Center).draw(frame);
    let Ok(_) = Text::with_alignment(temperature, Point::new(79, 70), large, Center).draw(frame);
    for (left, (day, icon)) in (4..).step_by(50).zip(days) {
        let ink = if icon == icons::SUN { TriColor::Chromatic } else { TriColor::Black };
        let Ok(()) = Image::new(&icon.tinted(ink), Point::new(left, 84)).draw(frame);
        let Ok(_) =
            Text::with_alignment(day, Point::new(left + 24, 145), small, Center).draw(frame);
    }
}
