//! Results that are very likely not what was meant, and that the cure in each warning works.

use crate::Folder;
use crate::art::{bytes, grey, with_picture};
use crate::inks::inks;

#[track_caller]
fn warns(folder: &Folder, arguments: &str, code: &str, cure: &str) {
    let run = folder.run(&format!("build {arguments} -o out.bin"));
    assert!(run.status == 0 && run.err.contains(code) && run.err.contains(cure), "{}", run.err);
}

#[test]
fn a_flat_picture_has_a_cure_for_each_cause() {
    const DARK: [u8; 4] = [0, 0, 0, 255];
    for (other, flags, cure, cured) in [
        ([255, 0, 0, 255], "--format mono", "`--threshold` to 39", "--format mono --threshold 39"),
        (grey(2), "--format rgb565", "`rgb888`", "--format rgb888"),
        (grey(2), "--format alpha4 --compress", "`indexed`", "--format indexed"),
        (grey(99), "--colors 1", "raise `--colors`", "--colors 2"),
        (
            grey(99),
            "p.pix --palette p --format planes",
            "add `--dither`",
            "p.pix --palette p --format planes --dither",
        ),
        (
            [0; 4],
            "--format gray8 --background 000",
            "`--background`",
            "--format gray8 --background fff",
        ),
        ([0; 4], "--format indexed --background 000", "`alpha8`", "--format alpha8"),
    ] {
        let folder = with_picture(8, 8, |x, _| if x < 4 { DARK } else { other });
        folder.write("p.pix", "palette p { black k #000  white w #fff }");
        warns(&folder, &format!("a.png {flags}"), "format.flat_picture", cure);
        let data = bytes(&folder, &format!("a.png {cured}"));
        assert!(data.iter().any(|&byte| byte != 0), "{cured}");
    }
}

#[test]
fn one_flat_tile_and_a_shape_in_a_mask_are_no_mistake() {
    let folder = with_picture(4, 1, |x, _| grey([0, 9, 0, 255][x as usize]));
    assert_eq!(bytes(&folder, "a.png --tile 2x1 --all --format mono"), [0, 0x40]);
    let shape = with_picture(2, 1, |x, _| [0, 0, 0, 255 * x as u8]);
    shape.succeeds("build a.png --format mono -o a.h --allow unlit_picture");
}

#[test]
fn transparency_that_moves_a_palette_is_named() {
    let (folder, flags) = (inks([0; 4]), "p.pix a.png --palette paper --format indexed --bits 4");
    warns(&folder, flags, "import.moved_indices", "`--background`");
    assert_eq!(folder.read("out.bin"), [0x12, 0x30]);
    assert_eq!(bytes(&folder, &format!("{flags} --background fff")), [0x01, 0x21]);
    folder
        .write("p.pix", "palette paper { black k #000  white w #fff  red r #f00  clear c #0000 }");
    assert_eq!(bytes(&folder, flags), [0x01, 0x23]);
}

#[test]
fn tiles_that_are_not_written_are_named() {
    let folder = with_picture(2, 1, |x, _| grey(x as u8));
    warns(&folder, "a.png --tile 1x1", "import.first_frame", "`--all`");
    assert_eq!(bytes(&folder, "a.png --tile 1x1 --format gray8 --all"), [0, 1]);
    assert_eq!(bytes(&folder, "a.png --tile 1x1 --format gray8 --sprite a_0"), [0]);
    folder.fails("build a.png --tile 1x1 -o b.png", 0, "`--atlas`");
    folder.succeeds("build a.png --tile 1x1 --atlas -o b.png");
    assert_eq!(folder.picture("b.png").len(), 2 * 4);
}

#[test]
fn an_inverted_picture_that_loses_its_mask_needs_a_dark_ground() {
    let folder = with_picture(2, 1, |x, _| [255, 255, 255, 255 * x as u8]);
    warns(&folder, "a.png --format mono --invert", "format.lost_mask", "`#000`");
    assert_eq!(bytes(&folder, "a.png --format mono --invert --background 000"), [0x80]);
}

#[test]
fn a_file_of_the_wrong_kind_gets_that_error_alone() {
    for (name, contents, words) in [
        ("a.webp", "RIFF....WEBPVP8 ", "a WebP image"),
        ("a.tga", "\0\0\x02", "a TGA image"),
        ("a.png", "version https://git-lfs.github.com/spec/v1", "Git LFS"),
    ] {
        let run = Folder::with(name, contents)
            .run(&format!("build {name} --width 8 --layers a -o a.bin"));
        assert!(run.err.contains(words) && run.err.matches("error[").count() == 1, "{}", run.err);
    }
}

#[test]
fn the_colours_of_a_shared_table_are_blamed_on_the_file() {
    let folder = crate::art::with_picture(16, 8, |x, y| [(x * 8 + y) as u8 % 80, 0, 0, 255]);
    folder.fails("build a.png --tile 8x8 --format gba4 -o a.h", 1, ": `a.png` needs 81 colours");
    folder.fails(
        "build a.png --tile 8x8 --format gba4 --compact -o a.h",
        1,
        "a tile of `a.png` needs 65",
    );
}

#[test]
fn a_listed_palette_that_nothing_uses_is_named() {
    let folder = crate::inks::inks([255; 4]);
    folder.fails("build p.pix a.png --format planes -o a.bin", 0, "add `--palette paper`");
    folder.succeeds("build p.pix a.png --format planes --palette paper -o a.bin");
    folder.write("s.pix", "sprite s 1x1 palette=paper { w }");
    folder.succeeds("build p.pix s.pix a.png -o a.bin");
}

#[test]
fn the_first_of_some_numbered_files_is_not_taken_in_silence() {
    let folder = crate::art::with_picture(1, 1, |_, _| [255; 4]);
    ["run_0.png", "run_1.png"].iter().for_each(|name| folder.write(name, folder.read("a.png")));
    folder.fails("build run_0.png run_1.png -o a.bin", 0, "only `run_0`, the first of 2 frames");
    folder.succeeds("build run_0.png run_1.png --sprite run_0 -o a.bin");
}

#[test]
fn compression_that_makes_the_data_larger_is_named() {
    let folder = crate::art::with_picture(32, 32, |x, y| crate::art::grey((x * 4 + y * 3) as u8));
    let build = "build a.png --format mono --compress=fast -o a.bin";
    folder.fails(&format!("{build} --dither"), 0, "warning[format.no_saving]");
    folder.succeeds(build);
}
