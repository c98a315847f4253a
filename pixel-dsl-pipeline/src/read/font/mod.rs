//! Reads the glyphs that are wanted from a list of fonts.

mod bitmap;
#[cfg(feature = "ttf")]
mod outline;
mod sheet;
mod wanted;

use crate::options::FileSettings;
use crate::{Caller, Key, Language, Report, Settings, Source, Typeface, transform};
use pixel_dsl_core::__private::ImageKind;
use pixel_dsl_core::{Code, Diagnostic, Encoded, Origin};
use std::collections::BTreeSet;
use wanted::Wanted;

const UNUSED_FONT: Code = Code::new("font.unused_font");

/// Each source is the file of the report at its place. `sheets` has the pictures of those that are
/// images or `.pix` files.
pub(crate) fn read(
    sources: &[Source<'_>],
    sheets: &[Vec<Encoded>],
    settings: &FileSettings<'_>,
    caller: Caller,
    report: &mut Report,
) -> Typeface {
    let wanted = Wanted::of(sources, settings.shared, report);
    let (mut all, mut asked_for, mut charsets) =
        (Typeface::default(), BTreeSet::<char>::new(), Vec::new());
    let mut unused = Vec::new();
    let fonts =
        Vec::from_iter(sources.iter().enumerate().filter(|(_, it)| it.language != Language::Text));
    for &(file, source) in &fonts {
        let (own, settings) =
            (source.entry.settings.and_then(|it| it.chars.as_ref()), settings.of(file));
        let names = own.map_or_else(|| wanted.in_order(), |it| Some(wanted::expand(it)));
        let mut letters =
            own.map_or_else(|| wanted.all(), |it| wanted::expand(it).into_iter().collect());
        letters.retain(|it| !it.is_control());
        let [named_codes, mut passed_codes] =
            bitmap::control_codes(own.or(settings.chars.as_ref()));
        passed_codes.retain(|it| !all.glyphs.contains_key(it));
        if source.real_language() == Language::Bdf {
            letters.extend(named_codes);
        }
        asked_for.extend(&letters);
        // The width of digits must not depend on which of them are wanted.
        if settings.tabular && letters.iter().any(char::is_ascii_digit) {
            letters.extend('0'..='9');
        }
        letters.extend(settings.fallback.filter(|_| own.is_none()));
        letters.retain(|it| !all.glyphs.contains_key(it));
        let face = match source.real_language() {
            Language::Font => outlines(source, sources, &letters, settings, caller),
            Language::Bdf => {
                let read =
                    bitmap::read(source, &letters, &passed_codes, caller, &mut report.files[file]);
                read.map(|(face, charset)| {
                    charsets.extend(charset);
                    face
                })
            }
            _ => sheet::read(
                &sheets[file],
                names,
                &letters,
                settings,
                caller,
                &mut report.files[file].diagnostics,
            ),
        };
        if let Ok(face) = &face
            && let Some(warning) = transform::font::check_letter_spacing(face, settings, caller)
        {
            report.push(file, warning);
        }
        match face.and_then(|it| transform::font::apply(it, settings, all.area())) {
            Ok(face) => {
                let is_used = face
                    .glyphs
                    .keys()
                    .any(|it| asked_for.contains(it) || Some(*it) == settings.fallback);
                unused.extend((!is_used && fonts.len() > 1).then_some(file));
                all.append(face);
            }
            Err(error) => report.push(file, error),
        }
    }
    #[cfg(feature = "ttf")]
    if !report.has_errors()
        && let Some(error) = outline::unused_weight(sources, settings, caller)
    {
        report.settings.push(error);
    }
    if settings.shared.tabular {
        transform::font::make_tabular(&mut all);
    }
    if let Some(height) = settings.shared.line_height {
        if let Err(error) = transform::font::set_line_height(&mut all.line, height) {
            report.push(0, error);
        } else if let Some(warning) = transform::font::check_line_height(&all, height, caller) {
            report.settings.push(warning);
        }
    }
    if let Some(letter) = settings.shared.fallback.filter(|_| !report.has_errors()) {
        all.fallback = all.glyphs.get(&letter).cloned();
        if all.fallback.is_none() {
            report.settings.push(wanted::missing_fallback(letter, caller));
        }
    }
    all.glyphs.retain(|letter, _| asked_for.contains(letter));
    all.kerning
        .retain(|(first, second), _| asked_for.contains(first) && asked_for.contains(second));
    if !report.has_errors() {
        wanted.check(&all, sources, charsets.first().map(String::as_str), caller, report);
    }
    if !report.has_errors() {
        let hint = caller.fill_in("name its characters with {} or {chars_from}; to use it for those that an earlier font has too, list it first", Key::Chars);
        let warning = Diagnostic::warning(
            UNUSED_FONT,
            Origin::Whole,
            "no character comes from this font of the list",
            &hint,
        );
        unused.into_iter().for_each(|file| report.push(file, warning.clone()));
    }
    all
}

#[cfg_attr(not(feature = "ttf"), expect(unused_variables))]
fn outlines(
    source: &Source<'_>,
    all: &[Source<'_>],
    letters: &BTreeSet<char>,
    settings: &Settings,
    caller: Caller,
) -> Result<Typeface, Diagnostic> {
    if ImageKind::is_gzip(source.bytes) {
        pixel_dsl_font::check_packed_kind(source.path)?;
    }
    pixel_dsl_font::check_outline_kind(source.bytes)?;
    #[cfg(feature = "ttf")]
    return outline::read(source, all, letters, settings, caller);
    #[cfg(not(feature = "ttf"))]
    Err(Language::Font.missing_feature())
}
