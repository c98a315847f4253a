//! Changes the pictures of a sheet, in this order: cut, key, flip, rotate, reduce colours, scale.

mod turn;

#[cfg(feature = "import")]
use crate::import::{cut, key, reduce, table};
use crate::model::Sheet;
use crate::{Report, Settings};
use pixel_dsl_core::limits;
use turn::Turn;

/// Every step but the last. They run before a sprite is selected, so that all the frames of a file
/// get the same table whichever is asked for.
#[cfg_attr(not(feature = "import"), expect(unused_variables, reason = "turning cannot fail"))]
pub(crate) fn apply(sheet: &mut Sheet, settings: &Settings, report: &mut Report) {
    #[cfg(feature = "import")]
    if let Some(tile) = settings.tile {
        cut::apply(sheet, tile, settings, report);
    }
    #[cfg(feature = "import")]
    if let Some(color) = settings.key {
        key::apply(sheet, color, report);
    }
    let turn = Turn::new(settings.flip, settings.rotate);
    for item in &mut sheet.items {
        turn.picture(&mut item.picture);
    }
    #[cfg(feature = "import")]
    {
        for slice in &mut sheet.slices {
            turn.slice(slice);
        }
        table::trim(sheet);
        reduce::apply(sheet, settings, report);
        if settings.encoding().format.has_table() {
            table::provide(sheet, settings, report);
        }
    }
}

/// Allows for the scale, and applies it to slices. `encode` enlarges the pictures one at a time,
/// after making their thumbnails.
pub(crate) fn scale(sheet: &mut Sheet, settings: &Settings, report: &mut Report) {
    let scale = settings.scale.unwrap_or(1);
    if let Err(error) = limits::check_scale(sheet.pixels(), scale, "the pictures") {
        return report.push(0, error);
    }
    for slice in &mut sheet.slices {
        slice.enlarge(scale);
    }
}
