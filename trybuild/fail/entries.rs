#![deny(deprecated)]

use pixel_dsl::include_pix;

include_pix!(mod for_all, [("art/ramp.png", format = mono)]);
include_pix!(mod no_image, [("art/good.pix", tile = 8x8)]);
include_pix!(mod flat_name, [("art/good.pix", name = "other")]);
include_pix!(mod uneven, ["art/good.pix", ("art/ramp.png", tile = 5x5)]);
include_pix!(mod twice, ["art/ramp.png", ("art/ramp.png", flip = h)], nested);
include_pix!(mod in_a_folder, "../../examples/game/art", crop = (0, 0, 11, 1));
include_pix!(mod repeated, "art/loops.aseprite");

fn main() {}
