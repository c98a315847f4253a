//! Chooses among pictures that were all read, as those of images are.

use crate::model::{Item, Sheet};
use crate::{Group, Job, Key, Output, Place, Report};
use pixel_dsl_core::__private::first_copies;
use pixel_dsl_core::wording::{quoted, suggestion};
use pixel_dsl_core::{Code, Diagnostic, Span};

/// Keeps what the job wants of the sheet and its groups.
pub(crate) fn apply(sheet: &mut Sheet, groups: &mut Vec<Group>, job: &Job, report: &mut Report) {
    report_repeated_names(&sheet.items, report);
    if job.wants_all() || report.has_errors() {
        return;
    }
    let name = job.settings.sprite.as_deref();
    let is_sprite = |name: &str| sheet.items.iter().any(|item| item.name == name);
    // A header has room for all the frames of an image.
    let takes_file =
        name.is_none() && job.output == Output::Header && sheet.items[0].frame.is_some();
    let group = groups.iter().position(|Group { name, frames, .. }| {
        job.takes_group(name, frames, &is_sprite) || (takes_file && frames.contains(&0))
    });
    let namesakes = |at: usize| groups[at + 1..].iter().find(|it| Some(it.name.as_str()) == name);
    if let Some((first, again)) = group.and_then(|at| Some((&groups[at], namesakes(at)?))) {
        return report.push(
            again.place.file,
            twice("animation", &again.name, again.place, first.place, report),
        );
    }
    let places = match (group, name) {
        (Some(group), _) => groups[group].frames.clone(),
        (None, None) => vec![0],
        (None, Some(name)) => match sheet.items.iter().position(|item| item.name == name) {
            Some(place) => vec![place],
            None => return report.push(0, unknown_sprite(name, &sheet.items, groups, job)),
        },
    };
    sheet.keep(&places);
    let kept =
        group.map(|at| Group { frames: (0..places.len()).collect(), ..groups.swap_remove(at) });
    *groups = kept.into_iter().collect();
}

fn unknown_sprite(name: &str, items: &[Item], groups: &[Group], job: &Job) -> Diagnostic {
    let hint = match groups.iter().find(|group| group.name == name) {
        Some(group) => {
            format!(
                "that is an animation; its first frame is {}",
                quoted(&items[group.frames[0]].name)
            )
        }
        None => {
            let groups =
                groups.iter().filter(|_| job.takes_named_group()).map(|group| &*group.name);
            let known: Vec<&str> = groups.chain(items.iter().map(|item| &*item.name)).collect();
            suggestion(name, &known, "the sprites")
        }
    };
    let message = format!("there is no sprite {}", quoted(name));
    Diagnostic::error(Code::UNKNOWN_SPRITE, Key::Sprite.origin(), &message, &hint)
}

/// Two files of one name repeat every frame, which is one mistake.
fn report_repeated_names(items: &[Item], report: &mut Report) {
    let firsts = first_copies(items.iter().map(|item| &item.name));
    let mut blamed = None;
    for (at, Item { name, place, .. }) in items.iter().enumerate() {
        let first = items[firsts[at]].place;
        if firsts[at] == at || blamed.replace(*place) == Some(*place) {
            continue;
        }
        report.push(place.file, twice("sprite", name, *place, first, report));
    }
}

fn twice(what: &str, name: &str, again: Place, first: Place, report: &Report) -> Diagnostic {
    let message = format!("the {what} {} is declared twice", quoted(name));
    let hint = format!("the first is {}; rename one of them", report.describe(first));
    let span = first.span().unwrap_or(Span::new(0, 0));
    Diagnostic::error(Code::DUPLICATE_SPRITE, again.origin, &message, &hint).with_related_in(
        Some(first.file),
        span,
        "first declared here",
    )
}
