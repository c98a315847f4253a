//! A canvas as a display of embedded-graphics.

use embedded_graphics::framebuffer::{Framebuffer, buffer_size};
use embedded_graphics::pixelcolor::{Rgb565, raw};
use embedded_graphics::primitives::{Arc, Line, PrimitiveStyle, Rectangle};
use embedded_graphics::text::{Alignment, Baseline, Text, TextStyleBuilder};
use embedded_graphics::{image::Image, image::ImageRawBE, prelude::*};
use fastrand::Rng;
use pixel_dsl::{Canvas, Font, Rgba, Strips, format, include_font};

type Peer =
    Framebuffer<Rgb565, raw::RawU16, raw::BigEndian, 40, 30, { buffer_size::<Rgb565>(40, 30) }>;

fn shapes<D: DrawTarget<Color = Rgb565, Error: std::fmt::Debug>>(seed: u64, display: &mut D) {
    let mut rng = Rng::with_seed(seed);
    let noise: Vec<u8> = (0..50 * 20 * 2).map(|_| rng.u8(..)).collect();
    let mut point = || Point::new(rng.i32(-20..50), rng.i32(-20..40));
    display.clear(Rgb565::BLUE).unwrap();
    Image::new(&ImageRawBE::new(&noise, 50), point()).draw(display).unwrap();
    display.fill_solid(&Rectangle::with_corners(point(), point()), Rgb565::new(1, 2, 3)).unwrap();
    let style = PrimitiveStyle::with_stroke(Rgb565::YELLOW, 3);
    Line::new(point(), point()).into_styled(style).draw(display).unwrap();
    Arc::new(point(), 25, 30.0.deg(), 200.0.deg()).into_styled(style).draw(display).unwrap();
    let cut_short = [Rgb565::RED; 30];
    display.fill_contiguous(&Rectangle::with_corners(point(), point()), cut_short).unwrap();
}

#[test]
fn shapes_in_strips_reach_a_display_as_if_they_were_drawn_on_it() {
    for seed in 0..100 {
        let (mut direct, mut in_strips, mut buffer) = (Peer::new(), Peer::new(), [0; 600]);
        shapes(seed, &mut direct);
        let mut strips = Strips::<format::Rgb565Le>::from(in_strips.bounding_box());
        while let Some(mut canvas) = strips.next_in(&mut buffer) {
            shapes(seed, &mut canvas);
            let Ok(()) = canvas.send_to(&mut in_strips);
        }
        assert!(direct.data() == in_strips.data(), "seed {seed}");
    }
}

#[test]
fn aligned_and_wrapped_text_has_the_pixels_of_draw_text() {
    const FONT: Font<format::Alpha4> = include_font!(
        "docs/img/dial.png",
        tile = 12x12,
        crop = (24, 24, 36, 12),
        chars = "ab ",
        format = alpha4,
        invert
    );
    let ink = Rgba::new(255, 200, 0, 220);
    let drawn = |draw: &dyn Fn(&mut Canvas)| {
        let mut bytes = [0x51; 40 * 30 * 2];
        draw(&mut Canvas::new(&mut bytes, 40).unwrap());
        bytes
    };
    let expected = drawn(&|canvas| {
        canvas.draw_text(&FONT, "ab", 16, 0, ink);
        canvas.draw_text(&FONT, "b", 28, 12, ink);
    });
    let shades = std::collections::BTreeSet::from_iter(expected.chunks(2));
    assert!(shades.len() > 4, "the glyphs have soft edges");

    let layout =
        TextStyleBuilder::new().alignment(Alignment::Right).baseline(Baseline::Top).build();
    let text = Text::with_text_style("ab\nb", Point::new(39, 0), FONT.antialiased(ink), layout);
    assert!(expected == drawn(&|canvas| _ = text.draw(&mut canvas.blending())));

    let area = Rectangle::new(Point::zero(), Size::new(40, 30));
    let right = embedded_text::alignment::HorizontalAlignment::Right;
    let wrapped =
        embedded_text::TextBox::with_alignment("ab b", area, FONT.antialiased(ink), right);
    assert!(expected == drawn(&|canvas| _ = wrapped.draw(&mut canvas.blending())));
}
