use pixel_dsl::{Sprite, include_pix};

include_pix!(mod twice, ["art/good.pix", "art/zero_size.pix", "art/good.pix"]);
include_pix!(mod missing, ["art/*.pix", "art/good.pix", "art/gone.pix"]);
const EMPTY: Sprite = include_pix!([]);
const NO_COMMA: Sprite = include_pix!(["art/good.pix" "art/twin.pix"]);

fn main() {}
