use pixel_dsl::{Sprite, include_pix, pix};

const INLINE: Sprite = pix! {
    palette ink { black k #000  white w #fff }
    sprite s 4x4 { pixel -1,2 k }
};

const FILE: Sprite = include_pix!("art/unknown_char.pix");

fn main() {}
