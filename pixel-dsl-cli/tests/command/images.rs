//! Images as sources.

use crate::art::{bytes, grey, indexed, with_picture};
use crate::{Folder, ROOT};
use image::{AnimationDecoder, Rgba, RgbaImage, codecs::gif::GifDecoder};
use std::{fs, io::Cursor};

const MAGENTA: [u8; 3] = [255, 0, 255];

#[test]
fn a_files_indices_are_kept_up_to_the_last_used() {
    let table = [[0; 3], [9; 3], [0; 3], [200, 0, 0], [1, 2, 3]];
    let folder = Folder::with("no_extension", indexed(8, 8, &table, &[0, 3]));
    assert_eq!(bytes(&folder, "no_extension --format gameboy")[..2], [0x55, 0x55]);
    assert_eq!(bytes(&folder, "no_extension --format indexed")[0], 0b00_11_00_11);
    assert_eq!(bytes(&folder, "no_extension --format indexed --compact")[0], 0b0101_0101);

    folder.write("a.png", indexed(4, 1, &table, &[2, 0, 1, 3]));
    folder.succeeds("build a.png --format wasm4 -o b.png");
    let mut reader = png::Decoder::new(Cursor::new(folder.read("b.png"))).read_info().unwrap();
    assert_eq!(reader.info().palette.as_deref(), Some(table[..4].as_flattened()));
    assert_eq!(reader.next_row().unwrap().unwrap().data(), [2, 0, 1, 3]);
}

#[test]
fn a_file_without_a_table_is_sorted_from_light_to_dark() {
    for (first, expected) in [(200, 0b0101_0101), (30, 0b1101_0101)] {
        let folder =
            with_picture(8, 1, |x, _| grey(if x == 0 { first } else { [200, 30][x as usize % 2] }));
        assert_eq!(bytes(&folder, "a.png --format wasm4"), [expected]);
    }
}

#[test]
fn greys_take_the_game_boys_nearest_shade() {
    // Shades 3, 0, 2, 1, 3, 0, 2, 1: the low plane, then the high.
    let folder = with_picture(8, 8, |x, _| grey([0, 255, 85, 170, 40, 215, 127, 128][x as usize]));
    assert_eq!(bytes(&folder, "a.png --format gameboy")[..2], [0b1001_1001, 0b1010_1010]);
    let folder = with_picture(8, 8, |x, _| if x < 4 { [7, 8, 9, 0] } else { grey(0) });
    assert_eq!(bytes(&folder, "a.png --format gameboy")[..2], [0x0f, 0x0f]);
}

#[test]
fn invisible_pixels_are_one_colour() {
    let folder = with_picture(8, 8, |x, y| match y * 8 + x {
        at @ ..15 => [at as u8, 0, 0, 255],
        at => [at as u8, 9, 9, 0],
    });
    assert_eq!(bytes(&folder, "a.png --format gba4")[8..], [0; 24]);
    assert_eq!(bytes(&folder, "a.png")[60..], [0; 196]);
}

#[test]
fn a_key_keeps_its_index_and_a_lost_colour_is_not_silent() {
    let folder = Folder::with("a.png", indexed(8, 8, &[MAGENTA, [0; 3], [9; 3]], &[0, 1, 2, 0]));
    assert_eq!(bytes(&folder, "a.png --format gba4 --key f0f")[..4], [0x10, 0x02, 0x10, 0x02]);
    assert_eq!(bytes(&folder, "a.png --key f0f")[..8], [0, 0, 0, 0, 0, 0, 0, 255]);
    folder.fails("build a.png --format gba4 -o a.bin", 0, "warning[import.hidden_color]");
    folder.fails("build a.png --key f0e -o a.bin", 0, "warning[import.unused_key]");
    let folder = with_picture(2, 1, |x, _| [255, 0, 255 - x as u8, 255]);
    assert_eq!(bytes(&folder, "a.png --key f0f"), [0, 0, 0, 0, 255, 0, 254, 255]);
}

#[test]
fn on_a_console_transparency_changes_places_with_index_0() {
    let folder = Folder::with("a.png", indexed(8, 8, &[[0; 3], [9; 3], MAGENTA], &[2, 1, 0, 2]));
    assert_eq!(bytes(&folder, "a.png --key f0f --format gba4")[..2], [0x10, 0x02]);
    assert_eq!(bytes(&folder, "a.png --key f0f --format gameboy")[..2], [0x44, 0x22]);
    assert_eq!(bytes(&folder, "a.png --key f0f --format indexed")[0], 0b10_01_00_10);
}

#[test]
fn compact_is_suggested_first_where_it_is_enough() {
    let table: Vec<_> = (0..9).map(|it| [it, 0, 0]).collect();
    let folder = Folder::with("a.png", indexed(4, 1, &table, &[0, 8]));
    folder.fails("build a.png --format wasm4 -o a.bin", 1, "hint: add `compact`");
    assert_eq!(bytes(&folder, "a.png --format wasm4 --compact"), [0b0101_0000]);
    folder.write("a.png", indexed(5, 1, &table, &[0, 1, 2, 3, 4]));
    assert!(!folder.run("build a.png --format wasm4 -o a.bin").err.contains("compact"));
}

#[test]
fn a_sheet_is_cut_before_it_is_turned() {
    let folder = with_picture(7, 4, |x, y| grey((y * 10 + x) as u8));
    let cut = "a.png --format gray8 --tile 2x2 --margin 1 --spacing 1";
    assert_eq!(bytes(&folder, &format!("{cut} --allow first_frame")), [11, 12, 21, 22]);
    assert_eq!(bytes(&folder, &format!("{cut} --sprite a_1 --rotate 90")), [24, 14, 25, 15]);
    folder.fails(&format!("build {cut} --sprite a_2 -o a.bin"), 1, "render.unknown_sprite");
    folder.fails("build a.png --tile 2x2 -o a.bin", 1, "import.uneven_tiles");
    folder.fails("build a.png --margin 1 -o a.bin", 2, "add `--tile`");
    with_picture(200, 100, |_, _| grey(0)).fails("show a.png --tile 1x1", 1, "limit.size");
}

#[test]
fn colours_are_reduced_mapped_and_dithered() {
    let folder =
        with_picture(64, 64, |x, y| [x as u8 * 4, y as u8 * 4, 0, if x == 0 { 0 } else { 255 }]);
    folder.fails("build a.png --format indexed -o a.bin", 1, "`--colors` reduces a picture");
    for flags in ["--colors 16", "--colors 16 --dither ordered", "--dither"] {
        let data = bytes(&folder, &format!("{flags} a.png --format gba4"));
        let indices: Vec<u8> = data.iter().flat_map(|byte| [byte & 15, byte >> 4]).collect();
        assert!((1..16).all(|index| indices.contains(&index)), "{flags}");
        assert_eq!(indices.iter().filter(|&&index| index == 0).count(), 64, "{flags}");
    }
    folder.fails("build a.png --format rgb565 --dither --truncate -o a.bin", 2, "would speckle");
    folder.fails("build a.png --dither -o a.bin", 2, "nothing to dither");

    let folder = with_picture(3, 1, |x, _| [[240, 20, 20, 255], grey(250), grey(10)][x as usize]);
    folder.write("paper.pix", "palette paper { k k #000 w w #fff g g #0f0 r r #f00 }");
    let mapped = "paper.pix a.png --palette paper --format indexed";
    assert_eq!(bytes(&folder, mapped), [0b11_01_00_00]);
    folder.fails("build a.png --palette paper -o a.bin", 1, "list a `.pix` file");

    let folder = with_picture(64, 64, |_, _| [255, 255, 255, 64]);
    let quarter = bytes(&folder, "a.png --format mono --background 000 --dither ordered");
    assert_eq!(quarter.iter().map(|byte| byte.count_ones()).sum::<u32>(), 64 * 64 / 4);
}

#[test]
fn a_gif_keeps_a_tags_durations_and_direction() {
    let hero = fs::read(format!("{ROOT}/examples/art/hero.aseprite")).unwrap();
    let folder = Folder::with("hero.aseprite", hero);
    let delays = |arguments: &str| {
        folder.succeeds(&format!("build {arguments} -o out.gif"));
        let frames = GifDecoder::new(Cursor::new(folder.read("out.gif"))).unwrap().into_frames();
        frames.map(|frame| frame.unwrap().delay().numer_denom_ms().0).collect::<Vec<_>>()
    };
    assert_eq!(delays("hero.aseprite --sprite idle --fps 10"), [100, 100]);
    assert_eq!(delays("hero.aseprite --sprite walk"), [120, 80, 100, 140, 100, 80]);
    assert_eq!(delays("hero.aseprite"), [400, 250, 120, 80, 100, 140]);
    folder.write("again.gif", folder.read("out.gif"));
    assert_eq!(delays("again.gif"), [400, 250, 120, 80, 100, 140]);
    assert!(folder.succeeds("show again.gif").contains("again 2/6 250 ms"));
    folder.fails("build hero.aseprite --sprite walk -o a.png", 1, "its first frame is `hero_2`");
}

#[test]
fn broken_files_and_repeated_names_give_one_error_each() {
    let whole = indexed(2, 2, &[MAGENTA], &[0]);
    for (contents, cause) in [
        (&whole[..40], "import.bad_image"),
        (b"", "it is empty"),
        (b"version https://git-lfs.github.com/spec/v1\noid sha256:00", "Git LFS"),
        (b"RIFF\0\0\0\0WEBPVP8 ", "convert it to a PNG"),
    ] {
        let run = Folder::with("a.png", contents).run("check a.png");
        assert!(
            run.status == 1 && run.err.contains(cause) && run.err.lines().count() == 2,
            "{}",
            run.err
        );
    }
    let misnamed = Folder::with("a.png", "sprite s 1x1 { pixel 1,1 . }");
    misnamed.fails("build a.png -o a.bin", 0, "warning[lint.off_canvas]");
    let folder = Folder::with("a.png", whole);
    folder.succeeds("check a.png");
    folder.write("b.pix", "\nsprite a 1x1 { . }");
    folder.fails("show b.pix a.png", 1, "a.png:1:1: error[render.duplicate_sprite]");
    folder.fails("show b.pix a.png", 1, "the first is on line 2 of `b.pix`");
}

#[test]
fn an_atlas_keeps_a_table_that_its_files_share() {
    let table = [[0; 3], [9; 3], MAGENTA, [200; 3]];
    let folder = Folder::with("a.png", indexed(4, 1, &table, &[3, 2, 1, 0]));
    folder.write("b.png", indexed(4, 1, &table, &[0, 1, 2, 2]));
    let atlas = bytes(&folder, "a.png b.png --atlas --format indexed --key f0f");
    assert_eq!(atlas, [0b11_10_01_00, 0b00_01_10_10]);

    let folder = with_picture(8, 8, |x, _| if x < 4 { [0; 4] } else { grey(170) });
    RgbaImage::from_fn(8, 8, |x, _| Rgba(grey(x as u8 % 2 * 255)))
        .save(folder.path("b.png"))
        .unwrap();
    assert_eq!(bytes(&folder, "a.png b.png --atlas --format gameboy").len(), 32);
}

#[test]
fn a_tag_of_two_files_is_not_chosen_silently() {
    let hero = fs::read(format!("{ROOT}/examples/art/hero.aseprite")).unwrap();
    let folder = Folder::with("hero.ase", &hero);
    folder.write("foe.ase", hero);
    folder.fails("build hero.ase foe.ase --sprite walk -o a.gif", 1, "the first is in `hero.ase`");
}

#[test]
fn an_image_in_the_list_does_not_change_what_a_name_selects() {
    let folder = with_picture(1, 1, |_, _| grey(9));
    let source =
        "sprite run 1x1 { #010101 } sprite run_0 1x1 { #020202 } sprite run_1 1x1 { #030303 }";
    fs::write(folder.path("b.pix"), source).unwrap();
    for files in ["b.pix", "b.pix a.png"] {
        assert_eq!(bytes(&folder, &format!("{files} --sprite run --format gray8")), [1], "{files}");
    }
}
