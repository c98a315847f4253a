use pixel_dsl::{Sprite, include_pikchr, pikchr};

const SYNTAX: Sprite = pikchr!("box widht 2");
const LOOP: Sprite = pikchr!("for i from 1 to 3 do { box }");
const RECURSION: Sprite = pikchr!("define row { box; row }; row");
const NAME: Sprite = pikchr!("Start: box; arrow from Strat");
const ATTRIBUTE: &str = pikchr!("box to 1,1", svg);
const VALUE: Sprite = pikchr!("box width 1/(2-2)");
const ASSERT: Sprite = include_pikchr!("art/touching.pikchr");

fn main() {}
