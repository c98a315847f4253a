use pixel_dsl::{Sprite, include_pix, pix};

const INLINE: Sprite = pix! {
    palette ink { black k #000  white w #fff }
    sprite s 1x1 {
        k
        fill w
    }
};

const FILE: Sprite = include_pix!("art/mixed_body.pix");

fn main() {}
