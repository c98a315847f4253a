//! Changes the pictures of a sheet, whatever they were read from.

mod turn;

use crate::sheet::Sheet;
use crate::{Report, Settings};
use pixel_dsl_core::limits;
use turn::Turn;

/// Scaling comes last. `encode` does it to one picture at a time, after making its thumbnail.
pub(crate) fn apply(sheet: &mut Sheet, settings: &Settings, report: &mut Report) {
    let mut pixels = 0;
    let turn = Turn::new(settings.flip, settings.rotate);
    for item in &mut sheet.items {
        turn.image(&mut item.picture.image);
        pixels += item.picture.image.pixels().len() as u128;
    }
    if let Err(error) = limits::check_scale(pixels, settings.scale.unwrap_or(1), "the pictures") {
        report.push(0, error);
    }
}
