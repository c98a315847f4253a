//! Chooses among pictures that were all read, as those of images are.

use crate::model::{Sheet, Sprite};
use crate::options::selection::{Candidate, Wanted};
use crate::options::{OutputNeeds, TakesAnimation};
use crate::{Animation, Caller, Grouping, Key, Name, Place, Report, Settings};
use pixel_dsl_core::__private::first_copies;
use pixel_dsl_core::wording::{quoted, suggestion};
use pixel_dsl_core::{Code, Diagnostic, Origin, Span};

/// Keeps what the output needs of the sheet's sprites and animations.
pub(crate) fn select(
    sheet: &mut Sheet,
    settings: &Settings,
    needs: OutputNeeds,
    caller: Caller,
    report: &mut Report,
) {
    let cure = caller.ways_to_part_names(settings.nested);
    report_repeated_names(sheet, cure, report);
    if needs.every_sprite || report.has_errors() {
        return;
    }
    let (asked, namespaces) = (settings.sprite.as_deref(), &sheet.namespaces);
    // For `café au lait.png`, `sprite` must keep taking "caf_au_lait" and "café au lait" too.
    let label = |place: Place, name: &Name| match asked {
        Some(asked)
            if !namespaces.is_nested && (name.ascii() == asked || name.original() == asked) =>
        {
            asked.into()
        }
        _ => namespaces.lookup_name(place.file, name, 0),
    };
    let find_sprite =
        |name: &str| sheet.sprites.iter().position(|it| label(it.place, &it.name) == name);
    let mut animations = std::mem::take(&mut sheet.animations);
    let candidates = animations.iter().map(|it| Candidate {
        name: label(it.place, &it.name),
        has_first_sprite: it.frames.contains(&0),
        is_of_image: sheet.sprites[0].frame.is_some() && it.grouping != Grouping::TrailingDigits,
    });
    let places = match needs.choose(asked, candidates, |name| find_sprite(name).is_some()) {
        Wanted::Animation(at, again) => {
            if let (Some(name), Some(again)) = (asked, again) {
                let places = [animations[again].place, animations[at].place];
                return report.push(places[0].file, twice("animation", name, places, cure, report));
            }
            let taken = animations.swap_remove(at);
            sheet.animations.push(Animation { frames: (0..taken.frames.len()).collect(), ..taken });
            taken.frames
        }
        Wanted::Sprite(name) => match find_sprite(name) {
            Some(place) => vec![place],
            None => return report.push(0, unknown_sprite(name, sheet, &animations, needs)),
        },
        Wanted::FirstSprite => {
            if let Some(warning) = left_out(sheet, &animations, needs, caller) {
                report.push(sheet.sprites[0].place.file, warning);
            }
            vec![0]
        }
    };
    let mut sprites: Vec<_> = sheet.sprites.drain(..).map(Some).collect();
    sheet.sprites.extend(places.iter().filter_map(|&place| sprites[place].take()));
}

/// The warning for taking the first sprite alone, if that is one of several that belong together.
fn left_out(
    Sheet { sprites, namespaces, .. }: &Sheet,
    animations: &[Animation],
    needs: OutputNeeds,
    caller: Caller,
) -> Option<Diagnostic> {
    let first = &sprites[0];
    let of_file =
        sprites.iter().take_while(|it| it.frame.is_some() && it.place == first.place).count();
    let animation = animations.iter().find(|it| it.frames.contains(&0));
    let count = match first.is_tile {
        _ if namespaces.is_nested => (sprites.len(), "pictures"),
        true => (of_file, "tiles"),
        false => (animation.map_or(0, |it| it.frames.len()).max(of_file), "frames"),
    };
    let name = namespaces.lookup_name(first.place.file, &first.name, 0);
    needs.first_frame_warning(&name, count, Origin::Whole, caller)
}

fn unknown_sprite(
    name: &str,
    Sheet { sprites, namespaces, .. }: &Sheet,
    animations: &[Animation],
    needs: OutputNeeds,
) -> Diagnostic {
    let of_sprite = |it: &Sprite| namespaces.lookup_name(it.place.file, &it.name, 0);
    let of_animation = |it: &Animation| namespaces.lookup_name(it.place.file, &it.name, 0);
    let hint = match animations.iter().find(|animation| of_animation(animation) == name) {
        Some(animation) => {
            let first = of_sprite(&sprites[animation.frames[0]]);
            format!("that is an animation; its first frame is {}", quoted(&first))
        }
        None => {
            let animations = animations.iter().filter(|_| needs.animation != TakesAnimation::Never);
            let known: Vec<_> =
                animations.map(of_animation).chain(sprites.iter().map(of_sprite)).collect();
            suggestion(name, &known.iter().map(AsRef::as_ref).collect::<Vec<_>>(), "the sprites")
        }
    };
    let message = format!("there is no sprite {}", quoted(name));
    Diagnostic::error(Code::UNKNOWN_SPRITE, Key::Sprite.origin(), &message, &hint)
}

/// Two files of one name repeat every frame, which is one mistake.
fn report_repeated_names(
    Sheet { sprites, namespaces, .. }: &Sheet,
    cure: &str,
    report: &mut Report,
) {
    let labels: Vec<_> =
        sprites.iter().map(|it| namespaces.lookup_name(it.place.file, &it.name, 0)).collect();
    let firsts = first_copies(&labels, |name| name);
    let mut blamed = None;
    for (at, Sprite { place, .. }) in sprites.iter().enumerate() {
        if firsts[at] != at && blamed.replace(*place) != Some(*place) {
            let places = [*place, sprites[firsts[at]].place];
            report.push(place.file, twice("sprite", &labels[at], places, cure, report));
        }
    }
}

fn twice(
    what: &str,
    name: &str,
    [again, first]: [Place; 2],
    cure: &str,
    report: &Report,
) -> Diagnostic {
    let message = format!("the {what} {} is declared twice", quoted(name));
    let hint = format!("the first is {}; rename one of them{}", report.describe(first), cure);
    let span = first.span().unwrap_or(Span::new(0, 0));
    Diagnostic::error(Code::DUPLICATE_SPRITE, again.origin, &message, &hint).with_related_in(
        Some(first.file),
        span,
        "first declared here",
    )
}
