//! The option `mono_font`.

use embedded_graphics::mono_font::{MonoFont, MonoTextStyle};
use embedded_graphics::text::renderer::TextRenderer;
use embedded_graphics::{
    mock_display::MockDisplay, pixelcolor::BinaryColor, prelude::*, text::Text,
};
use pixel_dsl::include_font;

const ON: BinaryColor = BinaryColor::On;

fn drawn(text: &str, style: impl TextRenderer<Color = BinaryColor>) -> MockDisplay<BinaryColor> {
    let mut display = MockDisplay::new();
    Text::new(text, Point::new(0, 5), style).draw(&mut display).unwrap();
    display
}

#[test]
fn a_monospaced_source_draws_as_its_font_does() {
    const MONO: MonoFont =
        include_font!("cells.pix", chars = " 中a", fallback = 'a', line_height = 4, mono_font);
    let font = include_font!("cells.pix", chars = " 中a", fallback = 'a', line_height = 4);
    let text = "a中 a\u{a0}中\nb中!";
    drawn(text, MonoTextStyle::new(&MONO, ON)).assert_eq(&drawn(text, font.tinted(ON)));
    assert_eq!(MONO.character_size, Size::new(6, 4));
}

#[test]
fn every_character_of_many_ranges_has_its_own_cell() {
    let mono = include_font!(
        "examples/art/tiny.bdf",
        chars = ['A'..='H', "0238°ko"],
        mono_font,
        allow = not_monospaced
    );
    let font = include_font!("examples/art/tiny.bdf", chars = ['A'..='H', "0238°ko"]);
    for text in ["ABCDEFGH", "8320°ok", "H@I1~"] {
        let (ours, plain) =
            (drawn(text, MonoTextStyle::new(&mono, ON)), drawn(text, font.tinted(ON)));
        if font.supports(text) {
            ours.assert_eq(&plain);
        } else {
            assert_eq!(ours, drawn("H€€€€", MonoTextStyle::new(&mono, ON)));
            assert_ne!(ours, drawn("H", MonoTextStyle::new(&mono, ON)));
        }
    }
}

#[test]
fn narrow_glyphs_are_centred_in_the_widest_cell() {
    let mono = include_font!("cells.pix", chars = " IM", trim, mono_font, allow = not_monospaced);
    let rows = ["", "", "", "", " #  # #", " #  ###"].map(|it| format!("{it:7}"));
    drawn("IM", MonoTextStyle::new(&mono, ON)).assert_pattern(&rows.each_ref().map(String::as_str));
}
