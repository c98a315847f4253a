#![deny(warnings)]

use pixel_dsl::{Sprite, picjs, pikchr};

pub const CUT: Sprite = pikchr!(r#"box "a caption that is far too long" fit"#, width = 64);
pub const MEANT: Sprite =
    pikchr!(r#"box "a caption that is far too long" fit"#, width = 64, allow = cramped_text);
pub const FRAMES: [Sprite; 5] = picjs!("b = Box '水'  move b right take 1", fps = 4, width = 64);
pub const STYLED: Sprite = picjs!("Box attr style 'fill: red'");

fn main() {}
