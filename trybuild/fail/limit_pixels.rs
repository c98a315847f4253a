use pixel_dsl::{Sprite, include_pix, pix};

const INLINE: Sprite = pix! {
    sprite s 5000x5000 { fill #000 }
};

const FILE: Sprite = include_pix!("art/limit_pixels.pix");

fn main() {}
