#![deny(warnings)]

use embedded_graphics::mono_font::MonoFont;
use pixel_dsl::{Font, include_font};

pub const GAP: Font = include_font!("art/two.bdf", chars = ['a'..='z', '0'..='9']);
pub const HEBREW: Font = include_font!("art/two.bdf", chars = "\u{5d0}");
pub const UNNAMED: Font = include_font!("art/dark_letters.pix", chars = "a", invert);
pub const DARK: Font = include_font!("art/dark_letters.pix", chars = "ab");
pub const UNUSED: Font = include_font!(["art/two.bdf", ("art/two.bdf", scale = 2)]);
pub const DASH: Font = include_font!("../../examples/art/tiny.bdf", chars = "0-9");
pub const FILE: Font = include_font!("../../examples/art/tiny.bdf", chars = "words.txt");
pub const LATIN9: Font = include_font!("art/latin9.bdf", chars = ' '..='ÿ');
pub const ICONS: Font = include_font!("art/latin9.bdf", chars = '\0'..='~');
pub const UNEVEN: MonoFont = include_font!("../../examples/art/tiny.bdf", mono_font);
pub const LOW: MonoFont = include_font!("art/latin9.bdf", y_offset = 1, mono_font);
pub const FACTOR: Font = include_font!("../../examples/art/tiny.bdf", line_height = 2);
pub const TIGHT: Font = include_font!("../../examples/art/tiny.bdf", letter_spacing = -3);

fn main() {}
