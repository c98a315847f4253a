//! Finds the animations among a sheet's sprites, and times them.

mod image_files;
mod select;

pub(crate) use select::select;

use crate::model::{Selection, Sheet, Sprite};
use crate::options::FileSettings;
use crate::{Animation, Grouping, Name, Namespaces, Report, Timing};
use pixel_dsl_core::__private::frame_groups;

/// The animations of numbered names come first, and then those that only images have.
pub(crate) fn apply(sheet: &mut Sheet, settings: &FileSettings<'_>, report: &mut Report) {
    if sheet.selection == Selection::OneSprite {
        return;
    }
    let key = |Sprite { name, place, .. }: &Sprite| match name {
        // No other picture joins the frames of a file.
        Name::Numbered(_, number) => format!("{}_{number}", place.file),
        _ => sheet.namespaces.qualified(place.file, &sheet.namespaces.identifier(name)),
    };
    let keys: Vec<_> = sheet.sprites.iter().map(key).collect();
    for group in frame_groups(&keys.iter().map(String::as_str).collect::<Vec<_>>()) {
        let name = group_name(&sheet.sprites[group.frames[0]], group.name, &sheet.namespaces);
        let animation = sheet.animation(name, group.frames, Grouping::NumberedNames, settings);
        sheet.animations.push(animation);
    }
    image_files::add(sheet, settings, report);
}

/// `key` is what its frames have in common.
fn group_name(first: &Sprite, key: &str, namespaces: &Namespaces) -> Name {
    let identifier = key.rsplit('/').next().unwrap_or_default();
    match &first.name {
        Name::Numbered(file, _) => Name::Free(file.clone()),
        Name::Declared(_) => Name::Declared(identifier.into()),
        Name::Free(file) => {
            let is_gap = |c: char| !c.is_alphanumeric();
            let stem = file.trim_end_matches(is_gap).trim_end_matches(|c: char| c.is_ascii_digit());
            let stem = stem.trim_end_matches(is_gap);
            match (namespaces.scope(first.place.file).last(), Name::Free(stem.into())) {
                (Some(folder), _) if stem.is_empty() => Name::Free(folder.clone()),
                (_, name) if !stem.is_empty() && namespaces.identifier(&name) == identifier => name,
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
        grouping: Grouping,
        settings: &FileSettings<'_>,
    ) -> Animation {
        let place = self.sprites[frames[0]].place;
        let rate = settings.of(place.file).fps.unwrap_or(self.default_fps);
        Animation { name, place, frames, timing: Timing::steady(rate), grouping }
    }
}
