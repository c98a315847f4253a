//! Finds the animations among a sheet's sprites, and times them.

use crate::model::{Extent, Sheet};
use crate::{Animation, Name, Report, Settings, Timing, import};
use pixel_dsl_core::__private::frame_groups;

/// The animations of numbered names come first, and then those that files have tagged.
pub(crate) fn apply(sheet: &mut Sheet, settings: &Settings, report: &mut Report) {
    if sheet.extent == Extent::One {
        return;
    }
    let steady = Timing::steady(settings.fps.unwrap_or(sheet.usual_rate));
    let identifiers: Vec<_> = sheet.sprites.iter().map(|sprite| sprite.name.identifier()).collect();
    for group in frame_groups(&identifiers.iter().map(AsRef::as_ref).collect::<Vec<_>>()) {
        let first = &sheet.sprites[group.frames[0]];
        let name = match &first.name {
            Name::Numbered(file, _) => Name::Free(file.clone()),
            _ => Name::Declared(group.name.into()),
        };
        let (place, frames) = (first.place, group.frames);
        sheet.animations.push(Animation { name, place, frames, timing: steady.clone() });
    }
    import::animate(sheet, &steady, settings, report);
}
