use crate::{Folder, ROOT};
use image::{AnimationDecoder, codecs::gif::GifDecoder};
use pixel_dsl::include_pix;
use std::{fs, io::Cursor};

const TWO: &str = "sprite first 2x1 { #f00 #00ff0080 } sprite second 1x1 { #00f }";

#[test]
fn the_first_sprite_or_the_named_one_becomes_a_png() {
    let folder = Folder::with("a.pix", TWO);
    folder.succeeds("build a.pix -o a.png");
    assert_eq!(*folder.picture("a.png"), [255, 0, 0, 255, 0, 255, 0, 128]);
    folder.succeeds("build a.pix --output b.PNG -s 3 --sprite second");
    assert_eq!(*folder.picture("b.PNG"), [0, 0, 255, 255].repeat(9));
    folder.succeeds(
        "build a.pix -o mono.png --format mono --background 000 --invert --allow flat_picture",
    );
    assert_eq!(*folder.picture("mono.png"), [255; 8]);
}

#[test]
fn faults_of_other_sprites_do_not_stop_a_build() {
    let folder =
        Folder::with("a.pix", "sprite s 1x1 { #123 } sprite s 1x1 { . } sprite t 2x2 { q }");
    folder.succeeds("build a.pix -o a.bin --sprite s");
    assert_eq!(folder.read("a.bin"), [0x11, 0x22, 0x33, 255]);
    folder.succeeds("build a.pix -o a.gif");
    folder.fails("build a.pix -o a.bin --sprite t", 1, "a.pix:1:57: error[render.no_palette]");
    assert_eq!(folder.read("a.bin"), [0x11, 0x22, 0x33, 255]);
    assert_eq!(fs::read_dir(folder.path("")).unwrap().count(), 3);
}

#[test]
fn bad_flags_exit_with_2_and_bad_files_with_1() {
    let folder = Folder::with("a.pix", TWO);
    fs::create_dir(folder.path("dir.png")).unwrap();
    for (flags, status, message) in [
        ("a.pix -o a.png -s 0", 2, "--scale"),
        ("a.pix -o a.png -s 1.5", 2, "--scale"),
        ("a.pix", 2, "name it with `-o`"),
        ("a.pix -o a.jpg", 2, "end its name in `.png`"),
        ("a.pix -o a.bin --invert", 2, "format.bad_option"),
        ("a.pix -o a.bin --padding 1", 2, "--atlas"),
        ("- -o a.bin -w", 2, "cannot be watched"),
        ("a.pix -o a.png --sprite secnod", 1, "did you mean `second`?"),
        ("a.pix -o a.png -s 9999", 1, "limit.pixels"),
        ("gone.pix -o a.png", 1, "cannot read `gone.pix`: no such file"),
        ("dir.png -o a.png", 1, "the folder has nothing to read"),
        ("a.pix -o dir.png", 1, "it is a folder"),
        ("a.pix -o gone/a.png", 1, "cannot write `gone/a.png`"),
    ] {
        folder.fails(&format!("build {flags}"), status, message);
    }
    folder.write("wide.raw", "sprite s 70000x1 { fill . }");
    folder.fails("build wide.raw -o a.gif", 1, "over 65,535");
    folder.fails("build wide.raw -o ./wide.raw", 2, "would replace the input");
}

#[test]
fn raw_bytes_are_those_of_the_macros() {
    let folder =
        Folder::with("a.pix", fs::read(format!("{ROOT}/examples/art/things.pix")).unwrap());
    macro_rules! same {
        ($($flags:literal => ($($option:tt)*);)*) => {$(
            folder.succeeds(concat!("build a.pix -o a.bin ", $flags));
            assert_eq!(folder.read("a.bin"), include_pix!("../examples/art/things.pix", $($option)*, array));
        )*};
    }
    same! {
        "--format rgb565_le --background #123" => (format = rgb565_le, background = "#123");
        "--format ssd1306 --invert" => (format = ssd1306, invert);
        "--format indexed --bits 8 --sprite night" => (format = indexed, bits = 8, sprite = "night");
        "--format wasm4 --compact --sprite night" => (format = wasm4, compact, sprite = "night");
        "--format gba4 -s 4 --palette things" => (format = gba4, scale = 4, palette = "things");
    }
    include_pix!(mod art, "../examples/art/things.pix", atlas, padding = 2);
    folder.succeeds("build a.pix -o a.raw --atlas --padding 2");
    assert_eq!(folder.read("a.raw"), art::ATLAS.data());
}

#[test]
fn a_picture_that_needs_its_mask_is_not_silently_blank() {
    let folder = Folder::with("a.pix", "sprite icon 2x1 { #000 . }");
    for format in ["mono", "ssd1306", "rgb565"] {
        folder.fails(&format!("build a.pix -o a.bin --format {format}"), 0, "with `--background`");
    }
    folder.succeeds("build a.pix -o a.h --format mono");
    folder.succeeds("build a.pix -o a.bin --format mono --background fff");
    assert_eq!(folder.read("a.bin"), [0b0100_0000]);
}

#[test]
fn a_scrambled_grid_warns_unless_that_is_allowed() {
    let folder =
        Folder::with("a.pix", "sprite s 2x3 { . . . / . . . } sprite t 1x1 { pixel 1,1 . }");
    folder.fails("build a.pix -o a.png", 0, "a.pix:1:10: warning[lint.uneven_rows]");
    folder.succeeds("build a.pix -o a.png --allow uneven_rows");
    folder.succeeds(
        "check a.pix --deny-warnings --allow uneven_rows,unused_color --allow off_canvas",
    );
}

#[test]
fn allowed_warnings_hide_no_other() {
    let ops = "pixel 9,9 . ".repeat(60);
    let source = format!("sprite a 1x1 {{ {ops} }}\nsprite b 2x3 {{ . . . / . . . }}");
    let folder = Folder::with("a.pix", source);
    let warning = "a.pix:2:10: warning[lint.uneven_rows]";
    folder.fails("build a.pix -o a.png --atlas --allow off_canvas", 0, warning);
    folder.fails("check a.pix --deny-warnings --allow off_canvas", 1, warning);
}

#[test]
fn an_error_is_not_lost_behind_many_warnings() {
    let colors: String = (0..5).map(|x| format!("pixel {x},0 #{x}0f ")).collect();
    let folder =
        Folder::with("a.pix", format!("sprite s 5x1 {{ {colors}{} }}", "pixel 9,9 . ".repeat(60)));
    for flags in ["", " --allow off_canvas"] {
        folder.fails(
            &format!("build a.pix -o a.bin --format wasm4{flags}"),
            1,
            "error[format.too_many_colors]",
        );
        assert!(!folder.path("a.bin").exists());
    }
}

#[test]
fn a_gif_plays_a_frame_group_in_order() {
    let source = "sprite run_10 2x1 { . #00f } sprite other 1x1 { #fff } sprite run_9 1x1 { #f00 }";
    let folder = Folder::with("a.pix", source);
    folder.succeeds("build a.pix -o a.gif --fps 5");
    folder.succeeds("build a.pix -o b.gif --fps 5 --sprite run");
    assert_eq!(folder.read("a.gif"), folder.read("b.gif"));
    let frames = GifDecoder::new(Cursor::new(folder.read("a.gif"))).unwrap().into_frames();
    let frames: Vec<_> = frames
        .map(|it| it.unwrap())
        .map(|it| (it.delay().numer_denom_ms(), it.into_buffer().into_raw()))
        .collect();
    assert_eq!(
        frames,
        [
            ((200, 1), vec![255, 0, 0, 255, 0, 0, 0, 0]),
            ((200, 1), vec![0, 0, 0, 0, 0, 0, 255, 255])
        ]
    );
}

#[cfg(unix)]
#[test]
fn an_output_keeps_its_link_and_permissions() {
    use std::os::unix::fs::{PermissionsExt, symlink};
    let folder = Folder::with("a.pix", "sprite s 1x1 { #fff }");
    folder.write("real.bin", "old");
    fs::set_permissions(folder.path("real.bin"), fs::Permissions::from_mode(0o640)).unwrap();
    symlink("real.bin", folder.path("link.bin")).unwrap();
    folder.succeeds("build a.pix -o link.bin");
    assert_eq!(folder.read("real.bin"), [255; 4]);
    assert_eq!(fs::metadata(folder.path("real.bin")).unwrap().permissions().mode() & 0o777, 0o640);
}

#[test]
fn watching_survives_renames_deletions_and_faulty_saves() {
    let folder = Folder::with("a.pix", "sprite s 1x1 { #010101 }");
    let _running = folder.start("build a.pix -o a.bin -w");
    folder.wait_for("a.bin", &[1, 1, 1]);
    for level in [2, 3] {
        folder.write("a.pix~", format!("sprite s 1x1 {{ #0{level}0{level}0{level} }}"));
        fs::rename(folder.path("a.pix~"), folder.path("a.pix")).unwrap();
        folder.wait_for("a.bin", &[level; 3]);
    }
    folder.write("a.pix", "sprite s 1x1 { #12 }");
    folder.wait_for("err", b"render.invalid_hex");
    fs::remove_file(folder.path("a.pix")).unwrap();
    folder.wait_for("err", b"file.not_found");
    assert_eq!(folder.read("a.bin"), [3, 3, 3, 255]);
    folder.write("a.pix", "sprite s 1x1 { #040404 }");
    folder.wait_for("a.bin", &[4, 4, 4]);
}
