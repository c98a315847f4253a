//! Draws the glyphs of a TrueType or an OpenType font.

use crate::options::FileSettings;
use crate::read::panic;
use crate::{Caller, Hinting, Key, Language, Settings, Source, Typeface, parallel};
use pixel_dsl_core::wording::counted;
use pixel_dsl_core::{Diagnostic, Origin, limits};
use pixel_dsl_font::bad_font;
use pixel_dsl_font::outline::{Face, Hinter, Scaled, face_count};
use std::collections::BTreeSet;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

const MOST_SIZE: u32 = 1024;
/// The glyphs that one thread takes at a time.
const BATCH: usize = 32;

pub(super) fn read(
    source: &Source<'_>,
    all: &[Source<'_>],
    wanted: &BTreeSet<char>,
    settings: &Settings,
    caller: Caller,
) -> Result<Typeface, Diagnostic> {
    let (font, line, letters) = guarded(|| {
        let font = open(source, all, settings, caller)?;
        let (line, letters) =
            (font.line()?, Vec::from_iter(wanted.iter().copied().filter(|&it| font.has(it))));
        Ok((font, line, letters))
    })?;
    let pixels = AtomicU64::new(0);
    let glyph = |&letter: &char| {
        limits::check_pixels(pixels.load(Relaxed).into(), "the glyphs so far", Origin::Whole)?;
        let glyph = font.glyph(letter)?;
        pixels.fetch_add(glyph.coverage.len() as u64, Relaxed);
        Ok((letter, glyph))
    };
    let draw = |batch: &[char]| guarded(|| batch.iter().map(glyph).collect::<Result<Vec<_>, _>>());
    let (batches, pairs) = parallel::join(
        || parallel::map(letters.chunks(BATCH).collect(), draw),
        Some(|| guarded(|| Ok(font.kerning(&letters)))),
    );
    let glyphs =
        batches.into_iter().collect::<Result<Vec<_>, _>>()?.into_iter().flatten().collect();
    let pair =
        |(first, second, pixels): (usize, usize, i32)| ((letters[first], letters[second]), pixels);
    Ok(Typeface {
        line,
        glyphs,
        kerning: pairs.transpose()?.into_iter().flatten().map(pair).collect(),
        fallback: None,
    })
}

fn guarded<T>(work: impl FnOnce() -> Result<T, Diagnostic>) -> Result<T, Diagnostic> {
    panic::catch(work).unwrap_or_else(|| Err(bad_font(Origin::Whole, "it is damaged")))
}

fn refusal(key: Key, message: &str, hint: &str, caller: Caller) -> Diagnostic {
    let [message, hint] = [message, hint].map(|it| caller.fill_in(it, key));
    Diagnostic::error(caller.bad_option(), key.origin(), &message, &hint)
}

fn open<'a>(
    source: &Source<'a>,
    all: &[Source<'_>],
    settings: &Settings,
    caller: Caller,
) -> Result<Scaled<'a>, Diagnostic> {
    let count = face_count(source.bytes);
    let is_own = |key| source.entry.settings.is_some_and(|it| it.has(key));
    let number = face_number(source, all, settings);
    if number >= count.max(1) {
        let message = format!(
            "the file holds {}, so it has no number {number}",
            counted(count.into(), "font")
        );
        return Err(refusal(
            Key::Face,
            &message,
            "choose a lower one, as they are counted from 0",
            caller,
        ));
    }
    let face = Face::open(source.bytes, number)?;
    let weight = settings.weight.map(|it| it as f32);
    match (weight, face.weights()) {
        (Some(weight), Some(weights)) if !weights.contains(&weight) => {
            let message =
                format!("this font's weights go from {} to {}", weights.start(), weights.end());
            return Err(refusal(Key::Weight, &message, "choose one of those", caller));
        }
        (Some(_), None) if is_own(Key::Weight) => return Err(not_variable(caller)),
        _ => {}
    }
    let size = match (settings.size, face.only_sizes()) {
        (size, Some(sizes)) if size.is_none_or(|it| !sizes.contains(&it)) => {
            let sizes = Vec::from_iter(sizes.iter().map(u32::to_string));
            let message =
                format!("this font has only bitmaps, and their sizes are {}", sizes.join(", "));
            let hint = format!(
                "choose one of those, as in {}; {{scale}} enlarges it",
                caller.usage(Key::Size, &sizes[0])
            );
            return Err(refusal(Key::Size, &message, &hint, caller));
        }
        (Some(size @ ..=MOST_SIZE), _) => size,
        (Some(_), _) => {
            return Err(refusal(
                Key::Size,
                "a font's size is at most 1,024 pixels",
                "choose a smaller one",
                caller,
            ));
        }
        (None, _) => {
            let hint = format!(
                "give it in pixels, as in `{}`",
                if caller == Caller::Macro { "size = 16" } else { "--size 16" }
            );
            return Err(refusal(Key::Size, "a font of outlines needs a {}", &hint, caller));
        }
    };
    let hinter = match settings.hinting {
        Some(Hinting::Font) | None => Hinter::Font,
        Some(Hinting::Auto) => Hinter::Auto,
        Some(Hinting::None) => Hinter::None,
    };
    Ok(face.scaled(size, weight, hinter, settings.encoding().format.depths()[0]))
}

/// In a list with a collection, the call's `face` is not for a file of one font.
fn face_number(source: &Source<'_>, all: &[Source<'_>], settings: &Settings) -> u32 {
    let is_own = source.entry.settings.is_some_and(|it| it.has(Key::Face));
    let is_for_others =
        face_count(source.bytes) == 1 && all.iter().any(|it| face_count(it.bytes) > 1);
    settings.face.filter(|_| is_own || !is_for_others).unwrap_or(0)
}

fn not_variable(caller: Caller) -> Diagnostic {
    let hint = "remove it, and give the file of that weight, such as the font's Bold";
    refusal(
        Key::Weight,
        "{} is for a variable font, and this one has only one weight",
        hint,
        caller,
    )
}

/// The call's `weight` is for those of its fonts that are variable, so there must be one.
pub(super) fn unused_weight(
    sources: &[Source<'_>],
    settings: &FileSettings<'_>,
    caller: Caller,
) -> Option<Diagnostic> {
    let is_variable = |(file, it): (usize, &Source<'_>)| {
        let face = || Face::open(it.bytes, face_number(it, sources, settings.of(file)));
        it.real_language() == Language::Font && face().is_ok_and(|it| it.weights().is_some())
    };
    (settings.shared.weight.is_some() && !sources.iter().enumerate().any(is_variable))
        .then(|| not_variable(caller))
}
