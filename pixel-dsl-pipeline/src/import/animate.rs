//! Adds the animations that image files have tagged, and the durations of their frames.

use crate::model::{Sheet, Sprite};
use crate::{Animation, Name, Pace, Report, Settings, Timing, identifier};
use pixel_dsl_core::art::Tag;
use pixel_dsl_core::wording::counted;
use pixel_dsl_core::{Code, Diagnostic, Origin};

/// Tags may overlap, and each lists its frames again wherever it is written out.
const MOST_TAGGED: usize = 1 << 18;

pub(crate) fn animate(
    sheet: &mut Sheet,
    steady: &Timing,
    settings: &Settings,
    report: &mut Report,
) {
    let Sheet { sprites, images, animations, .. } = sheet;
    for image in &*images {
        // A tag with its file's name takes the place of the animation of all its frames.
        let is_tag = |name: &str| {
            image.tags.iter().any(|tag| identifier(&tag.name).eq_ignore_ascii_case(name))
        };
        animations.retain(|it| it.place != image.place || !is_tag(&it.name.identifier()));
    }
    for image in &*images {
        // Sprites are in the order of their files, and then of the frames that they are cut from.
        let order = |sprite: &Sprite| (sprite.place.file, sprite.frame.map_or(0, |it| it.number));
        let start = |frame| sprites.partition_point(|it| order(it) < (image.place.file, frame));
        let places = |tag: &Tag| start(tag.frames.start)..start(tag.frames.end);
        let tagged: usize = image.tags.iter().map(|tag| places(tag).len()).sum();
        if tagged > MOST_TAGGED {
            report.push(image.place.file, too_many_tagged(tagged));
            continue;
        }
        for tag in &image.tags {
            let frames: Vec<usize> = places(tag).collect();
            let timing =
                Timing { direction: tag.direction, repeats: tag.repeats, ..steady.clone() };
            if !frames.is_empty() {
                animations.push(Animation {
                    name: Name::Free(tag.name.clone()),
                    place: image.place,
                    frames,
                    timing,
                });
            }
        }
    }
    let own = |animation: &Animation| -> Option<Vec<u32>> {
        animation.frames.iter().map(|&at| sprites[at].frame?.milliseconds).collect()
    };
    // `fps` is for the animations without timing. If there are none, it is meant for the others.
    if settings.fps.is_none() || animations.iter().any(|animation| own(animation).is_none()) {
        for animation in animations {
            animation.timing.pace = own(animation).map_or(steady.pace.clone(), Pace::Own);
        }
    }
}

fn too_many_tagged(count: usize) -> Diagnostic {
    let message = format!("the image's tags together hold {}", counted(count as u64, "frame"));
    let hint = "the limit is 262,144, with each tile as a frame; remove tags that overlap";
    Diagnostic::error(Code::LIMIT_SIZE, Origin::Whole, &message, hint)
}
