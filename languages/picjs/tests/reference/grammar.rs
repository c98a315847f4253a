//! The forms of upstream's grammar that its reference leaves out.

use crate::{draws, ignored, items, prints, sketch};
use pixel_dsl_scene::{Family, Shape};

#[test]
fn label_options_stand_anywhere() {
    for source in [
        "Label ('hot' fill ~red 18pt) at (1, 2)",
        "Label fill ~red 18pt at (1, 2) 'hot'",
        "t = 'hot' Label (1, 2) 18pt (t fill ~red) with (1, 2)",
    ] {
        let item = items(source, 0.0).remove(0);
        let Shape::Text(text) = &item.shape else { panic!("{source}") };
        assert_eq!(item.fill.unwrap().to_string(), "#ff0000", "{source}");
        assert_eq!(text.size, 0.25, "{source}");
        draws(&[(source, "hot 1,2")]);
    }
    prints(&[("a = Label 'a' 200% b = Box ('b' 50%) ?? [a.font.size, b.font.size]", "0.28, 0.07")]);
}

#[test]
fn a_variable_named_like_an_option_is_still_a_text() {
    draws(&[
        ("x = 7 p = (1, 2) Label x at (p)", "7 1,2"),
        ("x = 7 Label x + 1", "8 0,0"),
        ("x = 7 Label (x) + 1", "8 0,0"),
    ]);
}

#[test]
fn groups_take_options_first_and_a_pad_for_each_axis() {
    prints(&[
        (
            "g = Group fill ~red pad .25 { Box } ?? [g.width, g.height, g.fill]",
            "1.5, 1.25, #ff0000",
        ),
        ("g = { Box } padding (.5, 1) ?? [g.width, g.height]", "2, 2.75"),
    ]);
}

#[test]
fn a_font_family_has_several_words() {
    prints(&[
        (
            "l = Label 'a' font 9pt Times New Roman, serif fill ~red ?? [l.font.family, l.fill]",
            "Times New Roman, serif, #ff0000",
        ),
        ("l = Label 'a' font oblique -10deg 9pt/normal A B n = 2 ?? [l.font.family, n]", "A B, 2"),
    ]);
    let label = items("Label 'a' font 9pt Noto Sans Mono", 0.0).remove(0);
    assert!(matches!(label.shape, Shape::Text(text) if text.family == Family::Mono));
}

#[test]
fn bare_positions_are_the_ends_of_a_line() {
    draws(&[
        ("Line (1, 0) (3, 1)", "1,0 3,1"),
        ("-- from (1, 0) (3, 1) then (3, 2)", "1,0 3,1 3,2"),
        ("line -- (1 1)", "1,1 2,1"),
        ("Arc (0, 0) (2, 0)", "~ 0,-0.414 2,0"),
        ("Line len 2 (5, 5)", "4,5 6,5"),
        ("t = 'a' Line (t fill ~red) above", "0,0 1,0 | a 0.5,-0.153"),
    ]);
}

#[test]
fn a_size_has_any_width_and_either_sign() {
    for size in ["3×2", "3 × 2", "n×2", "(n) × 2", "3 x2", "2 * n - 3 x 1 + 1", "f(n) x 2"] {
        prints(&[(&format!("n = 3 f = a => a b = Box {size} ?? [b.width, b.height]"), "3, 2")]);
    }
    prints(&[("f = a => a b = Box f(1) x = 4 ?? [b.width, x]", "1, 4")]);
}

#[test]
fn ordinals_are_words_too_and_count_any_shape() {
    prints(&[
        (
            "Box Box Circle ?? [second box.x, second last box.x, last Shape.x, 2nd Shape.x]",
            "1, 0, 2, 1",
        ),
        ("second = 2 last = 3 ?? [second, last]", "2, 3"),
    ]);
}

#[test]
fn skip_takes_each_coordinate() {
    draws(&[("Skip x 1 y 2 Circle Skip y 3 x 4 Circle", "1,2 | 4,3")]);
}

#[test]
fn an_option_may_be_a_choice() {
    prints(&[("b = Box wid if (1 > 2) 3 else 4 ht 2 ?? [b.width, b.height]", "4, 2")]);
}

#[test]
fn a_backslash_continues_a_string() {
    prints(&[("?? ['a\\\nb\\u43']", "abC")]);
}

#[test]
fn an_ordinal_counts_only_finished_shapes() {
    prints(&[
        ("Box wid 2 at (10, 0) b = Box at last box.e ?? [b.x]", "11"),
        ("Box at (10, 0) b = Box with .w at last box.e ?? [b.x]", "11"),
        ("g = { { Box } Box } ?? [last Shape == g, last Group == g]", "true, true"),
    ]);
}

#[test]
fn fit_changes_no_line_or_group() {
    let source = "l = Line fit 'a long label' g = { Box } fit ?? [l.length, g.width]";
    prints(&[(source, "1, 1")]);
    assert_eq!(ignored(source), ["fit"]);
}

#[test]
fn a_string_may_name_a_colour_a_turn_or_a_font_size() {
    prints(&[
        ("b = Box fill 'red' stroke 'none' ?? [b.fill, b.stroke]", "#ff0000, #00000000"),
        ("a = Arc turn 'ccw' b = Arc turn 'cw' ?? [a.turn, b.turn]", "-90, 90"),
        ("Label.font_size = '18pt' l = Label 'a' ?? [l.font.size]", "0.25"),
        ("l = Label 'a' font_size 'xx-large' ?? [l.font.size]", "0.28"),
        ("b = Box b.linestyle = 'dashed' ?? [b.line_style]", "dashed"),
    ]);
}

#[test]
fn a_value_may_be_an_assignment_or_a_function() {
    prints(&[
        ("b = Box wid k = 2 ht k += 1 ?? [b.width, b.height, k]", "2, 3, 3"),
        ("f = 1 set f to n => n * 2 ?? [f(4)]", "8"),
        ("@['now'] = 2 ?? [@, @['now']]", "2, 2"),
    ]);
}

#[test]
fn an_animation_may_make_or_choose_its_shape() {
    for (source, expected) in [
        ("move Circle to (1, 2)", "1,2"),
        ("move c = Circle down 2 move c right 1", "1,2"),
        ("a = Circle move if (true) a else 0 to (1, 2)", "1,2"),
        ("rotate { Circle } by 180 about (1, 2)", "2,4"),
    ] {
        assert_eq!(sketch(source, 1.0), expected, "{source}");
    }
}

#[test]
fn names_may_have_marks_and_joiners() {
    for name in ["e\u{301}", "नमस्ते", "a\u{200d}b", "a‿b"] {
        prints(&[(&format!("{name} = 2 ?? [{name}]"), "2")]);
    }
}

#[test]
fn a_line_may_touch_the_next_shape() {
    for line in ["<-", "o-", "|-"] {
        assert_eq!(items(&format!("Box {line}Box"), 0.0), items(&format!("Box {line} Box"), 0.0));
    }
    prints(&[("o = 3 ?? [o-Box.width]", "2")]);
}

#[test]
fn a_font_has_rarer_spellings() {
    for font in ["18.pt A", "oblique10deg 18pt A", "000 18pt A", "80% bold 18pt/1. A", "18pt\nA"] {
        let source = format!("l = Label 'a' font {font} ?? [l.font.size, l.font.family]");
        prints(&[(&source, "0.25, A")]);
    }
}
