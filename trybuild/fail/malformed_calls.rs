use pixel_dsl::{Sprite, include_pix, pix};

const EMPTY: Sprite = include_pix!();
const BUILT: Sprite = include_pix!(concat!("art/", NAME));
const NO_COMMA: Sprite = include_pix!("art/good.pix" scale = 2);
const BARE: Sprite = pix!(sprite s 1x1 { . }, scale = 2);
const NESTED: Sprite = pix!(include_str!("art/good.pix"));
const NUMBER: Sprite = pix!(7);
const PATH: Sprite = pix!("art/good.pix");
const DIAGRAM: Sprite = include_pix!("art/touching.pikchr");

fn main() {}
