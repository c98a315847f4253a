//! What e-paper's drivers make of planes, tints and inks. `BLESS=1` makes the manual's picture again.

pub mod mock;

use displays::weather::{self, icons};
use embedded_graphics::{mock_display::MockDisplay, prelude::*};
use epd_waveshare::epd2in13bc::Epd2in13bc;
use epd_waveshare::epd2in66b::{Display2in66b, Epd2in66b};
use epd_waveshare::{epd5in65f::Epd5in65f, prelude::*};
use mock::{Bus, High, Idle};
use pixel_dsl::{Sprite, include_pix, pix};

const BLACK: [u8; 3] = [0; 3];
const WHITE: [u8; 3] = [255; 3];
const RED: [u8; 3] = [255, 0, 0];

/// What a panel shows, given the ink that it has for no bit, the first, the second and both.
fn shown(planes: [&[u8]; 2], inks: [Option<[u8; 3]>; 4]) -> Vec<[u8; 3]> {
    let bit = |plane: usize, at: usize| usize::from(planes[plane][at / 8] >> (7 - at % 8) & 1);
    (0..planes[0].len() * 8).map(|at| inks[bit(0, at) | bit(1, at) << 1].unwrap()).collect()
}

fn colors(sprite: Sprite) -> Vec<[u8; 3]> {
    sprite.pixels().map(|it| [it.r, it.g, it.b]).collect()
}

macro_rules! lake {
    ($($option:tt)*) => {
        colors(include_pix!(["art/inks.pix", "art/lake.jpg"], fit = cover, dither, gamma = 2.2, $($option)*))
    };
}

#[test]
fn each_kind_of_panel_gets_its_own_bits_for_red() {
    let last = |bus: &Bus, command| bus.after(command).pop().unwrap();
    let bus = Bus::default();
    let mut panel = Epd2in13bc::new(&mut &bus, High, &bus, Idle, &mut Idle, None).unwrap();
    displays::inks::on_2in13bc(&mut panel, &mut &bus, &mut Idle).unwrap();
    let seen =
        shown([&last(&bus, 0x10), &last(&bus, 0x13)], [Some(BLACK), Some(WHITE), Some(RED), None]);
    assert!(seen.contains(&RED));
    assert!(seen == lake!(width = 212, height = 104, rotate = 90, palette = "red_is_0_1"));

    let bus = Bus::default();
    let mut panel = Epd2in66b::new(&mut &bus, Idle, &bus, Idle, &mut Idle, None).unwrap();
    displays::inks::on_2in66b(&mut panel, &mut &bus, &mut Idle).unwrap();
    let seen =
        shown([&last(&bus, 0x24), &last(&bus, 0x26)], [Some(BLACK), Some(WHITE), None, Some(RED)]);
    assert!(seen == lake!(width = 296, height = 152, rotate = 90, palette = "red_is_0_1"));
}

#[test]
fn a_seven_colour_panel_gets_its_own_nibbles() {
    let bus = Bus::default();
    let mut panel = Epd5in65f::new(&mut &bus, High, &bus, Idle, &mut Idle, None).unwrap();
    displays::inks::on_5in65f(&mut panel, &mut &bus, &mut Idle).unwrap();
    let sent = bus.after(0x10).pop().unwrap();
    let seen = sent.iter().flat_map(|it| <[_; 2]>::from(OctColor::split_byte(*it).unwrap()));
    let expected = lake!(width = 600, height = 448, palette = "seven");
    assert_eq!(sent.len() * 2, expected.len());
    // The driver's orange is a little darker.
    assert!(
        seen.zip(expected)
            .all(|(ink, [r, g, b])| ink.rgb() == (r, if g == 0x88 { 0x80 } else { g }, b))
    );
}

#[test]
fn a_black_icon_is_black_in_each_way_that_the_manual_gives() {
    fn first(draw: impl Fn(&mut MockDisplay<Color>)) -> Option<Color> {
        let mut display = MockDisplay::new();
        draw(&mut display);
        display.get_pixel(Point::zero())
    }
    let shape = pix!({ sprite s 2x1 { #000 . } }, format = alpha1);
    let plain = pix!({ sprite s 2x1 { #000 . } }, format = mono);
    let inverted = pix!({ sprite s 2x1 { #000 . } }, format = mono, invert);
    assert_eq!(first(|it| shape.tinted(Color::Black).draw(it).unwrap()), Some(Color::Black));
    assert_eq!(first(|it| plain.converted().draw(it).unwrap()), Some(Color::Black));
    assert_eq!(first(|it| inverted.draw(&mut it.color_converted()).unwrap()), Some(Color::Black));
    assert_eq!(first(|it| inverted.converted().draw(it).unwrap()), Some(Color::White));
}

#[test]
fn the_weather_screen_is_the_manuals_picture() {
    let mut frame = Display2in66b::default();
    let days = [("Today", icons::SUN), ("Tue", icons::CLOUD), ("Wed", icons::RAIN)];
    weather::draw(&mut frame, "Sunny, light wind", "18°", days);
    let inks = [Some(BLACK), Some(WHITE), None, Some(RED)];
    let upright = shown([frame.bw_buffer(), frame.chromatic_buffer()], inks);
    let seen: Vec<u8> =
        (0..296 * 152).flat_map(|at| upright[at % 296 * 152 + 151 - at / 296]).collect();
    if std::env::var_os("BLESS").is_some() {
        let file = std::fs::File::create("../../docs/img/weather.png").unwrap();
        let mut encoder = png::Encoder::new(file, 296, 152);
        encoder.set_color(png::ColorType::Rgb);
        return encoder.write_header().unwrap().write_image_data(&seen).unwrap();
    }
    assert!(seen == include_pix!("../../docs/img/weather.png", format = rgb888).data());
}
