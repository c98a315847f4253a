use pixel_dsl::{Sprite, include_pix, pix};

const INLINE: Sprite = pix! {
    sprite dot 1x1 { #000 }
    sprite dot 1x1 { #fff }
};

const FILE: Sprite = include_pix!("art/duplicate_sprite.pix");

fn main() {}
