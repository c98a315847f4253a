use pixel_dsl::{Sprite, include_pix, pix};

const INLINE: Sprite = pix! {
    palette ink { black k #000  white w #fff }
    sprite s 4x4 {
        rect 0,0 3 3 k
        cirlce 1,1 2 w
    }
};

const FILE: Sprite = include_pix!("art/unexpected_token.pix");

fn main() {}
