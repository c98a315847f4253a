use crate::Folder;
use image::RgbaImage;
use png::{BitDepth, ColorType};

fn png(width: u32, color: ColorType, depth: BitDepth, data: &[u8]) -> Vec<u8> {
    let mut file = Vec::new();
    let mut encoder = png::Encoder::new(&mut file, width, 1);
    encoder.set_color(color);
    encoder.set_depth(depth);
    if color == ColorType::Indexed {
        encoder.set_palette(&[255, 0, 255, 0, 0, 0, 9, 9, 9, 255, 255, 255][..]);
        encoder.set_trns(&[0][..]);
    }
    encoder.write_header().unwrap().write_image_data(data).unwrap();
    file
}

/// The pixels that come back from importing an image and building the source.
fn rebuilt(image: Vec<u8>) -> Vec<u8> {
    let folder = Folder::with("image", image);
    folder.succeeds("import image -o a.pix");
    folder.succeeds("check a.pix");
    folder.succeeds("build a.pix -o a.bin");
    folder.read("a.bin")
}

#[test]
fn an_indexed_png_keeps_its_authors_order() {
    let folder =
        Folder::with("my hero.png", png(3, ColorType::Indexed, BitDepth::Two, &[0b11_00_01_00]));
    let source = folder.command("import").arg("my hero.png").output().unwrap().stdout;
    let expected = "palette my_hero {\n  black k #000000\n  white w #ffffff\n}\n\n\
                    sprite my_hero 3x1 palette=my_hero {\n  w . k\n}\n";
    assert_eq!(String::from_utf8(source).unwrap(), expected);
}

#[test]
fn greyscale_deep_and_interlaced_pngs_are_exact() {
    let grey = png(2, ColorType::Grayscale, BitDepth::Four, &[0x3f]);
    assert_eq!(rebuilt(grey), [0x33, 0x33, 0x33, 255, 255, 255, 255, 255]);
    let deep =
        png(1, ColorType::Rgba, BitDepth::Sixteen, &[0x12, 0x12, 0, 0xff, 0xff, 0xff, 0x80, 0x80]);
    assert_eq!(rebuilt(deep), [0x12, 1, 255, 0x80]);
    // ImageMagick made it from the same source, with `-interlace PNG`.
    let slime = pixel_dsl::include_pix!("../examples/art/slime.pix");
    assert_eq!(rebuilt(include_bytes!("interlaced.png").into()), slime.data());
}

#[test]
fn a_bmp_sheet_is_cut_row_by_row() {
    let folder = Folder::with("unused", "");
    let sheet = RgbaImage::from_fn(4, 2, |x, y| [x as u8, y as u8, 0, 255].into());
    sheet.save(folder.path("sheet.bmp")).unwrap();
    folder.succeeds("import sheet.bmp --tile 2x1 --name walk -o a.pix");
    folder.succeeds("build a.pix -o a.bin --sprite walk_2");
    assert_eq!(folder.read("a.bin"), [0, 1, 0, 255, 1, 1, 0, 255]);
    folder.fails("import sheet.bmp --tile 3x1", 1, "no whole number of 3x1 tiles");
    folder.fails("import sheet.bmp --tile 0x1", 2, "`--tile 16x16`");
}

#[test]
fn an_animated_gif_becomes_a_frame_group() {
    let folder = Folder::with("a.pix", "sprite s_0 2x1 { #f00 . } sprite s_1 2x1 { . #fff }");
    folder.succeeds("build a.pix -o blink.gif");
    let source = folder.succeeds("import blink.gif");
    assert!(
        source.ends_with("blink_0 2x1 palette=blink {\n  r .\n}\n\nsprite blink_1 2x1 palette=blink {\n  . w\n}\n"),
        "{source}"
    );
}

#[test]
fn what_is_no_whole_image_is_refused() {
    let whole = png(2, ColorType::Grayscale, BitDepth::Eight, &[1, 2]);
    let huge = b"GIF89a\xff\xff\xff\xff\0\0\0,\0\0\0\0\x01\0\x01\0\0\x02\x02\x44\x01\0;";
    for (bytes, message) in [
        (&b"text"[..], "not an image, whatever its name says"),
        (&whole[..45], "import.bad_image"),
        (huge, "limit.pixels"),
    ] {
        Folder::with("a.png", bytes).fails("import a.png", 1, message);
    }
}

#[test]
fn joined_imports_keep_their_own_colours() {
    let folder = Folder::with("apple.png", png(1, ColorType::Rgb, BitDepth::Eight, &[255, 0, 0]));
    folder.write("brick.png", png(1, ColorType::Rgb, BitDepth::Eight, &[200, 30, 30]));
    folder.write("air.png", png(1, ColorType::Rgba, BitDepth::Eight, &[9, 9, 9, 0]));
    let sources =
        ["apple", "brick", "air"].map(|name| folder.succeeds(&format!("import {name}.png")));
    folder.write("all.pix", sources.concat());
    folder.succeeds("build all.pix --sprite brick -o a.bin");
    assert_eq!(folder.read("a.bin"), [200, 30, 30, 255]);
    folder.succeeds("build all.pix --sprite apple --format indexed --bits 8 -o a.bin");
    assert_eq!(folder.read("a.bin"), [0]);
}

#[test]
fn keep_indices_keeps_unused_entries() {
    let folder = Folder::with("a.png", png(2, ColorType::Indexed, BitDepth::Eight, &[3, 0]));
    folder.succeeds("import a.png --keep-indices -o a.pix");
    folder.succeeds("build a.pix --format indexed --bits 8 -o a.bin");
    assert_eq!(folder.read("a.bin"), [3, 0]);
    folder.write("c.png", png(1, ColorType::Rgb, BitDepth::Eight, &[1, 2, 3]));
    folder.succeeds("import c.png --keep-indices --format gba4");
    folder.write("b.png", png(2, ColorType::Indexed, BitDepth::Eight, &[3, 1]));
    folder.fails("import b.png --keep-indices --key 000", 0, "warning[import.moved_indices]");
}
