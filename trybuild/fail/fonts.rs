use pixel_dsl::{Font, include_font, include_pix};

pub const MISSING: Font = include_font!("art/two.bdf", chars = ["a", "€b", 'c'..='z']);
pub const IN_A_TEXT: Font = include_font!("art/two.bdf", chars_from = "art/words.txt");
pub const DAMAGED: Font = include_font!("art/short.bdf");
pub const WOFF: Font = include_font!("art/web.woff2", size = 16);
pub const TOO_FEW: Font = include_font!("art/dark_letters.pix", chars = "abc");
pub const SIZED: Font = include_font!("art/two.bdf", size = 16);
pub const COLOURED: Font = include_font!("art/two.bdf", format = rgb565);
pub const COMPRESSED: Font = include_font!("art/two.bdf", compress);
pub const SMOOTH: Font = include_font!("art/two.bdf", antialias, line_height = 18, shadow);
pub const UNNAMED: Font = include_font!("art/two.bdf", 16);
pub const HIGH: Font = include_font!("art/two.bdf", height = 16);
pub const PICTURE: pixel_dsl::Sprite = include_pix!("art/two.bdf");

fn main() {}
