use pixel_dsl::{Sprite, include_pix};

const MISSPELT: Sprite = include_pix!("art/good.pix", sclae = 2);
const UNKNOWN: Sprite = include_pix!("art/good.pix", shadow = 90);
const TWICE: Sprite = include_pix!("art/good.pix", scale = 2, scale = 3);
const UNQUOTED: Sprite = include_pix!("art/good.pix", sprite = good);
const NO_VALUE: Sprite = include_pix!("art/good.pix", sprite);
const FLAG_WITH_VALUE: [u8; 4] = include_pix!("art/good.pix", array = true);
const NOT_A_PATH: Sprite = include_pix!("art/good.pix", crate = "pixel_dsl");

fn main() {}
