use pixel_dsl::{Sprite, include_picjs, picjs};

const SYNTAX: Sprite = picjs!("Box at (1, 2");
const NAME: Sprite = picjs!("lamp = Circle  move lmap up");
const ATTRIBUTE: Sprite = picjs!("Circle length 2");
const FILE: [Sprite; 8] = include_picjs!("art/mistyped.picjs", fps = 10);
const ENDLESS: Sprite = picjs!("f = n => f(n + 1)  f(0)");
const MANY: [Sprite; 1] = picjs!("Box  move last box up take 100", fps = 30);
const BOTH: Sprite = picjs!("Box", time = 1, fps = 10);
const PAST: Sprite = picjs!("Box", time = -1);
const SHAPES: &str = picjs!("Box", svg, fps = 10);
const LARGE: &[Sprite] = &picjs!("b = Box  move b right 4 take 20", fps = 20);

fn main() {}
