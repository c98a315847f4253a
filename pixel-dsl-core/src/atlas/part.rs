//! One sprite's pixels in an atlas: trimmed on the way in, and extruded once there.

use crate::picture::grid::{Cell, Grid};

/// The part of a sprite that an atlas holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Part {
    /// The columns that were dropped on the left.
    pub left: u32,
    /// The rows that were dropped at the top.
    pub top: u32,
    /// The width that is left.
    pub width: u32,
    /// The height that is left.
    pub height: u32,
}

impl Part {
    pub(super) fn whole<T: Cell>(grid: &Grid<T>) -> Self {
        Self { left: 0, top: 0, width: grid.width(), height: grid.height() }
    }
}

/// Drops the borders in which nothing is visible. A blank picture keeps one pixel.
pub(super) fn trim<T: Cell>(grid: &mut Grid<T>, is_visible: impl Fn(&T) -> bool) -> Part {
    let (mut left, mut top, mut right, mut bottom) = (u32::MAX, u32::MAX, 0, 0);
    for y in 0..grid.height() {
        let mut row = grid.row(y).iter();
        if let (Some(first), Some(last)) =
            (row.clone().position(&is_visible), row.rposition(&is_visible))
        {
            (left, right) = (left.min(first as u32), right.max(last as u32));
            (top, bottom) = (top.min(y), y);
        }
    }
    let (left, top) = (left.min(right), top.min(bottom));
    *grid = grid.part(left, top, right - left + 1, bottom - top + 1);
    Part { left, top, ..Part::whole(grid) }
}

/// Repeats the edges of `part`, which is at `x` and `y` of the canvas, `extrusion` pixels outwards.
pub(super) fn extrude<T: Cell>(
    canvas: &mut Grid<T>,
    x: usize,
    y: usize,
    part: Part,
    extrusion: usize,
) {
    let stride = canvas.width() as usize;
    let (right, bottom) = (x + part.width as usize - 1, y + part.height as usize - 1);
    let pixels = canvas.cells_mut();
    for row in y..bottom + 1 {
        for step in 1..extrusion + 1 {
            pixels[row * stride + x - step] = pixels[row * stride + x];
            pixels[row * stride + right + step] = pixels[row * stride + right];
        }
    }
    let line = |row: usize| row * stride + x - extrusion..row * stride + right + extrusion + 1;
    for step in 1..extrusion + 1 {
        pixels.copy_within(line(y), line(y - step).start);
        pixels.copy_within(line(bottom), line(bottom + step).start);
    }
}
