//! Streams decode to what went in, and nothing makes the decoder panic.

use crate::pictures::{Pair, ROW, for_each_format, pair, random};
use crate::specification;
use fastrand::Rng;
use pixel_dsl::{
    __private::compressed, Compressed, Compressible, Sprite, format, include_pix, pix,
};
use pixel_dsl_core::Format;

#[test]
fn every_format_comes_back_as_the_plain_one() {
    fn check<F: Compressible>(format: Format) {
        let mut rng = Rng::with_seed(1);
        let mut kinds = std::collections::BTreeSet::new();
        for case in 0..250 {
            let Pair { plain, packed } = random::<F>(format, &mut rng);
            let length = plain.data().len();
            assert_eq!((packed.width(), packed.height()), (plain.width(), plain.height()));
            assert!(packed.pixels().eq(plain.pixels()), "{format:?} {case}");
            assert_eq!(packed.decoded_len(), length);
            assert_eq!(packed.decode_into(&mut vec![0xaa; length + 1]).unwrap(), plain.data());
            assert!(packed.decode_into(&mut vec![0; length - 1]).is_err());
            assert!(packed.data().len() <= length + plain.mask().map_or(6, |mask| mask.len() + 10));

            let specified = specification::decode(packed.data());
            assert_eq!(specified.data, plain.data(), "{format:?} {case}");
            assert_eq!(specified.mask.as_deref(), plain.mask(), "{format:?} {case}");
            kinds.insert(packed.data()[0]);
        }
        // Coded and stored, each with a mask where the format has one.
        assert_eq!(kinds.len(), if format.takes_mask() { 4 } else { 2 }, "{format:?}: {kinds:?}");
    }
    for_each_format!(check);
}

#[test]
fn every_grey_and_a_mask_fit_together() {
    let pixels: Vec<_> = (0..=255).map(|it| [it, it, it, 255]).chain([[0; 4]]).collect();
    let Pair { plain, packed } = pair::<format::Gray8>(Format::Gray8, 257, &pixels);
    assert!(packed.pixels().eq(plain.pixels()));
    assert!(packed.data().len() < 100);
}

#[test]
fn damaged_streams_still_give_every_pixel() {
    fn check<F: Compressible>(format: Format) {
        let mut rng = Rng::with_seed(2);
        for _ in 0..60 {
            let packed = random::<F>(format, &mut rng).packed;
            let mut stream = packed.data().to_vec();
            for _ in 0..3 {
                let at = rng.usize(..stream.len());
                // Byte 5 would only make the picture very high, and the test slow.
                stream[at] = if at == 5 { 0 } else { rng.u8(..) };
            }
            stream.truncate(rng.usize(..stream.len() * 3));
            let damaged = compressed::<F, ROW>(stream.leak(), packed.table(), false);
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
fn the_example_of_the_specification_is_what_is_written() {
    let stream = pix!({ sprite s 2x1 { #fff . } }, format = gray4, compress, array);
    assert_eq!(stream, [0x13, 4, 2, 0, 1, 0, 16, 0, 0, 0, 0xf0, 0x80]);
}
