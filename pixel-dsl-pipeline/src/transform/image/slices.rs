//! Keeps slices on the same pixels through a crop and a resize.

use crate::ImageFile;
use crate::transform::slices::change_parts;
use pixel_dsl_core::__private::Area;
use pixel_dsl_core::art::Rectangle;
use pixel_dsl_import::resize::{Placement, Span};

/// Where the frame is cut into tiles, slices stay measured on all of it.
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
