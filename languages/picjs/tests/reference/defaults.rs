//! Shape defaults that are more than one attribute and its value.

use crate::{ignored, items, prints};

#[test]
fn a_flag_draws_as_its_option_does() {
    for (by_default, by_option) in [
        ("Line.dashed = true Line", "Line dashed"),
        ("Shape.dotted = true Line Line solid", "Line dotted Line"),
        ("Line.curved = true Line to (2, 1)", "Line to (2, 1) smooth"),
        ("Arc.ccw = true Arc", "Arc ccw"),
        ("Arc.cw = false Arc", "Arc ccw"),
        ("Line.dashed = true Line.dashed = false Line", "Line"),
        ("Line.dashed = true Line.dotted = false Line.solid = false Line", "Line dashed"),
        ("Line.a.dashed = false Line.dashed = true Line .a", "Line .a"),
    ] {
        assert_eq!(items(by_default, 0.0), items(by_option, 0.0), "{by_default}");
    }
    prints(&[(
        "Line.step = true ?? [Line.stepped, Line.straight, Box.solid]",
        "true, false, true",
    )]);
}

#[test]
fn a_font_is_a_string_or_that_of_a_shape() {
    let shown = "l = Label 'b' ?? [l.font.weight, l.font.size, l.font.height, l.font.family]";
    for (setting, expected) in [
        ("Label.font = 'bold 18pt/2 Times New Roman'", "bold, 0.25, 0.5, Times New Roman"),
        ("a = Label 'a' font 600 36pt serif; Label.font = a.font", "600, 0.5, 0.6, serif"),
        ("Label.font = 'bold 9pt/3 A' Shape.fit = true Label.font = '1in B'", "normal, 1, 1.2, B"),
    ] {
        prints(&[(&format!("{setting} {shown}"), expected)]);
    }
}

#[test]
fn what_was_never_set_reads_as_it_is_drawn() {
    prints(&[
        ("?? [Label.align, Label.font_weight, Label.line_height]", "c, normal, 0.168"),
        ("?? [Oval.rx, Line.rx, Group.pad]", "0.375, 0, 0"),
        ("?? [Shape.length, Shape.length = 2, Shape.length]", "1, 2, 2"),
    ]);
}

#[test]
fn a_class_may_be_named_like_an_attribute() {
    prints(&[
        ("Box.r.width = 3 a = Box .r b = Box ?? [a.width, b.width]", "3, 1"),
        ("Group.pad = (1, 2) ?? [Group.pad.y]", "2"),
    ]);
}

#[test]
fn defaults_that_do_nothing_warn() {
    let source = "Skip.a.x = 1 Box.at = (1, 2) b = Box ?? [b.c]";
    prints(&[(source, "(0, 0)")]);
    assert_eq!(ignored(source), ["Skip.a.x = 1", "Box.at = (1, 2)"]);
}
