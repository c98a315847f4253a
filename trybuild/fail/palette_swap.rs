use pixel_dsl::{Sprite, include_pix, pix};

const LACKING: Sprite = pix!({
    palette day { sky s #8cf  sun u #ff0 }
    palette night { sky s #003 }
    sprite view 2x1 { s u }
}, palette = "night");
const UNKNOWN: Sprite = include_pix!("art/five_colors.pix", palette = "inc");

fn main() {}
