//! Looks at the whole of an image, whatever part of it is kept and at whatever size.

use super::key;
use crate::{Appearance, Sprite};
use pixel_dsl_core::__private::{Area, Opacity, Picture};
use pixel_dsl_core::{Diagnostic, Image, Rgba};
use pixel_dsl_import::Drawing;
use pixel_dsl_import::resize::{Placement, Span};

/// The pixels along each side that shapes are drawn at, to be looked at.
const SIDE: u32 = 96;

/// That of all of a file's frames together, once any `key` is transparent.
pub(super) fn opacity(frames: &[Sprite], key: Option<Rgba>) -> Opacity {
    let of = |frame: &Sprite| {
        let mut image = match (&frame.picture, key) {
            (Picture::Colors(image), None) => return Opacity::of(image),
            (Picture::Colors(image), Some(_)) => image.clone(),
            (Picture::Indexed(indexed), _) => indexed.to_colors(),
        };
        if let Some(key) = key {
            key::apply_to_colors(&mut image, key);
        }
        Opacity::of(&image)
    };
    frames.iter().map(of).reduce(Opacity::and).unwrap_or(Opacity::Transparent)
}

pub(super) fn of_drawing(
    drawing: &dyn Drawing,
    key: Option<Rgba>,
) -> Result<Appearance, Diagnostic> {
    if drawing.is_plain_shape() {
        return Ok(Appearance { opacity: Opacity::Transparent, has_inner_edges: false });
    }
    let (width, height) = drawing.size();
    let span = |original| Span { original, resized: SIDE.into(), result: SIDE };
    let placement = Placement { across: span(width), down: span(height) };
    let mut image =
        drawing.draw(&[Area { left: 0, top: 0, width, height }], &placement)?.images.remove(0);
    let has_key = key.is_some_and(|key| key::apply_to_colors(&mut image, key));
    let opacity =
        if has_key || has_transparency(&image) { Opacity::Transparent } else { of_opaque(&image) };
    Ok(Appearance::of(&image, opacity))
}

/// Where shapes meet, antialiasing leaves a seam that is thin and mostly opaque. That does not count.
fn has_transparency(image: &Image) -> bool {
    let (side, pixels) = (SIDE as usize, image.pixels());
    let starts_a_veil = |at: usize| (0..9).all(|it| pixels[at + it / 3 * side + it % 3][3] < 250);
    !image.has_no_alpha_under(128)
        || (!image.has_no_alpha_under(250)
            && (0..side * (side - 2)).any(|at| at % side < side - 2 && starts_a_veil(at)))
}

/// A seam's colour is off by a rounding.
fn of_opaque(image: &Image) -> Opacity {
    let first = image.pixels().iter().find(|it| it[3] == 255).unwrap_or(&image.pixels()[0]);
    match image.pixels().iter().all(|it| (0..3).all(|at| it[at].abs_diff(first[at]) <= 2)) {
        true => Opacity::Solid(Rgba { a: 255, ..Rgba::from_array(*first) }),
        false => Opacity::Opaque,
    }
}
