//! Hostile sources under a cap on memory.

use crate::Folder;
use std::process::Command;

/// Builds `a.pix` in 48 MiB of address space, which is less than one full-size picture.
fn capped_build(folder: &Folder, flags: &str) -> (Option<i32>, String) {
    build_within(48, folder, &format!("a.pix {flags}"))
}

fn build_within(mebibytes: u32, folder: &Folder, arguments: &str) -> (Option<i32>, String) {
    let limit = mebibytes * 1024;
    let script = format!("ulimit -v {limit} && exec \"$0\" build -o a.bin {arguments}");
    let mut shell = Command::new("sh");
    shell.args(["-c", &script, env!("CARGO_BIN_EXE_pixel-dsl")]).current_dir(folder.path(""));
    // Otherwise each thread reserves 64 MiB that it may never use.
    let output = shell.env("MALLOC_ARENA_MAX", "1").output().unwrap();
    (output.status.code(), String::from_utf8(output.stderr).unwrap())
}

#[test]
fn each_limit_is_refused_before_any_large_allocation() {
    let many_fills = format!("sprite s 4096x4096 {{ {} }}", "fill . ".repeat(200));
    for (source, flags, code) in [
        ("sprite s 4097x4096 { fill . }", "", "limit.pixels"),
        ("sprite s 2147483647x2147483647 { . }", "", "limit.pixels"),
        ("sprite s 2x2 { fill . }", "-s 4294967295", "limit.pixels"),
        ("sprite s 4096x4096 { . }", "", "render.cell_count_mismatch"),
        ("sprite s 1x1 { pixel 2147483648,0 . }", "", "limit.number"),
        ("sprite a 9999x1 { fill . } sprite b 1x9999 { fill . }", "--atlas", "limit.pixels"),
        (&many_fills, "", "limit.paint"),
    ] {
        let (status, errors) = capped_build(&Folder::with("a.pix", source), flags);
        assert!(status == Some(1) && errors.contains(code), "{source}: {errors}");
    }
    let folder = Folder::with("a.pix", "");
    std::fs::File::create(folder.path("a.pix")).unwrap().set_len((64 << 20) + 1).unwrap();
    assert!(capped_build(&folder, "").1.contains("limit.source"));
}

#[test]
fn an_images_claims_are_refused_before_it_is_decoded() {
    let mut png = Vec::new();
    drop(
        png::Encoder::new(&mut png, 60_000, 60_000)
            .write_header()
            .unwrap()
            .write_chunk(png::chunk::IDAT, &[]),
    );
    let gif = |side: &[u8], frames| {
        [
            b"GIF89a",
            side,
            side,
            b"\0\0\0",
            &b",\0\0\0\0\x01\0\x01\0\x80\0\0\0\0\0\0\x02\x02\x44\x01\0".repeat(frames),
            b";",
        ]
        .concat()
    };
    let bmp =
        [&b"BM\0\0\0\0\0\0\0\0\x36\0\0\0\x28\0\0\0\0\0\x01\0\0\0\x01\0\x01\0\x18\0"[..], &[0; 24]]
            .concat();
    let aseprite = |frames: &[u8], side: &[u8]| {
        [b"\x80\0\0\0\xe0\xa5", frames, side, side, b"\x20\0", &[0; 114]].concat()
    };
    for (file, code) in [
        (png, "limit.pixels"),
        (gif(b"\0\x08", 5), "limit.pixels"),
        (gif(b"\x01\0", 20_000), "limit.size"),
        (bmp, "limit.pixels"),
        (aseprite(b"\x01\0", b"\xff\xff"), "limit.pixels"),
        (aseprite(b"\xff\xff", b"\x01\0"), "limit.size"),
    ] {
        let (status, errors) = capped_build(&Folder::with("a.pix", file), "");
        assert!(status == Some(1) && errors.contains(code), "{errors}");
    }
}

#[test]
fn huge_shapes_cost_only_their_canvas() {
    let source = "sprite s 3x2 { circle 0,0 2000000000 #fff line 0,0 2000000000,1000000000 #000 }";
    let folder = Folder::with("a.pix", source);
    assert_eq!(capped_build(&folder, "--format mono"), (Some(0), String::new()));
    assert_eq!(folder.read("a.bin"), [0b0110_0000, 0b1000_0000]);
}

#[test]
fn colours_are_counted_in_bounded_memory() {
    let mut random = fastrand::Rng::with_seed(3);
    let noise = image::RgbImage::from_fn(1000, 1000, |_, _| [(); 3].map(|()| random.u8(..)).into());
    let folder = Folder::with("a.pix", "");
    noise.save_with_format(folder.path("a.pix"), image::ImageFormat::Png).unwrap();
    let (status, errors) = capped_build(&folder, "--format indexed");
    assert!(status == Some(1) && errors.contains("needs more than 256 colours"), "{errors}");
    assert_eq!(
        build_within(160, &folder, "a.pix --format indexed --colors 2"),
        (Some(0), String::new())
    );
    assert_eq!(folder.read("a.bin").len(), 1000 * 1000 / 8);
}

#[test]
fn a_compact_tile_may_come_from_a_sheet_of_many_colours() {
    let sheet = image::RgbImage::from_fn(600, 1, |x, _| [x as u8, (x >> 8) as u8 * 9, 0].into());
    let folder = Folder::with("a.png", "");
    sheet.save(folder.path("a.png")).unwrap();
    let tiles = "build a.png -o a.bin --format indexed --tile 2x1 --sprite a_200";
    folder.fails(tiles, 1, "format.too_many_colors");
    folder.succeeds(&format!("{tiles} --compact"));
    // The lighter colour, on the right, is index 0.
    assert_eq!(folder.read("a.bin"), [0b1000_0000]);
}

/// An Aseprite file of blank frames, with `tags` tags that each hold them all.
fn tagged(side: u16, frames: u16, tags: u16) -> Vec<u8> {
    let words = |words: &[u16]| Vec::from_iter(words.iter().flat_map(|word| word.to_le_bytes()));
    let block = |body: Vec<u8>| [(body.len() as u32 + 4).to_le_bytes().to_vec(), body].concat();
    let frame = |count, chunks| block([words(&[0xf1fa, count, 100, 0, 0, 0]), chunks].concat());
    let mut chunk = words(&[0x2018, tags, 0, 0, 0, 0]);
    for tag in 0..tags {
        chunk.extend([words(&[0, frames - 1]), vec![0; 13], words(&[5])].concat());
        chunk.extend(format!("t{tag:04}").bytes());
    }
    let header = [words(&[0xa5e0, frames, side, side, 32]), vec![0; 114]].concat();
    block(
        [header, frame(1, block(chunk)), frame(0, vec![]).repeat(usize::from(frames) - 1)].concat(),
    )
}

#[test]
fn tags_that_overlap_are_bounded() {
    let build = |file, flags| capped_build(&Folder::with("a.pix", file), flags);
    assert_eq!(build(tagged(1, 256, 1024), "--all"), (Some(0), String::new()));
    for (file, flags) in [(tagged(1, 257, 1024), "--all"), (tagged(17, 1, 1024), "--tile 1x1")] {
        let (status, errors) = build(file, flags);
        assert!(status == Some(1) && errors.contains("limit.size"), "{errors}");
    }
}

#[test]
fn show_thins_out_what_would_not_fit_in_memory() {
    let shown = Folder::with("a.ase", tagged(64, 1, 1024)).succeeds("show a.ase");
    assert!(shown.contains("t1023 64x64, shown at 1/2"));
}

/// A grey baseline JPEG, in which every block takes two bits.
fn flat_jpeg(side: u16) -> Vec<u8> {
    let table = |class| [&[0xff, 0xc4, 0, 20, class, 1][..], &[0; 16]].concat();
    let [high, low] = side.to_be_bytes();
    let frame = [0xff, 0xc0, 0, 11, 8, high, low, high, low, 1, 1, 0x11, 0];
    let scan = [0xff, 0xda, 0, 8, 1, 1, 0, 0, 63, 0];
    let data = vec![0; (usize::from(side) / 8).pow(2) / 4];
    let start = [0xff, 0xd8, 0xff, 0xdb, 0, 67, 0];
    [&start[..], &[1; 64], &frame, &table(0), &table(16), &scan, &data, &[0xff, 0xd9]].concat()
}

#[test]
fn a_photograph_that_is_shrunk_is_never_held_whole() {
    let folder = Folder::with("a.pix", flat_jpeg(8192));
    assert_eq!(capped_build(&folder, "--width 2"), (Some(0), String::new()));
    assert_eq!(folder.read("a.bin"), [128, 128, 128, 255].repeat(4));
}

#[test]
fn a_large_png_may_be_cropped_or_shrunk() {
    let mut file = Vec::new();
    let mut encoder = png::Encoder::new(&mut file, 4104, 4096);
    encoder.set_depth(png::BitDepth::One);
    encoder.write_header().unwrap().write_image_data(&vec![255; 513 * 4096]).unwrap();
    let folder = Folder::with("a.png", file);
    folder.fails("build a.png -o a.bin", 1, "shrink it with a `width`");
    folder.succeeds("build a.png --crop 4102,0,2,2 --width 1 -o a.bin");
    assert_eq!(folder.read("a.bin"), [255; 4]);
}

#[test]
fn large_files_are_not_decoded_side_by_side() {
    let mut file = Vec::new();
    let mut encoder = png::Encoder::new(&mut file, 3000, 3000);
    encoder.set_depth(png::BitDepth::One);
    encoder.write_header().unwrap().write_image_data(&vec![255; 375 * 3000]).unwrap();
    let folder = Folder::with("a.png", &file);
    folder.write("b.png", &file);
    // There is room for one of them at a time.
    let built = build_within(104, &folder, "a.png b.png --crop 0,0,1,1 --all");
    assert_eq!((built, folder.read("a.bin")), ((Some(0), String::new()), vec![255; 8]));
}

#[test]
fn no_file_is_drawn_after_the_limit_is_passed() {
    let folder = Folder::with("art/z.svg", "<svg");
    (0..40).for_each(|it| folder.write(&format!("art/a{it}x.svg"), r#"<svg viewBox="0 0 1 1"/>"#));
    let errors = folder.run("build art --height 3000 --all -o a.bin --allow blank_picture").err;
    assert!(errors.contains("a10x.svg") && errors.matches("error[").count() == 1, "{errors}");
}
