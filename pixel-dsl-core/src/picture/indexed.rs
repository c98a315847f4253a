//! Pictures whose pixels are indices, and how colours become those.

use super::{color_map::ColorMap, grid::Grid, image::Pixel};
use crate::{Image, Rgba};
use alloc::{string::String, vec, vec::Vec};

/// A table that pictures share. Where there may be threads, pictures can pass between them.
#[cfg(target_has_atomic = "ptr")]
pub type SharedTable = alloc::sync::Arc<ColorTable>;
/// A table that pictures share.
#[cfg(not(target_has_atomic = "ptr"))]
pub type SharedTable = alloc::rc::Rc<ColorTable>;

/// A picture whose every pixel is a place in its table.
#[derive(Clone, Debug, PartialEq)]
pub struct Indexed {
    /// None is beyond the table.
    pub indices: Grid<u32>,
    /// Pictures of one palette or file share it.
    pub table: SharedTable,
}

/// Colours in the order that a format is to store them. There may be more than any format holds.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ColorTable {
    /// The colour of each index.
    pub colors: Vec<Rgba>,
    /// Which pictures use them.
    pub sharing: TableSharing,
}

/// Which pictures share a [`ColorTable`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum TableSharing {
    /// One sprite, or the frames of one image. An atlas of such sprites joins their tables.
    PerSprite,
    /// A palette, as messages call it: "palette `ink`".
    Palette(String),
    /// Pictures that keep one table even when it is compact.
    AcrossFrames,
}

impl ColorTable {
    /// The most entries that any format stores.
    pub const MOST_STORED: usize = 256;

    /// A table that pictures can share.
    pub fn new(colors: Vec<Rgba>, sharing: TableSharing) -> SharedTable {
        SharedTable::new(Self { colors, sharing })
    }
}

impl Indexed {
    /// The colour of each pixel.
    pub fn to_colors(&self) -> Image {
        let mut image = Image::transparent(self.indices.width(), self.indices.height());
        let (indices, colors) = (self.indices.cells(), self.table.colors.as_slice());
        let (pixels, mut at) = (image.pixels_mut(), 0);
        while at < indices.len() {
            let color = &colors[indices[at] as usize];
            pixels[at] = [color.r, color.g, color.b, color.a];
            at += 1;
        }
        image
    }
}

impl Grid<u32> {
    /// Replaces each index `n` by `new[n]`.
    pub fn renumber(&mut self, new: &[u32]) {
        let mut rest = self.cells_mut();
        while let [index, tail @ ..] = rest {
            *index = new[*index as usize];
            rest = tail;
        }
    }
}

/// Images as indices into their colours, which are in order of appearance.
pub struct IndexedImages {
    /// All invisible pixels are one colour, which comes first.
    pub colors: Vec<Rgba>,
    /// For each image, the place of each pixel among them.
    pub indices: Vec<Grid<u32>>,
}

impl IndexedImages {
    /// Gives up at the first colour beyond `most`, which so bounds its memory. `reserves_clear`
    /// keeps the first place for transparency even if there is none.
    pub fn of(images: &[&Image], reserves_clear: bool, most: usize) -> Option<Self> {
        let is_clear = |image: &&Image| !image.has_no_alpha_under(1);
        let starts_clear = reserves_clear || images.is_empty() || images.iter().any(is_clear);
        let mut colors = vec![Rgba::TRANSPARENT; starts_clear.into()];
        let mut known = ColorMap::default();
        let mut indices = Vec::with_capacity(images.len());
        for image in images {
            let mut grid = Grid::blank(image.width(), image.height());
            let (pixels, cells) = (image.pixels(), grid.cells_mut());
            // Art has runs of one colour, so the last answer is kept.
            let (mut last, mut index, mut at): (Pixel, _, _) = ([0; 4], 0, 0);
            while at < pixels.len() {
                let pixel @ [r, g, b, a] = pixels[at];
                if r != last[0] || g != last[1] || b != last[2] || a != last[3] {
                    let next = colors.len() as u32;
                    (last, index) = (pixel, if a == 0 { 0 } else { known.index_of(pixel, next) });
                    if index == next {
                        if colors.len() >= most {
                            return None;
                        }
                        colors.push(Rgba { r, g, b, a });
                    }
                }
                cells[at] = index;
                at += 1;
            }
            indices.push(grid);
        }
        Some(Self { colors, indices })
    }

    /// The images, with one table of these colours.
    pub fn into_pictures(self, sharing: TableSharing) -> Vec<Indexed> {
        let table = ColorTable::new(self.colors, sharing);
        self.indices.into_iter().map(|indices| Indexed { indices, table: table.clone() }).collect()
    }
}
