//! Chooses among pictures that were all read, as those of images are.

use crate::model::{Sheet, Sprite};
use crate::result::output::{TakesAnimation, Wants};
use crate::{Animation, Job, Key, Place, Report};
use pixel_dsl_core::__private::first_copies;
use pixel_dsl_core::wording::{quoted, suggestion};
use pixel_dsl_core::{Code, Diagnostic, Origin, Span};

const FIRST_FRAME: Code = Code::new("import.first_frame");

/// Keeps what the job wants of the sheet's sprites and animations.
pub(crate) fn select(sheet: &mut Sheet, job: &Job, report: &mut Report) {
    let wants = job.wants();
    report_repeated_names(&sheet.sprites, report);
    if wants.every_sprite || report.has_errors() {
        return;
    }
    let asked = job.settings.sprite.as_deref();
    let find_sprite = |name: &str| sheet.sprites.iter().position(|it| it.name.identifier() == name);
    let takes_file = asked.is_none()
        && wants.animation == TakesAnimation::IfNamedOrImage
        && sheet.sprites[0].frame.is_some();
    let is_taken = |Animation { name, frames, .. }: &Animation| {
        wants
            .takes_animation(asked, &name.identifier(), frames, &|name| find_sprite(name).is_some())
            || (takes_file && frames.contains(&0))
    };
    let mut taken = std::mem::take(&mut sheet.animations);
    let has_taken = taken.iter().any(is_taken);
    let places = match asked {
        _ if has_taken => {
            taken.retain(is_taken);
            if let (Some(name), [first, again, ..]) = (asked, &taken[..]) {
                let error = twice("animation", name, again.place, first.place, report);
                return report.push(again.place.file, error);
            }
            let first = taken.swap_remove(0);
            sheet.animations.push(Animation { frames: (0..first.frames.len()).collect(), ..first });
            first.frames
        }
        None => {
            if let Some(warning) = first_frame(&sheet.sprites, job) {
                report.push(sheet.sprites[0].place.file, warning);
            }
            vec![0]
        }
        Some(name) => match find_sprite(name) {
            Some(place) => vec![place],
            None => return report.push(0, unknown_sprite(name, &sheet.sprites, &taken, wants)),
        },
    };
    let mut sprites: Vec<_> = sheet.sprites.drain(..).map(Some).collect();
    sheet.sprites.extend(places.iter().filter_map(|&place| sprites[place].take()));
}

fn first_frame(sprites: &[Sprite], job: &Job) -> Option<Diagnostic> {
    let (cure, first) = (job.wants().for_every_frame?, &sprites[0]);
    let count =
        sprites.iter().take_while(|it| it.frame.is_some() && it.place == first.place).count();
    let noun = if job.settings.tile.is_some() { "tiles" } else { "frames" };
    let name = quoted(&first.name.identifier());
    let message = format!("only {name}, the first of {count} {noun}, is written");
    let hint = job.caller.fill_in("add {} for them all, or name one with {sprite}", cure);
    (count > 1).then(|| Diagnostic::warning(FIRST_FRAME, Origin::Whole, &message, &hint))
}

fn unknown_sprite(
    name: &str,
    sprites: &[Sprite],
    animations: &[Animation],
    wants: Wants,
) -> Diagnostic {
    let hint = match animations.iter().find(|animation| animation.name.identifier() == name) {
        Some(animation) => {
            let first = sprites[animation.frames[0]].name.identifier();
            format!("that is an animation; its first frame is {}", quoted(&first))
        }
        None => {
            let animations = animations.iter().filter(|_| wants.animation != TakesAnimation::Never);
            let names = animations.map(|it| &it.name).chain(sprites.iter().map(|it| &it.name));
            let known: Vec<_> = names.map(|name| name.identifier()).collect();
            suggestion(name, &known.iter().map(AsRef::as_ref).collect::<Vec<_>>(), "the sprites")
        }
    };
    let message = format!("there is no sprite {}", quoted(name));
    Diagnostic::error(Code::UNKNOWN_SPRITE, Key::Sprite.origin(), &message, &hint)
}

/// Two files of one name repeat every frame, which is one mistake.
fn report_repeated_names(sprites: &[Sprite], report: &mut Report) {
    let identifiers: Vec<_> = sprites.iter().map(|sprite| sprite.name.identifier()).collect();
    let firsts = first_copies(&identifiers, |name| name);
    let mut blamed = None;
    for (at, Sprite { name, place, .. }) in sprites.iter().enumerate() {
        if firsts[at] != at && blamed.replace(*place) != Some(*place) {
            let first = sprites[firsts[at]].place;
            report.push(place.file, twice("sprite", &name.identifier(), *place, first, report));
        }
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
