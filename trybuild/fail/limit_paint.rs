use pixel_dsl::{Sprite, include_pix, pix};

const INLINE: Sprite = pix! {
    sprite s 4096x4096 {
        fill . fill . fill . fill . fill . fill . fill . fill . fill . fill .
        fill . fill . fill . fill . fill . fill . fill . fill . fill . fill .
        fill . fill . fill . fill . fill . fill . fill . fill . fill . fill .
        fill . fill . fill . fill . fill . fill . fill . fill . fill . fill .
        fill . fill . fill . fill . fill . fill . fill . fill . fill . fill .
        fill . fill . fill . fill . fill . fill . fill . fill . fill . fill .
        fill . fill . fill . fill . fill . fill . fill . fill . fill . fill .
        fill . fill . fill . fill . fill . fill . fill . fill . fill . fill .
        fill . fill . fill . fill . fill . fill . fill . fill . fill . fill .
        fill . fill . fill . fill . fill . fill . fill . fill . fill . fill .
        fill . fill . fill . fill . fill . fill . fill . fill . fill . fill .
        fill . fill . fill . fill . fill . fill . fill . fill . fill . fill .
        fill . fill . fill . fill . fill . fill . fill . fill . fill . fill .
    }
};

const FILE: Sprite = include_pix!("art/limit_paint.pix");

fn main() {}
