//! What an alpha format needs to know of a picture's source, before a crop or a size can change it.

use pixel_dsl_core::__private::{Opacity, Pixel};
use pixel_dsl_core::Image;

/// How many samples are taken along a picture's longer side.
const SAMPLES: u32 = 64;
/// The least difference in a channel that makes an edge between two samples.
const CONTRAST: u8 = 48;

/// What a picture's source looks like.
#[derive(Clone, Copy, Debug)]
pub struct Appearance {
    pub(crate) opacity: Opacity,
    /// Whether it has features that only its colours show, as an emoji's face does.
    pub(crate) has_inner_edges: bool,
}

impl Appearance {
    /// For a picture whose whole source has this `opacity`.
    pub(crate) fn of(image: &Image, opacity: Opacity) -> Self {
        Self { opacity, has_inner_edges: has_inner_edges(image) }
    }
}

/// Whether the edges between its colours are at least an eighth as long as its outline.
fn has_inner_edges(image: &Image) -> bool {
    let step = image.width().max(image.height()).div_ceil(SAMPLES) as usize;
    let (width, height, pixels) = (image.width() as usize, image.height() as usize, image.pixels());
    let (mut inner, mut outline) = (0, 0);
    let mut compare = |[r, g, b, a]: Pixel, other: Pixel| {
        if (a >= 128) != (other[3] >= 128) {
            outline += 1;
        } else if a >= 192 && other[3] >= 192 && (r != other[0] || g != other[1] || b != other[2]) {
            inner += (r.abs_diff(other[0]).max(g.abs_diff(other[1])).max(b.abs_diff(other[2]))
                >= CONTRAST) as u32;
        }
    };
    for y in (0..height).step_by(step) {
        let mut x = 0;
        while x < width {
            let at = y * width + x;
            compare(pixels[at], if x + step < width { pixels[at + step] } else { [0; 4] });
            compare(pixels[at], if y + step < height { pixels[at + step * width] } else { [0; 4] });
            x += step;
        }
    }
    inner > 0 && 8 * inner >= outline
}
