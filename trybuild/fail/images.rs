#![deny(deprecated)]

use pixel_dsl::{Sprite, format::*, include_pix};

const CUT_SHORT: Sprite = include_pix!("art/picture.png");
const UNEVEN: Sprite = include_pix!("art/ramp.png", tile = 5x8);
const NO_HEIGHT: Sprite = include_pix!("art/ramp.png", tile = 8);
const NO_IMAGE: Sprite = include_pix!("art/good.pix", tile = 8x8);
const TOO_MANY: Sprite<Wasm4> = include_pix!("art/ramp.png", format = wasm4);
const NO_PALETTE: Sprite = include_pix!("art/ramp.png", palette = "paper");
const WRONG_KEY: Sprite = include_pix!("art/ramp.png", key = "#f0f");
const HIDDEN: Sprite<Gba4> = include_pix!("art/ramp.png", format = gba4);
const ASKEW: Sprite = include_pix!("art/ramp.png", rotate = 45);
const OUTSIDE: Sprite = include_pix!("art/ramp.png", crop = (4, 4, 64, 64));
const THREE_NUMBERS: Sprite = include_pix!("art/ramp.png", crop = (4, 4, 64));
const WITH_TEXT: Sprite = include_pix!("art/label.svg");
const BLANK: Sprite = include_pix!("art/symbols.svg");
const SLOW: Sprite = include_pix!("art/six_million.jpg", crop = (0, 0, 1, 1));
const FLAT: Sprite<Mono> = include_pix!("art/ramp.png", format = mono, crop = (0, 0, 2, 1));
const MOVED: Sprite<Planes> = include_pix!(["art/ramp.png", "../../examples/art/paper.pix"], width = 8, height = 10, palette = "paper", format = planes);
const NO_LAYER: Sprite = include_pix!("../../examples/art/hero.aseprite", layers = ["cape"]);

fn main() {}
