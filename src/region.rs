//! A sprite's place in an atlas.

use crate::Sprite;

/// Where a sprite is in its module's `ATLAS`, or any other part of a picture.
///
/// ```
/// pixel_dsl::pix!(
///     mod art,
///     { sprite a 2x2 { fill #f00 } sprite b 2x2 { fill #00f } },
///     atlas
/// );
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

impl Region {
    /// A rectangle of `texture`, from its top left corner.
    ///
    /// ```
    /// let sheet = pixel_dsl::pix! { sprite sheet 4x1 { #f00 #f00 #00f #00f } };
    /// assert_eq!(pixel_dsl::Region::new(&sheet, 2, 0, 2, 1).uv, [0.5, 0.0, 1.0, 1.0]);
    /// ```
    #[must_use]
    pub const fn new<F>(texture: &Sprite<F>, x: u32, y: u32, width: u32, height: u32) -> Self {
        region(x, y, width, height, texture.width(), texture.height())
    }

    /// A rectangle of the sprite that it holds, measured before any trimming.
    pub(crate) const fn part(self, x: i32, y: i32, width: u32, height: u32) -> Self {
        let across = Overlap::of(x, width, self.offset_x, self.width);
        let down = Overlap::of(y, height, self.offset_y, self.height);
        let [left, right] = across.edges(self.uv[0], self.uv[2], self.width);
        let [top, bottom] = down.edges(self.uv[1], self.uv[3], self.height);
        let kept = Self {
            x: self.x.saturating_add(across.start),
            y: self.y.saturating_add(down.start),
            width: across.length,
            height: down.length,
            uv: [left, top, right, bottom],
            ..self
        };
        trimmed(kept, across.before, down.before, width, height)
    }
}

/// Along one axis, what a wanted span shares with a region.
struct Overlap {
    /// From the region's edge.
    start: u32,
    length: u32,
    /// How much of the wanted span lies before it.
    before: u32,
}

impl Overlap {
    const fn of(wanted: i32, wanted_length: u32, offset: u32, length: u32) -> Self {
        const fn within(value: i64, most: u32) -> u32 {
            if value < 0 {
                0
            } else if value > most as i64 {
                most
            } else {
                value as u32
            }
        }
        let from = wanted as i64 - offset as i64;
        let (start, end) = (within(from, length), within(from + wanted_length as i64, length));
        Self { start, length: end - start, before: within(-from, wanted_length) }
    }

    /// Its texture coordinates, in a region of this length that has `low` and `high`.
    const fn edges(&self, low: f32, high: f32, length: u32) -> [f32; 2] {
        let step = if length == 0 { 0.0 } else { (high - low) / length as f32 };
        [low + step * self.start as f32, low + step * (self.start + self.length) as f32]
    }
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
    let (right, bottom) = (x.saturating_add(width) as f32, y.saturating_add(height) as f32);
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
