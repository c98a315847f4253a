//! Mirrors and rotates.

use crate::options::{Flip, Rotation};
use pixel_dsl_core::__private::{Cell, Grid, Reshape};

/// A flip and then a rotation, as the three steps that any of them come to.
#[derive(Clone, Copy)]
pub(crate) struct Turn {
    pub(crate) mirrors_x: bool,
    pub(crate) mirrors_y: bool,
    /// After mirroring, rows become columns.
    pub(crate) transposes: bool,
}

impl Turn {
    /// `None` if they come to no change.
    pub(super) fn new(flip: Option<Flip>, rotation: Option<Rotation>) -> Option<Self> {
        let mirrors_x = matches!(flip, Some(Flip::Horizontal | Flip::Both));
        let mirrors_y = matches!(flip, Some(Flip::Vertical | Flip::Both));
        let turn = Self {
            mirrors_x: mirrors_x ^ matches!(rotation, Some(Rotation::Half | Rotation::Left)),
            mirrors_y: mirrors_y ^ matches!(rotation, Some(Rotation::Half | Rotation::Right)),
            transposes: matches!(rotation, Some(Rotation::Right | Rotation::Left)),
        };
        (turn.mirrors_x || turn.mirrors_y || turn.transposes).then_some(turn)
    }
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
