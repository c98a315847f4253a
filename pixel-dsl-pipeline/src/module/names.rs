//! The Rust names of a module's items, and the errors where they cannot be had.

use crate::{Catalog, NAME_COLLISION, Pace, Palette, Place, Report, Settings, identifier};
use pixel_dsl_core::__private::first_copies;
use pixel_dsl_core::wording::quoted;
use pixel_dsl_core::{Code, Diagnostic};

const BAD_NAME: Code = Code::new("module.bad_name");

/// The name of each item. One that has an error gets a name that nothing refers to.
#[derive(Debug)]
pub struct Names {
    /// In the order of [`Catalog::sprites`].
    pub sprites: Vec<String>,
    /// In the order of [`Catalog::animations`].
    pub animations: Vec<String>,
    /// In the order of [`Module::palettes`](crate::Module::palettes).
    pub palettes: Vec<String>,
    /// For each palette, its colours.
    pub colors: Vec<Vec<String>>,
    /// In the order of [`Catalog::slices`].
    pub slices: Vec<String>,
    /// Whether there is a module `animation`.
    pub has_animations: bool,
}

/// Something that wants a name.
struct Claim {
    kind: &'static str,
    written: String,
    place: Place,
    name: String,
}

impl Claim {
    fn constant(kind: &'static str, identifier: &str, place: Place) -> Self {
        Self { kind, written: identifier.into(), place, name: screaming(identifier) }
    }
}

impl Names {
    /// Names every item, and reports the names that clash or that Rust does not allow.
    pub(super) fn assign(
        catalog: &Catalog,
        palettes: &[Palette],
        settings: &Settings,
        report: &mut Report,
    ) -> Self {
        let Catalog { sprites, animations, .. } = catalog;
        let mut claims: Vec<_> = sprites
            .iter()
            .map(|it| Claim::constant("sprite", &it.name.identifier(), it.place))
            .collect();
        claims.extend(
            animations
                .iter()
                .map(|it| Claim::constant("frame group", &it.name.identifier(), it.place)),
        );
        let reserved = &["ALL", "NAMES", "ATLAS"][..2 + usize::from(settings.atlas)];
        let mut sprite_names = grant(claims, reserved, report);
        let animation_names = sprite_names.split_off(sprites.len());

        let mut claims = Vec::new();
        let mut colors = Vec::new();
        for palette in palettes {
            let mut claim = Claim::constant("palette", &palette.name, palette.place);
            claim.name.make_ascii_lowercase();
            claims.push(claim);
            let entries =
                palette.colors.iter().map(|it| Claim::constant("colour", &it.name, it.place));
            colors.push(grant(entries.collect(), &[], report));
        }
        let slices: Vec<_> = catalog
            .slices()
            .map(|(place, it)| Claim::constant("slice", &identifier(&it.name), place))
            .collect();
        // A palette may be called `animation`, as long as nothing asks for timing.
        let is_timed = settings.fps.is_some()
            || animations.iter().any(|it| matches!(it.timing.pace, Pace::Own(_)));
        let is_free = !claims.iter().any(|claim| claim.name == "animation");
        let has_animations = !animations.is_empty() && (is_timed || is_free);
        let mut modules = Vec::new();
        modules.extend(settings.atlas.then_some("atlas"));
        modules.extend(has_animations.then_some("animation"));
        modules.extend((!slices.is_empty()).then_some("slice"));
        Self {
            sprites: sprite_names,
            animations: animation_names,
            palettes: grant(claims, &modules, report),
            colors,
            slices: grant(slices, &[], report),
            has_animations,
        }
    }
}

/// Gives each name to its first claim.
fn grant(claims: Vec<Claim>, reserved: &[&str], report: &mut Report) -> Vec<String> {
    let firsts = first_copies(&claims, |claim| &claim.name);
    let mut names = Vec::with_capacity(claims.len());
    for (at, Claim { kind, written, place, name }) in claims.iter().enumerate() {
        let fault = |code, why: &str| {
            let message = format!("{kind} {} would be {}, {why}", quoted(written), quoted(name));
            let hint = match place.span() {
                Some(_) => format!("rename the {kind}"),
                None => {
                    "it is named after its file, or after a tag or slice there: rename that, or \
                         give the file a module of its own"
                        .into()
                }
            };
            Diagnostic::error(code, place.origin, &message, &hint)
        };
        let first = &claims[firsts[at]];
        let error = if matches!(name.as_str(), "" | "_" | "self" | "super" | "crate") {
            fault(BAD_NAME, "which Rust does not allow here")
        } else if reserved.contains(&name.as_str()) {
            fault(NAME_COLLISION, "which the module defines itself")
        } else if firsts[at] != at {
            let mut why = format!("as would {} {}", first.kind, quoted(&first.written));
            if first.place.file != place.file {
                why = format!("{why} {}", report.describe(first.place));
            }
            fault(NAME_COLLISION, &why)
        } else {
            names.push(name.clone());
            continue;
        };
        report.push(place.file, error);
        names.push(format!("faulty{at}"));
    }
    names
}

/// `heroIdle` and `hero_idle` become `HERO_IDLE`, and `HUDIcon` becomes `HUD_ICON`.
fn screaming(name: &str) -> String {
    let (bytes, mut result) = (name.as_bytes(), String::new());
    for at in 0..bytes.len() {
        let starts_word = matches!(
            (&bytes[..at], &bytes[at..]),
            ([.., b'a'..=b'z' | b'0'..=b'9'], [b'A'..=b'Z', ..])
                | ([.., b'A'..=b'Z'], [b'A'..=b'Z', b'a'..=b'z', ..])
        );
        if starts_word {
            result.push('_');
        }
        result.push(bytes[at].to_ascii_uppercase().into());
    }
    result
}
