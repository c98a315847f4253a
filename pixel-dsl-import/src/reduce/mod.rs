//! Gives pictures fewer colours. All of it is integer arithmetic, and
//! the bytes that come out are a promise to users: a change of any constant here breaks it.

mod choose;
mod cut;
mod diffuse;
mod histogram;
mod levels;
mod light;
mod nearest;
mod palette;
mod pattern;

pub use choose::choose_colors;
pub use levels::{Levels, to_levels};
pub use palette::to_palette;

/// How a missing colour is mixed from those that there are.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Dither {
    /// Which pixels get which of them.
    pub method: Method,
    /// The power that turns stored values into the light that is mixed. Without it, the stored
    /// values themselves are.
    pub gamma: Option<f64>,
}

/// A way to spread colours over an area.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Method {
    /// Passes each pixel's error on to its neighbours, which keeps the most detail.
    FloydSteinberg,
    /// An 8x8 Bayer pattern. It depends only on colour and place, so it is steady across frames.
    Ordered,
}

/// The least alpha of a visible pixel.
const VISIBLE: u8 = 128;

/// Red, green and blue, which an added error may take outside 0 to 255.
type Color = [i32; 3];

fn color_of(pixel: [u8; 4]) -> Color {
    [pixel[0] as i32, pixel[1] as i32, pixel[2] as i32]
}

fn squared_distance(from: Color, to: Color) -> i32 {
    let gap = [from[0] - to[0], from[1] - to[1], from[2] - to[2]];
    gap[0] * gap[0] + gap[1] * gap[1] + gap[2] * gap[2]
}

/// The rank, 0 to 63, of a picture's `at`th pixel in the Bayer pattern.
fn bayer_rank(at: usize, width: usize) -> usize {
    const QUARTER: [[usize; 2]; 2] = [[0, 2], [3, 1]];
    let x = at % width;
    let y = at / width;
    16 * QUARTER[y & 1][x & 1]
        + 4 * QUARTER[y >> 1 & 1][x >> 1 & 1]
        + QUARTER[y >> 2 & 1][x >> 2 & 1]
}
