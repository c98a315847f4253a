//! What a decoded file holds, in the shapes that tests compare.

#![allow(dead_code, reason = "each test program uses some of it")]

use pixel_dsl_core::art::Art;
use pixel_dsl_core::{Image, Rgba};

pub fn table(art: &Art) -> Option<&[Rgba]> {
    Some(&art.frames[0].picture.indexed()?.table.colors)
}

pub fn image(art: &Art, frame: usize) -> Image {
    art.frames[frame].picture.clone().into_colors()
}

pub fn indices(art: &Art, frame: usize) -> Vec<u8> {
    let indexed = art.frames[frame].picture.indexed().expect("the frame is indexed");
    indexed.indices.cells().iter().map(|&index| u8::try_from(index).unwrap()).collect()
}
