use pixel_dsl::{Sprite, pix};

// The cures for what `fail/rejected_by_rust.rs` shows.
const CURED: Sprite = pix! {
    palette p { black k #000 }
    sprite s 5x1 { "#2ecc71" "#0bf" k #fff #000 }
};

fn main() {
    assert_eq!(CURED, pix!("palette p{black k#000}sprite s 5x1{#2ecc71#0bf k#fff#000}"));
    assert_eq!(CURED.data()[..8], [0x2e, 0xcc, 0x71, 255, 0, 0xbb, 0xff, 255]);
}
