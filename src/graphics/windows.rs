//! Covers a sprite's visible pixels with rectangles, as each costs a panel several commands.

use crate::{Sprite, format::Format};
use embedded_graphics_core::{prelude::*, primitives::Rectangle};

/// A rectangle of a sprite's pixels. It is never empty.
#[derive(Clone, Copy)]
pub(super) struct Window {
    pub(super) x: u32,
    pub(super) y: u32,
    pub(super) width: u32,
    pub(super) height: u32,
}

impl Window {
    /// The part of a sprite of this size that is in `area`, and lands on the screen.
    #[inline(always)]
    pub(super) fn on_screen(size: Size, screen: &Rectangle, area: &Rectangle) -> Option<Self> {
        let (corner, origin) = (area.top_left, screen.top_left);
        let (x, right) =
            clip(size.width, (corner.x, area.size.width), (origin.x, screen.size.width));
        let (y, bottom) =
            clip(size.height, (corner.y, area.size.height), (origin.y, screen.size.height));
        (x < right && y < bottom).then(|| Self { x, y, width: right - x, height: bottom - y })
    }

    /// Where it is drawn, when the sprite's pixel at `corner` is at the origin.
    #[inline(always)]
    pub(super) fn place(&self, corner: Point) -> Rectangle {
        let at = Point::new(self.x as i32, self.y as i32) - corner;
        Rectangle::new(at, Size::new(self.width, self.height))
    }
}

/// Along one axis, the start and the end of the pixels that are in the area and land on the screen.
fn clip(side: u32, area: (i32, u32), screen: (i32, u32)) -> (u32, u32) {
    let end = (screen.0.saturating_add_unsigned(screen.1).max(0) as u32).min(area.1);
    let inside = |at: i32| (area.0.saturating_add(at).max(0) as u32).min(side);
    (inside(screen.0.max(0)), inside(end as i32))
}

/// Calls `draw` for each window of the pixels in `bounds` whose alpha is 128 or more.
#[inline(always)]
pub(super) fn of_sprite<F: Format, E>(
    sprite: &Sprite<F>,
    bounds: &Window,
    mut draw: impl FnMut(&Window) -> Result<(), E>,
) -> Result<(), E> {
    if sprite.is_solid() {
        return draw(bounds);
    }
    let (bytes, start) = sprite.window_list();
    if bytes.len() <= start || Size::new(bounds.width, bounds.height) != sprite.size() {
        return find(bounds, |x, y, count| sprite.opaque_bits(x, y, count), draw);
    }
    let length = 2 + usize::from(bounds.width.max(bounds.height) > 16);
    // Each is read as the word that ends with it.
    let (bits, mut rest) = (2 * length as u32, bytes.get((start + length).wrapping_sub(4)..));
    while let Some(bytes) = rest
        && let Some(&word) = bytes.first_chunk()
    {
        let mut word = u32::from_le_bytes(word);
        let mut field = || {
            word = word.rotate_left(bits);
            word & ((1 << bits) - 1)
        };
        draw(&Window { x: field(), y: field(), width: field() + 1, height: field() + 1 })?;
        rest = bytes.get(length..);
    }
    Ok(())
}

/// Calls `draw` for each run of visible pixels in `bounds`, joined with the equal runs straight
/// below it.
///
/// `visible(x, y, count)` gives a bit for each of `count` pixels from `x` on, the last in bit 0.
/// `x % 8 + count` is at most 32.
///
/// The work is done in strips of up to 32 columns, so that a row of a strip is one word, and is
/// compared with the row above at once. A run belongs to the strip where it starts.
#[inline(always)]
pub(super) fn find<E>(
    bounds: &Window,
    visible: impl Fn(u32, u32, u32) -> u32,
    mut draw: impl FnMut(&Window) -> Result<(), E>,
) -> Result<(), E> {
    let (limit, bottom) = (bounds.x + bounds.width, bounds.y + bounds.height);
    // The first row of each open window, by where it starts. Starts are never side by side.
    let mut tops = [bounds.y; 16];
    let mut left = bounds.x;
    loop {
        let right = limit.min((left & !7) + 32);
        // The visible pixels of the row above, and the end of a run that reaches `right`.
        let (mut above, mut above_end) = (0u32, right);
        for y in bounds.y..bottom + 1 {
            let (mut bits, mut end) = (0, right);
            if y < bottom {
                bits = visible(left, y, right - left);
                // A later strip starts with the last column of the one before, whose runs are not its own.
                if left != bounds.x {
                    bits &= u32::MAX
                        .unbounded_shr((!bits & u32::MAX >> (32 - (right - left))).leading_zeros());
                }
                let mut goes_on = bits & 1 != 0;
                while goes_on && end < limit {
                    let count = (limit - end).min(32);
                    let more = (visible(end, y, count) << (32 - count)).leading_ones();
                    (end, goes_on) = (end + more, more == 32);
                }
            }
            // A run goes on only if neither it nor a pixel beside it has changed.
            let changes = (bits ^ above) | u32::from(end != above_end);
            let touched = changes | changes << 1 | changes >> 1;
            let mut runs = above;
            while runs & touched != 0 {
                let carried = runs.wrapping_add(runs & runs.wrapping_neg());
                let run = runs & !carried;
                runs &= carried;
                if run & touched != 0 {
                    let start = run.leading_zeros();
                    let top = core::mem::replace(&mut tops[start as usize / 2 % 16], y);
                    let x = right + start - 32;
                    let end = if run & 1 != 0 { above_end } else { right - run.trailing_zeros() };
                    draw(&Window { x, y: top, width: end - x, height: y - top })?;
                }
            }
            let mut new_starts = bits & !(bits >> 1) & !(above & !(above >> 1));
            while new_starts != 0 {
                let start = new_starts.leading_zeros();
                tops[start as usize / 2 % 16] = y;
                new_starts &= !(1 << 31 >> start);
            }
            (above, above_end) = (bits, end);
        }
        if right == limit {
            return Ok(());
        }
        left = right - 1;
    }
}
