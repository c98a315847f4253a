use pixel_dsl::{Sprite, include_pix, pix};

const INLINE: Sprite = pix! {
    sprite s 4x4 { circle 0,0 2147483648 #000 }
};

const FILE: Sprite = include_pix!("art/limit_number.pix");

fn main() {}
