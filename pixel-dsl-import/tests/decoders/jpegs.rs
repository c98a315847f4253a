//! JPEG files from an independent encoder.

use jpeg_encoder::{ColorType, Encoder, SamplingFactor};
use pixel_dsl_core::__private::Area;
use pixel_dsl_core::{Code, Diagnostic, Image, art::Art};
use pixel_dsl_import::resize::{self, Placement, Span};
use pixel_dsl_import::{BAD_IMAGE, Drawing, jpeg::Jpeg};

const RED: [u8; 3] = [255, 0, 0];
const GREEN: [u8; 3] = [0, 255, 0];
const BLUE: [u8; 3] = [0, 0, 255];
const WHITE: [u8; 3] = [255; 3];

const COLORS: [[u8; 3]; 4] = [RED, GREEN, BLUE, WHITE];

fn decode(file: &[u8]) -> Result<Art, Diagnostic> {
    Jpeg::read(file)?.decode()
}

fn distances(one: &[u8], other: &[u8]) -> Vec<u8> {
    assert_eq!(one.len(), other.len());
    one.iter().zip(other).map(|(a, b)| a.abs_diff(*b)).collect()
}

fn markers(file: &[u8], marker: u8) -> Vec<usize> {
    (0..file.len() - 1).filter(|&at| file[at..at + 2] == [0xff, marker]).collect()
}

fn exif(orientation: u8) -> Vec<u8> {
    [&b"Exif\0\0MM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01"[..], &[0, orientation], &[0; 6]]
        .concat()
}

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
    let image = decode(file).unwrap().frames.remove(0).picture.into_colors();
    for ((x, y), [r, g, b]) in [(1, 1), (3, 1), (1, 3), (3, 3)].into_iter().zip(expected) {
        let found = image.pixel(image.width() * x / 4, image.height() * y / 4).unwrap().to_array();
        assert!(found.iter().zip([r, g, b, 255]).all(|(a, b)| a.abs_diff(b) <= 4), "{found:?}");
    }
    image
}

#[test]
fn every_kind_is_read() {
    let colors = COLORS;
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
    let code = |file: &[u8]| decode(file).unwrap_err().code();
    for length in [3, 100, file.len() - 40] {
        assert_eq!(code(&file[..length]), BAD_IMAGE, "{length}");
    }
    let frame = file.windows(2).position(|it| it == [0xff, 0xc0]).unwrap();
    file[frame + 5..][..4].copy_from_slice(&[0x20, 0x01, 0x20, 0x00]);
    assert_eq!(code(&file), Code::LIMIT_PIXELS);
}

/// libjpeg-turbo 2.1's `cjpeg` made each file from a part of the example's lake, and its `djpeg`
/// the PNG beside it.
#[test]
fn files_come_out_as_libjpeg_reads_them() {
    for name in ["refined", "mixed", "thirds", "separate", "rgb"] {
        let read = |ending| std::fs::read(format!("tests/decoders/jpegs/{name}.{ending}")).unwrap();
        let found = crate::colors(&decode(&read("jpg")).unwrap(), 0);
        let worst = distances(&found, &crate::oracle(&read("png"))).into_iter().max();
        assert!(worst <= Some(4), "{name}: {worst:?}");
    }
}

#[test]
fn every_sampling_is_read_in_every_layout() {
    for (across, down) in [(1, 1), (2, 1), (1, 2), (2, 2), (4, 1), (1, 4), (4, 2), (2, 4)] {
        // With tables of its own, the encoder writes a scan for each component.
        for [has_own_tables, is_progressive] in [[false, false], [true, false], [false, true]] {
            let file = file(COLORS, ColorType::Rgb, |it| {
                it.set_sampling_factor(SamplingFactor::from_factors(across, down).unwrap());
                it.set_optimized_huffman_tables(has_own_tables);
                it.set_progressive(is_progressive);
            });
            assert_quarters(&file, COLORS);
        }
    }
}

#[test]
fn stray_bytes_a_second_exif_and_missing_tables_are_no_fault() {
    let plain = file(COLORS, ColorType::Rgb, |it| it.set_restart_interval(2));
    for marker in [0xdb, 0xc0, 0xda, 0xd1, 0xd9] {
        let (before, after) = plain.split_at(markers(&plain, marker)[0]);
        assert_quarters(&[before, b"\0\x55\xff", after].concat(), COLORS);
    }
    let tables = markers(&plain, 0xc4)[0]..markers(&plain, 0xdd)[0];
    assert_quarters(&[&plain[..tables.start], &plain[tables.end..]].concat(), COLORS);
    let twice = file(COLORS, ColorType::Rgb, |it| {
        [6, 1].iter().for_each(|&turn| it.add_app_segment(1, &exif(turn)).unwrap());
    });
    assert_quarters(&twice, [BLUE, RED, WHITE, GREEN]);
}

#[test]
fn data_that_ends_early_is_never_silent() {
    for name in ["refined", "thirds", "separate"] {
        let whole = std::fs::read(format!("tests/decoders/jpegs/{name}.jpg")).unwrap();
        for length in 2..whole.len() - 3 {
            let ended = decode(&[&whole[..length], b"\xff\xd9"].concat());
            assert!(!ended.is_ok_and(|it| it.warnings.is_empty()), "{name} {length}");
            assert!(decode(&whole[..length]).is_err(), "{name} {length}");
        }
    }
}

#[test]
fn a_tail_of_zeros_is_an_error() {
    for name in ["refined", "thirds", "separate"] {
        let whole = std::fs::read(format!("tests/decoders/jpegs/{name}.jpg")).unwrap();
        for length in (2..whole.len() - 6).step_by(3) {
            assert!(decode(&[&whole[..length], &[0; 4000]].concat()).is_err(), "{name} {length}");
        }
    }
}

#[test]
fn data_that_is_left_over_is_warned_of_but_padding_and_strays_are_not() {
    let plain = file(COLORS, ColorType::Rgb, |it| it.set_restart_interval(2));
    let warnings = |marker, bytes: &[u8]| {
        let (before, after) = plain.split_at(markers(&plain, marker)[0]);
        let art = decode(&[before, bytes, after].concat()).unwrap();
        Vec::from_iter(art.warnings.iter().map(|it| it.code().as_str()))
    };
    for marker in [0xd1, 0xd9] {
        assert_eq!(warnings(marker, b"\x55"), ["import.damaged_data"]);
        assert_eq!(warnings(marker, &[0x55; 40]), ["import.damaged_data"]);
        assert_eq!([warnings(marker, &[0; 40]), warnings(marker, b"\xff\xff")], [[""; 0]; 2]);
    }
    assert_eq!([0xdb, 0xc0, 0xda].map(|it| warnings(it, b"\0\x55\xff").len()), [0; 3]);
    assert_eq!(decode(&plain[..plain.len() - 2]).unwrap().warnings.len(), 1, "it has no end");
}

#[test]
fn the_height_may_follow_the_first_scan() {
    let mut file = file(COLORS, ColorType::Rgb, |it| it.set_restart_interval(2));
    let (height, end) = (markers(&file, 0xc0)[0] + 6, file.len() - 2);
    file[height] = 0;
    file.splice(end..end, [0xff, 0xdc, 0, 4, 0, 32]);
    assert_eq!(assert_quarters(&file, COLORS).height(), 32);
}

#[test]
fn a_changed_file_never_panics() {
    let mut rng = fastrand::Rng::with_seed(1);
    for name in ["refined", "mixed", "separate"] {
        let whole = std::fs::read(format!("tests/decoders/jpegs/{name}.jpg")).unwrap();
        let size =
            markers(&whole, 0xc0).into_iter().chain(markers(&whole, 0xc2)).next().unwrap() + 5;
        for _ in 0..400 {
            let mut file = whole.clone();
            (0..2).for_each(|_| file[rng.usize(..whole.len())] = rng.u8(..));
            file[size..size + 4].copy_from_slice(&whole[size..size + 4]);
            assert!(decode(&file).map_or(true, |it| it.frames[0].picture.size() == (35, 19)));
        }
    }
}

#[test]
fn decoding_small_gives_what_shrinking_the_whole_does() {
    let pixel = |at: usize| [(at % 203) as u8, (at / 203 * 3 / 2) as u8, 255 - (at % 203) as u8];
    for orientation in [1, 3, 6] {
        let mut file = Vec::new();
        let mut encoder = Encoder::new(&mut file, 95);
        encoder.add_app_segment(1, &exif(orientation)).unwrap();
        encoder
            .encode(&Vec::from_iter((0..203 * 165).flat_map(pixel)), 203, 165, ColorType::Rgb)
            .unwrap();
        let whole = decode(&file).unwrap().frames.remove(0).picture.into_colors();
        let area = Area { left: 3, top: 2, width: 161, height: 162 };
        let part = Image { grid: whole.grid.part(area.left, area.top, area.width, area.height) };
        for side in [10, 20, 40, 80, 170] {
            let span = |original| Span { original, resized: side.into(), result: side };
            let placement = Placement { across: span(area.width), down: span(area.height) };
            let small =
                Jpeg::read(&file).unwrap().draw(&[area], &placement).unwrap().images.remove(0);
            let all = distances(small.data(), resize::smooth(&part, &placement).data());
            let mean = all.iter().map(|&it| f64::from(it)).sum::<f64>() / all.len() as f64;
            assert!(mean < 0.5, "{orientation} {side}: {mean}");
        }
    }
}

#[test]
fn a_pattern_that_is_too_fine_to_decode_keeps_its_brightness() {
    let mut file = Vec::new();
    let stripes = Vec::from_iter((0..64 * 64).map(|at| if at % 2 == 0 { 0 } else { 255 }));
    Encoder::new(&mut file, 95).encode(&stripes, 64, 64, ColorType::Luma).unwrap();
    let span = Span { original: 64, resized: 4, result: 4 };
    let whole = Area { left: 0, top: 0, width: 64, height: 64 };
    let drawn = Jpeg::read(&file).unwrap().draw(&[whole], &Placement { across: span, down: span });
    // Half of white's light is 188 in sRGB.
    assert!(drawn.unwrap().images[0].pixels().iter().all(|it| it[0].abs_diff(188) <= 2));
}

fn encoded(width: usize, height: usize, pixel: impl Fn(usize, usize) -> [u8; 3]) -> Vec<u8> {
    let (mut file, data) =
        (Vec::new(), (0..width * height).flat_map(|at| pixel(at % width, at / width)));
    let encoder = Encoder::new(&mut file, 95);
    encoder.encode(&Vec::from_iter(data), width as u16, height as u16, ColorType::Rgb).unwrap();
    file
}

fn shrunk(file: &[u8], side: u32) -> Image {
    let jpeg = Jpeg::read(file).unwrap();
    let ((width, height), span) =
        (jpeg.size(), |original| Span { original, resized: side.into(), result: side });
    let placement = Placement { across: span(width), down: span(height) };
    jpeg.draw(&[Area { left: 0, top: 0, width, height }], &placement).unwrap().images.remove(0)
}

#[test]
fn thin_coloured_lines_keep_their_colour() {
    let file = encoded(64, 64, |x, _| if x % 4 == 0 { GREEN } else { [0; 3] });
    // A quarter of full light is 137 in sRGB.
    let worst = distances(shrunk(&file, 4).data(), &[0, 137, 0, 255].repeat(16)).into_iter().max();
    assert!(worst <= Some(4), "{worst:?}");
}

#[test]
fn what_fills_the_last_blocks_does_not_show() {
    // Its header is cut to 201x201, which leaves black beyond the picture.
    let mut file = encoded(208, 208, |x, y| if x.max(y) < 201 { [60; 3] } else { [0; 3] });
    let frame = markers(&file, 0xc0)[0];
    (file[frame + 6], file[frame + 8]) = (201, 201);
    for side in [12, 25, 50] {
        let image = shrunk(&file, side);
        assert!(image.pixels().iter().all(|it| it[0].abs_diff(60) <= 1), "{side}");
    }
}
