//! A rectangle of colours or of indices, and the geometry that is the same for both.

use alloc::{vec, vec::Vec};

/// Cells in rows from the top. There is at least one.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Grid<T> {
    width: u32,
    height: u32,
    cells: Vec<T>,
}

/// What a grid holds. The default is transparency, or index 0.
pub trait Cell: Copy + Default + Ord {}

impl<T: Copy + Default + Ord> Cell for T {}

impl<T: Cell> Grid<T> {
    /// Wraps `width * height` cells.
    pub fn new(width: u32, height: u32, cells: Vec<T>) -> Self {
        assert_eq!(cells.len() as u64, u64::from(width) * u64::from(height));
        Self { width, height, cells }
    }

    /// A grid of default cells.
    pub fn blank(width: u32, height: u32) -> Self {
        Self { width, height, cells: vec![T::default(); width as usize * height as usize] }
    }

    /// The number of columns.
    pub fn width(&self) -> u32 {
        self.width
    }

    /// The number of rows.
    pub fn height(&self) -> u32 {
        self.height
    }

    /// Row after row.
    pub fn cells(&self) -> &[T] {
        &self.cells
    }

    /// Row after row.
    pub fn cells_mut(&mut self) -> &mut [T] {
        &mut self.cells
    }

    /// Row after row.
    pub fn into_cells(self) -> Vec<T> {
        self.cells
    }

    /// The cells of row `y`.
    pub fn row(&self, y: u32) -> &[T] {
        &self.cells[y as usize * self.width as usize..][..self.width as usize]
    }

    /// A copy of a rectangle that lies within it.
    #[must_use]
    pub fn part(&self, left: u32, top: u32, width: u32, height: u32) -> Self {
        let mut cells = Vec::with_capacity(width as usize * height as usize);
        for y in top..top + height {
            cells.extend_from_slice(&self.row(y)[left as usize..][..width as usize]);
        }
        Self { width, height, cells }
    }

    /// Copies `part`, which fits, with its top left corner at a point.
    pub fn paste(&mut self, part: &Self, left: u32, top: u32) {
        for y in 0..part.height {
            let start = (top + y) as usize * self.width as usize + left as usize;
            self.cells[start..][..part.width as usize].copy_from_slice(part.row(y));
        }
    }

    /// The caller has passed [`check_scale`](crate::limits::check_scale).
    #[must_use]
    pub fn enlarged(self, scale: u32) -> Self {
        if scale == 1 {
            return self;
        }
        let mut large = Self::blank(self.width * scale, self.height * scale);
        let (scale, width) = (scale as usize, large.width as usize);
        let (small, cells) = (self.cells(), large.cells_mut());
        let (mut from, mut to) = (0, 0);
        while from < small.len() {
            let (row, row_end) = (to, to + width);
            while to < row_end {
                let (cell, end) = (small[from], to + scale);
                while to < end {
                    cells[to] = cell;
                    to += 1;
                }
                from += 1;
            }
            for _ in 1..scale {
                cells.copy_within(row..row_end, to);
                to += width;
            }
        }
        large
    }
}
