//! Pixels on their way to a format: colours, or indices into a table of colours.

pub(crate) mod color;
pub(crate) mod color_map;
pub(crate) mod grid;
pub(crate) mod image;
pub(crate) mod indexed;
pub(crate) mod reshape;

use crate::Image;
use indexed::Indexed;
use reshape::Reshape;

/// What every kind of source is read into.
#[derive(Clone, Debug, PartialEq)]
pub enum Picture {
    /// Each pixel has a colour of its own.
    Colors(Image),
    /// Each pixel names an entry of a table.
    Indexed(Indexed),
}

impl Picture {
    /// The width and the height.
    pub fn size(&self) -> (u32, u32) {
        match self {
            Self::Colors(image) => (image.width(), image.height()),
            Self::Indexed(Indexed { indices, .. }) => (indices.width(), indices.height()),
        }
    }

    /// The number of pixels.
    pub fn area(&self) -> u64 {
        let (width, height) = self.size();
        u64::from(width) * u64::from(height)
    }

    /// Its indices and their table, if it has them.
    pub fn indexed(&self) -> Option<&Indexed> {
        match self {
            Self::Colors(_) => None,
            Self::Indexed(indexed) => Some(indexed),
        }
    }

    /// The colours themselves.
    pub fn into_colors(self) -> Image {
        match self {
            Self::Colors(image) => image,
            Self::Indexed(indexed) => indexed.to_colors(),
        }
    }

    /// The colours themselves, which take the place of any indices.
    pub fn make_colors(&mut self) -> &mut Image {
        match self {
            Self::Colors(image) => image,
            Self::Indexed(indexed) => {
                *self = Self::Colors(indexed.to_colors());
                self.make_colors()
            }
        }
    }

    /// A copy in another shape, with the same table.
    #[must_use]
    pub fn reshaped(&self, change: &impl Reshape) -> Self {
        match self {
            Self::Colors(image) => Self::Colors(Image { grid: change.apply(&image.grid) }),
            Self::Indexed(Indexed { indices, table }) => {
                Self::Indexed(Indexed { indices: change.apply(indices), table: table.clone() })
            }
        }
    }

    /// The caller has passed [`check_scale`](crate::limits::check_scale).
    #[must_use]
    pub fn enlarged(self, scale: u32) -> Self {
        match self {
            Self::Colors(image) => Self::Colors(Image { grid: image.grid.enlarged(scale) }),
            Self::Indexed(Indexed { indices, table }) => {
                Self::Indexed(Indexed { indices: indices.enlarged(scale), table })
            }
        }
    }
}
