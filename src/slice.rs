//! A named part of a picture.

/// A rectangle that the artist marked in an Aseprite file. A module has each in `slice`.
///
/// ```
/// # #[cfg(feature = "import")] {
/// pixel_dsl::include_pix!(mod hero, "examples/art/hero.aseprite");
///
/// let hitbox = hero::slice::HITBOX;
/// assert_eq!((hitbox.x, hitbox.y, hitbox.width, hitbox.height), (3, 1, 10, 15));
/// assert_eq!(hitbox.pivot, Some((5, 14)));
/// # }
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Slice {
    /// The left edge, in the picture's pixels.
    pub x: i32,
    /// The top edge.
    pub y: i32,
    /// The width.
    pub width: u32,
    /// The height.
    pub height: u32,
    /// An x and a y, from the slice's top left corner.
    pub pivot: Option<(i32, i32)>,
    /// The part of a nine-slice that stretches.
    pub center: Option<SliceCenter>,
}

/// The middle of a nine-slice.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct SliceCenter {
    /// The left edge, from that of the [`Slice`].
    pub x: i32,
    /// The top edge, from that of the [`Slice`].
    pub y: i32,
    /// The width.
    pub width: u32,
    /// The height.
    pub height: u32,
}

/// Each rectangle is an x, a y, a width and a height.
#[doc(hidden)]
pub const fn slice(bounds: [i32; 4], pivot: Option<[i32; 4]>, center: Option<[i32; 4]>) -> Slice {
    let [x, y, width, height] = bounds;
    let pivot = if let Some([x, y, ..]) = pivot { Some((x, y)) } else { None };
    let center = match center {
        Some([x, y, width, height]) => {
            Some(SliceCenter { x, y, width: width as u32, height: height as u32 })
        }
        None => None,
    };
    Slice { x, y, width: width as u32, height: height as u32, pivot, center }
}
