use pixel_dsl::{Sprite, include_dust};

const SYNTAX: Sprite = include_dust!("art/broken.dust");
const RUN: &str = include_dust!("art/zero.dust", text);
const ENDLESS: Sprite = include_dust!("art/endless.dust");
const PRINTED: Sprite = include_dust!("art/echo.dust", input = "\nsprite s 1x1 { #12 }");
const MIXED: &str = include_dust!("art/echo.dust", text, scale = 2);
include_dust!(mod art, "art/zero.dust");

fn main() {
    let _ = art::ANY;
}
