//! JPEG files from an independent encoder.

use jpeg_encoder::{ColorType, Encoder};
use pixel_dsl_core::{Code, Image};
use pixel_dsl_import::{BAD_IMAGE, MAX_PHOTO_PIXELS, jpeg};

const RED: [u8; 3] = [255, 0, 0];
const GREEN: [u8; 3] = [0, 255, 0];
const BLUE: [u8; 3] = [0, 0, 255];
const WHITE: [u8; 3] = [255; 3];

/// 64x32, with a colour in each quarter, row by row.
fn file<const N: usize>(
    quarters: [[u8; N]; 4],
    kind: ColorType,
    adjust: impl Fn(&mut Encoder<&mut Vec<u8>>),
) -> Vec<u8> {
    let data = (0..64 * 32).flat_map(|at| quarters[at / (64 * 16) * 2 + at % 64 / 32]);
    let mut file = Vec::new();
    let mut encoder = Encoder::new(&mut file, 95);
    adjust(&mut encoder);
    encoder.encode(&data.collect::<Vec<_>>(), 64, 32, kind).unwrap();
    file
}

#[track_caller]
fn assert_quarters(file: &[u8], expected: [[u8; 3]; 4]) -> Image {
    let image =
        jpeg::decode(file, MAX_PHOTO_PIXELS).unwrap().frames.remove(0).picture.into_colors();
    for ((x, y), [r, g, b]) in [(1, 1), (3, 1), (1, 3), (3, 3)].into_iter().zip(expected) {
        let found = image.pixel(image.width() * x / 4, image.height() * y / 4).unwrap().to_array();
        assert!(found.iter().zip([r, g, b, 255]).all(|(a, b)| a.abs_diff(b) <= 4), "{found:?}");
    }
    image
}

#[test]
fn every_kind_is_read() {
    let colors = [RED, GREEN, BLUE, WHITE];
    let inks = colors.map(|[r, g, b]| [!r, !g, !b, 0]);
    for is_progressive in [false, true] {
        let adjust = |encoder: &mut Encoder<&mut Vec<u8>>| encoder.set_progressive(is_progressive);
        assert_quarters(&file(colors, ColorType::Rgb, adjust), colors);
        assert_quarters(&file(inks, ColorType::Cmyk, adjust), colors);
        assert_quarters(&file(inks, ColorType::CmykAsYcck, adjust), colors);
        let greys = [0, 80, 160, 255];
        assert_quarters(
            &file(greys.map(|it| [it]), ColorType::Luma, adjust),
            greys.map(|it| [it; 3]),
        );
    }
}

#[test]
fn each_orientation_is_turned_upright() {
    // Exif names the sides that the first row and the first column are on.
    let upright = [
        [RED, GREEN, BLUE, WHITE],
        [GREEN, RED, WHITE, BLUE],
        [WHITE, BLUE, GREEN, RED],
        [BLUE, WHITE, RED, GREEN],
        [RED, BLUE, GREEN, WHITE],
        [BLUE, RED, WHITE, GREEN],
        [WHITE, GREEN, BLUE, RED],
        [GREEN, WHITE, RED, BLUE],
    ];
    for (number, expected) in (1..).zip(upright) {
        for block in [
            [&b"Exif\0\0MM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01"[..], &[0, number], &[0; 6]],
            [&b"Exif\0\0II*\0\x08\0\0\0\x01\0\x12\x01\x03\0\x01\0\0\0"[..], &[number, 0], &[0; 6]],
        ] {
            let file = file(upright[0], ColorType::Rgb, |it| {
                it.add_app_segment(1, &block.concat()).unwrap()
            });
            assert_eq!(assert_quarters(&file, expected).width(), if number < 5 { 64 } else { 32 });
        }
    }
}

#[test]
fn a_file_that_is_cut_short_or_too_large_is_refused() {
    let mut file = file([RED, GREEN, BLUE, WHITE], ColorType::Rgb, |_| {});
    let code = |file: &[u8]| jpeg::decode(file, MAX_PHOTO_PIXELS).unwrap_err().code();
    for length in [3, 100, file.len() - 40] {
        assert_eq!(code(&file[..length]), BAD_IMAGE, "{length}");
    }
    let frame = file.windows(2).position(|it| it == [0xff, 0xc0]).unwrap();
    file[frame + 5..][..4].copy_from_slice(&[0x20, 0x01, 0x20, 0x00]);
    assert_eq!(code(&file), Code::LIMIT_PIXELS);
}
