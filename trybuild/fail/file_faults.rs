use pixel_dsl::{Sprite, include_pix};

const MISSING: Sprite = include_pix!("art/godo.pix");
const FOLDER: Sprite = include_pix!("../../examples/art");
const IMAGE: Sprite = include_pix!("art/photo.webp");
const UNSET: Sprite = include_pix!("$NO_SUCH_VARIABLE/good.pix");
// The runner writes these two into the crate that trybuild builds.
const TWO_FILES: Sprite = include_pix!("art/twin.pix");
const HUGE: Sprite = include_pix!("huge.pix");

fn main() {}
