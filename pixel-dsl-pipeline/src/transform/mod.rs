//! Changes the pictures of a sheet, in this order: flip, rotate, reduce colours, scale. Each image
//! has been oriented, cropped, cut, keyed and resized as it was read.

mod turn;

use crate::model::Sheet;
use crate::{Job, Key, Report, Settings, Variety, import};
use pixel_dsl_core::limits;

/// Every step but the last. They run before a sprite is selected, so that all the frames of a file
/// get the same table whichever is asked for.
pub(crate) fn apply(sheet: &mut Sheet, job: &Job, report: &mut Report) {
    let settings = &job.settings;
    if let Some(turn) = turn::of(settings.flip, settings.rotate) {
        for sprite in &mut sheet.sprites {
            sprite.picture = sprite.picture.reshaped(&turn);
        }
        import::turn_slices(sheet, turn);
    }
    let may_flatten = [Key::Format, Key::Colors, Key::Palette, Key::Background];
    if may_flatten.iter().any(|&key| settings.has(key)) {
        sheet.sprites.iter_mut().for_each(|sprite| sprite.variety = Variety::of(&sprite.picture));
    }
    import::reduce(sheet, job, report);
}

/// Allows for the scale, and applies it to slices. Pictures are enlarged as they are encoded, one
/// at a time.
pub(crate) fn scale(sheet: &mut Sheet, settings: &Settings, report: &mut Report) {
    let scale = settings.scale.unwrap_or(1);
    match limits::check_scale(sheet.pixels(), scale, "the pictures") {
        Ok(()) => import::scale_slices(sheet, scale),
        Err(error) => report.push(0, error),
    }
}
