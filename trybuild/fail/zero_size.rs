use pixel_dsl::{Sprite, include_pix, pix};

const INLINE: Sprite = pix! {
    sprite s 0x8 { fill . }
};

const FILE: Sprite = include_pix!("art/zero_size.pix");

fn main() {}
