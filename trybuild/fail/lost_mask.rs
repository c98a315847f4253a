#![deny(warnings)]

use pixel_dsl::pix;

pub static BLANK: [u8; 1] = pix!({ sprite icon 2x1 { #000 . } }, format = mono, array);
pub static INVERTED: [u8; 1] = pix!({ sprite icon 2x1 { #000 . } }, format = mono, invert, array);

fn main() {}
