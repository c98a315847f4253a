//! The other languages.

use crate::{Folder, ROOT};
use pixel_dsl::{include_dust, include_picjs, include_pikchr};
use std::fs;

fn example(name: &str) -> Folder {
    Folder::with(name, fs::read(format!("{ROOT}/examples/diagrams/{name}")).unwrap())
}

#[test]
fn pikchr_gives_the_bytes_of_the_macros() {
    let folder = example("dial.pic");
    folder.succeeds("build dial.pic -o a.bin --height 64 -s 2 --format indexed --background 123");
    let sprite = include_pikchr!(
        "../examples/diagrams/dial.pic",
        height = 64,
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
    folder.fails("build a.pikchr -o a.svg --format mono", 2, "remove `--format`");
    folder.fails("build a.pix -o a.svg", 2, "an SVG holds shapes");
    folder.fails("build a.pix -o a.png --width 9", 2, "`--width` is only for images and diagrams");
    folder.fails("fmt a.pikchr", 2, "not Pixel-DSL");
}

#[test]
fn picjs_gives_the_frames_of_the_macros() {
    let folder = example("spinner.picjs");
    folder.succeeds("build spinner.picjs -o a.bin --fps 4 --width 16 --format ssd1306");
    let frames = include_picjs!(
        "../examples/diagrams/spinner.picjs",
        fps = 4,
        width = 16,
        format = ssd1306,
        array
    );
    assert_eq!(folder.read("a.bin"), frames.as_flattened());
    folder.succeeds("build spinner.picjs -o a.svg --time 0.3");
    assert_eq!(
        folder.read("a.svg"),
        include_picjs!("../examples/diagrams/spinner.picjs", time = 0.3, svg).as_bytes()
    );

    folder.succeeds("build spinner.picjs -o a.gif --fps 4 --width 16");
    assert_eq!(folder.succeeds("import a.gif").matches("sprite ").count(), 5);
    assert!(folder.succeeds("show spinner.picjs --fps 2 --width 8").contains("spinner 3/3 8x8"));
    folder.fails("build spinner.picjs -o a.png --fps 4", 2, "no use in a single picture");
    folder.write("bad.picjs", "Box\n  fill 3");
    folder.fails("check spinner.picjs bad.picjs", 1, "bad.picjs:2:8: error[picjs.bad_value]");
}

#[test]
fn pixiedust_runs_on_real_streams() {
    // Copies one byte to standard error and one to standard output, and then divides by zero.
    let folder = Folder::with("a.dust", "* . *+ *+\n++ *+\n* *. ++ ++ ++");
    folder.write("input", "ab");
    let input = fs::File::open(folder.path("input")).unwrap();
    let output = folder.command("run a.dust").stdin(input).output().unwrap();
    assert_eq!((output.status.code(), &output.stdout[..]), (Some(1), &b"b"[..]));
    assert!(output.stderr.starts_with(b"aa.dust:3:1: error[dust.bad_value]"));

    folder.write("endless.dust", "+.\n++ .*+.....+\n+* +");
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    assert!(folder.command("run endless.dust").stdout(writer).status().unwrap().success());
}

#[test]
fn pixiedust_output_is_built_checked_and_shown_as_sprites() {
    let folder = Folder::with("a.dust", fs::read(format!("{ROOT}/tests/art/echo.dust")).unwrap());
    let input = "--input sprite\ts\t1x1{#123}";
    folder.succeeds(&format!("build a.dust -o a.bin --format rgb888 {input}"));
    let bytes = include_dust!(
        "../tests/art/echo.dust",
        input = "sprite s 1x1{#123}",
        format = rgb888,
        array
    );
    assert_eq!(folder.read("a.bin"), bytes);
    folder.succeeds(&format!("check a.dust {input}"));
    assert!(folder.succeeds(&format!("show a.dust {input}")).starts_with("s 1x1"));
    folder.fails(
        "check a.dust --input sprite\ts\t1x1{#12}",
        1,
        "a.dust (output):1:14: error[render.invalid_hex]",
    );
}

#[test]
fn a_legacy_code_page_passes_in_comments_but_is_not_drawn() {
    for name in ["a.pikchr", "a.picjs"] {
        Folder::with(name, b"// caf\xe9\r\nbox \"a\"").succeeds(&format!("check {name}"));
        Folder::with(name, b"box \"caf\xe9\"").fails(
            &format!("check {name}"),
            1,
            "save the file as UTF-8",
        );
    }
}

#[test]
fn svg_takes_a_page_check_a_dialect_and_a_fast_gif_keeps_its_pace() {
    let folder = Folder::with("a.pikchr", "for i in [1] do { circle }");
    folder.succeeds("check a.pikchr --dialect picjs");
    folder.succeeds("build a.pikchr -o a.svg --dialect picjs --background 123");
    let svg = pixel_dsl::pikchr!("circle", svg, background = "#123");
    assert!(folder.read("a.svg") == svg.as_bytes() && svg.contains("rgb(17,34,51)"));

    folder.write("a.picjs", "b = Box move b right take 1");
    folder.succeeds("build a.picjs -o a.gif --fps 200 --width 8");
    let file = folder.read("a.gif");
    let hundredths: u16 =
        gif::Decoder::new(&file[..]).unwrap().into_iter().map(|it| it.unwrap().delay).sum();
    assert_eq!(hundredths, 102);
}

#[test]
fn a_gif_may_be_longer_than_the_limit_on_pixels() {
    // Five frames of 2000x2000: one more than fits in a part.
    let folder = Folder::with("a.picjs", "b = Box  move b right 1 take 1");
    let flags = "--fps 4 --width 50 --height 50 --scale 40 --format indexed";
    folder.fails(
        &format!("build a.picjs -o a.bin {flags}"),
        1,
        "lower `--fps`, or give a smaller `--width`",
    );
    folder.succeeds(&format!("build a.picjs -o a.gif {flags}"));
    let file = folder.read("a.gif");
    let frames = gif::Decoder::new(&file[..]).unwrap().into_iter().map(Result::unwrap);
    let left_edge = |frame: gif::Frame| {
        let row = &frame.buffer[1000 * 2000..][..2000];
        (row.iter().position(|&index| index != row[0]).unwrap(), frame.delay)
    };
    let (edges, delays): (Vec<_>, Vec<_>) = frames.map(left_edge).unzip();
    assert!(edges.is_sorted_by(|a, b| a < b), "{edges:?}");
    assert_eq!(delays, [25; 5]);
}
