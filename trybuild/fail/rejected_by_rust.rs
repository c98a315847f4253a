use pixel_dsl::{Sprite, pix};

const EXPONENT: Sprite = pix! { sprite s 1x1 { #2ecc71 } };
const BINARY: Sprite = pix! { sprite s 1x1 { #0bf } };
const PREFIX: Sprite = pix! { palette p { black k#000 } sprite s 1x1 { k } };
const TOUCHING: Sprite = pix! { sprite s 2x1 { #fff#000 } };

fn main() {}
