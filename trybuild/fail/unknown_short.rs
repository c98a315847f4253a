use pixel_dsl::{Sprite, include_pix, pix};

const INLINE: Sprite = pix! {
    palette ink { black k #000  white w #fff }
    sprite s 3x2 {
        k black W
        kwk
    }
};

const FILE: Sprite = include_pix!("art/unknown_short.pix");

fn main() {}
