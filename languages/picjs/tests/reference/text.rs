use crate::{draws, film, items, prints};
use pixel_dsl_scene::{Family, Shape};

/// A character is 0.46 of the size wide, and a line 1.2 high.
#[test]
fn labels_are_measured_and_fitted() {
    prints(&[
        ("l = Label 'hello' ?? [l.width, l.height]", "0.322, 0.168"),
        ("n = 7 l = Label (\"a\\n  #{n}\\n\\nb\") 72pt ?? [l.width, l.height]", "0.46, 4.8"),
        (
            "l = Label 'a\\nb' line_height 1 font_family 'monospace' ?? [l.width, l.height]",
            "0.07, 1.168",
        ),
        (
            "b = Box 'hello' 'to' fit c = Circle 'hello' fit ?? [b.width, b.height, c.radius]",
            "0.602, 0.616, 0.301",
        ),
        (
            "?? [Label 'a' .h1, Label 'a' .h2, Label 'a' .h3, Label 'a' .h4, Label 'a' .p].map(l => l.font_size)",
            "0.63, 0.42, 0.28, 0.21, 0.14",
        ),
    ]);
}

#[test]
fn labels_stack_wrap_and_align() {
    let shown = |options| format!("Box fill ~none {options}");
    draws(&[
        (&shown("'one' 'two'"), "one 0,-0.084 | two 0,0.084"),
        (
            &shown("'ab cd well-known abcdefg' maxwidth 5"),
            "ab cd 0,-0.336 | well- 0,-0.168 | known 0,0 | abcde 0,0.168 | fg 0,0.336",
        ),
        (&shown("'a' align .w"), "a -0.43,0"),
        (&shown("'a' align .se"), "a 0.43,0.221"),
        ("Label 'abcd\\nab' align .e", "abcd 0.129,-0.084 | ab 0.129,0.084"),
    ]);
}

#[test]
fn a_label_takes_its_colour_from_its_options_its_class_or_its_ground() {
    let color = |source| items(source, 0.0).last().unwrap().fill.unwrap().to_string();
    assert_eq!(color("Box 'a'"), "#fbdfa2");
    assert_eq!(color("Box 'a' fill ~b5"), "#41476b");
    assert_eq!(color("Shape.fill = ~red Box 'a'"), "#ffffff");
    assert_eq!(color("Label 'a' fill ~blue"), "#0000ff");
    assert_eq!(color("Label.hot.fill = ~red Box ('a' .hot 14pt)"), "#ff0000");
    assert_eq!(color("-> ('a' fill ~lime stroke ~red)"), "#00ff00");
}

#[test]
fn fonts() {
    let parts = "?? [f.family, f.size, f.style, f.weight, f.stretch, f.variant, f.height]";
    let font = |spec| format!("f = (Box 'a' font {spec}).font {parts}");
    prints(&[
        (&font("bold 48px \"Helvetica\""), "Helvetica, 0.5, normal, bold, normal, normal, 0.6"),
        (
            &font("italic small-caps 300 semi-expanded 36pt/2 'Georgia', serif"),
            "Georgia, serif, 0.5, italic, 300, semi-expanded, small-caps, 1",
        ),
        (
            &font("oblique 10deg 75% 1in/72pt sans-serif"),
            "sans-serif, 1, oblique, normal, 75%, normal, 1",
        ),
        (&font("200% serif"), "serif, 0.28, normal, normal, normal, normal, 0.336"),
        (
            "?? [Label 'a' xx-small, Label 'a' x-large, Label 'a' larger, Label 'a' 2em, Label 'a' 2.54cm, Label 'a' 3pc].map(l => l.font.size)",
            "0.084, 0.21, 0.168, 0.28, 1, 0.5",
        ),
    ]);
}

#[test]
fn markdown_styles_runs_and_text_stays_text() {
    let source = "Label 'a **b** *c* [d](e) x_y_z 2 * 3 <f>' font 1em Times";
    let Shape::Text(text) = items(source, 0.0).remove(0).shape else { panic!("no text") };
    let runs: Vec<_> =
        text.runs.iter().map(|run| (run.text.as_str(), run.bold, run.italic)).collect();
    let plain = |text| (text, false, false);
    assert_eq!(
        runs,
        [
            plain("a "),
            ("b", true, false),
            plain(" "),
            ("c", false, true),
            plain(" d x_y_z 2 * 3 <f>")
        ]
    );
    assert_eq!(text.family, Family::Serif);
    assert!(film(source, 0.0).frames[0].to_svg(Default::default()).contains("&lt;f&gt;</tspan>"));
}

#[test]
fn font_options_take_bare_keywords_and_percentages_make_colours() {
    prints(&[
        (
            "f = (Label 'a' font_weight bold font_variant small-caps font_family sans-serif).font ?? [f.weight, f.variant, f.family]",
            "bold, small-caps, sans-serif",
        ),
        ("?? [hsl(120, 100%, 25%), hsv(0, 100%, 100%)]", "#008000, #ff0000"),
    ]);
}

/// In DejaVu Sans, `W` is 0.989 of the size wide.
#[test]
fn the_canvas_holds_letters_that_are_wider_than_they_were_reckoned() {
    assert!(film("Label 'WWWW' 1in", 0.0).frames[0].view.size().x > 4.0 * 0.989);
}

/// In the sunset palette, text on b1 is #fbdfa2 and on b5 #41476b.
#[test]
fn a_label_follows_a_new_palette_fill() {
    for (source, time, expected) in [
        ("b = Box 't' b.fill = ~b5", 0.0, "#41476b"),
        ("b = Box 't' set b.fill to ~b5 take 1", 0.0, "#fbdfa2"),
        ("b = Box 't' set b.fill to ~b5 take 1", 1.0, "#41476b"),
        ("c = ~b1 Box 't' fill c; @ = 1 set c to ~b5", 1.0, "#41476b"),
        ("b = Box ('t' fill ~red) b.fill = ~b5", 0.0, "#ff0000"),
        ("Label.fill = ~red b = Box 't' b.fill = ~b5", 0.0, "#ff0000"),
    ] {
        assert_eq!(items(source, time)[1].fill.unwrap().to_string(), expected, "{source}");
    }
}
