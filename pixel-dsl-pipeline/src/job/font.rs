//! The stages for a font, in their order: the pictures of any glyph sheets, read, encode.

use super::PictureStages;
use crate::options::FileSettings;
use crate::{Caller, File, Font, Key, Language, Outcome, Output, Report, Settings, Source};
use crate::{encode, read};
use pixel_dsl_core::{Diagnostics, Encoded};

/// `misfits` is what checking the settings found.
pub(super) fn run(
    sources: &[Source<'_>],
    shared: &Settings,
    caller: Caller,
    misfits: Diagnostics,
) -> Outcome<Font> {
    let mut report =
        Report { settings: Diagnostics::allowing(shared.allowed()), ..Report::default() };
    report.settings.append(misfits);
    let settings = FileSettings::new(shared, sources.iter().map(|it| it.entry.settings));
    for (at, source) in sources.iter().enumerate() {
        report.open(at, source.name.into(), settings.of(at));
    }
    if shared.has_unreadable() || report.has_errors() {
        return Outcome::new(None, report);
    }
    let sheet = |(at, source)| glyph_sheet(source, settings.of(at), caller, &mut report.files[at]);
    let sheets: Vec<_> = sources.iter().enumerate().map(sheet).collect();
    let typeface = (!report.has_errors())
        .then(|| read::font::read(sources, &sheets, &settings, caller, &mut report));
    let encoded = typeface.filter(|_| !report.has_errors()).map(|it| match shared.mono_font {
        true => encode::font::cells::encode(it, caller, &mut report.settings),
        false => encode::font::encode(it, shared.encoding().format),
    });
    let font = encoded.and_then(|it| it.map_err(|error| report.push(0, error)).ok());
    font.iter().filter_map(encode::font::check_ink).for_each(|it| report.push(0, it));
    Outcome::new(font, report)
}

/// The pictures of an image or a `.pix` file. Other sources have none.
fn glyph_sheet(
    source: &Source<'_>,
    settings: &Settings,
    caller: Caller,
    file: &mut File,
) -> Vec<Encoded> {
    let language = source.real_language();
    if language.is_font() || language == Language::Text {
        return Vec::new();
    }
    let settings = &settings.only(|key| {
        matches!(key, Key::Format | Key::Allow)
            || (key.is_for_glyph_sheets() && key != Key::Trim && key.row().suits(language))
    });
    let stages = PictureStages { caller, needs: Output::Font.needs(caller, settings), settings };
    let source = Source { language: Language::Pix, entry: Default::default(), ..*source };
    let Outcome { made, mut report } = stages.artwork(&[source], Report::default());
    *file = File { source: file.source, ..report.files.remove(0) };
    made.map_or_else(Vec::new, |it| it.pixels.sprites)
}
