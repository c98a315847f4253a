use pixel_dsl::{Sprite, include_pix, pix};

const INLINE: Sprite = pix! {
    palette ink {
        black k #000
        black b #111
    }
    sprite s 1x1 { k }
};

const FILE: Sprite = include_pix!("art/duplicate_long.pix");

fn main() {}
