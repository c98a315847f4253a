//! The numbers that a designer gives a font.

use crate::model::{Ink, ink_of, picture};
use pixel_dsl::{Font, include_font};

const TINY: Font = include_font!("examples/art/tiny.bdf");

fn moved(ink: Ink, down: i32) -> Ink {
    ink.into_iter().map(|((x, y), it)| ((x, y + down), it)).collect()
}

#[test]
fn a_line_grows_and_shrinks_around_its_text() {
    let tall = include_font!("examples/art/tiny.bdf", line_height = 11);
    assert_eq!((tall.ascent(), tall.line_height()), (7, 11));
    assert_eq!(ink_of(&tall, "\ng"), moved(ink_of(&TINY, "g"), 13));
    for (font, ascent, height) in [
        (include_font!("examples/art/tiny.bdf", line_height = 4), 4, 4),
        (
            include_font!(
                "examples/art/tiny.bdf",
                line_height = 1,
                scale = 3,
                allow = overlapping_text
            ),
            1,
            1,
        ),
    ] {
        assert_eq!((font.ascent(), font.line_height()), (ascent, height));
    }
}

#[test]
fn letter_spacing_is_in_the_pixels_of_the_result() {
    let wide = include_font!("examples/art/tiny.bdf", letter_spacing = 1, scale = 2);
    let tight = include_font!("examples/art/tiny.bdf", letter_spacing = -1);
    assert_eq!([wide, tight].map(|it| it.text_width("HH")), [18, 6]);
    assert_eq!(picture(&ink_of(&tight, "HH"))[0], "#.##.#");
}

#[test]
fn y_offset_moves_only_its_own_entry() {
    let plain = include_font!([("arrows.pix", chars = "↑→"), "examples/art/tiny.bdf"]);
    let raised =
        include_font!([("arrows.pix", chars = "↑→", y_offset = -2), "examples/art/tiny.bdf"]);
    assert_eq!(ink_of(&raised, "↑"), moved(ink_of(&plain, "↑"), -2));
    assert_eq!(
        (ink_of(&raised, "Hg"), raised.line_height()),
        (ink_of(&plain, "Hg"), plain.line_height())
    );
}

#[test]
fn the_fallback_stands_for_a_missing_character_even_if_it_is_not_listed() {
    let font = include_font!("examples/art/tiny.bdf", chars = "01", fallback = '?');
    assert_eq!(ink_of(&font, "0€1"), ink_of(&TINY, "0?1"));
    assert_eq!(font.text_width("0€1"), TINY.text_width("0?1"));
    assert!(!font.supports("€"));
}

#[test]
fn gamma_bends_the_levels_between_clear_and_full() {
    let dark = include_font!("glyphs.png", tile = 3x2, chars = "BA", format = alpha8, gamma = 2);
    let light = include_font!("glyphs.png", tile = 3x2, chars = "BA", format = alpha8, gamma = 0.5);
    // The square roots and the squares of a third and two thirds.
    assert!(ink_of(&dark, "A").into_values().eq([147, 208]));
    assert!(ink_of(&light, "A").into_values().eq([28, 113]));
    assert!(ink_of(&light, "B").into_values().eq([255; 3]));
}

#[test]
fn trimmed_glyphs_are_as_wide_as_their_ink_and_a_gap() {
    let font = include_font!("cells.pix", chars = " IM", trim);
    assert_eq!(picture(&ink_of(&font, "IMI I")), ["#.#.#.#....#", "#.###.#....#"]);
    assert_eq!(["I", "M", " "].map(|it| font.text_width(it)), [2, 4, 3]);
}
