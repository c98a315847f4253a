use pixel_dsl::{Sprite, include_pix, pix};

const RESIZE: Sprite = include_pix!("art/ramp.png", resize = 4x4);
const TRANSPARENT: Sprite = include_pix!("art/ramp.png", transparent = "#f0f");
const BARE_VALUE: Sprite = include_pix!("art/ramp.png", rgb565);
const AS_A_FLAG: Sprite = include_pix!("art/ramp.png", --flip h);
const SHORTENED: Sprite = include_pix!("art/ramp.png", format = gb);
const BACKWARDS: Sprite = include_pix!("art/ramp.png", rotate = -90);
const NAMED_COLOR: Sprite = include_pix!("art/ramp.png", key = magenta);
const CONSTANT: Sprite = include_pix!("art/ramp.png", width = WIDTH);
const TWO_FILES: Sprite = include_pix!("art/ramp.png", "art/good.pix");
const BACKSLASH: Sprite = include_pix!("art\ramp.png");
const NO_INCLUDE: Sprite = pix!("slime.png");
const NO_PATH: Sprite = include_pix!("sprite dot 1x1 { #000 }");

fn main() {}
