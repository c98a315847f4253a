use pixel_dsl::{Sprite, include_pix, pix};

const COLON: Sprite = include_pix!("art/good.pix", format: rgb565);
const NO_EQUALS: Sprite = include_pix!("art/good.pix", scale 2);
const COMMA: Sprite = pix! { palette p { black k #000 }, sprite s 1x1 { k } };
const BRACED_COMMA: Sprite = pix!({ palette p { black k #000 }, sprite s 1x1 { k } });
const UNSET: Sprite = include_pix!(concat!(env!("PIXEL_DSL_UNSET", "run `make art`"), "/a.pix"));
const OTHER_MACRO: Sprite = include_pix!(format!("art/good.pix"));

include_pix!("art/good.pix");

fn main() {}
