//! `Blit`, the frame buffers, trimmed regions and single pixels for embedded-graphics.

use crate::macros::assert_built;
use crate::sprite_api::shared;
use embedded_graphics_core::image::GetPixel;
use embedded_graphics_core::pixelcolor::{self as color, BinaryColor, PixelColor};
use embedded_graphics_core::prelude::{Point, Size};
use embedded_graphics_core::primitives::Rectangle;
use pixel_dsl::format::*;
use pixel_dsl::{Blit, Converted, Flip, FrameBuffer, Region, Rgba, Sprite, WordFrameBuffer};
use pixel_dsl::{include_pix, pix};

const WHITE: Rgba = Rgba::new(255, 255, 255, 255);
const DOTS: Sprite<Indexed> = pix!({ sprite a 2x1 { #f00 . } }, format = indexed);

include_pix!(mod trimmed, "fixtures/bordered.pix", atlas, trim);

fn reads<T: GetPixel<Color = C>, C>() {}

/// Generic, so that a new bound fails to compile.
fn any_format<F: Format, C: PixelColor + From<color::Rgb888>>() {
    fn copies<T: Copy>() {}
    copies::<Blit<'static, F>>();
    reads::<Converted<F, C>, C>();
    let _: fn(&'static Sprite<F>) -> Blit<'static, F> = Blit::new;
    let _: fn(Blit<'static, F>, Region) -> Blit<'static, F> = Blit::region;
    let _: fn(Blit<'static, F>, Flip) -> Blit<'static, F> = Blit::flip;
    let _: fn(Blit<'static, F>, u32) -> Blit<'static, F> = Blit::scale;
    let _: fn(&mut FrameBuffer<'static>, Rgba) = FrameBuffer::clear;
    let _: fn(&mut FrameBuffer<'static>, Blit<'_, F>, i32, i32) = FrameBuffer::draw::<F>;
    let _: fn(&'static mut [u32], u32) -> Option<WordFrameBuffer<'static>> = WordFrameBuffer::new;
    let _: fn(&mut WordFrameBuffer<'static>, Rgba) = WordFrameBuffer::clear;
    let _: fn(&mut WordFrameBuffer<'static>, Blit<'_, F>, i32, i32) = WordFrameBuffer::draw::<F>;
    let _: fn(_, &Sprite<F>, i32, i32, Flip) = WordFrameBuffer::blit::<F>;
    let _: fn(_, &Sprite<F>, Region, i32, i32, Flip) = WordFrameBuffer::blit_region::<F>;
}

/// `Blit::table` compiles only for the formats that have one.
fn any_table<F: Format>() {
    let _: fn(Blit<'static, F>, &'static [Rgba]) -> Blit<'static, F> = Blit::table;
}

#[test]
fn types_and_traits() {
    macro_rules! formats {
        ($($($format:ident)* => $color:ty;)*) => {$($(
            any_format::<$format, $color>();
            shared::<Blit<'_, $format>>();
            reads::<Sprite<$format>, $color>();
        )*)*};
    }
    formats! {
        Rgba8888 Bgra8888 Rgb888 Bgr888 Indexed Gba4 GameBoy Wasm4 => color::Rgb888;
        Rgb565 Rgb565Le => color::Rgb565;
        Gray8 => color::Gray8;
        Gray4 => color::Gray4;
        Gray2 => color::Gray2;
        Mono Xbm Ssd1306 => BinaryColor;
    }
    any_table::<Indexed>();
    any_table::<Gba4>();
    any_table::<GameBoy>();
    any_table::<Wasm4>();
    shared::<WordFrameBuffer<'_>>();
    const _: Blit<'static> =
        Blit::new(&trimmed::ATLAS).region(trimmed::atlas::DOT).flip(Flip::Both).scale(2);
    const _: Blit<'static, Indexed> = Blit::new(&DOTS).table(&[WHITE]);
}

#[test]
fn single_pixels() {
    let dots = pix!({ sprite a 2x1 { #fff . } }, format = mono);
    let found = [-1, 0, 1, 2].map(|x| GetPixel::pixel(&dots, Point::new(x, 0)));
    assert_eq!(found, [None, Some(BinaryColor::On), None, None]);
    assert_eq!(dots.converted().pixel(Point::zero()), Some(color::Rgb888::new(255, 255, 255)));
}

#[test]
fn scales_and_tables() {
    let table = [Rgba::TRANSPARENT, Rgba::new(1, 2, 3, 255)];
    let blit = Blit::new(&DOTS).flip(Flip::Horizontal).scale(2).table(&table);

    let mut words = [0xff00_0000; 8];
    assert!(WordFrameBuffer::new(&mut words, 3).is_none());
    let mut frame = WordFrameBuffer::new(&mut words, 4).unwrap();
    frame.clear(WHITE);
    frame.draw(blit, -1, 1);
    frame.draw(blit.scale(0), 0, 0);
    frame.blit(&pix! { sprite a 1x1 { #ff000080 } }, 0, 0, Flip::None);
    assert_eq!(words[..4], [0xff_7f7f, 0xff_ffff, 0xff_ffff, 0xff_ffff]);
    assert_eq!(words[4..], [0xff_ffff, 0x01_0203, 0x01_0203, 0xff_ffff]);

    let mut bytes = [0; 8];
    let mut frame = FrameBuffer::new(&mut bytes, 2).unwrap();
    frame.clear(Rgba::new(9, 8, 7, 6));
    frame.draw(blit, -1, 0);
    assert_eq!(bytes, [9, 8, 7, 6, 1, 2, 3, 255]);
}

#[test]
fn trimmed_regions() {
    let dot = trimmed::atlas::DOT;
    let sides: [u32; 4] = [dot.offset_x, dot.offset_y, dot.original_width, dot.original_height];
    assert_eq!(sides, [1, 2, 6, 5]);
    let corner = Point::new(dot.x as i32, dot.y as i32);
    assert_eq!(Rectangle::from(dot), Rectangle::new(corner, Size::new(2, 2)));
    for flip in [Flip::None, Flip::Horizontal, Flip::Vertical, Flip::Both] {
        let (mut whole, mut part) = ([0; 30], [0; 30]);
        WordFrameBuffer::new(&mut whole, 6).unwrap().blit(&trimmed::DOT, 0, 0, flip);
        WordFrameBuffer::new(&mut part, 6).unwrap().blit_region(&trimmed::ATLAS, dot, 0, 0, flip);
        assert_eq!((part, part.contains(&0xff_0000)), (whole, true));
    }
}

#[test]
fn atlas_options() {
    include_pix!(
        mod art, "fixtures/bordered.pix",
        atlas, trim, extrude = 1, padding = 1, power_of_two, max_size = 32, premultiply
    );
    assert_built(trimmed::ATLAS.data(), "bordered.pix --atlas --trim");
    assert_built(
        art::ATLAS.data(),
        "bordered.pix --atlas --trim --extrude 1 --padding 1 --power-of-two --max-size 32 --premultiply",
    );
}

#[test]
fn frame_sizes() {
    const fn sizes(bytes: &FrameBuffer<'_>, words: &WordFrameBuffer<'_>) -> [u32; 4] {
        [bytes.width(), bytes.height(), words.width(), words.height()]
    }
    let (mut bytes, mut words) = ([0; 24], [0; 20]);
    let bytes = FrameBuffer::new(&mut bytes, 2).unwrap();
    assert_eq!(sizes(&bytes, &WordFrameBuffer::new(&mut words, 4).unwrap()), [2, 3, 4, 5]);
}
