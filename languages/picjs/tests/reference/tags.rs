//! `id` and `attr` in SVG.

use crate::{film, ignored};
use pixel_dsl_scene::Size;

/// The groups in full, and a dot for each other element.
fn outline(source: &str) -> String {
    let svg = film(source, 0.0).frames[0].to_svg(Size::default());
    let lines = svg.lines().filter(|line| !line.contains("svg"));
    lines.map(|line| if line.starts_with("<g") || line == "</g>" { line } else { "." }).collect()
}

#[test]
fn a_group_holds_all_of_a_named_shape() {
    for (source, expected) in [
        ("Box 'a' id lamp attr class lit Box", r#"<g class="lit" id="lamp">..</g>."#),
        ("{ Box id b-1 Box } id all", r#"<g id="all"><g id="b-1">.</g>.</g>"#),
        ("2.times(n => Box attr data-n \"#{n}\")", r#"<g data-n="0">.</g><g data-n="1">.</g>"#),
        ("a = Box; { Box behind a Box } id g", r#"<g id="g">.</g>.<g>.</g>"#),
        ("id = 2 Box wid id\nid", "."),
    ] {
        assert_eq!(outline(source), expected, "{source}");
    }
}

#[test]
fn values_stay_text() {
    assert_eq!(outline(r#"Box id '"><b a="&'"#), r#"<g id="&quot;&gt;&lt;b a=&quot;&amp;">.</g>"#);
}

#[test]
fn the_pointer_may_be_styled_with_keywords() {
    let source = "Box attr cursor help attr style 'pointer-events: none; user-select:all;'";
    let expected = r#"<g cursor="help" style="pointer-events: none; user-select:all;">.</g>"#;
    assert_eq!(outline(source), expected);
    assert!(ignored(source).is_empty());
}

#[test]
fn what_is_more_than_text_is_left_out_with_one_warning() {
    for (name, value) in [
        ("onclick", "a"),
        ("OnLoad", "a"),
        ("href", "a"),
        ("'xlink:href'", "a"),
        ("filter", "a"),
        ("xmlns", "a"),
        ("'data-a b'", "a"),
        ("''", "a"),
        ("cursor", "'url(a.png), auto'"),
        ("style", "'cursor: url(a.png)'"),
        ("style", r"'cursor: u\\72l'"),
        ("style", "'cursor: help; fill: red'"),
        ("style", "a"),
    ] {
        let source = format!("2.times(n => Box attr {name} {value})");
        assert_eq!(outline(&source), "..", "{source}");
        assert_eq!(ignored(&source), [name]);
    }
}
