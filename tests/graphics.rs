//! The layouts and the drawing, against embedded-graphics and the ssd1306 driver.

mod support;

use display_interface::{DataFormat, DisplayError, WriteOnlyDataCommand};
use embedded_graphics::image::{GetPixel, Image, ImageRaw};
use embedded_graphics::mock_display::MockDisplay;
use embedded_graphics::pixelcolor::raw::{BigEndian, ByteOrder, LittleEndian};
use embedded_graphics::pixelcolor::{BinaryColor, Gray2, Gray4, Gray8, Rgb565, Rgb888};
use embedded_graphics::{iterator::raw::RawDataSlice, prelude::*, primitives::Rectangle};
use fastrand::Rng;
use pixel_dsl::{Rgba, Sprite, format, pix};
use pixel_dsl_core::Format;
use ssd1306::{mode::DisplayConfig, prelude::DisplayRotation, size::DisplaySize128x64};
use std::{cell::RefCell, fmt::Debug};
use support::encoded::encode;

fn rgb([r, g, b, _]: [u8; 4]) -> Rgb888 {
    Rgb888::new(r, g, b)
}

/// Every channel value alone, every grey, and random mixtures.
fn ramps() -> Vec<[u8; 4]> {
    let mut rng = Rng::with_seed(1);
    let mut ramp = |v| [[v, 0, 0], [0, v, 0], [0, 0, v], [v, v, v], [v, rng.u8(..), rng.u8(..)]];
    (0..=255).flat_map(&mut ramp).map(|[r, g, b]| [r, g, b, 255]).collect()
}

/// `ImageRaw` reads from our bytes what embedded-graphics converts each pixel to.
fn matches_image_raw<F: format::Format, C, Order: ByteOrder>(format: Format)
where
    C: PixelColor + From<Rgb888> + From<C::Raw> + Into<Rgb888> + Debug,
    for<'a> RawDataSlice<'a, C::Raw, Order>: IntoIterator<Item = C::Raw>,
{
    let mut pixels = ramps();
    for width in 1..=17 {
        pixels.resize(pixels.len().next_multiple_of(width as usize), [255; 4]);
        let sprite = encode::<F>(width, &pixels, format);
        let raw = ImageRaw::<C, Order>::new(sprite.data(), width);
        assert_eq!(raw.size(), sprite.size());
        for (at, &pixel) in raw.bounding_box().points().zip(&pixels) {
            let expected = C::from(rgb(pixel));
            assert_eq!(raw.pixel(at), Some(expected), "{format:?} {pixel:?}");
            assert_eq!(
                sprite.pixel(at.x as u32, at.y as u32).map(Rgb888::from),
                Some(expected.into())
            );
        }
    }
}

#[test]
fn rows_and_rounding_are_those_of_embedded_graphics() {
    matches_image_raw::<format::Rgb888, Rgb888, BigEndian>(Format::Rgb888);
    matches_image_raw::<format::Rgb565, Rgb565, BigEndian>(Format::Rgb565);
    matches_image_raw::<format::Rgb565Le, Rgb565, LittleEndian>(Format::Rgb565Le);
    matches_image_raw::<format::Gray8, Gray8, BigEndian>(Format::Gray8);
    matches_image_raw::<format::Gray4, Gray4, BigEndian>(Format::Gray4);
    matches_image_raw::<format::Gray2, Gray2, BigEndian>(Format::Gray2);
    matches_image_raw::<format::Mono, BinaryColor, BigEndian>(Format::Mono);
}

/// Keeps the data bytes that the driver sends.
struct Bus<'a>(&'a RefCell<Vec<u8>>);

impl WriteOnlyDataCommand for Bus<'_> {
    fn send_commands(&mut self, _: DataFormat<'_>) -> Result<(), DisplayError> {
        Ok(())
    }

    fn send_data(&mut self, data: DataFormat<'_>) -> Result<(), DisplayError> {
        let DataFormat::U8(bytes) = data else { return Err(DisplayError::InvalidFormatError) };
        self.0.borrow_mut().extend(bytes);
        Ok(())
    }
}

#[test]
fn pages_are_the_bytes_that_the_ssd1306_driver_sends() {
    let mut rng = Rng::with_seed(2);
    for (width, height) in (1..=17).flat_map(|w| [(w, 1), (w, 7), (w, 13)]).chain([(128, 64)]) {
        let sent = RefCell::new(Vec::new());
        let driver = ssd1306::Ssd1306::new(Bus(&sent), DisplaySize128x64, DisplayRotation::Rotate0);
        let mut display = driver.into_buffered_graphics_mode();
        display.init().unwrap();
        display.flush().unwrap();
        sent.take();
        let pixels = random_pixels(&mut rng, width * height, &[[0, 0, 0, 255], [255; 4]]);
        for (at, pixel) in (0..).zip(&pixels) {
            display.set_pixel(at % width, at / width, pixel[0] > 0);
        }
        display.flush().unwrap();
        let sprite = encode::<format::Ssd1306>(width, &pixels, Format::Ssd1306);
        assert_eq!(sprite.data(), sent.take(), "{width}x{height}");
    }
}

fn random_pixels(rng: &mut Rng, count: u32, colors: &[[u8; 4]]) -> Vec<[u8; 4]> {
    (0..count).map(|_| colors[rng.usize(..colors.len())]).collect()
}

/// Any part of a sprite, anywhere on or off the screen, shows the pixels that it was made from.
fn draws_its_source<F: format::Format>(format: Format, most_colors: usize)
where
    Sprite<F>: ImageDrawable<Color: From<Rgb888> + Debug>,
    Sprite<F>: GetPixel<Color = <Sprite<F> as ImageDrawable>::Color>,
{
    let mut rng = Rng::with_seed(3);
    for case in 0..170u32 {
        let tile = format.tile_side();
        let size = Size::new(
            (case % 17 + 1).next_multiple_of(tile),
            rng.u32(1..14).next_multiple_of(tile),
        );
        let color = |_| {
            [
                rng.u8(..),
                rng.u8(..),
                rng.u8(..),
                [255, 128, 127, 0][rng.usize(..=case as usize % 4)],
            ]
        };
        let colors: Vec<_> = (0..=case as usize % most_colors).map(color).collect();
        let pixels = random_pixels(&mut rng, size.width * size.height, &colors);
        let sprite = encode::<F>(size.width, &pixels, format);

        if format != Format::Gba4 {
            // The command has a decoder of its own, which shows that format as its console would.
            let image = pixel_dsl_core::Image::from_rgba(size.width, size.height, pixels.concat());
            let encoded =
                pixel_dsl_core::Encoding::from(format).encode(image.into_iter().collect());
            let decoded = pixel_dsl_core::tools::decode_pixels(&encoded.unwrap()[0], format);
            assert!(sprite.pixels().flat_map(Rgba::to_array).eq(decoded.data().iter().copied()));
        }

        for at in sprite.bounding_box().offset(1).points() {
            let inside = sprite.bounding_box().contains(at);
            let pixel = inside.then(|| pixels[(at.y * size.width as i32 + at.x) as usize]);
            let expected = pixel.filter(|pixel| pixel[3] >= 128).map(|pixel| rgb(pixel).into());
            assert_eq!(GetPixel::pixel(&sprite, at), expected, "{format:?}, case {case}");
        }

        let mut point =
            |range: std::ops::Range<i32>| Point::new(rng.i32(range.clone()), rng.i32(range));
        let part = match case % 3 {
            0 => sprite.bounding_box(),
            _ => Rectangle::with_corners(point(-2..19), point(-2..19))
                .intersection(&sprite.bounding_box()),
        };
        let at = point(-6..6) + if case % 2 == 0 { Point::zero() } else { Point::new(54, 54) };

        let [mut drawn, mut expected] = [(); 2].map(|()| MockDisplay::new());
        Image::new(&sprite.sub_image(&part), at).draw(&mut drawn).unwrap();
        for from in part.points() {
            let pixel = pixels[(from.y * size.width as i32 + from.x) as usize];
            let to = from - part.top_left + at;
            if pixel[3] >= 128 && expected.bounding_box().contains(to) {
                expected.set_pixel(to, Some(rgb(pixel).into()));
            }
        }
        assert!(drawn == expected, "{format:?}, case {case}");
    }
}

#[test]
fn every_format_draws_clipped_and_with_transparency() {
    draws_its_source::<format::Rgba8888>(Format::Rgba8888, 40);
    draws_its_source::<format::Rgb888>(Format::Rgb888, 40);
    draws_its_source::<format::Bgra8888>(Format::Bgra8888, 40);
    draws_its_source::<format::Bgr888>(Format::Bgr888, 40);
    draws_its_source::<format::Rgb565>(Format::Rgb565, 40);
    draws_its_source::<format::Rgb565Le>(Format::Rgb565Le, 40);
    draws_its_source::<format::Rgb565A8>(Format::Rgb565A8, 40);
    draws_its_source::<format::Gray8>(Format::Gray8, 40);
    draws_its_source::<format::Gray4>(Format::Gray4, 40);
    draws_its_source::<format::Gray2>(Format::Gray2, 40);
    draws_its_source::<format::Mono>(Format::Mono, 40);
    draws_its_source::<format::Xbm>(Format::Xbm, 40);
    draws_its_source::<format::Ssd1306>(Format::Ssd1306, 40);
    draws_its_source::<format::Indexed>(Format::Indexed, 41);
    draws_its_source::<format::Gba4>(Format::Gba4, 15);
    draws_its_source::<format::GameBoy>(Format::GameBoy, 3);
    draws_its_source::<format::Wasm4>(Format::Wasm4, 3);
}

#[test]
fn tables_of_any_length_convert_to_other_colour_types() {
    let pixels = &ramps()[1000..1060];
    let mut drawn = MockDisplay::<Gray4>::new();
    encode::<format::Indexed>(60, pixels, Format::Indexed).converted().draw(&mut drawn).unwrap();
    for (x, &pixel) in (0..).zip(pixels) {
        assert_eq!(drawn.get_pixel(Point::new(x, 0)), Some(rgb(pixel).into()));
    }
    let mut drawn = MockDisplay::<BinaryColor>::new();
    pix!({ sprite s 3x2 { #fff . #000 / . #ccc . } }).converted().draw(&mut drawn).unwrap();
    drawn.assert_pattern(&["# .", " # "]);
    assert_eq!(Rgb888::from(Rgba::new(1, 2, 3, 4)), Rgb888::new(1, 2, 3));
}

/// A colour type that panics at all but white, as some e-paper types do at all but two colours.
#[derive(Clone, Copy, Debug, PartialEq)]
struct White;

impl PixelColor for White {
    type Raw = ();
}

impl From<Rgb888> for White {
    fn from(color: Rgb888) -> Self {
        assert_eq!(color, Rgb888::WHITE);
        Self
    }
}

#[test]
fn only_what_is_drawn_is_converted() {
    fn check<F: format::Format>(format: Format) {
        // Red is off the screen, blue is too faint to draw, and green is outside the part.
        let mut row = [[0, 255, 0, 255]; 8];
        row[..4].copy_from_slice(&[[255, 0, 0, 255], [255; 4], [0, 0, 255, 127], [255; 4]]);
        let sprite = encode::<F>(8, &row.repeat(8), format).converted::<White>();
        let part = sprite.sub_image(&Rectangle::new(Point::zero(), Size::new(4, 1)));
        let mut drawn = MockDisplay::new();
        Image::new(&part, Point::new(-1, 0)).draw(&mut drawn).unwrap();
        let shown = [0, 1, 2, 3].map(|x| drawn.get_pixel(Point::new(x, 0)));
        assert_eq!(shown, [Some(White), None, Some(White), None], "{format:?}");
        let read = [-1, 1, 2, 8].map(|x| sprite.pixel(Point::new(x, 0)));
        assert_eq!(read, [None, Some(White), None, None], "{format:?}");
    }
    check::<format::Indexed>(Format::Indexed);
    check::<format::Gba4>(Format::Gba4);
    check::<format::GameBoy>(Format::GameBoy);
    check::<format::Wasm4>(Format::Wasm4);
    check::<format::Rgba8888>(Format::Rgba8888);
    check::<format::Rgb565>(Format::Rgb565);
}
