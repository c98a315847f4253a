//! Streams decode to what went in, and nothing makes the decoder panic.

use crate::pictures::{Pair, ROW, for_each_format, is_fast, pair, random};
use crate::specification;
use fastrand::Rng;
use pixel_dsl::stream::{Fast, Small, Stream};
use pixel_dsl::{
    __private::compressed, Compressed, Compressible, Sprite, format, include_pix, pix,
};
use pixel_dsl_core::Format;

#[test]
fn every_format_comes_back_as_the_plain_one() {
    fn check<F: Compressible, S: Stream>(format: Format) {
        let mut rng = Rng::with_seed(1);
        let mut kinds = std::collections::BTreeSet::new();
        for case in 0..250 {
            let Pair { plain, packed } = random::<F, S>(format, &mut rng);
            let length = plain.data().len();
            assert_eq!((packed.width(), packed.height()), (plain.width(), plain.height()));
            assert!(packed.pixels().eq(plain.pixels()), "{format:?} {case}");
            assert_eq!(packed.decoded_len(), length);
            assert_eq!(packed.decode_into(&mut vec![0xaa; length + 1]).unwrap(), plain.data());
            assert!(packed.decode_into(&mut vec![0; length - 1]).is_err());
            assert_eq!(
                (packed.bits(), packed.stride()),
                (plain.bits(), length / plain.height() as usize)
            );
            assert!(packed.enumerate_pixels().eq(plain.enumerate_pixels()));
            assert_eq!(packed.pixels().len(), plain.pixels().len());
            let most = length + plain.mask().map_or(6, |mask| mask.len() + 10);
            assert!(is_fast::<S>() || packed.data().len() <= most);

            let specified = specification::decode(packed.data());
            assert_eq!(specified.data, plain.data(), "{format:?} {case}");
            assert_eq!(specified.mask.as_deref(), plain.mask(), "{format:?} {case}");
            kinds.insert(packed.data()[0]);
        }
        // Coded and in `small` stored too, each with a mask where the format has one.
        let bodies = if is_fast::<S>() { 1 } else { 2 };
        assert_eq!(
            kinds.len(),
            bodies << usize::from(format.takes_mask()),
            "{format:?}: {kinds:?}"
        );
    }
    for_each_format!(check);
}

#[test]
fn every_grey_and_a_mask_fit_together() {
    let pixels: Vec<_> = (0..=255).map(|it| [it, it, it, 255]).chain([[0; 4]]).collect();
    let Pair { plain, packed } = pair::<format::Gray8, Small>(Format::Gray8, 257, &pixels);
    assert!(packed.pixels().eq(plain.pixels()));
    assert!(packed.data().len() < 100);
}

#[test]
fn damaged_streams_still_give_every_pixel() {
    fn check<F: Compressible, S: Stream>(format: Format) {
        let mut rng = Rng::with_seed(2);
        for _ in 0..60 {
            let packed = random::<F, S>(format, &mut rng).packed;
            let mut stream = packed.data().to_vec();
            for _ in 0..3 {
                let at = rng.usize(..stream.len());
                // Byte 5 would only make the picture very high, and the test slow.
                stream[at] = if at == 5 { 0 } else { rng.u8(..) };
            }
            stream.truncate(rng.usize(..stream.len() * 3));
            let damaged = compressed::<F, ROW, S>(stream.leak(), packed.table(), false);
            assert_eq!(damaged.pixels().count() as u32, damaged.width() * damaged.height());
            assert!(damaged.decode_into(&mut vec![0; damaged.decoded_len()]).is_ok());
        }
    }
    for_each_format!(check);
}

/// These files were written by version 1, and are never written again.
#[test]
fn streams_of_version_1_keep_their_meaning() {
    fn like<F>(plain: Sprite<F>, stream: &'static [u8]) -> Compressed<F, ROW> {
        compressed(stream, plain.table(), false)
    }
    macro_rules! check {
        ($file:literal, $($call:tt)*) => {
            let plain = include_pix!($($call)*);
            let stream = include_bytes!(concat!("version_1/", $file));
            assert!(like(plain, stream).pixels().eq(plain.pixels()), $file);
            assert_eq!(specification::decode(stream).data, plain.data(), $file);
        };
    }
    check!(
        "mono.bin",
        "tests/compressed/version_1/ball.png",
        format = mono,
        background = "#000",
        dither
    );
    check!("gray4.bin", "tests/compressed/version_1/ball.png", format = gray4);
    check!("indexed.bin", "tests/compressed/version_1/ball.png", format = indexed);
    check!("rgb565.bin", "tests/compressed/version_1/ball.png", format = rgb565);
    check!("rgba8888.bin", "tests/compressed/version_1/ball.png", format = rgba8888);
}

#[test]
fn the_examples_of_the_specification_are_what_is_written() {
    let stream = pix!({ sprite s 20x3 { fill #f00 } }, format = rgb565, compress = fast, array);
    assert_eq!(stream, [0x20, 0x10, 20, 0, 3, 0, 0, 5, 0, 0, 0xe1, 0xf8, 0, 0xd0, 3]);
    let stream =
        pix!({ sprite s 2x1 { #fff . } }, format = gray4, compress, array, allow = no_saving);
    assert_eq!(stream, [0x13, 4, 2, 0, 1, 0, 16, 0, 0, 0, 0xf0, 0x80]);
}

#[test]
fn rows_come_in_any_number_from_any_row() {
    fn check<F: Compressible, S: Stream>(format: Format) {
        let mut rng = Rng::with_seed(7);
        for _ in 0..30 {
            let Pair { plain, packed } = random::<F, S>(format, &mut rng);
            let (first, stride) = (rng.u32(..packed.height() + 2), packed.stride());
            let mut rest = plain.data().get(first as usize * stride..).unwrap_or_default();
            let mut rows = packed.rows_from(first);
            while !rest.is_empty() {
                assert_eq!((packed.height() - rows.y()) as usize * stride, rest.len());
                assert!(rows.decode_into(&mut vec![0; stride - 1]).is_err());
                let mut buffer = vec![0xaa; rng.usize(stride..stride * 20)];
                let length = rest.len().min(buffer.len() / stride * stride);
                assert_eq!(
                    rows.decode_into(&mut buffer).unwrap(),
                    rest.split_off(..length).unwrap()
                );
            }
            assert_eq!((rows.y(), rows.decode_into(&mut []).unwrap().len()), (packed.height(), 0));
        }
    }
    for_each_format!(check);
}

#[test]
fn a_fast_band_needs_none_of_those_above_it() {
    let picture = include_pix!("docs/img/ripples.png", format = rgb565, compress = fast);
    let mut stream = picture.data().to_vec();
    let first_band = 7 + 2 * usize::from(stream[6]);
    let length = usize::from(u16::from_le_bytes([stream[first_band], stream[first_band + 1]]));
    stream[first_band + 3..][..length].fill(0x55);
    let damaged = compressed::<format::Rgb565, 128, Fast>(stream.leak(), &[], true);
    let plain = include_pix!("docs/img/ripples.png", format = rgb565);
    let mut buffer = vec![0; plain.data().len()];
    assert!(damaged.decode_into(&mut buffer).unwrap() != plain.data());
    assert!(*damaged.rows_from(16).decode_into(&mut buffer).unwrap() == plain.data()[16 * 256..]);
}

#[test]
fn debug_gives_the_size_and_format_alone() {
    let plain = pix!({ sprite s 640x480 { fill #f00 } }, format = gray2);
    assert_eq!(format!("{plain:?}"), "Sprite { width: 640, height: 480, format: Gray2, .. }");
    let packed = pix!({ sprite s 640x480 { fill #f00 } }, compress = fast);
    let expected = "Compressed { width: 640, height: 480, format: Rgba8888, stream: Fast, .. }";
    assert_eq!(format!("{packed:?}"), expected);
    let mut words = [0; 6];
    let frame = pixel_dsl::WordFrameBuffer::new(&mut words, 3).unwrap();
    assert_eq!(format!("{frame:?}"), "WordFrameBuffer { width: 3, height: 2, .. }");
}
