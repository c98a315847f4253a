//! Changes the pictures of a sheet, in this order: flip, rotate, coverage, reduce colours, scale.
//! `image` has cropped, cut, keyed and resized each image as it was read.

#[cfg(feature = "import")]
mod color_table;
mod coverage;
#[cfg(feature = "font")]
pub(crate) mod font;
#[cfg(feature = "import")]
pub(crate) mod image;
#[cfg(feature = "import")]
pub(crate) mod reduce;
mod slices;
#[cfg(feature = "import")]
mod still;
mod turn;

use crate::encode::translucency;
use crate::model::Sheet;
use crate::options::{FileSettings, OutputNeeds};
use crate::{Caller, Detail, Key, Report};
use pixel_dsl_core::{Origin, limits};

/// Every step but the last. They run before a sprite is selected, so that all the frames of a file
/// get the same table whichever is asked for.
pub(crate) fn apply(
    sheet: &mut Sheet,
    file_settings: &FileSettings<'_>,
    needs: OutputNeeds,
    caller: Caller,
    report: &mut Report,
) {
    let needs_opacity = file_settings.shared.encoding().needs_opacity();
    for sprite in &mut sheet.sprites {
        let settings = file_settings.of(sprite.place.file);
        if let Some(turn) = turn::of(settings) {
            sprite.picture = sprite.picture.reshaped(&turn);
        }
        if !needs_opacity
            && [Key::Format, Key::Colors, Key::Palette, Key::Background]
                .iter()
                .any(|&it| settings.has(it))
        {
            sprite.detail = Detail::of(&sprite.picture);
            sprite.was_translucent =
                translucency::is_at_risk(settings) && translucency::is_translucent(&sprite.picture);
        }
    }
    for image in &mut sheet.images {
        if let Some(turn) = turn::of(file_settings.of(image.place.file)) {
            slices::turn(image, turn);
        }
    }
    if needs_opacity {
        coverage::apply(sheet, file_settings.shared, needs, caller, report);
    }
    #[cfg(feature = "import")]
    reduce::apply(sheet, file_settings, needs.most_colors, caller, report);
}

/// Allows for the scale, and applies it to slices. Pictures are enlarged as they are encoded, one
/// at a time.
pub(crate) fn scale(
    Sheet { sprites, images, .. }: &mut Sheet,
    settings: &FileSettings<'_>,
    report: &mut Report,
) {
    let scale = |file| settings.of(file).scale.unwrap_or(1);
    let usual = settings.shared.scale.unwrap_or(1);
    let (mut usual_pixels, mut all_pixels) = (0, 0u128);
    report.files.iter_mut().for_each(|file| file.pixels = 0);
    for sprite in sprites {
        let (area, scale) = (u128::from(sprite.picture.area()), scale(sprite.place.file));
        usual_pixels += if scale == usual { area } else { 0 };
        all_pixels += area * u128::from(scale).pow(2);
        report.files[sprite.place.file].pixels += area * u128::from(scale).pow(2);
    }
    let within_limits = limits::check_scale(usual_pixels, usual, "the pictures")
        .and(limits::check_pixels(all_pixels, "the pictures", Origin::Whole));
    match within_limits {
        Ok(()) => images.iter_mut().for_each(|it| slices::scale(it, scale(it.place.file))),
        Err(error) => report.push(0, error),
    }
}
