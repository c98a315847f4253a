//! Keeps slices on the same pixels as their pictures change.

use crate::ImageFile;
use pixel_dsl_core::__private::{Area, Turn};
use pixel_dsl_core::art::{Rectangle, SliceKey};
use pixel_dsl_import::resize::{Placement, Span};

/// Follows a crop and a resize. Where the frame is cut into tiles, slices stay measured on all of it.
pub(super) fn follow(
    image: &mut ImageFile,
    kept: Area,
    &Placement { across, down }: &Placement,
    is_tiled: bool,
) {
    let resized = |at: i64, span: Span| {
        let (resized, original) = (i128::from(span.resized), i128::from(span.original));
        let place = (2 * i128::from(at) * resized + original).div_euclid(2 * original);
        place.clamp(-(1 << 33), 1 << 33) as i64
    };
    // Edges are moved, so that slices that touched still do.
    let moved = |Rectangle { x, y, width, height }| {
        let (left, top) = (resized(x, across), resized(y, down));
        Rectangle {
            x: left,
            y: top,
            width: resized(x + width, across) - left,
            height: resized(y + height, down) - top,
        }
    };
    let (shift_x, shift_y) = if is_tiled { (0, 0) } else { (across.offset(), down.offset()) };
    for key in image.slices.iter_mut().flat_map(|slice| &mut slice.keys) {
        let Rectangle { x, y, width, height } = key.bounds;
        let bounds = moved(Rectangle {
            x: x - i64::from(kept.left),
            y: y - i64::from(kept.top),
            width,
            height,
        });
        key.bounds = Rectangle { x: bounds.x + shift_x, y: bounds.y + shift_y, ..bounds };
        change_parts(key, moved);
    }
    image.canvas = match is_tiled {
        true => {
            (resized(kept.width.into(), across) as u32, resized(kept.height.into(), down) as u32)
        }
        false => (across.result, down.result),
    };
}

pub(crate) fn turn_slices(image: &mut ImageFile, turn: Turn) {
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

pub(crate) fn scale_slices(image: &mut ImageFile, scale: u32) {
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
fn change_parts(key: &mut SliceKey, change: impl Fn(Rectangle) -> Rectangle) {
    key.center = key.center.map(&change);
    let pivot = key.pivot.map(|(x, y)| change(Rectangle { x, y, width: 0, height: 0 }));
    key.pivot = pivot.map(|pivot| (pivot.x, pivot.y));
}
