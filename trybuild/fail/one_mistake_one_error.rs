use pixel_dsl::{Sprite, pix};

const SPRITE: Sprite = pix! { sprite s 2x1 { #fff #ff } };
const _: () = assert!(SPRITE.width() == 2 && SPRITE.data()[7] == 255);
const BYTES: [u8; 8] = pix!({ sprite s 2x1 { #fff #ff } }, array);
const _: () = assert!(BYTES[7] == 255);

fn area() -> u32 {
    let sprite = pix! { sprite s 2x1 { #fff #ff } };
    sprite.width() * sprite.height()
}

fn main() {}
