//! A sprite's place in an atlas.

/// Where a sprite is in its module's `ATLAS`.
///
/// ```
/// pixel_dsl::pix!(mod art, { sprite a 2x2 { fill #f00 } sprite b 2x2 { fill #00f } }, atlas);
///
/// let b = art::atlas::B;
/// assert_eq!(art::ATLAS.pixel(b.x, b.y), art::B.pixel(0, 0));
/// assert_eq!(b.uv[2] * art::ATLAS.width() as f32, (b.x + b.width) as f32);
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Region {
    /// The left edge, in pixels.
    pub x: u32,
    /// The top edge, in pixels.
    pub y: u32,
    /// The width in pixels.
    pub width: u32,
    /// The height in pixels.
    pub height: u32,
    /// The left, top, right and bottom edges, from 0 to 1 across the texture.
    pub uv: [f32; 4],
    /// The transparent columns that `trim` dropped on the left. Draw the region this far to the right.
    pub offset_x: u32,
    /// The transparent rows that `trim` dropped at the top. Draw the region this far down.
    pub offset_y: u32,
    /// The sprite's width before `trim`.
    pub original_width: u32,
    /// The sprite's height before `trim`.
    pub original_height: u32,
    /// What `trim` dropped on the right and below. A program that narrows the region, as for a
    /// health bar, still has it flipped in place.
    pub(crate) dropped_right: u32,
    pub(crate) dropped_below: u32,
}

#[doc(hidden)]
pub const fn region(
    x: u32,
    y: u32,
    width: u32,
    height: u32,
    atlas_width: u32,
    atlas_height: u32,
) -> Region {
    let (across, down) = (atlas_width as f32, atlas_height as f32);
    let (right, bottom) = ((x + width) as f32, (y + height) as f32);
    let uv = [x as f32 / across, y as f32 / down, right / across, bottom / down];
    Region {
        x,
        y,
        width,
        height,
        uv,
        offset_x: 0,
        offset_y: 0,
        original_width: width,
        original_height: height,
        dropped_right: 0,
        dropped_below: 0,
    }
}

#[doc(hidden)]
pub const fn trimmed(
    kept: Region,
    offset_x: u32,
    offset_y: u32,
    original_width: u32,
    original_height: u32,
) -> Region {
    let dropped_right = original_width - offset_x - kept.width;
    let dropped_below = original_height - offset_y - kept.height;
    Region {
        offset_x,
        offset_y,
        original_width,
        original_height,
        dropped_right,
        dropped_below,
        ..kept
    }
}
