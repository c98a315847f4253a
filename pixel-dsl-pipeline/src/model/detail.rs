//! How much there is to see in a picture.

use pixel_dsl_core::__private::{Picture, Pixel};

/// How many kinds of pixel a picture has, from the fewest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Detail {
    /// One.
    Flat,
    /// One colour, which is not equally opaque everywhere.
    Silhouette,
    /// Several visible colours.
    Multicolor,
}

impl Detail {
    pub(crate) fn of(picture: &Picture) -> Self {
        match picture {
            Picture::Colors(image) => Self::among(image.pixels(), |pixel| pixel),
            Picture::Indexed(it) => {
                Self::among(it.indices.cells(), |index| it.table.colors[index as usize].to_array())
            }
        }
    }

    fn among<T: Copy + PartialEq>(mut cells: &[T], color_of: impl Fn(T) -> Pixel) -> Self {
        if cells[1..] == cells[..cells.len() - 1] {
            return Self::Flat;
        }
        let (first, mut visible, mut found) = (color_of(cells[0]), None, Self::Flat);
        while let [cell, rest @ ..] = cells {
            let pixel @ [r, g, b, a] = color_of(*cell);
            if a >= 128 && *visible.get_or_insert([r, g, b]) != [r, g, b] {
                return Self::Multicolor;
            }
            if a | first[3] != 0 && pixel != first {
                found = Self::Silhouette;
            }
            // A large picture of few colours has long runs, which one comparison passes over.
            cells = if rest.len() > 64 && rest[..64] == cells[..64] { &rest[64..] } else { rest };
        }
        found
    }
}
