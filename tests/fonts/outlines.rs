//! DejaVu Sans, against what FreeType and HarfBuzz make of it.

use crate::model::{has_glyph, ink_of, make, picture, settings};
use pixel_dsl::format::{Alpha1, Alpha8};
use pixel_dsl::{__private, Font};
use pixel_dsl_pipeline::{Hinting, Settings};

fn sized(size: u32, bits: u32, letters: &str) -> Settings {
    let mut settings = settings(bits, letters.chars());
    settings.size = Some(size);
    settings
}

fn sans<F>(settings: Settings) -> Font<F> {
    __private::font(make(dejavu::sans::regular(), settings).unwrap())
}

/// The file with one of its tables under another name.
fn renamed(old: &[u8; 4], new: &[u8; 4]) -> Vec<u8> {
    let mut file = dejavu::sans::regular().to_vec();
    let at = file.windows(4).position(|it| it == old).unwrap();
    file[at..at + 4].copy_from_slice(new);
    file
}

#[test]
fn one_bit_glyphs_are_freetypes() {
    let font = sans::<Alpha1>(sized(12, 1, "g"));
    let rows = [
        ".#####", "##..##", "#....#", "#....#", "#....#", "##..##", ".#####", ".....#", ".#..##",
        "..###.",
    ];
    assert_eq!(picture(&ink_of(&font, "g")), rows);
    let glyph = font.glyphs("g").next().unwrap();
    assert_eq!((glyph.x(), font.ascent() as i32 - glyph.y(), font.text_width("g")), (1, 7, 8));
}

#[test]
fn grey_glyphs_are_close_to_freetypes() {
    let rows: [[u8; 6]; 7] = [
        [0, 18, 117, 137, 57, 0],
        [9, 209, 89, 56, 201, 54],
        [84, 178, 56, 56, 125, 139],
        [104, 194, 124, 124, 124, 77],
        [51, 203, 4, 0, 0, 5],
        [0, 119, 208, 168, 194, 81],
        [0, 0, 5, 28, 6, 0],
    ];
    let mut settings = sized(10, 8, "e");
    settings.hinting = Some(Hinting::None);
    let font = sans::<Alpha8>(settings);
    let ink = ink_of(&font, "e");
    for (y, row) in (font.ascent() as i32 - 6..).zip(rows) {
        for (x, expected) in (0..).zip(row) {
            // FreeType flattens curves more coarsely.
            assert!(ink.get(&(x, y)).unwrap_or(&0).abs_diff(expected) <= 20, "{x}, {y}");
        }
    }
}

#[test]
fn kerning_is_harfbuzzs_from_either_table() {
    for file in [renamed(b"kern", b"kerm"), renamed(b"GPOS", b"GPOR")] {
        let font = __private::font::<Alpha1>(make(&file, sized(100, 1, "AVToY.H")).unwrap());
        // In units of which the em has 2,048.
        for (pair, units) in [("AV", -131), ("To", -348), ("Y.", -415), ("HH", 0)] {
            let [both, first, second] =
                [pair, &pair[..1], &pair[1..]].map(|it| font.text_width(it) as i32);
            assert_eq!(both - first - second, (f64::from(units) / 20.48).round() as i32, "{pair}");
        }
    }
}

#[test]
fn the_line_is_the_fonts_whatever_the_characters() {
    for letters in [".", "Åg"] {
        let font = sans::<Alpha1>(sized(12, 1, letters));
        assert_eq!((font.ascent(), font.line_height()), (12, 15));
    }
}

#[test]
fn each_of_hundreds_of_characters_is_found() {
    let letters = String::from_iter(
        ('!'..='~').step_by(3).chain('À'..='ž').chain('А'..='я').chain(['€', '😀']),
    );
    let font = sans::<Alpha1>(sized(10, 1, &letters));
    assert_eq!(String::from_iter((' '..='😃').filter(|it| has_glyph(&font, *it))), letters);
    assert_eq!(ink_of(&font, "Ж"), ink_of(&sans::<Alpha1>(sized(10, 1, "Ж")), "Ж"));
}

#[test]
fn other_kinds_of_font_are_named() {
    for file in [b"wOFF....".to_vec(), b"wOF2....".to_vec(), renamed(b"FFTM", b"COLR")] {
        assert_eq!(make(&file, sized(12, 1, "a")).unwrap_err(), ["font.unsupported"]);
    }
}

#[test]
fn a_damaged_font_is_an_error_or_a_font() {
    let (whole, mut rng) = (dejavu::sans::extra_light(), fastrand::Rng::with_seed(1));
    for length in [4, 100, whole.len() / 2] {
        assert_eq!(make(&whole[..length], sized(12, 1, "a")).unwrap_err(), ["font.bad_font"]);
    }
    for round in 0..60 {
        let mut file = whole.to_vec();
        for _ in 0..[3, 3000][round % 2] {
            file[rng.usize(4..[400, whole.len()][round % 2])] = rng.u8(..);
        }
        match make(&file, sized(12, 1, "aVg&é")) {
            Ok(data) => assert!(__private::font::<Alpha1>(data).supports("aVg&é")),
            Err(codes) => assert!(
                codes.iter().all(|it| it.starts_with("font.") || it == "limit.pixels"),
                "{codes:?}"
            ),
        }
    }
}
