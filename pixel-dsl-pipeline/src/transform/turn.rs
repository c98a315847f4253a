//! Mirrors and rotates.

use crate::options::{Flip, Rotation};
use pixel_dsl_core::__private::{Cell, Grid, Picture, Reshape};

/// A flip and then a rotation, as the three steps that any of them come to.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Turn {
    mirrors_x: bool,
    mirrors_y: bool,
    /// After mirroring, rows become columns.
    transposes: bool,
}

impl Turn {
    pub(super) fn new(flip: Option<Flip>, rotation: Option<Rotation>) -> Self {
        let mirrors_x = matches!(flip, Some(Flip::Horizontal | Flip::Both));
        let mirrors_y = matches!(flip, Some(Flip::Vertical | Flip::Both));
        Self {
            mirrors_x: mirrors_x ^ matches!(rotation, Some(Rotation::Half | Rotation::Left)),
            mirrors_y: mirrors_y ^ matches!(rotation, Some(Rotation::Half | Rotation::Right)),
            transposes: matches!(rotation, Some(Rotation::Right | Rotation::Left)),
        }
    }

    #[cfg(feature = "import")]
    pub(super) fn slice(self, slice: &mut crate::Slice) {
        use crate::Rectangle;
        let turn = |Rectangle { x, y, width, height }, within: Rectangle| {
            let x = if self.mirrors_x { within.width - x - width } else { x };
            let y = if self.mirrors_y { within.height - y - height } else { y };
            match self.transposes {
                true => Rectangle { x: y, y: x, width: height, height: width },
                false => Rectangle { x, y, width, height },
            }
        };
        slice.center = slice.center.map(|center| turn(center, slice.bounds));
        slice.pivot = slice.pivot.map(|pivot| turn(pivot, slice.bounds));
        slice.bounds = turn(slice.bounds, slice.canvas);
        slice.canvas = turn(slice.canvas, slice.canvas);
    }

    pub(super) fn picture(self, picture: &mut Picture) {
        if self != Self::new(None, None) {
            *picture = picture.reshaped(&self);
        }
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
