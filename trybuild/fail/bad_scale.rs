use pixel_dsl::{Sprite, include_pix, pix};

const ZERO: Sprite = pix!({ sprite s 1x1 { . } }, scale = 0);
const NEGATIVE: Sprite = include_pix!("art/good.pix", scale = -2);
const FRACTION: Sprite = include_pix!("art/good.pix", scale = 1.5);
const HUGE: Sprite = include_pix!("art/good.pix", scale = 5000);

fn main() {}
