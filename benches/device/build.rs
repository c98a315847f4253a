//! Lists the opaque pictures of `PICTURES`, and writes the QOI file of each one's RGB565 pixels.

use std::path::{Path, PathBuf};
use std::{env, fs};

fn main() {
    let here = Path::new(env!("CARGO_MANIFEST_DIR"));
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("Cargo sets it"));
    println!("cargo::rustc-link-search={}", here.display());
    println!("cargo::rerun-if-env-changed=PICTURES");
    let pictures =
        env::var_os("PICTURES").unwrap_or(here.join("../../docs/img/ripples.png").into());
    let mut calls = String::new();
    for (number, path) in env::split_paths(&pictures).enumerate() {
        println!("cargo::rerun-if-changed={}", path.display());
        let peer = out.join(format!("{number}.qoi"));
        fs::write(&peer, qoi_of(&path)).expect("the folder is writable");
        let name = path.file_name().expect("a file");
        calls += &format!("opaque!({name:?}, {path:?}, {peer:?});");
    }
    fs::write(out.join("pictures.rs"), format!("{{ {calls} }}")).expect("the folder is writable");

    // The worst case for transparency: each visible pixel is a window of its own.
    let rows = format!("{}\n{}\n", "#f00 . ".repeat(16), ". #00f ".repeat(16)).repeat(16);
    let checkerboard = format!("sprite checkerboard 32x32 {{\n{rows}}}");
    fs::write(out.join("checkerboard.pix"), checkerboard).expect("the folder is writable");
}

fn qoi_of(path: &Path) -> Vec<u8> {
    let bytes = fs::read(path).expect("the picture is readable");
    let mut art = pixel_dsl_import::png::decode(&bytes).expect("a PNG file");
    let image: pixel_dsl_core::Image = art.frames.remove(0).picture.into_colors();
    let rounded =
        |value: u8, top: u32| (((u32::from(value) * top + 127) / 255 * 255 + top / 2) / top) as u8;
    let rgb = |&[r, g, b, _]: &[u8; 4]| [rounded(r, 31), rounded(g, 63), rounded(b, 31)];
    let data: Vec<u8> = image.data().as_chunks().0.iter().flat_map(rgb).collect();
    qoi::encode_to_vec(data, image.width(), image.height()).expect("the picture fits")
}
