//! Floyd-Steinberg error diffusion, along rows in alternating directions.

use super::{Color, VISIBLE};
use pixel_dsl_core::Image;

/// The colours that a picture is reduced to.
pub(super) trait Target {
    /// What a pixel becomes: a colour, or an index.
    type Stored;

    /// The colour to aim at for `pixel`, or `None` if the pixel is exact and has been stored.
    /// An exact pixel takes no error, which keeps flat areas clean.
    fn aim(&mut self, pixel: [u8; 4], stored: &mut Self::Stored) -> Option<Color>;

    /// Stores the nearest colour to `wanted`, and returns that colour.
    fn store(&mut self, wanted: Color, stored: &mut Self::Stored) -> Color;
}

/// Dithers the visible pixels of `image` into their places in `output`. None passes on an error of
/// more than `limit` in a channel.
pub(super) fn diffuse<T: Target>(
    image: &Image,
    output: &mut [T::Stored],
    target: &mut T,
    limit: i32,
) {
    let width = image.width() as usize;
    // Errors are in sixteenths of a value, with a spare column at each end.
    let limit = limit * 16;
    let mut errors = vec![[0; 3]; 2 * (width + 2)];
    let (mut here, mut below) = errors.split_at_mut(width + 2);
    for (y, (row, output)) in image.pixels().chunks(width).zip(output.chunks_mut(width)).enumerate()
    {
        let mut step = 0;
        while step < width {
            let column = if y % 2 == 0 { step + 1 } else { width - step };
            let ahead = if y % 2 == 0 { column + 1 } else { column - 1 };
            let behind = 2 * column - ahead;
            let (pixel, place) = (row[column - 1], &mut output[column - 1]);
            step += 1;
            if pixel[3] < VISIBLE {
                continue;
            }
            let Some(aim) = target.aim(pixel, place) else { continue };
            let owed = here[column];
            let fine = [aim[0] * 16 + owed[0], aim[1] * 16 + owed[1], aim[2] * 16 + owed[2]];
            let wanted = [(fine[0] + 8) >> 4, (fine[1] + 8) >> 4, (fine[2] + 8) >> 4];
            let stored = target.store(wanted, place);
            let mut channel = 0;
            while channel < 3 {
                let mut error = fine[channel] - stored[channel] * 16;
                if error > limit || error < -limit {
                    error = error.signum() * limit;
                }
                let shares = [error * 3 / 16, error * 5 / 16, error / 16];
                below[behind][channel] += shares[0];
                below[column][channel] += shares[1];
                below[ahead][channel] += shares[2];
                // Seven sixteenths, and what the divisions left over.
                here[ahead][channel] += error - shares[0] - shares[1] - shares[2];
                channel += 1;
            }
        }
        std::mem::swap(&mut here, &mut below);
        below.fill([0; 3]);
    }
}
