//! Text on displays and frame buffers.

use crate::model::{ASCENT, DESCENT, Ink, Model, ink_of, picture, with_random_fonts};
use embedded_graphics::text::renderer::TextRenderer;
use embedded_graphics::text::{Alignment, Baseline, Text};
use embedded_graphics::{
    mock_display::MockDisplay, pixelcolor::Rgb888, prelude::*, primitives::Rectangle,
};
use fastrand::Rng;
use pixel_dsl::{Font, FrameBuffer, Rgba, format::Format, include_font};
use std::collections::BTreeMap;

const TINY: Font = include_font!("examples/art/tiny.bdf");

/// Keeps the red of each pixel. It takes nothing outside itself, and only whole areas.
struct Screen {
    area: Rectangle,
    sent: BTreeMap<(i32, i32), Vec<u8>>,
}

impl Screen {
    fn random(rng: &mut Rng) -> Self {
        let corner = Point::new(rng.i32(-30..30), rng.i32(-90..30));
        Self {
            area: Rectangle::new(corner, Size::new(rng.u32(..400), rng.u32(..200))),
            sent: BTreeMap::new(),
        }
    }

    fn part_of(&self, ink: Ink, corner: Point) -> Ink {
        let moved = ink.into_iter().map(|((x, y), it)| ((corner.x + x, corner.y + y), it));
        moved.filter(|&(at, _)| self.area.contains(at.into())).collect()
    }
}

impl Dimensions for Screen {
    fn bounding_box(&self) -> Rectangle {
        self.area
    }
}

impl DrawTarget for Screen {
    type Color = Rgb888;
    type Error = ();

    fn draw_iter<I: IntoIterator<Item = Pixel<Rgb888>>>(&mut self, _: I) -> Result<(), ()> {
        Err(())
    }

    fn fill_contiguous<I: IntoIterator<Item = Rgb888>>(
        &mut self,
        area: &Rectangle,
        colors: I,
    ) -> Result<(), ()> {
        assert!(!area.is_zero_sized() && self.area.intersection(area) == *area);
        let mut colors = colors.into_iter();
        for at in area.points() {
            self.sent.entry(at.into()).or_default().push(colors.next().unwrap().r());
        }
        Ok(())
    }
}

fn anywhere(rng: &mut Rng) -> Point {
    Point::new(rng.i32(-50..50), rng.i32(-30..60))
}

#[test]
fn glyphs_have_the_pixels_of_their_file() {
    fn check<F: Format>(model: &Model, rng: &mut Rng) {
        for text in [model.glyphs.keys().collect(), model.text(rng)] {
            let font = model.font::<F>();
            assert!((ink_of(&font, &text), font.text_width(&text) as i32) == model.line(&text));
        }
    }
    with_random_fonts!(check);
}

#[test]
fn tinted_draws_what_is_half_covered_and_on_the_display() {
    fn check<F: Format>(model: &Model, rng: &mut Rng) {
        let (text, at, mut screen) = (model.text(rng), anywhere(rng), Screen::random(rng));
        let style = model.font::<F>().tinted(Rgb888::RED);
        let next = style.draw_string(&text, at, Baseline::Top, &mut screen).unwrap();
        let mut sharp = Model { glyphs: model.glyphs.clone(), ..*model };
        for (_, ink) in sharp.glyphs.values_mut() {
            // The threshold is halved until some pixel reaches it.
            let level = |coverage: u8| coverage >> (8 - model.bits);
            let darkest = ink.values().copied().map(level).max().unwrap_or(1);
            ink.retain(|_, coverage| level(*coverage).ilog2() == darkest.ilog2());
        }
        let (ink, width) = sharp.line(&text);
        assert!(screen.sent.keys().eq(screen.part_of(ink, at).keys()));
        assert_eq!(next, at + Point::new(width, 0));
    }
    with_random_fonts!(check);
}

#[test]
fn blended_sends_each_pixel_of_its_box_once() {
    fn check<F: Format>(model: &Model, rng: &mut Rng) {
        let (text, at, mut screen) = (model.text(rng), anywhere(rng), Screen::random(rng));
        let style = model.font::<F>().blended(Rgb888::RED, Rgb888::BLACK);
        let next = style.draw_string(&text, at, Baseline::Top, &mut screen).unwrap();
        let (metrics, (ink, width)) =
            (style.measure_string(&text, at, Baseline::Top), model.line(&text));
        assert_eq!([next, metrics.next_position], [at + Point::new(width, 0); 2]);
        let line = Rectangle::new(at, Size::new(width as u32, (ASCENT + DESCENT) as u32));
        let mut needed = line.points().chain(ink.keys().map(|&it| at + Point::from(it)));
        assert!(needed.all(|it| metrics.bounding_box.contains(it)));

        let (ink, seen) =
            (screen.part_of(ink, at), metrics.bounding_box.intersection(&screen.area));
        let expected =
            seen.points().map(|it| (it.into(), vec![*ink.get(&it.into()).unwrap_or(&0)]));
        assert!(screen.sent == expected.collect());
    }
    with_random_fonts!(check);
}

#[test]
fn a_frame_buffer_blends_each_glyph_and_clips_it() {
    fn check<F: Format>(model: &Model, rng: &mut Rng) {
        let (at, mut bytes) = (anywhere(rng), [0, 0, 0, 255].repeat(40 * 50));
        let mut frame = FrameBuffer::new(&mut bytes, 40).unwrap();
        frame.draw_text(&model.font::<F>(), "\né", at.x, at.y, Rgba::new(255, 0, 0, 255));
        let ink = &model.glyphs[&'é'].1;
        let red =
            |it: i32| *ink.get(&(it % 40 - at.x, it / 40 - at.y - ASCENT - DESCENT)).unwrap_or(&0);
        assert!(bytes.into_iter().eq((0..40 * 50).flat_map(|it| [red(it), 0, 0, 255])));
    }
    with_random_fonts!(check);
}

#[test]
fn text_at_the_ends_of_the_plane_draws_nothing() {
    let ends = [i32::MIN, i32::MIN + 3, i32::MAX - 3, i32::MAX];
    for at in ends.iter().flat_map(|&it| [Point::new(it, 0), Point::new(0, it)]) {
        let (mut display, mut bytes) = (MockDisplay::new(), [0; 400]);
        let (tinted, blended) = (TINY.tinted(Rgb888::RED), TINY.blended(Rgb888::RED, Rgb888::BLUE));
        tinted.draw_string("Hello", at, Baseline::Bottom, &mut display).unwrap();
        blended.draw_string("Hello", at, Baseline::Bottom, &mut display).unwrap();
        FrameBuffer::new(&mut bytes, 10).unwrap().draw_text(
            &TINY,
            "a\nb",
            at.x,
            at.y,
            Rgba::new(9, 9, 9, 9),
        );
        assert_eq!((display, bytes), (MockDisplay::new(), [0; 400]));
    }
}

#[test]
fn baselines_and_alignments_are_those_of_a_mono_font() {
    use embedded_graphics::mono_font::{MonoTextStyleBuilder, ascii::FONT_4X6};
    use embedded_graphics::text::TextStyleBuilder;
    // Both have cells of 4x6 for these letters, with one row below the baseline.
    let peer = MonoTextStyleBuilder::new().font(&FONT_4X6).background_color(Rgb888::BLUE).build();
    for baseline in [Baseline::Top, Baseline::Middle, Baseline::Alphabetic, Baseline::Bottom] {
        for alignment in [Alignment::Left, Alignment::Center, Alignment::Right] {
            let layout = TextStyleBuilder::new().baseline(baseline).alignment(alignment).build();
            let (at, ours) = (Point::new(30, 20), TINY.blended(Rgb888::RED, Rgb888::BLUE));
            let (ours, peer) = (
                Text::with_text_style("HAB\nE", at, ours, layout),
                Text::with_text_style("HAB\nE", at, peer, layout),
            );
            let mut display = MockDisplay::new();
            assert_eq!(ours.draw(&mut display), peer.draw(&mut MockDisplay::new()));
            assert_eq!([ours.bounding_box(), display.affected_area()], [peer.bounding_box(); 2]);
        }
    }
}

#[test]
fn a_text_box_wraps_it() {
    fn drawn(text: impl Drawable<Color = Rgb888>) -> MockDisplay<Rgb888> {
        let mut display = MockDisplay::new();
        text.draw(&mut display).unwrap();
        display
    }
    let area = Rectangle::new(Point::zero(), Size::new(30, 20));
    let (tinted, blended) = (TINY.tinted(Rgb888::RED), TINY.blended(Rgb888::RED, Rgb888::BLUE));
    let lines = "an old\nwoman";
    drawn(embedded_text::TextBox::new("an old woman", area, tinted))
        .assert_eq(&drawn(Text::with_baseline(lines, Point::zero(), tinted, Baseline::Top)));
    drawn(embedded_text::TextBox::new("an old woman", area, blended))
        .assert_eq(&drawn(Text::with_baseline(lines, Point::zero(), blended, Baseline::Top)));
}

#[test]
fn a_missing_character_is_a_box() {
    const { assert!(TINY.supports("20 C\r\nok") && !TINY.supports("20 €") && !TINY.supports("\0")) };
    assert_eq!(picture(&ink_of(&TINY, "€")), ["###", "#.#", "###"]);
    assert_eq!(TINY.text_width("HH\r\nHHH\nH"), 12);
}

#[test]
fn text_from_outside_is_measured_and_drawn_as_its_plain_form_in_every_way() {
    let pairs = [
        ("20\u{a0}C\u{202f}x", "20 C x"),
        ("a\tb", "a    b"),
        ("\u{feff}co\u{ad}op\u{200b}s\u{200d}!\u{fe0f}\u{2060}\u{e0100}\u{202a}", "coops!"),
    ];
    let ways = |text| {
        let (mut tinted, mut blended, mut bytes) =
            (MockDisplay::new(), MockDisplay::new(), [0; 1200]);
        let style = TINY.blended(Rgb888::RED, Rgb888::BLUE);
        let ends = [
            Text::new(text, Point::new(0, 9), TINY.tinted(Rgb888::RED)).draw(&mut tinted),
            Text::new(text, Point::new(0, 9), style).draw(&mut blended),
        ];
        FrameBuffer::new(&mut bytes, 50).unwrap().draw_text(
            &TINY,
            text,
            0,
            0,
            Rgba::new(9, 9, 9, 255),
        );
        let metrics = style.measure_string(text, Point::zero(), Baseline::Top);
        (
            TINY.supports(text),
            TINY.text_width(text),
            ink_of(&TINY, text),
            ends,
            metrics,
            tinted,
            blended,
            bytes,
        )
    };
    for (outside, plain) in pairs {
        assert!(ways(outside) == ways(plain), "{outside:?}");
    }
    let digits = include_font!("examples/art/tiny.bdf", chars = "01\u{200b}\u{fe0f}");
    assert!(digits.supports("0\u{ad}1") && !digits.supports("0\u{a0}1") && !digits.supports("\t"));
}

#[test]
fn a_style_takes_a_line_break_for_a_missing_character() {
    let style = TINY.tinted(Rgb888::RED);
    let seen = |text| {
        let mut display = MockDisplay::new();
        let end = style.draw_string(text, Point::zero(), Baseline::Top, &mut display);
        (end, style.measure_string(text, Point::zero(), Baseline::Top), display)
    };
    assert_eq!(seen("a\na"), seen("a€a"));
}

#[test]
fn decorations_and_a_missing_colour_are_those_of_a_mono_font() {
    use embedded_graphics::mono_font::{
        DecorationDimensions, MonoFont, MonoTextStyle, ascii::FONT_4X6,
    };
    use embedded_graphics::text::DecorationColor::{self, Custom, TextColor};
    use embedded_graphics::text::renderer::CharacterStyle;
    type Lines = [DecorationColor<Rgb888>; 2];
    fn drawn<S>(mut style: S, text: Option<Rgb888>, [under, through]: Lines) -> MockDisplay<Rgb888>
    where
        S: TextRenderer<Color = Rgb888> + CharacterStyle<Color = Rgb888>,
    {
        let mut display = MockDisplay::new();
        display.set_allow_overdraw(true);
        style.set_underline_color(under);
        style.set_text_color(text);
        style.set_strikethrough_color(through);
        let next = style.draw_string("HH", Point::new(2, 9), Baseline::Alphabetic, &mut display);
        style.draw_whitespace(5, next.unwrap(), Baseline::Alphabetic, &mut display).unwrap();
        display
    }
    // Both have the same H, and a line of six rows.
    let [underline, strikethrough] = [5, 3].map(|row| DecorationDimensions::new(row, 1));
    let font = MonoFont { underline, strikethrough, ..FONT_4X6 };
    let (red, blue, none) = (Rgb888::RED, Rgb888::BLUE, DecorationColor::None);
    let mut filled = MonoTextStyle::new(&font, red);
    filled.background_color = Some(blue);
    for text in [Some(Rgb888::YELLOW), None] {
        for lines in [[none, none], [TextColor, none], [Custom(Rgb888::GREEN), TextColor]] {
            let peer = drawn(MonoTextStyle::new(&font, red), text, lines);
            drawn(TINY.tinted(red), text, lines).assert_eq(&peer);
            // With no text colour, the peer leaves holes in its background.
            let mut peer = drawn(filled, text, lines);
            for at in peer.affected_area().points() {
                peer.set_pixel(at, peer.get_pixel(at).or(Some(blue)));
            }
            drawn(TINY.blended(red, blue), text, lines).assert_eq(&peer);
        }
    }
}

#[test]
fn a_field_is_sent_whole_and_once_with_its_text_aligned() {
    fn check<F: Format>(model: &Model, rng: &mut Rng) {
        let (text, at, mut screen) = (model.text(rng), anywhere(rng), Screen::random(rng));
        let ((ink, width), field) = (model.line(&text), rng.i32(0..200));
        let spare = field - width;
        let all = [(Alignment::Left, 0), (Alignment::Center, spare / 2), (Alignment::Right, spare)];
        let (alignment, indent) = all[rng.usize(..3)];
        let style =
            model.font::<F>().blended(Rgb888::RED, Rgb888::BLACK).field(field as u32, alignment);
        let next = style.draw_string(&text, at, Baseline::Top, &mut screen).unwrap();
        let metrics = style.measure_string(&text, at, Baseline::Top);
        assert_eq!([next, metrics.next_position], [at + Point::new(field, 0); 2]);

        let (start, size) =
            (at + Point::new(indent, 0), Size::new(field as u32, (ASCENT + DESCENT) as u32));
        let mut needed =
            Rectangle::new(at, size).points().chain(ink.keys().map(|&it| start + Point::from(it)));
        assert!(needed.all(|it| metrics.bounding_box.contains(it)));
        let (ink, seen) =
            (screen.part_of(ink, start), metrics.bounding_box.intersection(&screen.area));
        let expected =
            seen.points().map(|it| (it.into(), vec![*ink.get(&it.into()).unwrap_or(&0)]));
        assert!(screen.sent == expected.collect());
    }
    with_random_fonts!(check);
}

#[test]
fn a_shorter_number_in_a_field_leaves_nothing_of_a_longer_one() {
    let style =
        TINY.blended(Rgb888::RED, Rgb888::BLUE).field(TINY.text_width("100.0"), Alignment::Right);
    let shown = |numbers: &[&str]| {
        let mut display = MockDisplay::new();
        display.set_allow_overdraw(true);
        numbers.iter().for_each(|it| _ = Text::new(it, Point::new(3, 9), style).draw(&mut display));
        display
    };
    shown(&["100.0", "-9.5"]).assert_eq(&shown(&["-9.5"]));
}
