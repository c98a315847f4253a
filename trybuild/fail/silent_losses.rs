#![deny(warnings)]

use pixel_dsl::{Sprite, format::Alpha1, include_pix, picjs, pix};

pub const FIRST: Sprite = pix! { sprite run_0 1x1 { #fff } sprite run_1 1x1 { #000 } };
pub const START: Sprite = picjs!("b = Box  rotate b by 90 take 1", height = 8);
pub const FACE: Sprite<Alpha1> = pix!({ sprite s 4x1 { #ff0 #000 #ff0 . } }, format = alpha1);
pub const DOT: [u8; 10] = pix!({ sprite s 1x1 { #123 } }, compress, array);
pub const UNMAPPED: Sprite = include_pix!(["art/inks.pix", "art/dot.svg"]);
pub const FAR: Sprite = include_pix!("art/far.svg", width = 100);
pub const GLASS: [u8; 50] = pix!({ sprite s 5x5 { fill #ffffffc0 } }, format = rgb565, array);

fn main() {}
