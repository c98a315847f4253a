use pixel_dsl::{Sprite, include_pix, pix};

const INLINE: Sprite = pix! {
    palette ink { black k #000  white w #fff }
    sprite s 3x3 {
        k w k
        w k
        k w k
    }
};

const FILE: Sprite = include_pix!("art/cell_count.pix");

fn main() {}
