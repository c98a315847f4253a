//! Warnings about labels that cannot be read.

use crate::Folder;

const OLED: &str = "--height 64 --format ssd1306 --width";

/// Checks that there is one warning, that the width it names silences it, and that one less does not.
#[track_caller]
fn assert_warns_until_named_width(name: &str, source: &str, flags: &str, width: u32, start: &str) {
    let folder = Folder::with(name, source);
    let build = |width: u32| format!("build {name} -o a.bin {flags} {width}");
    let warning = folder.run(&build(width)).err;
    assert!(warning.starts_with(start) && warning.matches("warning[").count() == 1, "{warning}");
    let named = warning.split("draw at width ").nth(1).unwrap().split([' ', ',']).next().unwrap();
    let named: u32 = named.parse().unwrap();
    folder.succeeds(&build(named));
    folder.fails(&build(named - 1), 0, "warning[diagram.");
}

#[test]
fn text_that_does_not_fit_names_the_least_size() {
    let row = "Box 'In' -> Box 'Process' -> Box 'Out'";
    let start = "a.picjs:1:17: warning[diagram.cramped_text]: `Process` does not fit";
    assert_warns_until_named_width("a.picjs", row, OLED, 128, start);
    // Its first and last letters merge with the edge that one bit gives to a plain fill.
    let folder = Folder::with("a.picjs", row.replace("Out", "Output"));
    folder.fails(&format!("build a.picjs -o a.bin {OLED} 128"), 0, "`Output` does not fit");

    let caption = r#"box "a caption that is far too long" fit"#;
    let start =
        "a.pikchr:1:5: warning[diagram.cramped_text]: `a caption that is far too long` is cut";
    assert_warns_until_named_width("a.pikchr", caption, OLED, 64, start);
}

#[test]
fn a_label_warns_once_for_all_frames() {
    let film = "b = Box 'Process'  move b right 4 take 1";
    assert_warns_until_named_width(
        "a.picjs",
        film,
        "--fps 30 --width",
        100,
        "a.picjs:1:9: warning",
    );
}

#[test]
fn labels_that_grow_into_each_other_warn() {
    let folder =
        Folder::with("a.pikchr", r#""first" at 1.2,0; "second" at 1.8,0; dot at 0,1; dot at 3,-1"#);
    folder.fails("build a.pikchr -o a.png --width 70", 0, "runs into other text");
    folder.succeeds("build a.pikchr -o a.png --width 70 --allow cramped_text");
    folder.succeeds("build a.pikchr -o a.png");
}

#[test]
fn missing_glyphs_are_named() {
    let start = "a.pikchr:1:5: warning[diagram.missing_glyph]: the small fonts lack `Ω` (U+03A9)";
    assert_warns_until_named_width("a.pikchr", r#"box "5 Ω""#, "--width", 24, start);

    let folder = Folder::with("a.picjs", "Box 'a 水'");
    folder.fails("build a.picjs -o a.png", 0, "the font lacks `水` (U+6C34)");
    folder.succeeds("build a.picjs -o a.png --allow missing_glyph");
    folder.succeeds("build a.picjs -o a.svg");
}

#[test]
fn text_that_overflows_at_every_size_is_taken_as_meant() {
    let folder = Folder::with("a.pikchr", r#"move; box wid 0.2 "overflowing"; move"#);
    folder.succeeds("build a.pikchr -o a.png");
    folder.succeeds("build a.pikchr -o a.png --width 64 --format mono");
}

#[test]
fn check_warns_as_a_plain_png_does() {
    for (name, source, warning) in [
        ("a.picjs", "Box 'a 水'", "missing_glyph"),
        ("a.pikchr", r#"box "水""#, "missing_glyph"),
        ("a.picjs", "Box 'tiny' at (0, 0) Box at (400, 0)", "cramped_text"),
    ] {
        let folder = Folder::with(name, source);
        folder.fails(&format!("check {name}"), 0, &format!("warning[diagram.{warning}]"));
        let built = folder.run(&format!("build {name} -o a.png"));
        assert_eq!(folder.run(&format!("check {name}")).err, built.err);
        folder.fails(&format!("check {name} --deny-warnings"), 1, warning);
        folder.succeeds(&format!("check {name} --deny-warnings --allow {warning}"));
    }
}

#[test]
fn an_ignored_option_warns_in_every_output() {
    let folder = Folder::with("a.picjs", "Box attr style 'fill: red'");
    for command in ["check a.picjs", "build a.picjs -o a.svg", "build a.picjs -o a.png"] {
        folder.fails(
            command,
            0,
            "a.picjs:1:10: warning[picjs.ignored_option]: `style` is left out",
        );
        folder.succeeds(&format!("{command} --allow ignored_option"));
    }
}
