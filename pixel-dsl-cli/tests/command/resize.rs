//! `--width`, `--height`, `--fit`, `--filter` and `--crop` on images.

use crate::Folder;
use crate::art::{bytes, grey, indexed, with_picture};

const RED: [u8; 4] = [255, 0, 0, 255];
const BLUE: [u8; 4] = [0, 0, 255, 255];
const CLEAR: [u8; 4] = [0; 4];

#[test]
fn shrinking_mixes_light_and_ignores_what_is_invisible() {
    let checker = with_picture(16, 16, |x, y| grey(255 * ((x + y) % 2) as u8));
    assert_eq!(bytes(&checker, "a.png --width 4"), [grey(188); 16].concat());
    let fringe = with_picture(2, 2, |x, y| if x + y == 0 { RED } else { [0, 255, 0, 0] });
    assert_eq!(bytes(&fringe, "a.png --width 1"), [255, 0, 0, 64]);
}

#[test]
fn one_side_keeps_the_shape_and_two_give_exactly_that_size() {
    let folder = with_picture(8, 4, |x, _| if (2..6).contains(&x) { RED } else { BLUE });
    for (flags, size) in
        [("--width 6", (6, 3)), ("--height 3", (6, 3)), ("--width 3 --rotate 90", (2, 3))]
    {
        folder.succeeds(&format!("build a.png {flags} -o b.png"));
        assert_eq!(folder.picture("b.png").dimensions(), size, "{flags}");
    }
    let square = |more: &str| bytes(&folder, &format!("a.png --width 4 --height 4{more}"));
    let row = [BLUE, RED, RED, BLUE];
    assert_eq!(square(""), [[CLEAR; 4], row, row, [CLEAR; 4]].concat().concat());
    let white = [grey(255); 4];
    assert_eq!(square(" --background fff"), [white, row, row, white].concat().concat());
    assert_eq!(square(" --fit cover"), [RED; 16].concat());
    assert_eq!(square(" --fit stretch"), [row; 4].concat().concat());
}

#[test]
fn a_crop_comes_first_and_must_lie_in_the_picture() {
    let folder = with_picture(4, 4, |x, y| grey((y * 4 + x) as u8));
    assert_eq!(bytes(&folder, "a.png --crop 1,2,2,1 --format gray8"), [9, 10]);
    assert_eq!(bytes(&folder, "a.png --crop 2,0,2,1 --tile 1x1 --all --format gray8"), [2, 3]);
    assert_eq!(bytes(&folder, "a.png --crop 3,3,1,1 --width 2 --format gray8"), [15; 4]);
    folder.fails("build a.png --crop 3,3,2,1 -o a.bin", 1, "import.bad_crop");
    folder.fails("build a.png --crop 0,0,0,1 -o a.bin", 2, "a left, a top, a width and a height");
}

#[test]
fn tiles_and_a_key_do_not_bleed() {
    let folder = with_picture(6, 3, |x, _| if x < 3 { RED } else { BLUE });
    let tiles = bytes(&folder, "a.png --tile 3x3 --width 5 --all");
    assert_eq!(tiles, [[RED; 25], [BLUE; 25]].concat().concat());
    assert_eq!(bytes(&folder, "a.png --key 00f --width 1"), [255, 0, 0, 128]);
}

#[test]
fn the_nearest_pixel_keeps_its_index() {
    let table = [[9; 3], [0; 3], [9; 3], [200, 0, 0]];
    let folder = Folder::with("a.png", indexed(2, 1, &table, &[2, 3]));
    let flags = "a.png --filter nearest --format indexed --bits 8";
    assert_eq!(bytes(&folder, &format!("{flags} --width 4")), [2, 2, 3, 3, 2, 2, 3, 3]);
    // The border is a new entry at the end.
    assert_eq!(bytes(&folder, &format!("{flags} --width 4 --height 1")), [4, 2, 3, 4]);
}

#[test]
fn options_that_would_do_nothing_and_huge_sizes_are_refused() {
    let folder = with_picture(1, 2, |_, _| RED);
    folder.fails(
        "build a.png --fit cover --width 9 -o a.bin",
        2,
        "needs both a width and a height",
    );
    folder.fails("build a.png --filter nearest -o a.bin", 2, "only for resizing");
    folder.fails("build a.png --width 4000 -o a.bin", 1, "limit.pixels");
    folder.fails("build a.png --width 4294967295 -o a.bin", 1, "limit.size");
}

#[test]
fn qoi_is_read() {
    // From the specification: the header, a whole pixel, a run of one, and the end.
    let file = b"qoif\0\0\0\x02\0\0\0\x01\x04\0\xff\x01\x02\x03\x80\xc0\0\0\0\0\0\0\0\x01";
    assert_eq!(bytes(&Folder::with("a.qoi", file), "a.qoi"), [1, 2, 3, 128, 1, 2, 3, 128]);
    Folder::with("a.qoi", &file[..17]).fails("check a.qoi", 1, "import.bad_image");
}
