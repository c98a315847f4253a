use pixel_dsl::{Sprite, include_pix, pix};

const INLINE: Sprite = pix! {
    palette ink { black k #000  white w #fff }
    palette ink { red r #f00 }
    sprite s 2x1 { k r }
};

const FILE: Sprite = include_pix!("art/duplicate_palette.pix");

fn main() {}
