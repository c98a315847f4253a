//! Gives pictures another size. All of it is integer arithmetic, and the bytes that come out are a
//! promise to users.

mod smooth;

pub use smooth::{Reduced, smooth, smooth_part, smooth_picture};

use pixel_dsl_core::__private::{Cell, Grid, Indexed, Picture, SharedTable};
use pixel_dsl_core::{Image, Rgba};
use std::ops::Range;

/// The longest side of a result.
pub const MAX_SIDE: u32 = u16::MAX as u32;

/// Where a resized picture lies on its result.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Placement {
    /// From left to right.
    pub across: Span,
    /// From top to bottom.
    pub down: Span,
}

/// A placement along one axis.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Span {
    /// The picture's own length.
    pub original: u32,
    /// Its length once it is resized. What does not fit the result is cut off.
    pub resized: u64,
    /// The result's length, up to [`MAX_SIDE`]. The picture is centred on it.
    pub result: u32,
}

impl Span {
    /// Where the picture starts on the result.
    pub fn offset(self) -> i64 {
        (i64::from(self.result) - self.resized as i64) / 2
    }

    /// How many times larger it becomes.
    #[cfg(feature = "svg")]
    pub(crate) fn zoom(self) -> f64 {
        self.resized as f64 / f64::from(self.original)
    }

    /// The places of the result that the picture covers.
    pub fn covered(self) -> Range<usize> {
        let start = self.offset().max(0) as usize;
        start..start + self.resized.min(self.result.into()) as usize
    }

    /// For each of those, its place in the resized picture.
    fn places(self) -> impl Iterator<Item = u64> {
        self.covered().map(move |at| (at as i64 - self.offset()) as u64)
    }
}

impl Placement {
    /// The width and the height of the result.
    pub fn size(&self) -> (u32, u32) {
        (self.across.result, self.down.result)
    }

    /// Whether pixels are only moved, if at all.
    pub fn keeps_pixels(&self) -> bool {
        [self.across, self.down].iter().all(|span| span.resized == span.original.into())
    }
}

/// Gives each pixel that of the original under its centre, which keeps colours and indices. A
/// border takes the table's first transparent entry, or adds one.
pub fn nearest(picture: &Picture, placement: &Placement) -> Picture {
    let Indexed { indices, table } = match picture {
        Picture::Colors(image) => {
            return Picture::Colors(Image { grid: sample(&image.grid, placement, [0; 4]) });
        }
        Picture::Indexed(indexed) => indexed,
    };
    let mut table = table.clone();
    let clear = table.colors.iter().position(|color| color.a == 0).unwrap_or(table.colors.len());
    let has_border =
        [placement.across, placement.down].iter().any(|span| span.resized < span.result.into());
    if has_border && clear == table.colors.len() {
        SharedTable::make_mut(&mut table).colors.push(Rgba::TRANSPARENT);
    }
    Picture::Indexed(Indexed { indices: sample(indices, placement, clear as u32), table })
}

fn sample<T: Cell>(grid: &Grid<T>, &Placement { across, down }: &Placement, border: T) -> Grid<T> {
    let under = |span: Span| {
        let (original, resized) = (u128::from(span.original), u128::from(span.resized));
        span.places().map(move |at| ((2 * u128::from(at) + 1) * original / (2 * resized)) as u32)
    };
    let width = across.result as usize;
    let mut cells = vec![border; width * down.result as usize];
    let columns: Box<[u32]> = under(across).collect();
    for (y, from_y) in down.covered().zip(under(down)) {
        let (from, to) = (grid.row(from_y), &mut cells[y * width..][across.covered()]);
        let mut x = 0;
        while x < columns.len() {
            to[x] = from[columns[x] as usize];
            x += 1;
        }
    }
    Grid::new(across.result, down.result, cells)
}
