use pixel_dsl::{Sprite, format::*, include_pix};

const MISSPELT: Sprite<Rgb565> = include_pix!("art/good.pix", format = rgb656);
const QUOTED: Sprite<Mono> = include_pix!("art/good.pix", format = "mono");
const FIXED_DEPTH: Sprite<Gray4> = include_pix!("art/good.pix", format = gray4, bits = 2);
const ODD_DEPTH: Sprite<Indexed> = include_pix!("art/good.pix", format = indexed, bits = 3);
const NO_TABLE: Sprite = include_pix!("art/good.pix", compact);
const NOT_ONE_BIT: Sprite<Gray2> = include_pix!("art/good.pix", format = gray2, invert);
const HAS_ALPHA: Sprite = include_pix!("art/good.pix", background = "#fff");
const GLASS: Sprite<Mono> = include_pix!("art/good.pix", format = mono, background = "#fff8");
const NAMED: Sprite<Mono> = include_pix!("art/good.pix", format = mono, background = "white");
const ODD_ALIGN: Sprite = include_pix!("art/good.pix", align = 12);
const ALIGNED_ARRAY: [u8; 4] = include_pix!("art/good.pix", array, align = 8);

fn main() {}
