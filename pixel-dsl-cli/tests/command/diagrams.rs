//! The other languages.

use crate::{Folder, ROOT};
use pixel_dsl::include_pikchr;
use std::fs;

fn example(name: &str) -> Folder {
    Folder::with(name, fs::read(format!("{ROOT}/examples/diagrams/{name}")).unwrap())
}

#[test]
fn pikchr_gives_the_bytes_of_the_macros() {
    let folder = example("dial.pic");
    folder.succeeds("build dial.pic -o a.bin --height 40 -s 2 --format indexed --background 123");
    let sprite = include_pikchr!(
        "../examples/diagrams/dial.pic",
        height = 40,
        scale = 2,
        format = indexed,
        background = "#123"
    );
    assert_eq!(folder.read("a.bin"), sprite.data());
    folder.succeeds("build dial.pic -o a.svg --width 90");
    assert_eq!(
        folder.read("a.svg"),
        include_pikchr!("../examples/diagrams/dial.pic", width = 90, svg).as_bytes()
    );
    folder.succeeds("check dial.pic");
    assert!(folder.succeeds("show dial.pic").starts_with("dial 100x100"));
    folder.fails(
        "show dial.pic --dialect pikchr",
        1,
        "dial.pic:2:1: error[pikchr.syntax]: Pikchr has no loops",
    );
}

#[test]
fn flags_and_outputs_must_suit_the_language() {
    let folder = Folder::with("a.pikchr", "box; print \"wide:\", last.wid");
    folder.write("a.pix", "sprite s 1x1 { . }");
    folder.fails("build a.pikchr -o a.svg", 0, "wide: 0.75\n");
    folder.fails("build a.pikchr -o a.png --sprite s", 2, "`--sprite` is only for sprites");
    folder.fails("build a.pikchr -o a.svg --format mono", 2, "an SVG holds shapes");
    folder.fails("build a.pix -o a.svg", 2, "an SVG holds shapes");
    folder.fails("build a.pix -o a.png --width 9", 2, "`--width` is only for diagrams");
    folder.fails("fmt a.pikchr", 2, "not Pixel-DSL");
}
