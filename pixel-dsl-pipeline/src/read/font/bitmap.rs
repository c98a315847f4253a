//! Takes the glyphs of a BDF file, and warns of those that are left out or may be the wrong ones.

use super::wanted::spelled;
use crate::{Caller, CharItem, Chars, File, Source, Typeface};
use pixel_dsl_core::__private::text_of;
use pixel_dsl_core::wording::{counted, quoted};
use pixel_dsl_core::{Code, Diagnostic, Origin};
use pixel_dsl_font::bdf::{self, Bdf, Charset, REENCODE};
use std::collections::BTreeSet;

const OTHER_CHARSET: Code = Code::new("font.other_charset");
const DROPPED_GLYPHS: Code = Code::new("font.dropped_glyphs");

/// The control codes of `chars` that can have a glyph: those that are asked for by themselves, and those
/// that a range only passes over. Icon fonts put glyphs there.
pub(super) fn control_codes(chars: Option<&Chars>) -> [BTreeSet<char>; 2] {
    let (mut named, mut passed) = (BTreeSet::new(), BTreeSet::new());
    for range in chars.iter().flat_map(|it| &it.0).map(CharItem::range) {
        let codes = ('\0'..='\u{9f}').filter(|it| range.contains(it) && it.is_control());
        let codes = codes.filter(|it| !matches!(it, '\t' | '\n' | '\r'));
        if range.clone().all(char::is_control) { named.extend(codes) } else { passed.extend(codes) }
    }
    let passed = &passed - &named;
    [named, passed]
}

/// `passed_over` are control codes that are left out. Also gives its character set, if only the ASCII of
/// that can be read.
pub(super) fn read(
    source: &Source<'_>,
    letters: &BTreeSet<char>,
    passed_over: &BTreeSet<char>,
    caller: Caller,
    file: &mut File,
) -> Result<(Typeface, Option<String>), Diagnostic> {
    let text = text_of(source.bytes)?;
    let font = bdf::read(&text, |it| letters.contains(&it) || passed_over.contains(&it));
    let Bdf { line, mut glyphs, other_charset, mut dropped } =
        font.inspect_err(|_| file.text = text.into_owned())?;
    let has_ink =
        |code: &&char| glyphs.remove(code).is_some_and(|it| it.coverage.iter().any(|&it| it > 0));
    let icons = Vec::from_iter(passed_over.iter().filter(has_ink).copied());
    if !icons.is_empty() {
        file.diagnostics.push(dropped_glyphs(&icons, caller));
    }
    dropped.retain(|it| letters.contains(it));
    if let Some(Charset { name, .. }) = &other_charset {
        let fault = match (dropped.first(), glyphs.range('\u{80}'..).next()) {
            (Some(&letter), _) => {
                Some(format!("only its ASCII is read, and {} is left out", spelled(letter)))
            }
            (_, Some((&letter, _))) => {
                Some(format!("its glyph for {} may be another character's", spelled(letter)))
            }
            _ => None,
        };
        if let Some(fault) = fault {
            let message =
                format!("this font is numbered as {}, not as Unicode, so {fault}", quoted(name));
            file.diagnostics.push(Diagnostic::warning(
                OTHER_CHARSET,
                Origin::Whole,
                &message,
                REENCODE,
            ));
        }
    }
    let only_ascii = other_charset.filter(|it| it.is_only_ascii).map(|it| it.name);
    Ok((Typeface { line, glyphs, ..Typeface::default() }, only_ascii))
}

fn dropped_glyphs(codes: &[char], caller: Caller) -> Diagnostic {
    let message = format!(
        "a range leaves out control codes, and this font has {} at such numbers",
        counted(codes.len() as u64, "glyph")
    );
    let range = |codes: &[char]| {
        let [first, last] = [codes[0], codes[codes.len() - 1]].map(u32::from);
        match caller {
            Caller::Macro => format!("`'\\u{{{first:x}}}'..='\\u{{{last:x}}}'`"),
            Caller::Command => format!("`--chars U+{first:X}..=U+{last:X}`"),
        }
    };
    let ranges = Vec::from_iter(codes.chunk_by(|a, b| (*a < ' ') == (*b < ' ')).map(range));
    let hint =
        format!("to keep those, add a range that has nothing else: {}", ranges.join(" and "));
    Diagnostic::warning(DROPPED_GLYPHS, Origin::Whole, &message, &hint)
}
