//! Changes of shape, which move colours and indices alike.

use super::grid::{Cell, Grid};

/// A change of shape.
pub trait Reshape {
    /// The changed grid.
    fn apply<T: Cell>(&self, grid: &Grid<T>) -> Grid<T>;
}

/// A rectangle within a picture. As a change of shape, it keeps what is inside.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Area {
    /// The first column.
    pub left: u32,
    /// The first row.
    pub top: u32,
    /// At least 1.
    pub width: u32,
    /// At least 1.
    pub height: u32,
}

impl Reshape for Area {
    fn apply<T: Cell>(&self, grid: &Grid<T>) -> Grid<T> {
        grid.part(self.left, self.top, self.width, self.height)
    }
}

/// Any flip and rotation, as the three steps that they come to.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Turn {
    /// Left and right swap.
    pub mirrors_x: bool,
    /// Top and bottom swap.
    pub mirrors_y: bool,
    /// After mirroring, rows become columns.
    pub transposes: bool,
}

impl Reshape for Turn {
    fn apply<T: Cell>(&self, grid: &Grid<T>) -> Grid<T> {
        let mut turned = match self.transposes {
            true => Grid::blank(grid.height(), grid.width()),
            false => Grid::blank(grid.width(), grid.height()),
        };
        let (width, height) = (grid.width() as usize, grid.height() as usize);
        let (x_step, y_step) = if self.transposes { (height, 1) } else { (1, width) };
        let (from, to) = (grid.cells(), turned.cells_mut());
        for y in 0..height {
            let row = y_step * if self.mirrors_y { height - 1 - y } else { y };
            let mut x = 0;
            while x < width {
                let column = x_step * if self.mirrors_x { width - 1 - x } else { x };
                to[row + column] = from[y * width + x];
                x += 1;
            }
        }
        turned
    }
}
