//! Makes a file's pictures agree on whether their alpha or their luma is what covers.

use crate::model::Sprite;
use pixel_dsl_core::__private::Picture;
use pixel_dsl_core::Rgba;

const BLACK: Rgba = Rgba::new(0, 0, 0, 255);
const WHITE: Rgba = Rgba::new(255, 255, 255, 255);

pub(super) fn are_opaque(sprites: &mut [Sprite]) -> bool {
    sprites.iter_mut().all(|sprite| sprite.picture.make_colors().has_no_alpha_under(255))
}

/// For a file that was opaque: any border that resizing gave it covers nothing.
pub(super) fn fill_borders(sprites: &mut [Sprite], is_inverted: bool) {
    let ground = if is_inverted { WHITE } else { BLACK };
    sprites.iter_mut().for_each(|sprite| sprite.picture.make_colors().blend_onto(ground));
}

/// Turns alpha into opaque grey, so that a full tile is not taken for its luma, and dithering
/// has levels to work on.
pub(super) fn alpha_to_grey(picture: &mut Picture) {
    let mut rest = picture.make_colors().pixels_mut();
    while let [pixel, tail @ ..] = rest {
        *pixel = [pixel[3], pixel[3], pixel[3], 255];
        rest = tail;
    }
}
