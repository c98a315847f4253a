//! A named part of a picture.

use crate::{Region, Sprite};

/// A rectangle that the artist marked in an Aseprite file. A module has each in `slice`, as it is in
/// the first frame that has it.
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
    /// The top edge, in the picture's pixels.
    pub y: i32,
    /// The width in pixels.
    pub width: u32,
    /// The height in pixels.
    pub height: u32,
    /// The pivot point, if the artist set one: an x and a y from the slice's top left corner.
    pub pivot: Option<(i32, i32)>,
    /// The part of a nine-slice that stretches.
    pub center: Option<SliceCenter>,
    /// Empty if it is the same in every frame.
    keys: &'static [Key],
}

/// A frame, and from then on the bounds, the pivot and the centre: each an x, a y, a width and a height.
type Key = (u16, [i32; 4], Option<[i32; 4]>, Option<[i32; 4]>);

impl Slice {
    /// The slice as it is in this frame of its file, or `None` if that frame does not have it.
    #[must_use]
    pub const fn at(&self, frame: usize) -> Option<Self> {
        if self.keys.is_empty() {
            return Some(*self);
        }
        let mut keys = self.keys;
        while let [earlier @ .., key @ (from, [_, _, width, height], ..)] = keys {
            if *from as usize <= frame {
                return if *width > 0 && *height > 0 { Some(slice(*key, self.keys)) } else { None };
            }
            keys = earlier;
        }
        None
    }

    /// The left, top, right and bottom borders around its [`center`](Self::center), for
    /// [`Blit::nine_slice`](crate::Blit::nine_slice). With no centre they are 0, so all of it stretches.
    #[must_use]
    pub const fn borders(&self) -> [u32; 4] {
        const fn around(start: i32, length: u32, whole: u32) -> (u32, u32) {
            let before = if start < 0 { 0 } else { start as u32 };
            (before, whole.saturating_sub(length.saturating_add_signed(start)))
        }
        let Some(center) = self.center else { return [0; 4] };
        let (left, right) = around(center.x, center.width, self.width);
        let (top, bottom) = around(center.y, center.height, self.height);
        [left, top, right, bottom]
    }

    /// The region that the slice covers in a sprite of its file, for
    /// [`blit_region`](crate::FrameBuffer::blit_region).
    #[must_use]
    pub const fn region<F>(&self, sprite: &Sprite<F>) -> Region {
        self.region_in(Region::new(sprite, 0, 0, sprite.width(), sprite.height()))
    }

    /// The region that the slice covers in an atlas, given the region of a sprite of its file. Any part
    /// of the slice outside that sprite counts as trimmed.
    #[must_use]
    pub const fn region_in(&self, sprite: Region) -> Region {
        sprite.part(self.x, self.y, self.width, self.height)
    }
}

/// The centre of a nine-slice (9-patch), which is the part that stretches.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct SliceCenter {
    /// The left edge, from that of the [`Slice`].
    pub x: i32,
    /// The top edge, from that of the [`Slice`].
    pub y: i32,
    /// The width in pixels.
    pub width: u32,
    /// The height in pixels.
    pub height: u32,
}

/// `keys` are in the order of their frames.
#[doc(hidden)]
pub const fn slice((_, bounds, pivot, center): Key, keys: &'static [Key]) -> Slice {
    let [x, y, width, height] = bounds;
    let pivot = if let Some([x, y, ..]) = pivot { Some((x, y)) } else { None };
    let center = match center {
        Some([x, y, width, height]) => {
            Some(SliceCenter { x, y, width: width as u32, height: height as u32 })
        }
        None => None,
    };
    Slice { x, y, width: width as u32, height: height as u32, pivot, center, keys }
}
