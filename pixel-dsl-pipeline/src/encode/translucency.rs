//! Warns when a shadow or a translucent fill comes out as pixels that are only there or not.

use crate::{Caller, Key, Settings};
use pixel_dsl_core::__private::{Picture, Pixel, ValueKind};
use pixel_dsl_core::{Code, Diagnostic, Format};

const LOST_SHADOW: Code = Code::new("format.lost_shadow");

/// A picture of more pixels is sampled.
const MOST_SAMPLES: u64 = 1 << 12;

/// Whether these options could take a source's translucency away.
pub(crate) fn is_at_risk(settings: &Settings) -> bool {
    let format = settings.encoding().format;
    let is_reduced = settings.colors.is_some() || settings.palette.is_some();
    settings.background.is_none()
        && (format.takes_mask() || (format == Format::Rgb565A8 && is_reduced))
}

/// Whether a fiftieth of what is visible lies inside translucent areas. An antialiased edge or a thin line
/// has no inside. Fine hatching has a little, but that is seldom flat.
pub(crate) fn is_translucent(picture: &Picture) -> bool {
    let converted;
    let image = match picture {
        Picture::Colors(image) => image,
        Picture::Indexed(it) if it.table.colors.iter().all(|color| color.a % 255 == 0) => {
            return false;
        }
        Picture::Indexed(_) => {
            converted = picture.clone().into_colors();
            &converted
        }
    };
    let (width, height, pixels) = (image.width() as usize, image.height() as usize, image.pixels());
    // An odd step does not keep to one place in each tile of a sheet.
    let step = (picture.area() / MOST_SAMPLES).isqrt() as usize | 1;
    let (mut visible, mut soft, mut flat) = (0, 0, 0);
    for y in (0..height).step_by(step) {
        let mut x = y / step % step;
        while x < width {
            let alpha = pixels[y * width + x][3];
            visible += (alpha >= 8) as usize;
            if matches!(alpha, 24..=224) && x > 0 && y > 0 && x + 1 < width && y + 1 < height {
                let (least, most) = alphas_around(pixels, y * width + x, width);
                soft += (least >= 8 && most <= 240 && most - least <= 96) as usize;
                flat += (least == most) as usize;
            }
            x += step;
        }
    }
    (soft >= 20 || flat >= 4) && soft * 50 >= visible
}

/// The least and the greatest alpha of a pixel and its eight neighbours.
fn alphas_around(pixels: &[Pixel], at: usize, width: usize) -> (u8, u8) {
    let (mut least, mut most, mut number) = (255, 0, 0);
    while number < 9 {
        let alpha = pixels[at - width - 1 + number / 3 * width + number % 3][3];
        least = if alpha < least { alpha } else { least };
        most = if alpha > most { alpha } else { most };
        number += 1;
    }
    (least, most)
}

/// For a picture whose source was translucent. `picture` is what is left after any reduction of colours.
pub(super) fn warning(
    picture: &Picture,
    subject: &str,
    settings: &Settings,
    caller: Caller,
) -> Option<Diagnostic> {
    let format = settings.encoding().format;
    let (cause, hint) = match format.value_kind() {
        ValueKind::Rgb565Alpha if is_translucent(picture) => return None,
        ValueKind::Rgb565Alpha => (
            "reducing its colours".into(),
            "remove {colors} or {palette}, which save no flash in `rgb565a8`",
        ),
        kind => (
            format!("`{}`", format.name()),
            match (kind, settings.compress) {
                _ if settings.delta => "blend it onto a {background}",
                (ValueKind::Luma, _) => {
                    "blend it onto a {background}; only a colour format such as `rgb565a8` can keep it"
                }
                (_, Some(_)) => {
                    "set {format} to `rgb565a8`, remove {compress} and draw it on a `Canvas`; or blend it onto a {background}"
                }
                (_, None) => {
                    "set {format} to `rgb565a8` and draw it on a `Canvas`, or blend it onto a {background}"
                }
            },
        ),
    };
    let message = format!(
        "{subject} has a shadow or a translucent area, and {cause} makes each pixel opaque or transparent"
    );
    Some(Diagnostic::warning(
        LOST_SHADOW,
        Key::Format.origin(),
        &message,
        &caller.fill_in(hint, Key::Format),
    ))
}
