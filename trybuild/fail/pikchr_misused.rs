use pixel_dsl::{Sprite, pikchr, pix};

const TOKENS: Sprite = pikchr!(box);
const FOR_SPRITES: Sprite = pikchr!("box", palette = "night");
const FOR_DIAGRAMS: Sprite = pix!({ sprite s 1x1 { . } }, width = 8);
const NO_WIDTH: Sprite = pikchr!("box", width = 0);
const DIALECT: Sprite = pikchr!("box", dialect = gnu);
const SHAPES: &str = pikchr!("box", svg, format = mono);
pikchr!(mod diagrams, "box");

fn main() {}
