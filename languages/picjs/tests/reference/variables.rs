//! Words that are options, directions or markers, unless the program has made them variables.

use crate::{draws, items, prints};

#[test]
fn a_distance_may_be_named_like_an_option() {
    draws(&[
        ("r = 2 Line right r up r", "0,0 2,-2"),
        ("r = 2 Line right r thick .1", "0,0 2,0"),
        ("n = 2 Line right n up 1", "0,0 2,-1"),
        ("f = step => Line right step; f(3)", "0,0 3,0"),
        ("x = 2 Circle Gap x Circle", "0,0 | 3,0"),
        ("thick = .1 Line right thick thick", "0,0 1,0"),
        ("Line right step", "0,0 1,0"),
        ("attr = 2 Line right attr up 1", "0,0 2,-1"),
        ("id = 2 Line right id dashed", "0,0 2,0"),
    ]);
}

#[test]
fn a_switch_named_like_a_flag_leaves_the_flag_alone() {
    for flag in ["dashed", "dotted", "solid", "smooth", "curve", "stepped", "straight"] {
        let line = format!("Line right {flag}");
        let chosen = format!("f = {flag} => if ({flag}) {{ {line} }}; f(true)");
        assert_eq!(items(&chosen, 0.0), items(&line, 0.0), "{flag}");
    }
}

#[test]
fn a_width_may_be_any_sum() {
    for size in ["width x height", "(1 + .5) * 2 x 2", "-1 + 4 x 2", "[3][0] x 2", "\n1 + 2 x 2"] {
        let source = format!("width = 3 height = 2 b = Box {size} ?? [b.width, b.height]");
        prints(&[(&source, "3, 2")]);
    }
    prints(&[("width = 3 x = 2 b = Box width x ht 4 ?? [b.width, b.height]", "2, 4")]);
}

#[test]
fn o_is_subtracted_once_it_is_a_variable() {
    prints(&[("o = 3 ?? [5-o, (5 -o)]", "2, 2")]);
    assert_eq!(items("Box wid 2 -o Box", 0.0), items("Box wid 2; -o Box", 0.0));
}

#[test]
fn other_words_continue_on_a_new_line() {
    draws(&[
        ("Line from (0, 0)\ns 1 then (2, 1)", "0,0 0,1 2,1"),
        ("Circle Gap\ns 2 Circle", "0,0 | 0,3"),
        ("s = 1 Line\ns", "0,0 1,0"),
    ]);
    assert_eq!(items("Box id\na", 0.0), items("Box id a", 0.0));
}
