//! `include_font!`, `Font` and its text styles. Of an outline font, only what its file fixes is held.

#![allow(clippy::type_complexity, reason = "signatures are spelled out")]

use crate::macros::assert_built;
use crate::sprite_api::{key, plain, shared};
use embedded_graphics::mock_display::MockDisplay;
use embedded_graphics::pixelcolor::{BinaryColor, Rgb565, Rgb888};
use embedded_graphics::prelude::*;
use embedded_graphics::text::Text;
use embedded_graphics::text::renderer::{CharacterStyle, TextRenderer};
use pixel_dsl::format::{Alpha1, Alpha2, Alpha4, Alpha8, Format};
use pixel_dsl::include_font;
use pixel_dsl::{BlendedText, Font, FrameBuffer, Glyph, Rgba, TintedText, WordFrameBuffer};

const FEW: Font = include_font!("fixtures/fonts/few.bdf");

fn style<T: TextRenderer<Color = C> + CharacterStyle<Color = C> + Copy, C>() {}

/// Generic, so that a new bound fails to compile.
fn any_font<F>() {
    let _: fn(&Font<F>) -> &'static [u8] = Font::data;
    let _: [fn(&Font<F>) -> u32; 2] = [Font::line_height, Font::ascent];
    let _: fn(&Font<F>, &str) -> bool = Font::supports;
    let _: fn(&Font<F>, &str) -> u32 = Font::text_width;
}

fn any_format<F: Format, C: PixelColor, Mixed: PixelColor + From<Rgb888> + Into<Rgb888>>() {
    fn walks<T, I: Iterator<Item = T> + Clone>(_: I) {}
    any_font::<F>();
    style::<TintedText<F, C>, C>();
    style::<BlendedText<F, Mixed>, Mixed>();
    let _: fn(&Font<F>, C) -> TintedText<F, C> = Font::tinted::<C>;
    let _: fn(&Font<F>, Mixed, Mixed) -> BlendedText<F, Mixed> = Font::blended::<Mixed>;
    let _: fn(_, &Font<F>, &str, i32, i32, Rgba) = FrameBuffer::draw_text::<F>;
    let _: fn(_, &Font<F>, &str, i32, i32, Rgba) = WordFrameBuffer::draw_text::<F>;
    let _: fn(&Glyph<F>) -> char = Glyph::character;
    let _: [fn(&Glyph<F>) -> i32; 2] = [Glyph::x, Glyph::y];
    let _: [fn(&Glyph<F>) -> u32; 2] = [Glyph::width, Glyph::height];
    let _ = |font: Font<F>, text: &str| walks::<Glyph<F>, _>({ font }.glyphs(text));
    let _ = |glyph: Glyph<F>| walks::<(u32, u32, u8), _>({ glyph }.pixels());
}

#[test]
fn types_and_traits() {
    fn copies<T: Copy>() {}
    macro_rules! formats {
        ($($format:ident)*) => {$(
            any_format::<$format, BinaryColor, Rgb565>();
            plain::<Font<$format>>();
            key::<Font<$format>>();
            copies::<Glyph<$format>>();
            shared::<(Glyph<$format>, TintedText<$format, Rgb565>, BlendedText<$format, Rgb565>)>();
        )*};
    }
    formats!(Alpha1 Alpha2 Alpha4 Alpha8);
    const _: TintedText<Alpha1, BinaryColor> = FEW.tinted(BinaryColor::On);
    const _: BlendedText<Alpha1, Rgb565> = FEW.blended(Rgb565::RED, Rgb565::BLUE);
    assert_eq!(const { (FEW.line_height(), FEW.ascent(), FEW.text_width("A1 j\nA")) }, (7, 5, 11));
    assert_eq!(const { [FEW.supports("A\n0"), FEW.supports("°")] }, [true, false]);
}

#[test]
fn calls_give_the_released_bytes() {
    macro_rules! each {
        ($($name:ident $format:ident),*) => {$({
            const IT: Font<$format> =
                include_font!("fixtures/fonts/few.bdf", chars = "01Aj°中", format = $name);
            assert_built(IT.data(), concat!("fonts/few.bdf --chars 01Aj°中 --format ", stringify!($name)));
        })*};
    }
    each!(alpha1 Alpha1, alpha2 Alpha2, alpha4 Alpha4, alpha8 Alpha8);
    let calls = [
        (FEW, ""),
        (include_font!("fixtures/fonts/few.bdf", scale = 3, crate = ::pixel_dsl), " --scale 3"),
        (
            include_font!("fixtures/fonts/few.bdf", chars = ['0'..='9', '°']),
            " --chars 0..=9 --chars °",
        ),
        (
            include_font!("fixtures/fonts/few.bdf", chars = '0'..='9', tabular),
            " --chars 0..=9 --tabular",
        ),
        (
            include_font!("fixtures/fonts/few.bdf", chars_from = "fixtures/fonts/utf16.txt"),
            " --chars-from fonts/utf16.txt",
        ),
    ];
    for (font, flags) in calls {
        assert_built(font.data(), &format!("fonts/few.bdf{flags}"));
    }
    let sheet =
        include_font!("fixtures/fonts/greys.png", tile = 20x8, chars = "CAB", format = alpha4);
    assert_built(sheet.data(), "fonts/greys.png --tile 20x8 --chars CAB --format alpha4");
}

#[test]
fn entries_of_a_list_have_options() {
    let font = include_font!([
        ("fixtures/fonts/arrows.pix", chars = "↑→", scale = 2),
        ("fixtures/fonts/bars.ttc", chars = "I", size = 10, face = 1, weight = 700, hinting = none),
        "fixtures/fonts/few.bdf",
    ]);
    assert_eq!(["↑", "→", "I", "A"].map(|it| font.text_width(it)), [8, 10, 6, 4]);
}

#[test]
fn glyphs_have_the_places_and_pixels_of_their_file() {
    let place = |it: Glyph<Alpha1>| (it.character(), it.x(), it.y(), it.width(), it.height());
    let places = Vec::from_iter(FEW.glyphs("Aj\n1").map(place));
    assert_eq!(places, [('A', 0, 0, 3, 5), ('j', 3, 1, 2, 6), ('1', 0, 7, 1, 5)]);
    let stem = Vec::from_iter(FEW.glyphs("1").flat_map(|it| it.pixels()));
    assert_eq!(stem, [0, 1, 2, 3, 4].map(|y| (0, y, 255)));
}

#[test]
fn text_is_drawn_on_displays_and_frame_buffers() {
    let (mut display, baseline) = (MockDisplay::new(), Point::new(0, 4));
    let next = Text::new("1A", baseline, FEW.tinted(Rgb565::RED)).draw(&mut display).unwrap();
    Text::new("0", next, FEW.blended(Rgb565::WHITE, Rgb565::BLUE)).draw(&mut display).unwrap();
    display.assert_pattern(&[
        "R  R  WWWB",
        "R R R WBWB",
        "R RRR WBWB",
        "R R R WBWB",
        "R R R WWWB",
        "      BBBB",
        "      BBBB",
    ]);

    let mut words = [0; 4 * 2];
    let mut frame = WordFrameBuffer::new(&mut words, 4).unwrap();
    frame.draw_text(&FEW, "A", 1, 0, Rgba::new(0, 0, 255, 255));
    assert_eq!(words.map(|it| it & 0xff_ffff), [0, 0, 255, 0, 0, 255, 0, 255]);
}
