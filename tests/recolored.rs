//! `tinted`, `blended` and `with_colors`, on plain and compressed pictures alike.

use embedded_graphics::pixelcolor::{BinaryColor, Gray8, Rgb565};
use embedded_graphics::{mock_display::MockDisplay, prelude::*, primitives::Rectangle};
use pixel_dsl::pix;

/// The first four pixels of the top row.
fn shown<C: PixelColor>(picture: &impl ImageDrawable<Color = C>) -> [Option<C>; 4] {
    let mut display = MockDisplay::new();
    picture.draw(&mut display).unwrap();
    [0, 1, 2, 3].map(|x| display.get_pixel(Point::new(x, 0)))
}

/// Runs a check on the plain sprite and on both streams.
macro_rules! each_kind {
    ($source:tt, $format:ident, |$picture:ident| $check:expr) => {{
        let $picture = pix!($source, format = $format);
        $check;
        let $picture = pix!($source, format = $format, compress = fast, allow = no_saving);
        $check;
        let $picture = pix!($source, format = $format, compress = small, allow = no_saving);
        $check;
    }};
}

const ON: Option<BinaryColor> = Some(BinaryColor::On);

#[test]
fn a_tint_draws_what_is_at_least_half_covered() {
    macro_rules! check {
        ($($format:ident)*) => {$(
            each_kind!({ sprite s 4x1 { #fff #ffffff7f #ffffff80 . } }, $format, |it| {
                assert_eq!(shown(&it.tinted(BinaryColor::On)), [ON, None, ON, None]);
            });
        )*};
    }
    check!(alpha8 alpha4 alpha2 alpha1 mono xbm);
    let pages =
        pix!({ sprite s 4x1 { #000 #fff . #fff } }, format = ssd1306).tinted(BinaryColor::On);
    assert_eq!(shown(&pages), [None, ON, None, ON]);
    let part = Rectangle::new(Point::new(1, 0), Size::new(2, 1));
    assert_eq!(shown(&pages.sub_image(&part)), [ON, None, None, None]);
}

#[test]
fn blending_mixes_by_coverage() {
    let (light, dark) = (Gray8::new(210), Gray8::new(30));
    macro_rules! check {
        ($($format:ident: $lumas:expr),*) => {$(
            each_kind!({ sprite s 4x1 { #fff #fff5 #fffa . } }, $format, |it| {
                assert_eq!(shown(&it.blended(light, dark)), $lumas.map(|it| Some(Gray8::new(it))));
            });
        )*};
    }
    check!(alpha8: [210, 90, 150, 30], alpha4: [210, 90, 150, 30], alpha2: [210, 90, 150, 30]);
    check!(alpha1: [210, 30, 210, 30], mono: [210, 30, 210, 30]);
}

#[test]
fn blending_takes_one_window() {
    struct Windows(u32);
    impl OriginDimensions for Windows {
        fn size(&self) -> Size {
            Size::new(9, 9)
        }
    }
    impl DrawTarget for Windows {
        type Color = Rgb565;
        type Error = ();
        fn draw_iter<I>(&mut self, _: I) -> Result<(), ()> {
            self.0 += 1;
            Ok(())
        }
    }
    each_kind!({ sprite s 3x2 { #000 . #000 / . #0008 . } }, alpha4, |it| {
        let mut windows = Windows(0);
        it.blended(Rgb565::RED, Rgb565::BLUE).draw(&mut windows).unwrap();
        assert_eq!(windows.0, 1);
    });
}

#[test]
fn indices_take_the_given_colours_as_far_as_those_go() {
    let colors = [9, 1, 2, 3].map(Gray8::new);
    let [_, one, two, three] = colors.map(Some);
    each_kind!({ sprite s 4x1 { #f00 . #0f0 #00f } }, indexed, |it| {
        assert_eq!(shown(&it.with_colors(&colors)), [one, None, two, three]);
        assert_eq!(shown(&it.with_colors(&colors[..3])), [one, None, two, None]);
        assert_eq!(shown(&it.with_colors(&colors[..0])), [None; 4]);
    });
    each_kind!({ sprite s 3x1 { #f00 #0f0 #f00 } }, indexed, |it| {
        assert_eq!(shown(&it.with_colors(&colors[1..])), [one, two, one, None]);
        assert_eq!(shown(&it.with_colors(&colors[1..2])), [one, None, one, None]);
    });
}
