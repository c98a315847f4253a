use pixel_dsl::{Sprite, include_pix, pix};

const INLINE: Sprite = pix! {
    palette ink { black k #000  white w #fff }
};

const FILE: Sprite = include_pix!("art/no_sprites.pix");

fn main() {}
