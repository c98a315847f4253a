//! Finds the animations among a sheet's sprites, and times them.

use crate::model::{Extent, Sheet, Sprite};
use crate::{Animation, Cause, Homes, Job, Name, Report, Timing, import};
use pixel_dsl_core::__private::frame_groups;

/// The animations of numbered names come first, and then those that only images have.
pub(crate) fn apply(sheet: &mut Sheet, job: &Job, report: &mut Report) {
    if sheet.extent == Extent::One {
        return;
    }
    let key = |Sprite { name, place, .. }: &Sprite| match name {
        // No other picture joins the frames of a file.
        Name::Numbered(_, number) => format!("{}_{number}", place.file),
        _ => sheet.homes.within(place.file, &sheet.homes.identifier(name)),
    };
    let keys: Vec<_> = sheet.sprites.iter().map(key).collect();
    for group in frame_groups(&keys.iter().map(String::as_str).collect::<Vec<_>>()) {
        let name = group_name(&sheet.sprites[group.frames[0]], group.name, &sheet.homes);
        let animation = sheet.animation(name, group.frames, Cause::Numbers, job);
        sheet.animations.push(animation);
    }
    import::animate(sheet, job, report);
}

/// `key` is what its frames have in common.
pub(crate) fn group_name(first: &Sprite, key: &str, homes: &Homes) -> Name {
    let identifier = key.rsplit('/').next().unwrap_or_default();
    match &first.name {
        Name::Numbered(file, _) => Name::Free(file.clone()),
        Name::Declared(_) => Name::Declared(identifier.into()),
        Name::Free(file) => {
            let is_gap = |c: char| !c.is_alphanumeric();
            let stem = file.trim_end_matches(is_gap).trim_end_matches(|c: char| c.is_ascii_digit());
            let stem = stem.trim_end_matches(is_gap);
            match (homes.scope(first.place.file).last(), Name::Free(stem.into())) {
                (Some(folder), _) if stem.is_empty() => Name::Free(folder.clone()),
                (_, name) if !stem.is_empty() && homes.identifier(&name) == identifier => name,
                _ => Name::Declared(identifier.into()),
            }
        }
    }
}

impl Sheet {
    /// Some of its sprites, to be played forward at the rate of the first one's file.
    pub(crate) fn animation(
        &self,
        name: Name,
        frames: Vec<usize>,
        cause: Cause,
        job: &Job,
    ) -> Animation {
        let place = self.sprites[frames[0]].place;
        let rate = self.homes.settings(place.file, job).fps.unwrap_or(self.usual_rate);
        Animation { name, place, frames, timing: Timing::steady(rate), cause }
    }
}
