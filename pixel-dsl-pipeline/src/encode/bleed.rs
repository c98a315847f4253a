//! Colours the transparent pixels around a shape, which linear filtering mixes into its edge.

use crate::parallel;
use pixel_dsl_core::Encoded;

/// The rows that one thread takes at a time.
const BAND_ROWS: usize = 256;

/// Gives each pixel of alpha 0 that touches a visible one, even at a corner, the mean colour of
/// those, weighted by their alphas. The picture has four bytes a pixel, with alpha last.
pub(super) fn apply(picture: &mut Encoded) {
    let (width, height) = (picture.width as usize, picture.height as usize);
    let pixels = picture.data.as_chunks_mut().0;
    let changes = parallel::map((0..height).step_by(BAND_ROWS).collect(), |top| {
        let mut changes = Vec::new();
        for y in top..height.min(top + BAND_ROWS) {
            let row = |y: usize| &pixels[y * width..][..width];
            // Past an edge the row itself stands in, which shows nothing new to be visible.
            let (above, own, below) =
                (row(y.saturating_sub(1)), row(y), row((y + 1).min(height - 1)));
            let (mut x, mut left, mut middle) = (0, 0, above[0][3] | own[0][3] | below[0][3]);
            while x < width {
                let right = if x + 1 < width {
                    above[x + 1][3] | own[x + 1][3] | below[x + 1][3]
                } else {
                    0
                };
                if left | middle | right != 0 && own[x][3] == 0 {
                    changes.push((y * width + x, mean_around(pixels, width, x, y)));
                }
                (x, left, middle) = (x + 1, middle, right);
            }
        }
        changes
    });
    for (at, color) in changes.into_iter().flatten() {
        // Frame buffers stamp a cut-out on the promise that its clear pixels are all zero.
        picture.needs_no_blending &= color == [0; 4];
        pixels[at] = color;
    }
}

fn mean_around(pixels: &[[u8; 4]], width: usize, x: usize, y: usize) -> [u8; 4] {
    let (left, right) = (x.saturating_sub(1), width.min(x + 2));
    let (mut row, end) = (y.saturating_sub(1) * width, pixels.len().min((y + 2) * width));
    let (mut first, mut second, mut third, mut weight) = (0, 0, 0, 0);
    while row < end {
        let mut rest = &pixels[row + left..row + right];
        while let [pixel, tail @ ..] = rest {
            let alpha = pixel[3] as u32;
            first += pixel[0] as u32 * alpha;
            second += pixel[1] as u32 * alpha;
            third += pixel[2] as u32 * alpha;
            (weight, rest) = (weight + alpha, tail);
        }
        row += width;
    }
    let mean = |sum: u32| ((sum + weight / 2) / weight) as u8;
    [mean(first), mean(second), mean(third), 0]
}
