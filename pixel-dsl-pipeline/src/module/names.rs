//! The Rust names of a module's items, and the errors where they cannot be had.

use crate::{Artwork, NAME_COLLISION, Pace, Place, Report, Settings};
use pixel_dsl_core::__private::first_copies;
use pixel_dsl_core::wording::quoted;
use pixel_dsl_core::{Code, Diagnostic};

const BAD_NAME: Code = Code::new("module.bad_name");

/// The name of each item. One that has an error gets a name that nothing refers to.
#[derive(Debug)]
pub struct Names {
    /// In the order of [`Artwork::sprites`].
    pub sprites: Vec<String>,
    /// In the order of [`Artwork::groups`].
    pub groups: Vec<String>,
    /// In the order of [`Artwork::palettes`].
    pub palettes: Vec<String>,
    /// For each palette, its colours.
    pub colors: Vec<Vec<String>>,
    /// In the order of [`Artwork::slices`].
    pub slices: Vec<String>,
    /// Whether there is a module `animation`.
    pub has_animations: bool,
}

/// Something that wants a name.
struct Claim<'a> {
    kind: &'static str,
    written: &'a str,
    place: Place,
    name: String,
}

impl Names {
    /// Names every item, and reports the names that clash or that Rust does not allow.
    pub fn assign(artwork: &Artwork, settings: &Settings, report: &mut Report) -> Self {
        let constant =
            |kind, written, place| Claim { kind, written, place, name: screaming(written) };
        let mut claims = Vec::new();
        for sprite in &artwork.sprites {
            claims.push(constant("sprite", &sprite.name, sprite.place));
        }
        for group in &artwork.groups {
            claims.push(constant("frame group", &group.name, group.place));
        }
        let reserved = &["ALL", "NAMES", "ATLAS"][..2 + usize::from(settings.atlas)];
        let mut sprites = grant(claims, reserved, report);
        let groups = sprites.split_off(artwork.sprites.len());

        let mut claims = Vec::new();
        let mut colors = Vec::new();
        for palette in &artwork.palettes {
            let mut claim = constant("palette", &palette.name, palette.place);
            claim.name.make_ascii_lowercase();
            claims.push(claim);
            let mut entries = Vec::new();
            for color in &palette.colors {
                entries.push(constant("colour", &color.name, color.place));
            }
            colors.push(grant(entries, &[], report));
        }
        // A palette may be called `animation`, as long as nothing asks for timing.
        let is_timed = settings.fps.is_some()
            || artwork.groups.iter().any(|group| matches!(group.timing.pace, Pace::Own(_)));
        let is_free = !claims.iter().any(|claim| claim.name == "animation");
        let has_animations = !groups.is_empty() && (is_timed || is_free);
        let mut modules = Vec::new();
        modules.extend(settings.atlas.then_some("atlas"));
        modules.extend(has_animations.then_some("animation"));
        modules.extend((!artwork.slices.is_empty()).then_some("slice"));
        let palettes = grant(claims, &modules, report);

        let mut claims = Vec::new();
        for slice in &artwork.slices {
            claims.push(constant("slice", &slice.name, slice.place));
        }
        let slices = grant(claims, &[], report);
        Self { sprites, groups, palettes, colors, slices, has_animations }
    }
}

/// Gives each name to its first claim.
fn grant(claims: Vec<Claim>, reserved: &[&str], report: &mut Report) -> Vec<String> {
    let firsts = first_copies(claims.iter().map(|claim| &claim.name));
    let mut names = Vec::with_capacity(claims.len());
    for at in 0..claims.len() {
        let Claim { kind, written, place, name } = &claims[at];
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
            let mut why = format!("as would {} {}", first.kind, quoted(first.written));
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
