use pixel_dsl::{Sprite, pix};

const BETWEEN_OPS: Sprite = pix! {
    sprite s 4x4 {
        rect 0,0 3,3
        pixel 1,1 #fff
    }
};
const BEFORE_THE_BRACE: Sprite = pix! {
    sprite s 4x4 {
        rect 0,0 3,3
    }
};
const STRING: Sprite = pix!("sprite s 4x4 {\n  rect 0,0 3,3\n}");

fn main() {}
