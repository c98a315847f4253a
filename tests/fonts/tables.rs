//! Tiny outline fonts, each with one kind of table. An em has 1,000 units, and each glyph is a box that is 700
//! high and moves the pen by 600. The expected values are also FreeType's and HarfBuzz's.

use crate::model::{ink_of, make, picture, settings};
use pixel_dsl::{__private, Font, format::Alpha1, include_font};

/// At size 10, A has rows of whole bytes, B has packed rows, C is made of both, and D has no bitmap. At
/// size 12, A has two bits a pixel.
const STRIKES: &[u8] = include_bytes!("strikes.ttf");

fn renamed(tables: &[(&[u8; 4], &[u8; 4])]) -> Vec<u8> {
    let mut file = STRIKES.to_vec();
    let count = usize::from(file[5]);
    let records = &mut file[12..].as_chunks_mut::<16>().0[..count];
    for (old, new) in tables {
        records.iter_mut().find(|it| it.starts_with(*old)).unwrap()[..4].copy_from_slice(*new);
    }
    records.sort_unstable();
    file
}

fn at_size(file: &[u8], size: u32, letters: &str) -> Result<Font, Vec<String>> {
    let mut settings = settings(1, letters.chars());
    settings.size = Some(size);
    make(file, settings).map(__private::font::<Alpha1>)
}

#[test]
fn bitmaps_of_the_right_size_come_before_outlines() {
    for file in [renamed(&[]), renamed(&[(b"EBLC", b"bloc"), (b"EBDT", b"bdat")])] {
        let font = at_size(&file, 10, "ABCD").unwrap();
        assert_eq!(picture(&ink_of(&font, "AB")), [".#.....", "#.#.##.", "###.#.#", "....##."]);
        assert_eq!(ink_of(&font, "C").len(), 12);
        assert_eq!(picture(&ink_of(&font, "C")), picture(&ink_of(&font, "AB")));
        assert_eq!(["A", "B", "C", "D"].map(|it| font.text_width(it)), [5, 4, 8, 6]);
        assert_eq!((ink_of(&font, "D").len(), font.line_height()), (35, 10));
        assert_eq!(ink_of(&at_size(&file, 20, "A").unwrap(), "A").len(), 140);
    }
    assert_eq!(ink_of(&include_font!("strikes.ttf", size = 10, hinting = none), "A").len(), 35);
    let grey = include_font!("strikes.ttf", size = 12, format = alpha4);
    assert!(ink_of(&grey, "A").into_values().eq([85, 170, 255]));
}

#[test]
fn a_font_of_only_bitmaps_has_their_line_their_sizes_and_their_characters() {
    let file = renamed(&[(b"glyf", b"glyx"), (b"loca", b"locx")]);
    let font = at_size(&file, 10, "A B").unwrap();
    assert_eq!((font.ascent(), font.line_height(), font.text_width("A B")), (4, 5, 15));
    assert_eq!(at_size(&file, 10, "AD").unwrap_err(), ["font.missing_char"]);
    assert_eq!(at_size(&file, 11, "A").unwrap_err(), ["macro.bad_option"]);
}

#[test]
fn a_bitmap_that_is_made_of_itself_is_an_error() {
    let mut file = STRIKES.to_vec();
    let parts = file.windows(8).position(|it| it == [0, 2, 0, 0, 0, 3, 4, 1]).unwrap();
    file[parts + 1] = 4;
    assert_eq!(at_size(&file, 10, "C").unwrap_err(), ["font.bad_font"]);
}

/// Its I is 100 units wide at its default, which is weight 100 and optical size 40. Weight 700 adds 400
/// units, and optical size 10 adds 100.
#[test]
fn a_variable_font_is_regular_and_has_the_optical_size_of_its_size() {
    let stem = |font: Font| font.glyphs("I").next().unwrap().width();
    assert_eq!(stem(include_font!("variable.ttf", size = 40, hinting = none)), 12);
    assert_eq!(stem(include_font!("variable.ttf", size = 40, hinting = none, weight = 100)), 4);
    assert_eq!(stem(include_font!("variable.ttf", size = 10, hinting = none)), 4);
    assert_eq!(stem(include_font!("variable.ttf", size = 10, hinting = none, weight = 700)), 6);
}

/// Latin and Cyrillic both take 200 units from AV, and only Cyrillic from VA. In AW the second glyph moves
/// by 100, and ГД loses 300.
#[test]
fn a_pair_has_the_kerning_of_its_own_script_from_either_record() {
    let font = include_font!("scripts.ttf", size = 10, hinting = none, chars = "AVWГД");
    assert_eq!(["AV", "VA", "AW", "ГД"].map(|it| font.text_width(it)), [10, 12, 11, 9]);
}

/// Its line is 751 units above the baseline and 251 below.
#[test]
fn a_sliver_of_a_row_is_not_rounded_up() {
    let font = include_font!("scripts.ttf", size = 8);
    assert_eq!((font.ascent(), font.line_height()), (6, 8));
}
