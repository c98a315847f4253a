use pixel_dsl::{Sprite, format::*, include_pix, pix};

const INLINE: Sprite<Indexed> = pix!({ sprite s 3x1 { #f00 #0f0 #00f } }, format = indexed, bits = 1);
const FILE: Sprite<GameBoy> = include_pix!("art/five_colors.pix", format = gameboy);

fn main() {}
