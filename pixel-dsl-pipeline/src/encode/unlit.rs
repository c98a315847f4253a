//! Warns when a picture on transparency comes out as dark as an OLED that is off.

use crate::{Caller, Key, Settings};
use pixel_dsl_core::__private::ValueKind;
use pixel_dsl_core::{Code, Diagnostic, Format, Image, Rgba};

const UNLIT: Code = Code::new("format.unlit_picture");

/// How far from a shape's edge a lit pixel still shows that edge, as inside a sprite's dark outline.
const REACH: usize = 2;
/// The least luma that is taken to show in `gray4`.
const DIM: u32 = 32;

#[derive(Clone, Copy, PartialEq)]
enum Shade {
    Clear,
    Unlit,
    Lit,
}

/// Whether it is a format of OLEDs that keeps no shape of its own.
pub(super) fn concerns(format: Format) -> bool {
    format.value_kind() == ValueKind::Luma && matches!(format.depths(), [1 | 4])
}

/// The cure, if much of the picture would not show. `{name}` stands for an option.
pub(super) fn cure(image: &Image, settings: &Settings) -> Option<&'static str> {
    let is_one_bit = settings.encoding().format.is_one_bit();
    let threshold = if is_one_bit { settings.threshold.unwrap_or(128) } else { DIM };
    if !vanishes(image, threshold, settings.invert) {
        return None;
    }
    Some(match settings.invert {
        _ if !is_one_bit => {
            "set {format} to `alpha4` and draw it with `blended`, which shows all of its shape"
        }
        inverts if vanishes(image, threshold, !inverts) => {
            "set {format} to `alpha1` and draw it with `tinted`, which shows all of its shape"
        }
        true => "remove {invert}, or set {format} to `alpha1` and draw it with `tinted`",
        false => {
            "add {invert} to light what is dark, or set {format} to `alpha1` and draw it with `tinted`"
        }
    })
}

pub(super) fn warning(
    subject: &str,
    cure: &str,
    settings: &Settings,
    caller: Caller,
) -> Diagnostic {
    let format = settings.encoding().format.name();
    let message = format!(
        "much of {subject} is off in `{format}`, so on an OLED it looks like the transparency around it"
    );
    Diagnostic::warning(UNLIT, Key::Format.origin(), &message, &caller.fill_in(cure, Key::Format))
}

/// Whether a quarter of its outline has hardly a lit pixel near it. A plate or a disc that fills most
/// of the picture is a ground, and may be dark.
pub(super) fn vanishes(image: &Image, threshold: u32, inverts: bool) -> bool {
    let (width, height, pixels) = (image.width() as usize, image.height() as usize, image.pixels());
    let mut shades = vec![Shade::Clear; pixels.len()].into_boxed_slice();
    let (mut at, mut visible) = (0, 0);
    while at < pixels.len() {
        if pixels[at][3] >= 128 {
            let is_light = Rgba::from_array(pixels[at]).luma() as u32 >= threshold;
            shades[at] = if is_light != inverts { Shade::Lit } else { Shade::Unlit };
            visible += 1;
        }
        at += 1;
    }
    if 4 * visible > 3 * pixels.len() {
        return false;
    }
    let is_clear = |at: usize| matches!(shades[at], Shade::Clear);
    let (mut at, mut outline, mut lost) = (0, 0, 0);
    while at < shades.len() {
        let (x, y) = (at % width, at / width);
        if !is_clear(at)
            && ((x > 0 && is_clear(at - 1))
                || (x + 1 < width && is_clear(at + 1))
                || (y > 0 && is_clear(at - width))
                || (y + 1 < height && is_clear(at + width)))
        {
            outline += 1;
            lost += is_dark_around(&shades, width, x, y) as u32;
        }
        at += 1;
    }
    lost > 0 && 4 * lost >= outline
}

/// Whether under a quarter of the visible pixels near a place are lit, which dithered dark grey is too.
fn is_dark_around(shades: &[Shade], width: usize, x: usize, y: usize) -> bool {
    let (left, right) = (x.saturating_sub(REACH), (x + REACH + 1).min(width));
    let (mut row, mut balance) = (y.saturating_sub(REACH), 0);
    while row <= y + REACH && row * width < shades.len() {
        let mut at = row * width + left;
        while at < row * width + right {
            balance += match shades[at] {
                Shade::Clear => 0,
                Shade::Unlit => -1,
                Shade::Lit => 3,
            };
            at += 1;
        }
        row += 1;
    }
    balance < 0
}
