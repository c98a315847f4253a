//! Decides whether alpha or luma is what an alpha format stores, alike for all of an animation.

use crate::model::{Sheet, Sprite};
use crate::options::OutputNeeds;
use crate::{Appearance, Caller, Detail, Key, Report, Settings};
use pixel_dsl_core::__private::Opacity;
use pixel_dsl_core::{Code, Diagnostic, Image, Rgba};

const SILHOUETTE: Code = Code::new("format.silhouette");

/// Afterwards, a picture's coverage is its luma if it is opaque, and its alpha if not.
pub(super) fn apply(
    sheet: &mut Sheet,
    settings: &Settings,
    needs: OutputNeeds,
    caller: Caller,
    report: &mut Report,
) {
    let appearance_of = |sprite: &mut Sprite| {
        let image = sprite.picture.make_colors();
        sprite.appearance.unwrap_or_else(|| Appearance::of(image, Opacity::of(image)))
    };
    let mut appearances: Vec<_> = sheet.sprites.iter_mut().map(appearance_of).collect();
    for frames in sheet.animations.iter().map(|it| &it.frames) {
        let own = appearances[frames[0]].opacity;
        let all = frames.iter().fold(own, |all, &at| all.and(appearances[at].opacity));
        frames.iter().for_each(|&at| appearances[at].opacity = all);
    }
    for (sprite, Appearance { opacity, has_inner_edges }) in
        sheet.sprites.iter_mut().zip(appearances)
    {
        let image = sprite.picture.make_colors();
        if opacity == Opacity::Opaque {
            fill_borders(image, settings.invert);
            sprite.detail = Detail::of(&sprite.picture);
            continue;
        }
        sprite.detail = if has_a_shape(image) { Detail::Silhouette } else { Detail::Flat };
        if has_inner_edges {
            let hint = silhouette_hint(image, sprite.frame.is_some(), needs, caller);
            let warning = silhouette(&sprite.subject, &hint, settings);
            let found = &mut report.files[sprite.place.file].diagnostics;
            // The tiles of one file may differ in their hints.
            if found.as_slice().iter().all(|it| it.message() != warning.message()) {
                found.push(warning);
            }
        }
        // Reducing an image's colours works on its coverage, and a text sprite's on its colours.
        if sprite.frame.is_some() { alpha_to_grey(image) } else { opacity.settle(image) }
    }
}

/// For an opaque source. The border that resizing gave it covers nothing, and the seams that
/// antialiasing left between its shapes are not there.
fn fill_borders(image: &mut Image, is_inverted: bool) {
    let ground = if is_inverted { [255; 4] } else { [0, 0, 0, 255] };
    let mut rest = image.pixels_mut();
    while let [pixel, tail @ ..] = rest {
        *pixel = if pixel[3] == 0 { ground } else { [pixel[0], pixel[1], pixel[2], 255] };
        rest = tail;
    }
}

/// Whether its alpha differs from place to place, by more than a full square's soft corners.
fn has_a_shape(image: &Image) -> bool {
    let (mut rest, mut differs, mut uncovered) = (image.pixels(), false, 0);
    let first = rest[0][3];
    while let [pixel, tail @ ..] = rest {
        (differs, uncovered, rest) =
            (differs | (pixel[3] != first), uncovered + !pixel[3] as usize, tail);
    }
    differs && (uncovered > 2 * image.pixels().len() || !image.has_no_alpha_under(128))
}

/// Turns alpha into opaque grey, so that a full tile is not taken for its luma, and dithering
/// has levels to work on.
pub(super) fn alpha_to_grey(image: &mut Image) {
    let mut rest = image.pixels_mut();
    while let [pixel, tail @ ..] = rest {
        *pixel = [pixel[3], pixel[3], pixel[3], 255];
        rest = tail;
    }
}

fn silhouette(subject: &str, hint: &str, settings: &Settings) -> Diagnostic {
    let format = settings.encoding().format.name();
    let message = format!(
        "only a silhouette is left of {subject} in `{format}`, as its features are in its colours"
    );
    Diagnostic::warning(SILHOUETTE, Key::Format.origin(), &message, hint)
}

fn silhouette_hint(image: &Image, is_of_image: bool, needs: OutputNeeds, caller: Caller) -> String {
    let opaque = image.pixels().iter().filter(|it| it[3] == 255).map(|&it| Rgba::from_array(it));
    match opaque.filter(|_| needs.glyphs && is_of_image).min_by_key(|it| it.luma()) {
        Some(darkest) => format!(
            "a font has one colour, so make a shadow or an outline transparent, as with {}",
            caller.usage(Key::Key, &darkest.to_string())
        ),
        None if needs.glyphs => "a font has one colour, so make all but the ink transparent".into(),
        None => caller.fill_in(
            "choose a {} that keeps colours, such as `indexed`, or add a black {background} to store its luma",
            Key::Format,
        ),
    }
}
