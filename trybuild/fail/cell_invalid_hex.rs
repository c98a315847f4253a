use pixel_dsl::{Sprite, include_pix, pix};

const INLINE: Sprite = pix! {
    sprite s 2x1 { #fff #12345 }
};

const FILE: Sprite = include_pix!("art/cell_invalid_hex.pix");

fn main() {}
