use pixel_dsl::{Sprite, pikchr};

const STEPS: Sprite = pikchr!("for i from 0 to 1e9 do { }", dialect = picjs);
const OBJECTS: Sprite = pikchr!("for i from 0 to 1e9 do { dot }", dialect = picjs);
const NESTING: Sprite = pikchr!("[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[");
const PIXELS: Sprite = pikchr!("box", width = 9000);

fn main() {}
