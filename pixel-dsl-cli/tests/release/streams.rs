//! Compressed streams of version 1, and the types that decode them.

use crate::macros::assert_built;
use crate::outputs::{digest, picture};
use crate::sprite_api::{draws, key, plain, shared};
use crate::table::{self, Run};
use embedded_graphics_core::pixelcolor::{self as color, BinaryColor, PixelColor};
use embedded_graphics_core::prelude::{OriginDimensions, Size};
use pixel_dsl::format::*;
use pixel_dsl::stream::Stream;
use pixel_dsl::{Animation, BufferTooSmall, Compressed, Compressible, ConvertedCompressed, Rgba};
use pixel_dsl::{include_picjs, include_pix, pix};
use std::error::Error;

pub const STREAMS: &str = include_str!("streams.tsv");
/// Bits of a stream's first byte.
const STORED: u8 = 1;
const MASKED: u8 = 2;

pub fn hexadecimal(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02x}")).collect()
}

#[test]
fn the_command_writes_them() {
    table::check("streams.tsv", describe);
}

pub fn describe(run: &Run) -> String {
    std::fs::read(run.file.as_ref().unwrap()).map_or("-".into(), |it| hexadecimal(&it))
}

/// Asserts that it holds the recorded stream, and gives the released bytes and pixels of the plain
/// picture.
#[track_caller]
fn assert_decodes<F: Compressible, const WIDTH: usize>(it: Compressed<F, WIDTH>, arguments: &str) {
    let (file, flags) = arguments.split_once(' ').unwrap();
    let stream = table::recorded(STREAMS, &format!("build {file} -o out.bin {flags} --compress"));
    assert_holds(it, stream, arguments);
}

/// The same for any stream, in hexadecimal.
#[track_caller]
pub fn assert_holds<F: Compressible, const WIDTH: usize, S: Stream>(
    it: Compressed<F, WIDTH, S>,
    stream: &str,
    arguments: &str,
) {
    let (file, flags) = arguments.split_once(' ').unwrap();
    assert_eq!(hexadecimal(it.data()), stream, "{arguments}");
    assert_built(it.decode_into(&mut vec![0xaa; it.decoded_len()]).unwrap(), arguments);

    let pixels: Vec<u8> = it.pixels().flat_map(Rgba::to_array).collect();
    let line = format!("build {file} -o out.png {flags}");
    let released = table::recorded(include_str!("images.tsv"), &line);
    assert_eq!(digest(&picture(it.width(), it.height(), &pixels)), released, "{arguments}");
}

#[test]
fn every_format_decodes_every_kind_of_body() {
    macro_rules! each {
        ($($name:ident $kind:ident),*; $mask:expr, $opaque:tt, $holed:tt) => {$(
            each!($name $kind ("shaded" 32), 0);
            each!($name $kind ("holed" 32), $mask);
            each!($name $kind $opaque, STORED);
            each!($name $kind $holed, STORED | $mask);
        )*};
        ($name:ident $kind:ident ($file:literal $width:literal), $body:expr) => {{
            const IT: Compressed<$kind, $width> =
                include_pix!(concat!("fixtures/images/", $file, ".png"), format = $name, compress);
            let arguments = concat!("images/", $file, ".png --format ", stringify!($name));
            assert_eq!(IT.data()[0], 0x10 | $body, "{arguments}");
            assert_decodes(IT, arguments);
        }};
    }
    // At 32 bits, `noise` and `specks` are coded, since their alpha varies little.
    each! { rgba8888 Rgba8888, bgra8888 Bgra8888; 0, ("dot" 1), ("motes" 2) }
    each! { indexed Indexed; 0, ("noise" 7), ("specks" 7) }
    each! {
        rgb888 Rgb888, bgr888 Bgr888, rgb565 Rgb565, rgb565_le Rgb565Le, gray8 Gray8, gray4 Gray4,
        gray2 Gray2, mono Mono, xbm Xbm; MASKED, ("noise" 7), ("specks" 7)
    }
}

#[test]
fn coverage_decodes() {
    macro_rules! each {
        ($($name:ident)*) => { $(each!($name "shaded"); each!($name "holed");)* };
        ($name:ident $file:literal) => {
            assert_decodes(
                include_pix!(concat!("fixtures/images/", $file, ".png"), format = $name, compress = small),
                concat!("images/", $file, ".png --format ", stringify!($name)),
            )
        };
    }
    each! { alpha8 alpha4 alpha2 alpha1 }
}

#[test]
fn narrow_indices_decode() {
    let one = include_pix!("fixtures/images/bits.bmp", scale = 4, format = indexed, compress);
    let two = include_pix!("fixtures/four.pix", sprite = "holed", format = indexed, compress);
    let four = include_pix!("fixtures/images/table.png", scale = 2, format = indexed, compress);
    let starts = [one.data(), two.data(), four.data()].map(|data| [data[0], data[1]]);
    assert_eq!(starts, [[0x10, 129], [0x10, 130], [0x10, 132]]);
    assert_decodes(one, "images/bits.bmp --scale 4 --format indexed");
    assert_decodes(two, "four.pix --sprite holed --format indexed");
    assert_decodes(four, "images/table.png --scale 2 --format indexed");
}

/// Generic, so that a new bound fails to compile.
fn any_picture<F, const WIDTH: usize, C>() {
    let _: [fn(&Compressed<F, WIDTH>) -> u32; 2] = [Compressed::width, Compressed::height];
    let _: fn(&Compressed<F, WIDTH>) -> &'static [u8] = Compressed::data;
    let _: fn(&Compressed<F, WIDTH>) -> &'static [Rgba] = Compressed::table;
    let _: fn(&Compressed<F, WIDTH>) -> Size = OriginDimensions::size;
    let _: fn(&ConvertedCompressed<F, WIDTH, C>) -> Size = OriginDimensions::size;
}

fn any_format<F: Compressible, const WIDTH: usize, C: PixelColor + From<color::Rgb888>>() {
    type Decoded<'a> = Result<&'a mut [u8], BufferTooSmall>;
    fn walks<I: Iterator<Item = Rgba> + Clone + 'static>(_: I) {}
    crate::sprite_api::any_format::<F, C>();
    any_picture::<F, WIDTH, C>();
    draws::<ConvertedCompressed<F, WIDTH, C>, C>();
    let _: fn(&Compressed<F, WIDTH>) -> usize = Compressed::decoded_len;
    let _: for<'a> fn(&Compressed<F, WIDTH>, &'a mut [u8]) -> Decoded<'a> = Compressed::decode_into;
    let _: fn(&Compressed<F, WIDTH>) -> ConvertedCompressed<F, WIDTH, C> =
        Compressed::converted::<C>;
    let _ = |picture: &Compressed<F, WIDTH>| walks(picture.pixels());
}

#[test]
fn types_and_traits() {
    macro_rules! formats {
        ($($($format:ident)* => $color:ty;)*) => {$($(
            plain::<Compressed<$format, 2>>();
            key::<Compressed<$format, 2>>();
            any_format::<$format, 2, $color>();
            draws::<Compressed<$format, 2>, $color>();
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
    fn error<T: Error + Eq + 'static>() {}
    plain::<BufferTooSmall>();
    error::<BufferTooSmall>();
    shared::<ConvertedCompressed<Indexed, 2, BinaryColor>>();

    const DOTS: Compressed<Indexed, 2> =
        pix!({ sprite a 2x1 { #f00 . } }, format = indexed, compress, align = 64);
    const _: ConvertedCompressed<Indexed, 2, BinaryColor> = DOTS.converted();
    assert_eq!(const { (DOTS.width(), DOTS.height(), DOTS.decoded_len()) }, (2, 1, 1));
    assert_eq!(const { DOTS.table() }, [Rgba::TRANSPARENT, Rgba::new(255, 0, 0, 255)]);
    assert_eq!(const { DOTS.data() }.as_ptr().addr() % 64, 0);
    assert_eq!(DOTS.decode_into(&mut [7; 3]).unwrap(), [0x80]);
    assert!(DOTS.decode_into(&mut []).is_err());
}

#[test]
fn arrays_modules_and_frames() {
    const ARRAY: [u8; 12] = pix!({ sprite a 2x1 { #fff . } }, format = gray4, compress, array);
    assert_eq!(ARRAY, [0x13, 4, 2, 0, 1, 0, 0x10, 0, 0, 0, 0xf0, 0x80]);

    include_pix!(mod art, "fixtures/frames.pix", format = indexed, compress);
    const WALK: [Compressed<Indexed, 3>; 3] = art::WALK;
    const TIMED: Animation<Compressed<Indexed, 3>> = art::animation::WALK;
    assert_eq!((TIMED.frames(), art::by_name("walk_1")), (&WALK[..], Some(WALK[0])));
    let framed = WALK.map(|it| [&(it.data().len() as u32).to_le_bytes(), it.data()].concat());
    let line = "build frames.pix -o out.bin --sprite walk --format indexed --compress";
    assert_eq!(hexadecimal(&framed.concat()), table::recorded(STREAMS, line));

    const FRAMES: [Compressed<Rgba8888, 16>; 3] =
        include_picjs!("fixtures/slide.picjs", width = 16, fps = 2, compress);
    const SLICES: [&[u8]; 3] =
        include_picjs!("fixtures/slide.picjs", width = 16, fps = 2, compress, array);
    assert_eq!(FRAMES.map(|frame| frame.data()), SLICES);
    let bytes = FRAMES.iter().flat_map(Compressed::pixels).flat_map(Rgba::to_array);
    assert_built(&Vec::from_iter(bytes), "slide.picjs --width 16 --fps 2");
}
