#![deny(warnings)]

use pixel_dsl::{Sprite, format::Rgb565, include_pix, pix};

include_pix!(mod skipped, "mixed/", exclude = ["*.bmp"]);
include_pix!(mod own, [("mixed/", exclude = ["*.webp", "!a.pix"])]);
include_pix!(mod no_folder, "mixed/a.pix", exclude = ["*.webp"]);
pub const FLAT: Sprite<Rgb565> = pix!({ sprite s 1x1 { #fff } }, format = rgb565, bleed);
pub const BOTH: Sprite = pix!({ sprite s 1x1 { #fff } }, premultiply, bleed);

fn main() {}
