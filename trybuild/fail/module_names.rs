use pixel_dsl::{include_pix, pix};

pix!(mod inline, {
    palette atlas { _ k #000 }
    sprite all 1x1 { k }
    sprite walk 1x1 { k }
    sprite walk_0 1x1 { k }
}, atlas);
include_pix!(mod file, "art/colliding.pix");

fn main() {
    let _ = [inline::WALK_0, inline::ATLAS, file::HERO_IDLE];
}
