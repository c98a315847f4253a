//! Small image files for tests.

use crate::Folder;
use image::{Rgba, RgbaImage};

/// An indexed PNG whose every row repeats `row`.
pub fn indexed(width: u32, height: u32, table: &[[u8; 3]], row: &[u8]) -> Vec<u8> {
    let mut file = Vec::new();
    let mut encoder = png::Encoder::new(&mut file, width, height);
    encoder.set_color(png::ColorType::Indexed);
    encoder.set_palette(table.as_flattened());
    let data: Vec<u8> = row.iter().copied().cycle().take((width * height) as usize).collect();
    encoder.write_header().unwrap().write_image_data(&data).unwrap();
    file
}

/// A folder with an `a.png`.
pub fn with_picture(width: u32, height: u32, pixel: impl Fn(u32, u32) -> [u8; 4]) -> Folder {
    let folder = Folder::with("unused", "");
    RgbaImage::from_fn(width, height, |x, y| Rgba(pixel(x, y))).save(folder.path("a.png")).unwrap();
    folder
}

pub fn grey(level: u8) -> [u8; 4] {
    [level, level, level, 255]
}

/// What a build with no diagnostics writes to a `.bin`.
#[track_caller]
pub fn bytes(folder: &Folder, arguments: &str) -> Vec<u8> {
    folder.succeeds(&format!("build {arguments} -o out.bin"));
    folder.read("out.bin")
}
