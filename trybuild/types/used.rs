use embedded_graphics::{image::Image, prelude::*};
use pixel_dsl::{Blit, Rgba, pix};

fn main() {
    let (icon, sprite) = (pix!({ sprite s 2x1 { #fff . } }, format = alpha4), pix! { sprite s 1x1 { #fff } });
    let _ = Image::new(&icon, Point::zero());
    let _ = sprite.frames();
    let _ = Blit::new(&sprite).tint(Rgba::TRANSPARENT);
}
