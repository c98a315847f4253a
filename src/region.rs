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
    Region { x, y, width, height, uv }
}
