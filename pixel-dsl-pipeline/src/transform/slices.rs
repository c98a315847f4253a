//! Keeps slices on the same pixels as their pictures change.

use crate::ImageFile;
use pixel_dsl_core::__private::Turn;
use pixel_dsl_core::art::{Rectangle, SliceKey};

pub(super) fn turn(image: &mut ImageFile, turn: Turn) {
    let turned = |Rectangle { x, y, width, height }, across: i64, down: i64| {
        let x = if turn.mirrors_x { across - x - width } else { x };
        let y = if turn.mirrors_y { down - y - height } else { y };
        match turn.transposes {
            true => Rectangle { x: y, y: x, width: height, height: width },
            false => Rectangle { x, y, width, height },
        }
    };
    let (across, down) = image.canvas;
    for key in image.slices.iter_mut().flat_map(|slice| &mut slice.keys) {
        let Rectangle { width, height, .. } = key.bounds;
        change_parts(key, |part| turned(part, width, height));
        key.bounds = turned(key.bounds, across.into(), down.into());
    }
    if turn.transposes {
        image.canvas = (down, across);
    }
}

pub(super) fn scale(image: &mut ImageFile, scale: u32) {
    let enlarged = |Rectangle { x, y, width, height }| {
        let scale = i64::from(scale);
        Rectangle { x: x * scale, y: y * scale, width: width * scale, height: height * scale }
    };
    for key in image.slices.iter_mut().flat_map(|slice| &mut slice.keys) {
        change_parts(key, enlarged);
        key.bounds = enlarged(key.bounds);
    }
}

/// Changes the centre, and the pivot as a rectangle of no size.
pub(super) fn change_parts(key: &mut SliceKey, change: impl Fn(Rectangle) -> Rectangle) {
    key.center = key.center.map(&change);
    let pivot = key.pivot.map(|(x, y)| change(Rectangle { x, y, width: 0, height: 0 }));
    key.pivot = pivot.map(|pivot| (pivot.x, pivot.y));
}
