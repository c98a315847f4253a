use pixel_dsl::{Sprite, format::Gba4, include_pix, pix};

const INLINE: Sprite<Gba4> = pix!({ sprite s 8x9 { fill #000 } }, format = gba4);
const FILE: Sprite<Gba4> = include_pix!("art/five_colors.pix", sprite = "odd", format = gba4);

fn main() {}
