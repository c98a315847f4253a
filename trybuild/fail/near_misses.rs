use pixel_dsl::{Sprite, include_pix, pix};

const INLINE: Sprite = pix! {
    Sprite a 16X16 { fill ff0044 }
    # a remark
    sprite b 2x1 { #000, #fff }
};

const FILE: Sprite = include_pix!("art/near_misses.pix");

fn main() {}
