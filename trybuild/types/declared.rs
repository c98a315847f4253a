use embedded_graphics::pixelcolor::Rgb565;
use pixel_dsl::{Compressed, Sprite, format::Mono, pix};

pub const NO_FORMAT: Sprite = pix!({ sprite s 1x1 { #fff } }, format = mono);
pub const NO_OPTION: Sprite<Mono> = pix!({ sprite s 1x1 { #fff } });
pub const A_COLOUR: Sprite<Rgb565> = pix!({ sprite s 1x1 { #fff } }, format = rgb565);
pub const COMPRESSED: Sprite = pix!({ sprite s 9x9 { fill #fff } }, compress);
const NARROW: Compressed<Mono, 4> = pix!({ sprite s 8x8 { fill #fff } }, format = mono, compress);
pub const BYTES: &[u8] = pix!({ sprite s 1x1 { #fff } });

fn main() {}
