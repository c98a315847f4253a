use pixel_dsl::{Sprite, include_pix, pix};

const INLINE: Sprite = pix! {
    sprite s 2x1 { flip x }
};

const FILE: Sprite = include_pix!("art/bad_axis.pix");

fn main() {}
