use pixel_dsl::{Sprite, include_pix, pix};

const INLINE: Sprite = pix!({
    sprite hero 1x1 { . }
}, sprite = "hreo");

const FILE: Sprite = include_pix!("art/unknown_sprite.pix", sprite = "hreo");

fn main() {}
