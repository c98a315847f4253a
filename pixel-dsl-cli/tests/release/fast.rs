//! The stream `fast`, and what both streams have gained with it.

#![allow(clippy::type_complexity, reason = "signatures are spelled out")]

use crate::sprite_api::{draws, key, plain, shared};
use crate::streams::{assert_holds, describe, hexadecimal};
use crate::table;
use embedded_graphics_core::pixelcolor::{self as color, BinaryColor, PixelColor};
use embedded_graphics_core::prelude::{OriginDimensions, Size};
use pixel_dsl::format::*;
use pixel_dsl::stream::{Fast, Small, Stream};
use pixel_dsl::{Animation, BufferTooSmall, Compressed, Compressible, ConvertedCompressed, Rows};
use pixel_dsl::{Flip, FrameBuffer, Rgba, WordFrameBuffer, include_pix, pix};

pub const FAST: &str = include_str!("fast.tsv");

#[test]
fn the_command_writes_it() {
    table::check("fast.tsv", describe);
}

#[track_caller]
fn assert_decodes<F: Compressible, const WIDTH: usize>(
    it: Compressed<F, WIDTH, Fast>,
    arguments: &str,
) {
    let (file, flags) = arguments.split_once(' ').unwrap();
    let line = format!("build {file} -o out.bin {flags} --compress=fast");
    assert_holds(it, table::recorded(FAST, &line), arguments);
}

/// Takes a file, a format and any option, which is also the name of its flag.
macro_rules! decodes {
    ($file:literal $format:ident $(, $option:ident = $value:tt)?) => {
        assert_decodes(
            include_pix!(concat!("fixtures/", $file), $($option = $value,)? format = $format, compress = fast),
            concat!($file, $(" --", stringify!($option), " ", $value,)? " --format ", stringify!($format)),
        )
    };
}

#[test]
fn every_format_decodes() {
    macro_rules! each {
        ($($file:literal)*; $formats:tt) => { $(each!($file $formats);)* };
        ($file:literal [$($format:ident)*]) => { $(decodes!($file $format);)* };
    }
    each! {
        "images/shaded.png" "images/holed.png";
        [rgba8888 bgra8888 rgb888 bgr888 rgb565 rgb565_le gray8 gray4 gray2 mono xbm indexed alpha8 alpha4 alpha2 alpha1]
    }
    each! { "images/specks.png" [rgb888 rgb565 gray8 xbm] }
}

#[test]
fn narrow_indices_and_several_bands_decode() {
    decodes!("images/bits.bmp" indexed, scale = 4);
    decodes!("four.pix" indexed, sprite = "holed");
    decodes!("images/table.png" indexed, scale = 2);
    decodes!("images/holed.png" gray2, scale = 3);
    decodes!("images/shaded.png" rgb565, rotate = 90);
    decodes!("images/holed.png" rgb888, rotate = 90);
}

/// Generic, so that a new bound fails to compile.
fn any_picture<F, const WIDTH: usize, C, S>() {
    let _: [fn(&Compressed<F, WIDTH, S>) -> u32; 2] = [Compressed::width, Compressed::height];
    let _: fn(&Compressed<F, WIDTH, S>) -> &'static [u8] = Compressed::data;
    let _: fn(&Compressed<F, WIDTH, S>) -> &'static [Rgba] = Compressed::table;
    let _: fn(&Compressed<F, WIDTH, S>) -> Size = OriginDimensions::size;
    let _: fn(&ConvertedCompressed<F, WIDTH, C, S>) -> Size = OriginDimensions::size;
}

fn any_stream<F: Compressible, const W: usize, C: PixelColor + From<color::Rgb888>, S: Stream>() {
    type Decoded<'a> = Result<&'a mut [u8], BufferTooSmall>;
    fn walks<T, I: ExactSizeIterator<Item = T> + Clone + 'static>(_: I) {}
    fn copies<T: Copy + 'static>() {}
    copies::<S>();
    any_picture::<F, W, C, S>();
    draws::<ConvertedCompressed<F, W, C, S>, C>();
    let _: fn(&Compressed<F, W, S>) -> u32 = Compressed::bits;
    let _: [fn(&Compressed<F, W, S>) -> usize; 2] = [Compressed::stride, Compressed::decoded_len];
    let _: for<'a> fn(&Compressed<F, W, S>, &'a mut [u8]) -> Decoded<'a> = Compressed::decode_into;
    let _: fn(&Compressed<F, W, S>) -> ConvertedCompressed<F, W, C, S> = Compressed::converted::<C>;
    let _: fn(Compressed<F, W, S>) -> image::RgbaImage = From::from;
    let _: fn(&Compressed<F, W, S>, u32) -> Rows<F, W, S> = Compressed::rows_from;
    let _: fn(&Rows<F, W, S>) -> u32 = Rows::y;
    let _: fn(&Rows<F, W, S>) -> Rows<F, W, S> = Clone::clone;
    let _: for<'a> fn(&mut Rows<F, W, S>, &'a mut [u8]) -> Decoded<'a> = Rows::decode_into;
    let _: fn(_, &Compressed<F, W, S>, i32, i32, Flip) = FrameBuffer::blit_compressed::<F, W, S>;
    let _: fn(_, &Compressed<F, W, S>, i32, i32, Flip) =
        WordFrameBuffer::blit_compressed::<F, W, S>;
    let _ = |picture: &Compressed<F, W, S>| walks::<Rgba, _>(picture.pixels());
    let _ = |it: &Compressed<F, W, S>| walks::<(u32, u32, Rgba), _>(it.enumerate_pixels());
}

#[test]
fn types_and_traits() {
    macro_rules! formats {
        ($($($format:ident)* => $color:ty;)*) => {$($(
            draws::<Compressed<$format, 2, Fast>, $color>();
        )*)*};
    }
    formats! {
        Rgba8888 Bgra8888 Rgb888 Bgr888 Indexed => color::Rgb888;
        Rgb565 Rgb565Le => color::Rgb565;
        Gray8 => color::Gray8;
        Gray4 => color::Gray4;
        Gray2 => color::Gray2;
        Mono Xbm => BinaryColor;
    }
    any_stream::<Indexed, 2, BinaryColor, Fast>();
    any_stream::<Indexed, 2, BinaryColor, Small>();
    plain::<(Fast, Small, Compressed<Alpha4, 2, Fast>)>();
    key::<(Fast, Small, Compressed<Alpha4, 2, Fast>)>();
    shared::<(Rows<Rgb565, 2, Fast>, Rows<Rgb565, 2>, ConvertedCompressed<Mono, 2, u8, Fast>)>();
    // A type that names no stream is of `Small`.
    let _: fn(Compressed<Mono, 2>) -> Compressed<Mono, 2, Small> = |it| it;
    let _: fn(Rows<Mono, 2>) -> Rows<Mono, 2, Small> = |it| it;

    const DOTS: Compressed<Indexed, 2, Fast> =
        pix!({ sprite a 2x1 { #f00 . } }, format = indexed, compress = fast);
    const _: ConvertedCompressed<Indexed, 2, BinaryColor, Fast> = DOTS.converted();
    const fn next_row(rows: &Rows<Indexed, 2, Fast>) -> u32 {
        rows.y()
    }
    assert_eq!(const { (DOTS.bits(), DOTS.stride(), DOTS.decoded_len()) }, (1, 1, 1));
    assert_eq!(next_row(&DOTS.rows_from(0)), 0);
    assert_eq!(DOTS.enumerate_pixels().nth(1), Some((1, 0, Rgba::TRANSPARENT)));
    assert_eq!(image::RgbaImage::from(DOTS).as_raw(), &[255, 0, 0, 255, 0, 0, 0, 0]);
}

#[test]
fn rows_and_frame_buffers() {
    fn check<S: Stream>(picture: Compressed<Rgb565, 16, S>) {
        let plain = include_pix!("fixtures/images/holed.png", rotate = 90, format = rgb565);
        let (mut rows, mut buffer) = (picture.rows_from(15), [0; 10 * 32 + 7]);
        assert!(rows.decode_into(&mut buffer[..31]).is_err());
        for (from, to) in [(15, 25), (25, 32), (32, 32)] {
            assert_eq!(rows.y() as usize, from);
            assert_eq!(rows.decode_into(&mut buffer).unwrap(), &plain.data()[from * 32..to * 32]);
        }

        let (mut found, mut expected) = ([7; 200], [7; 200]);
        WordFrameBuffer::new(&mut found, 10).unwrap().blit_compressed(&picture, -3, 2, Flip::Both);
        WordFrameBuffer::new(&mut expected, 10).unwrap().blit(&plain, -3, 2, Flip::Both);
        assert_eq!(found, expected);
        let (mut found, mut expected) = ([7; 200], [7; 200]);
        FrameBuffer::new(&mut found, 10).unwrap().blit_compressed(&picture, 1, -14, Flip::None);
        FrameBuffer::new(&mut expected, 10).unwrap().blit(&plain, 1, -14, Flip::None);
        assert_eq!(found, expected);
    }
    check(include_pix!("fixtures/images/holed.png", rotate = 90, format = rgb565, compress = fast));
    check(include_pix!("fixtures/images/holed.png", rotate = 90, format = rgb565, compress));
}

#[test]
fn arrays_and_modules() {
    const RED: [u8; 15] =
        pix!({ sprite a 20x3 { fill #f00 } }, format = rgb565, compress = fast, array);
    assert_eq!(hexadecimal(&RED), "20101400030000050000e1f800d003");

    include_pix!(mod art, "fixtures/frames.pix", format = indexed, compress = fast);
    const WALK: Animation<Compressed<Indexed, 3, Fast>> = art::animation::WALK;
    assert_eq!(WALK.frames(), art::WALK);
    let framed = art::WALK.map(|it| [&(it.data().len() as u32).to_le_bytes(), it.data()].concat());
    let line = "build frames.pix -o out.bin --sprite walk --format indexed --compress=fast";
    assert_eq!(hexadecimal(&framed.concat()), table::recorded(FAST, line));
}
