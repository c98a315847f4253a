//! Finds the animations among a sheet's pictures, and times them.

use crate::model::{Extent, Sheet};
use crate::{Direction, Group, Pace, Settings, Timing};
use pixel_dsl_core::__private::frame_groups;

/// The groups of numbered names, and then those that files have tagged.
pub(crate) fn find(sheet: &Sheet, settings: &Settings) -> Vec<Group> {
    let mut names = Vec::new();
    for item in if sheet.extent == Extent::One { &[][..] } else { &sheet.items } {
        names.push(item.name.as_str());
    }
    let pace = Pace::PerSecond(settings.fps.unwrap_or(sheet.usual_rate));
    let mut groups = Vec::new();
    for group in frame_groups(&names) {
        let place = sheet.items[group.frames[0]].place;
        let timing = Timing { pace: pace.clone(), direction: Direction::Forward };
        groups.push(Group { name: group.name.into(), place, frames: group.frames, timing });
    }
    #[cfg(feature = "import")]
    imported::adjust(&mut groups, sheet, &pace, settings);
    groups
}

#[cfg(feature = "import")]
mod imported {
    use super::*;

    /// Adds the tags, and gives groups the durations that their files have.
    pub(super) fn adjust(groups: &mut Vec<Group>, sheet: &Sheet, pace: &Pace, settings: &Settings) {
        // A tag with its file's name takes the place of the group of all its frames.
        groups.retain(|group| {
            let mut tags = sheet.tags.iter();
            !tags.any(|tag| tag.place == group.place && tag.name.eq_ignore_ascii_case(&group.name))
        });
        for tag in &sheet.tags {
            let is_tagged = |&at: &usize| {
                let item = &sheet.items[at];
                let number = item.frame.as_ref().map(|frame| frame.number);
                item.place == tag.place && number.is_some_and(|it| tag.frames.contains(&it))
            };
            let frames: Vec<usize> = (0..sheet.items.len()).filter(is_tagged).collect();
            let timing = Timing { pace: pace.clone(), direction: tag.direction };
            if !frames.is_empty() {
                groups.push(Group { name: tag.name.clone(), place: tag.place, frames, timing });
            }
        }
        let own = |group: &Group| -> Option<Vec<u32>> {
            group.frames.iter().map(|&at| sheet.items[at].frame.as_ref()?.milliseconds).collect()
        };
        // `fps` is for the groups without timing. If there are none, it is meant for the others.
        if settings.fps.is_none() || groups.iter().any(|group| own(group).is_none()) {
            for group in groups {
                group.timing.pace = own(group).map_or(pace.clone(), Pace::Own);
            }
        }
    }
}
