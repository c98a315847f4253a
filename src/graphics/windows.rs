//! Covers a sprite's visible pixels with rectangles, as each costs a panel several commands.

use core::ops::Range;
use embedded_graphics_core::{prelude::*, primitives::Rectangle};

/// A rectangle of a sprite's pixels.
#[derive(Clone)]
pub(super) struct Window {
    pub(super) columns: Range<u32>,
    pub(super) rows: Range<u32>,
}

impl Window {
    /// Where it is drawn, when the sprite's pixel at `corner` is at the origin.
    #[inline(always)]
    pub(super) fn place(&self, corner: Point) -> Rectangle {
        let Self { columns, rows } = self;
        let at = Point::new(columns.start as i32, rows.start as i32) - corner;
        Rectangle::new(at, Size::new(columns.end - columns.start, rows.end - rows.start))
    }
}

/// Each run of visible pixels, joined with the equal runs straight below it.
///
/// Nothing is remembered: a run was covered already if the row above has the same one. So a run is
/// read at most three times, from its own row and from the two beside it.
pub(super) struct Windows<V> {
    bounds: Window,
    /// `None` if every pixel is visible.
    is_visible: Option<V>,
    x: u32,
    y: u32,
}

impl<V: Fn(u32, u32) -> bool> Windows<V> {
    pub(super) fn new(bounds: Window, is_visible: Option<V>) -> Self {
        Self { x: bounds.columns.start, y: bounds.rows.start, bounds, is_visible }
    }

    /// The first column from `x` on that is hidden or out of bounds.
    fn run_end(&self, mut x: u32, y: u32) -> u32 {
        let Some(is_visible) = &self.is_visible else { return self.bounds.columns.end };
        while x < self.bounds.columns.end && is_visible(x, y) {
            x += 1;
        }
        x
    }

    /// Whether a row has exactly this run.
    fn has_run(&self, run: &Range<u32>, y: u32) -> bool {
        let is_start = run.start == self.bounds.columns.start
            || self.is_visible.as_ref().is_some_and(|is_visible| !is_visible(run.start - 1, y));
        is_start && self.run_end(run.start, y) == run.end
    }
}

impl<V: Fn(u32, u32) -> bool> Iterator for Windows<V> {
    type Item = Window;

    // Out of line, so that the loop over pixels keeps its registers.
    #[inline(never)]
    fn next(&mut self) -> Option<Window> {
        while self.y < self.bounds.rows.end {
            if self.x >= self.bounds.columns.end {
                self.x = self.bounds.columns.start;
                self.y += 1;
                continue;
            }
            let top = self.y;
            let run = self.x..self.run_end(self.x, top);
            self.x = run.end + 1;
            if run.is_empty() || (top > self.bounds.rows.start && self.has_run(&run, top - 1)) {
                continue;
            }
            let mut bottom = top + 1;
            while bottom < self.bounds.rows.end && self.has_run(&run, bottom) {
                bottom += 1;
            }
            return Some(Window { columns: run, rows: top..bottom });
        }
        None
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use core::cell::Cell;

    #[test]
    fn no_picture_takes_more_than_four_reads_a_pixel() {
        for picture in 0..=u16::MAX {
            // Each pixel of a 4x4 picture as it is, and some of them stretched into long runs.
            let scale = if picture % 251 == 0 { 16 } else { 1 };
            let side = 4 * scale;
            let reads = Cell::new(0);
            let is_visible = |x: u32, y: u32| {
                reads.set(reads.get() + 1);
                picture >> (y / scale * 4 + x / scale) & 1 == 1
            };
            let windows =
                Windows::new(Window { columns: 0..side, rows: 0..side }, Some(is_visible));
            let covered: u32 = windows.map(|it| (it.columns.len() * it.rows.len()) as u32).sum();
            assert_eq!(covered, picture.count_ones() * scale * scale);
            assert!(reads.get() <= 4 * side * side, "{picture:#x}");
        }
    }
}
