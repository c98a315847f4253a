use pixel_dsl::{Sprite, include_pix, pix};

const INLINE: Sprite = pix! {
    sprite s 2x1 { k w }
};

const FILE: Sprite = include_pix!("art/no_palette.pix");

fn main() {}
