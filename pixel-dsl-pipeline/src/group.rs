//! Finds the animations among a sheet's pictures, and times them.

use crate::sheet::{Extent, Sheet};
use crate::{Direction, Group, Pace, Settings, Timing};
use pixel_dsl_core::__private::frame_groups;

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
    groups
}
