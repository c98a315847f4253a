//! Mirrors and rotates.

use crate::options::{Flip, Rotation, Settings};
use pixel_dsl_core::__private::Turn;

/// A flip and then a rotation, or `None` if they come to no change.
pub(super) fn of(&Settings { flip, rotate: rotation, .. }: &Settings) -> Option<Turn> {
    let mirrors_x = matches!(flip, Some(Flip::Horizontal | Flip::Both));
    let mirrors_y = matches!(flip, Some(Flip::Vertical | Flip::Both));
    let turn = Turn {
        mirrors_x: mirrors_x ^ matches!(rotation, Some(Rotation::Half | Rotation::Left)),
        mirrors_y: mirrors_y ^ matches!(rotation, Some(Rotation::Half | Rotation::Right)),
        transposes: matches!(rotation, Some(Rotation::Right | Rotation::Left)),
    };
    (turn != Turn::default()).then_some(turn)
}
