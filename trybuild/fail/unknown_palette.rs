use pixel_dsl::{Sprite, include_pix, pix};

const INLINE: Sprite = pix! {
    palette ink { black k #000  white w #fff }
    sprite s 2x1 palette=inc { k w }
};

const FILE: Sprite = include_pix!("art/unknown_palette.pix");

fn main() {}
