//! Looks up the colours that a body names, and explains those it cannot find.

use super::palette::{Binding, Palettes, Scope, invalid_hex};
use crate::parse::lex::OP_NAMES;
use crate::parse::syntax::{Body, FEW, Name, Value};
use crate::sheet::Ink;
use crate::wording::{listed, nearest, quoted};
use crate::{Code, Diagnostic, Diagnostics, Rgba, Span};
use alloc::{format, string::String, vec::Vec};

pub(super) struct ResolvedValues {
    /// One for each of the body's values.
    pub(super) inks: Vec<Ink>,
    /// False if a word may be several cells or an op, so that a wrong count would be noise.
    pub(super) cells_are_countable: bool,
}

pub(super) fn resolve(
    body: &Body<'_>,
    palettes: &Palettes<'_, '_>,
    binding: Binding,
    errors: &mut Diagnostics,
) -> ResolvedValues {
    let scope = binding.index().map(|index| &palettes.scopes[index]);
    let mut inks = Vec::with_capacity(body.values.len());
    let mut unknown = Vec::new();
    for value in &body.values {
        let mut ink = Ink { color: [0; 4], entry: None };
        match value.text.as_bytes() {
            b"." => {}
            [b'#', ..] => match Rgba::from_hex(value.text) {
                Some(color) => ink.color = color.to_array(),
                None => each_blamed_use(value, errors, |span| {
                    invalid_hex(Code::INVALID_HEX, Name { text: value.text, span })
                }),
            },
            _ => match scope.and_then(|scope| Some((scope, scope.shorts.get(value.text)?))) {
                Some((scope, entry)) => {
                    ink = Ink { color: scope.colors[entry].to_array(), entry: Some(entry as u32) }
                }
                None => unknown.push(value),
            },
        }
        inks.push(ink);
    }
    let cells_are_countable = match (binding, scope) {
        (Binding::NoPalette, _) => report_unknown(body, &unknown, None, errors),
        (_, Some(scope)) => report_unknown(body, &unknown, Some(scope), errors),
        _ => unknown.iter().all(|value| value.text.len() == 1),
    };
    ResolvedValues { inks, cells_are_countable }
}

fn each_blamed_use(
    value: &Value<'_>,
    errors: &mut Diagnostics,
    describe: impl Fn(Span) -> Diagnostic,
) {
    let blamed = if value.use_count > FEW { 1 } else { value.use_count };
    for &span in &value.uses[..blamed] {
        errors.report(|| describe(span));
    }
}

/// Returns whether each of the unknown words still counts as one cell.
fn report_unknown(
    body: &Body<'_>,
    unknown: &[&Value<'_>],
    scope: Option<&Scope<'_, '_>>,
    errors: &mut Diagnostics,
) -> bool {
    let is_long = |word| scope.is_some_and(|scope| scope.longs.get(word).is_some());
    let is_run = |word| !is_long(word) && scope.is_some_and(|scope| scope.split(word).is_some());
    let mut runs_left =
        if unknown.iter().filter(|value| is_run(value.text)).count() > FEW { 1 } else { FEW };
    let mut countable = true;
    for &value in unknown {
        let word = value.text;
        if scope.is_some_and(|scope| scope.excused.get(word).is_some()) {
            continue;
        }
        if let Some(hint) = in_place_of(word).filter(|_| !is_long(word)) {
            errors.report(|| {
                let code =
                    if scope.is_some() { Code::UNKNOWN_PALETTE_REF } else { Code::NO_PALETTE };
                let message = format!("the language has no {}", quoted(word));
                Diagnostic::error(code, value.uses[0].into(), &message, hint)
            });
            return false;
        }
        let is_first_cell = body.first_cell == Some(value.uses[0]);
        if let Some(op) = nearest(word, &OP_NAMES).filter(|_| is_first_cell && !is_long(word)) {
            // What follows a misspelt op are its arguments, not cells.
            let hint = format!("did you mean the op `{op}`?");
            let error = || missing(scope, word, value.uses[0], &hint).with_fix(value.uses[0], op);
            errors.report(|| {
                error().certain_if(word.eq_ignore_ascii_case(op) || !body.ops.is_empty())
            });
            return false;
        }
        let Some(scope) = scope else {
            errors.report(|| no_palette(word, value.uses[0]));
            return unknown.iter().all(|value| value.text.len() == 1);
        };
        if is_run(word) {
            countable = false;
            if runs_left == 0 && !errors.is_thorough {
                continue;
            }
            runs_left = runs_left.saturating_sub(1);
        }
        each_blamed_use(value, errors, |span| scope.unknown_short(value, span));
    }
    countable
}

/// What the language has instead of a word from other drawing tools.
fn in_place_of(word: &str) -> Option<&'static str> {
    Some(match word {
        "mirror" | "symmetry" => {
            "`flip h` and `flip v` turn the picture over; for symmetry, draw both halves"
        }
        "outline" | "stroke" | "border" => {
            "draw the shape in the outline's colour, then a smaller one over it"
        }
        "background" => "start the body with `fill COLOUR`",
        "grid" | "pixels" | "rows" => "cells stand directly between the sprite's braces",
        _ => return None,
    })
}

fn is_transparent(word: &str) -> bool {
    matches!(word, "_" | "transparent" | "none" | "None" | "null" | "clear" | "empty")
}

const TRANSPARENT: &str = "a transparent cell is `.`";

fn missing(scope: Option<&Scope<'_, '_>>, word: &str, span: Span, hint: &str) -> Diagnostic {
    let (code, message) = match scope {
        Some(scope) => (
            Code::UNKNOWN_PALETTE_REF,
            format!("palette {} has no short name {}", quoted(scope.name), quoted(word)),
        ),
        None => {
            (Code::NO_PALETTE, format!("{} needs a palette, but the source has none", quoted(word)))
        }
    };
    Diagnostic::error(code, span.into(), &message, hint)
}

fn no_palette(word: &str, span: Span) -> Diagnostic {
    match as_color(word) {
        _ if is_transparent(word) => missing(None, word, span, TRANSPARENT).with_fix(span, "."),
        Some((hint, color)) => missing(None, word, span, &hint).with_fix(span, &color),
        None => {
            let hint =
                "declare one, as in `palette ink { black k #000 }`, or write a `#hex` colour";
            missing(None, word, span, hint)
        }
    }
}

/// The hint and the fix for a colour that lacks its `#`.
fn as_color(word: &str) -> Option<(String, String)> {
    let color = format!("#{word}");
    Rgba::from_hex(&color)?;
    Some((format!("a colour starts with `#`: write `{color}`"), color))
}

impl Scope<'_, '_> {
    /// Spaces out `kwk` as `k w k`, if each letter is a short.
    fn split(&self, word: &str) -> Option<String> {
        let letters: Vec<&str> = word.split_inclusive(|_| true).collect();
        letters.iter().all(|letter| self.shorts.get(letter).is_some()).then(|| letters.join(" "))
    }

    fn unknown_short(&self, value: &Value<'_>, span: Span) -> Diagnostic {
        let word = value.text;
        let shorts: Vec<_> = self.entries.iter().map(|entry| entry.short.text).collect();
        let Some((hint, fix)) = self.likely_meaning(word, &shorts) else {
            let add = if value.use_count > FEW { "it is used often, so add it" } else { "add it" };
            let hint = match shorts[..] {
                [] => format!("{add} to the palette, which is empty"),
                _ => format!("{add} to the palette, or use one of {}", listed(&shorts)),
            };
            return missing(Some(self), word, span, &hint);
        };
        // Among longer shorts, `kw` may as well be a slip for one of them.
        let is_run = fix.contains(" ") && shorts.iter().all(|short| short.len() == 1);
        let is_certain = is_run || self.longs.get(word).is_some();
        missing(Some(self), word, span, &hint).with_fix(span, &fix).certain_if(is_certain)
    }

    /// A hint, and the text that was probably meant.
    fn likely_meaning(&self, word: &str, shorts: &[&str]) -> Option<(String, String)> {
        let shown = quoted(word);
        if let Some(entry) = self.longs.get(word) {
            let short = shorts[entry];
            return Some((
                format!("{shown} is a long name, write {}", quoted(short)),
                short.into(),
            ));
        }
        if is_transparent(word) {
            return Some((TRANSPARENT.into(), ".".into()));
        }
        if let Some(spaced) = self.split(word) {
            let count = match word.len() {
                2 => "two".into(),
                3 => "three".into(),
                count => format!("{count}"),
            };
            let hint = format!(
                "{shown} is {count} cells written without spaces, write {}",
                quoted(&spaced)
            );
            return Some((hint, spaced));
        }
        if let Some(short) = nearest(word, shorts) {
            return Some((format!("did you mean {}?", quoted(short)), short.into()));
        }
        let longs: Vec<_> = self.entries.iter().map(|entry| entry.long.text).collect();
        if let Some(long) = nearest(word, &longs) {
            let short = shorts[self.longs.get(long)?];
            let hint =
                format!("did you mean {}, the short name of {}?", quoted(short), quoted(long));
            return Some((hint, short.into()));
        }
        as_color(word)
    }
}
