//! JPEG and SVG, whose decoders may change: sizes are held, and flat colours within a tolerance.

use crate::table;
use image::RgbaImage;
use pixel_dsl::include_pix;

const RED: [u8; 4] = [200, 50, 20, 255];
const BLUE: [u8; 4] = [20, 50, 200, 255];

/// The size, and what is in the first and the last corner.
fn describe(image: &RgbaImage) -> String {
    let name = |pixel: &image::Rgba<u8>| {
        let is_near = |color: [u8; 4]| color.iter().zip(pixel.0).all(|(a, b)| a.abs_diff(b) <= 6);
        match pixel.0 {
            [.., 0] => "clear",
            _ if is_near(RED) => "red",
            _ if is_near(BLUE) => "blue",
            _ => "other",
        }
    };
    let (width, height) = image.dimensions();
    let (first, last) = (name(&image[(0, 0)]), name(&image[(width - 1, height - 1)]));
    format!("{width}x{height} {first} {last}")
}

#[test]
fn the_command_reads_them() {
    table::check("inexact.tsv", |run| {
        image::open(run.file.as_ref().unwrap()).map_or("-".into(), |it| describe(&it.into_rgba8()))
    });
}

#[test]
fn the_macros_read_them() {
    let photo = include_pix!("fixtures/images/turned.jpg", width = 8);
    let drawing = include_pix!("fixtures/images/halves.svg", height = 8);
    assert_eq!(describe(&photo.into()), "8x16 red blue");
    assert_eq!(describe(&drawing.into()), "16x8 red blue");
}
