//! Resizes pictures as `width`, `height`, `fit` and `filter` say.

use crate::options::{Filter, Fit};
use crate::{Key, Settings};
use pixel_dsl_core::__private::Picture;
use pixel_dsl_core::{Code, Diagnostic};
use pixel_dsl_import::resize::{self, MAX_SIDE, Placement, Span};

/// Where a picture of this size lies on its result. With none of the options, it stays as it is.
/// `exact` is the size before any rounding, which gives the aspect ratio.
pub(super) fn placement(
    (across, down): (u32, u32),
    exact: (f64, f64),
    settings: &Settings,
) -> Result<Placement, Diagnostic> {
    // A power of two keeps whole numbers exact.
    let [own_width, own_height] = [exact.0, exact.1].map(|side| ((side * 65536.0) as u128).max(1));
    let other_side = |given: u64, own: u128, other: u128| {
        ((u128::from(given) * other + own / 2) / own).clamp(1, u64::MAX.into()) as u64
    };
    let by_width = |width| (width, other_side(width, own_width, own_height));
    let by_height = |height| (other_side(height, own_height, own_width), height);
    let (resized, result) = match (settings.width.map(u64::from), settings.height.map(u64::from)) {
        (None, None) => ((across.into(), down.into()), None),
        (Some(width), None) => (by_width(width), None),
        (None, Some(height)) => (by_height(height), None),
        (Some(width), Some(height)) => {
            let is_wider = own_width * u128::from(height) > u128::from(width) * own_height;
            let resized = match (settings.fit.unwrap_or(Fit::Contain), is_wider) {
                (Fit::Stretch, _) => (width, height),
                (Fit::Contain, true) | (Fit::Cover, false) => by_width(width),
                (Fit::Contain, false) | (Fit::Cover, true) => by_height(height),
            };
            (resized, Some((width, height)))
        }
    };
    let (width, height) = result.unwrap_or(resized);
    if width.max(height) > MAX_SIDE.into()
        && (settings.width.is_some() || settings.height.is_some())
    {
        let message = format!("the picture would be {width}x{height}");
        let blamed = if settings.width.is_some() { Key::Width } else { Key::Height };
        return Err(Diagnostic::error(
            Code::LIMIT_SIZE,
            blamed.origin(),
            &message,
            "a resized side is at most 65,535 pixels",
        ));
    }
    Ok(Placement {
        across: Span { original: across, resized: resized.0, result: width as u32 },
        down: Span { original: down, resized: resized.1, result: height as u32 },
    })
}

pub(super) fn apply(picture: &mut Picture, placement: &Placement, filter: Option<Filter>) {
    if !placement.keeps_pixels() && filter != Some(Filter::Nearest) {
        *picture = Picture::Colors(resize::smooth_picture(picture, placement));
    } else if !placement.keeps_pixels() || placement.size() != picture.size() {
        *picture = resize::nearest(picture, placement);
    }
}
