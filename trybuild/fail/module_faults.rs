use pixel_dsl::{Sprite, include_pix, pix};

pix!(mod typo, { palette ink { black k #000 } sprite a_0 1x1 { q } }, atlas);
include_pix!(mod missing, "art/missing.pix");
include_pix!(mod chosen, "art/good.pix", sprite = "good", array, padding = 1);
include_pix!(pub mod, "art/good.pix");
include_pix!(mod no_comma "art/good.pix");
const PACKED: Sprite = include_pix!("art/good.pix", atlas);

// None of these adds an error.
fn main() {
    let _ = [typo::A_0, typo::A[0], typo::ATLAS, missing::HERO, chosen::GOOD, no_comma::GOOD];
    let _ = (typo::ink::BLACK, typo::atlas::A_0.x);
}
