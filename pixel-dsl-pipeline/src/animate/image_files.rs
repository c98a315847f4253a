//! Adds the animations that only image files have, and the durations of their frames.

use super::group_name;
use crate::model::name::screaming;
use crate::model::{Sheet, Sprite};
use crate::options::FileSettings;
use crate::{Animation, Grouping, Name, Pace, Place, Report};
use pixel_dsl_core::__private::frame_groups;
use pixel_dsl_core::art::Tag;
use pixel_dsl_core::wording::counted;
use pixel_dsl_core::{Code, Diagnostic, Origin};
use std::collections::HashSet;

/// Tags may overlap, and each lists its frames again wherever it is written out.
const MOST_TAGGED: usize = 1 << 18;

pub(super) fn add(sheet: &mut Sheet, settings: &FileSettings<'_>, report: &mut Report) {
    if sheet.images.is_empty() && !sheet.namespaces.is_nested {
        return;
    }
    let numbered = std::mem::take(&mut sheet.animations);
    let is_of_file =
        |it: &Animation| matches!(sheet.sprites[it.frames[0]].name, Name::Numbered(..));
    let tags = tags(sheet, settings, report);

    // What only looks like an animation gives way to what has the name in its own right.
    let constant = |place: Place, name: &Name| {
        sheet.namespaces.qualified(place.file, &screaming(&sheet.namespaces.identifier(name)))
    };
    let name_of = |it: &Animation| constant(it.place, &it.name);
    let of_files: HashSet<_> = numbered.iter().filter(|it| is_of_file(it)).map(name_of).collect();
    let of_tags: HashSet<_> = tags.iter().map(|it| (it.place.file, name_of(it))).collect();
    let mut taken: HashSet<_> =
        sheet.sprites.iter().map(|it| constant(it.place, &it.name)).collect();
    taken.extend(tags.iter().map(name_of));
    let mut claim = |it: &Animation| {
        let is_reserved = ["ALL", "NAMES", "ATLAS"].contains(&&*screaming(&it.name.identifier()));
        taken.insert(name_of(it)) && !is_reserved
    };
    let mut animations = Vec::new();
    for animation in numbered {
        let (name, is_unclaimed) = (name_of(&animation), claim(&animation));
        let is_kept = match sheet.sprites[animation.frames[0]].name {
            Name::Numbered(..) => !of_tags.contains(&(animation.place.file, name)),
            Name::Free(_) if sheet.namespaces.is_nested => is_unclaimed,
            _ => !of_files.contains(&name),
        };
        animations.extend(is_kept.then_some(animation));
    }
    animations.extend(tags);
    time(&mut animations, sheet, settings);
    animations.extend(runs_of_digits(sheet, settings).into_iter().filter(claim));
    sheet.animations = animations;
}

fn tags(sheet: &Sheet, settings: &FileSettings<'_>, report: &mut Report) -> Vec<Animation> {
    let mut animations = Vec::new();
    for image in &sheet.images {
        // Sprites are in the order of their files, and then of the frames that they are cut from.
        let order = |sprite: &Sprite| (sprite.place.file, sprite.frame.map_or(0, |it| it.number));
        let start =
            |frame| sheet.sprites.partition_point(|it| order(it) < (image.place.file, frame));
        let places = |tag: &Tag| start(tag.frames.start)..start(tag.frames.end);
        let tagged: usize = image.tags.iter().map(|tag| places(tag).len()).sum();
        if tagged > MOST_TAGGED {
            report.push(image.place.file, too_many_tagged(tagged));
            continue;
        }
        for tag in image.tags.iter().filter(|tag| !places(tag).is_empty()) {
            let mut animation = sheet.animation(
                Name::Free(tag.name.clone()),
                places(tag).collect(),
                Grouping::Tag,
                settings,
            );
            (animation.timing.direction, animation.timing.repeats) = (tag.direction, tag.repeats);
            animations.push(animation);
        }
    }
    animations
}

/// Files with names like `run01` and `run02`.
fn runs_of_digits(sheet: &Sheet, settings: &FileSettings<'_>) -> Vec<Animation> {
    let key = |Sprite { name, place, .. }: &Sprite| {
        let identifier = sheet.namespaces.identifier(name);
        let stem = identifier.trim_end_matches(|c: char| c.is_ascii_digit());
        match name {
            Name::Free(_) if !stem.ends_with('_') => sheet
                .namespaces
                .qualified(place.file, &format!("{stem}_{}", &identifier[stem.len()..])),
            _ => String::new(),
        }
    };
    let keys: Vec<_> = sheet.sprites.iter().map(key).collect();
    let groups = frame_groups(&keys.iter().map(String::as_str).collect::<Vec<_>>());
    let runs = groups.into_iter().filter(|group| group.frames.len() > 1);
    runs.map(|group| {
        let name = group_name(&sheet.sprites[group.frames[0]], group.name, &sheet.namespaces);
        sheet.animation(name, group.frames, Grouping::TrailingDigits, settings)
    })
    .collect()
}

/// The shared `fps` is for the frames without timing. If there are none, it is meant for the others.
/// An entry's own always counts.
fn time(animations: &mut [Animation], sheet: &Sheet, settings: &FileSettings<'_>) {
    let own = |animation: &Animation| -> Option<Vec<u32>> {
        animation.frames.iter().map(|&at| sheet.sprites[at].frame?.milliseconds).collect()
    };
    let is_untimed = |it: &Sprite| it.frame.and_then(|it| it.milliseconds).is_none();
    // In a list, a still picture does not count: `["hero.aseprite", "logo.png"], fps = 4` must keep
    // retiming the hero.
    let has_untimed = match sheet.has_folder {
        true => sheet.sprites.iter().any(is_untimed),
        false => animations.iter().any(|it| own(it).is_none()),
    };
    let keeps_own = settings.shared.fps.is_none() || has_untimed;
    for animation in animations {
        let has_rate = settings.of(animation.place.file).fps != settings.shared.fps;
        if let Some(durations) = own(animation).filter(|_| keeps_own && !has_rate) {
            animation.timing.pace = Pace::Own(durations);
        }
    }
}

fn too_many_tagged(count: usize) -> Diagnostic {
    let message = format!("the image's tags together hold {}", counted(count as u64, "frame"));
    let hint = "the limit is 262,144, with each tile as a frame; remove tags that overlap";
    Diagnostic::error(Code::LIMIT_SIZE, Origin::Whole, &message, hint)
}
