#![deny(warnings)]

use pixel_dsl::{Sprite, include_pix, pix};

pub const SWAPPED: Sprite = pix! {
    sprite s 2x3 {
        #f00 #0f0 #00f
        #fff #000 .
    }
};
pix!(pub mod art, {
    palette p { black k #000 }
    sprite uneven 3x3 {
        k k k
        k . . k
        k k
    }
    sprite lost 4x4 { pixel 4,0 k }
});
pub const FILE: Sprite = include_pix!("art/swapped.pix");
pub const MISSPELT: Sprite = pix!("sprite s 1x1 { . }", allow = [off_canvas, uneven_row]);

fn main() {}
