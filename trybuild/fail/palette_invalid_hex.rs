use pixel_dsl::{Sprite, include_pix, pix};

const INLINE: Sprite = pix! {
    palette ink { black k #abcde }
    sprite s 1x1 { k }
};

const FILE: Sprite = include_pix!("art/palette_invalid_hex.pix");

fn main() {}
