//! The Rust names of a module's items, and the errors where they cannot be had.

use pixel_dsl_core::__private::first_copies;
use pixel_dsl_core::wording::quoted;
use pixel_dsl_core::{Code, Diagnostic, Diagnostics, Sheet, Span};

const NAME_COLLISION: Code = Code::new("module.name_collision");
const BAD_NAME: Code = Code::new("module.bad_name");

/// The name of each item. One that has an error gets a name that nothing refers to.
pub(crate) struct Names {
    pub(crate) sprites: Vec<String>,
    /// In the order of [`Sheet::frame_groups`].
    pub(crate) groups: Vec<String>,
    pub(crate) palettes: Vec<String>,
    /// For each palette, its colours.
    pub(crate) colors: Vec<Vec<String>>,
}

/// Something that wants a name.
struct Claim<'a> {
    kind: &'static str,
    written: &'a str,
    span: Span,
    name: String,
}

impl Names {
    pub(crate) fn assign(sheet: &Sheet, has_atlas: bool, errors: &mut Diagnostics) -> Self {
        let constant =
            |kind, written, span| Claim { kind, written, span, name: screaming(written) };
        let mut claims = Vec::new();
        for sprite in sheet.sprites() {
            claims.push(constant("sprite", sprite.name(), sprite.span()));
        }
        for group in sheet.frame_groups() {
            let span = sheet.sprites()[group.frames[0]].span();
            claims.push(constant("frame group", group.name, span));
        }
        let reserved = &["ALL", "NAMES", "ATLAS"][..2 + usize::from(has_atlas)];
        let mut sprites = grant(claims, reserved, errors);
        let groups = sprites.split_off(sheet.sprites().len());

        let (mut claims, mut colors) = (Vec::new(), Vec::new());
        for palette in sheet.palettes() {
            let name = screaming(&palette.name).to_ascii_lowercase();
            claims.push(Claim {
                kind: "palette",
                written: &palette.name,
                span: palette.span,
                name,
            });
            let mut entries = Vec::new();
            for entry in &palette.entries {
                entries.push(constant("colour", &entry.name, entry.span));
            }
            colors.push(grant(entries, &[], errors));
        }
        let palettes = grant(claims, &["atlas"][..has_atlas.into()], errors);
        Self { sprites, groups, palettes, colors }
    }
}

/// Gives each name to its first claim.
fn grant(claims: Vec<Claim>, reserved: &[&str], errors: &mut Diagnostics) -> Vec<String> {
    let firsts = first_copies(claims.len(), &|a, b| claims[a].name.cmp(&claims[b].name));
    let mut names = Vec::with_capacity(claims.len());
    for at in 0..claims.len() {
        let Claim { kind, written, span, name } = &claims[at];
        let fault = |code, why: &str| {
            let message = format!("{kind} {} would be {}, {why}", quoted(written), quoted(name));
            Diagnostic::error(code, (*span).into(), &message, &format!("rename the {kind}"))
        };
        let first = &claims[firsts[at]];
        let error = if matches!(name.as_str(), "" | "_" | "self" | "super" | "crate") {
            fault(BAD_NAME, "which Rust does not allow here")
        } else if reserved.contains(&name.as_str()) {
            fault(NAME_COLLISION, "which the module defines itself")
        } else if firsts[at] != at {
            fault(NAME_COLLISION, &format!("as would {} {}", first.kind, quoted(first.written)))
        } else {
            names.push(name.clone());
            continue;
        };
        errors.push(error);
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
