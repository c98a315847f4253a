//! What `include_font!` makes of each kind of source, and of its options.

use crate::model::{has_glyph, ink_of, make, picture, settings};
use pixel_dsl::{Font, format::Alpha2, include_font};

const TINY: Font = include_font!("examples/art/tiny.bdf");
const BDF: &str = include_str!("../../examples/art/tiny.bdf");

#[test]
fn a_bdf_file_gives_printable_ascii() {
    assert!(TINY.supports(&String::from_iter(' '..='~')) && !TINY.supports("°"));
    assert_eq!((TINY.ascent(), TINY.line_height()), (5, 6));
    assert_eq!(picture(&ink_of(&TINY, "Hi")), ["#.#.#", "#.#..", "###.#", "#.#.#", "#.#.#"]);
}

#[test]
fn sprites_are_glyphs_of_their_own_widths_on_one_baseline() {
    let font = include_font!("arrows.pix", chars = "↑→");
    assert_eq!(picture(&ink_of(&font, "↑→")), [".#......", "###...#.", ".#..####", ".#....#."]);
    assert_eq!(font.text_width("↑→"), 9);
}

#[test]
fn an_image_is_cut_into_glyphs() {
    // Two tiles of 3x2, in which light pixels are the ink.
    let font: Font<Alpha2> = include_font!("glyphs.png", tile = 3x2, chars = "BA", format = alpha2);
    assert_eq!(ink_of(&font, "A"), [((0, 0), 85), ((1, 1), 170)].into());
    assert_eq!(ink_of(&font, "B"), [((0, 0), 255), ((0, 1), 255), ((1, 1), 255)].into());
}

#[test]
fn the_first_font_of_a_list_that_has_a_character_gives_it() {
    let font = include_font!([("arrows.pix", chars = "H→"), "examples/art/tiny.bdf"]);
    let rows = ["....#", ".#...", "###.#", ".#..#", ".#..#"];
    assert_eq!(picture(&ink_of(&font, "Hi")), rows);
    assert!(font.supports("→~"));
}

#[test]
fn characters_come_from_strings_ranges_and_texts_and_a_range_may_have_gaps() {
    let font = include_font!(
        "examples/art/tiny.bdf",
        chars = ['y'..='ÿ', "AB", '!'],
        chars_from = "utf16.txt"
    );
    let found = (' '..='ÿ').filter(|it| has_glyph(&font, *it));
    assert_eq!(String::from_iter(found), "!ABekmnouyz{|}~°");
}

#[test]
fn tabular_digits_have_the_width_of_the_widest() {
    assert_eq!(
        ["0", "1"].map(|it| include_font!("arrows.pix", chars = "01").text_width(it)),
        [4, 5]
    );
    assert_eq!(
        ["0", "1"].map(|it| include_font!("arrows.pix", chars = "01", tabular).text_width(it)),
        [5, 5]
    );
}

#[test]
fn a_figure_space_is_as_wide_as_a_tabular_digit() {
    assert_eq!(include_font!("arrows.pix", chars = "\u{2007}1", tabular).text_width("\u{2007}"), 5);
}

#[test]
fn scale_enlarges_pixels_and_metrics() {
    let font = include_font!("examples/art/tiny.bdf", scale = 2);
    assert_eq!(picture(&ink_of(&font, "..")), ["##..##"; 2]);
    assert_eq!(font.line_height(), 12);
}

#[test]
fn a_bdf_file_may_be_saved_in_any_way() {
    let utf16 = Vec::from_iter(format!("\u{feff}{BDF}").encode_utf16().flat_map(u16::to_le_bytes));
    let texts = [
        BDF.replace('\n', "\r\n"),
        BDF.replace('\n', "\r"),
        BDF.replace('\n', " \n\n"),
        format!("\u{feff}{BDF}"),
    ];
    for file in texts.map(String::into_bytes).into_iter().chain([utf16]) {
        assert_eq!(make(&file, settings(1, ' '..='~')).unwrap(), TINY.data());
    }
}

#[test]
fn a_bdf_file_that_is_cut_short_is_an_error() {
    for length in (9..BDF.len() - 1).step_by(97) {
        assert_eq!(
            make(&BDF.as_bytes()[..length], settings(1, ['a'])).unwrap_err(),
            ["font.bad_font"]
        );
    }
}
