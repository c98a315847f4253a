//! `id` and `attr` in SVG.

use crate::film;
use pixel_dsl_picjs::{Sampling, compile};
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
fn names_that_are_more_than_text_are_refused() {
    for name in [
        "onclick",
        "OnLoad",
        "href",
        "'xlink:href'",
        "style",
        "filter",
        "xmlns",
        "'data-a b'",
        "''",
    ] {
        let source = format!("Box attr {name} a");
        let fault = compile(&source, Sampling::At(0.0)).expect_err(name);
        assert_eq!(fault.code().as_str(), "picjs.bad_attribute");
        assert_eq!(&source[fault.span().unwrap().range()], name);
    }
}
