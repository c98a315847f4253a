#![deny(warnings)]

use pixel_dsl::{Font, Sprite, format::Mono, include_font, include_pix};

pub const BOTH_SIDES: Sprite = include_pix!("../../docs/img/heart.png", width = 12x6);
pub const UNIT: Sprite = include_pix!([("../../docs/img/heart.png", width = 2cm)]);
pub const POINTS: Font = include_font!(
    "../../pixel-dsl-cli/tests/release/fixtures/fonts/bars.ttc",
    size = 12pt
);
pub const DIGITS: Font = include_font!("../../examples/art/tiny.bdf", chars = ['0'..'9', 'a'..'{']);
pub const QUIET: Sprite = include_pix!("../../docs/img/heart.png", width = 8px, height = 0x8_u32);
pub const ALLOWED: Sprite = include_pix!("../../docs/img/heart.png", width = 2cm, allow = ignored_suffix);
pub const UNLIT: Sprite<Mono> =
    include_pix!("../../examples/displays/art/icons/rain.svg", format = mono);
pub const DAMAGED: Sprite = include_pix!("art/left_over.jpg");

fn main() {}
