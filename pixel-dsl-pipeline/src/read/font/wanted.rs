//! The characters that a call asks for, and what to say of those that it does not get.

use crate::read::decode_text;
use crate::{Caller, CharItem, Chars, Key, Language, Report, Settings, Source, Typeface};
use pixel_dsl_core::wording::quoted;
use pixel_dsl_core::{Code, Diagnostic, Origin, Span};
use pixel_dsl_streams::font::{is_invisible, is_like_space};
use std::collections::BTreeSet;
use std::ops::RangeInclusive;

const MISSING_CHAR: Code = Code::new("font.missing_char");
const EMPTY_RANGE: Code = Code::new("font.empty_range");
const NEEDS_SHAPING: Code = Code::new("font.needs_shaping");
const LITERAL_CHARS: Code = Code::new("font.literal_chars");

/// The scripts whose letters join, change places or run from right to left.
const SHAPED: [(RangeInclusive<char>, &str); 14] = [
    ('\u{590}'..='\u{5ff}', "Hebrew"),
    ('\u{600}'..='\u{6ff}', "Arabic"),
    ('\u{700}'..='\u{8ff}', "a right-to-left script"),
    ('\u{900}'..='\u{97f}', "Devanagari"),
    ('\u{980}'..='\u{dff}', "an Indic script"),
    // The sign of the baht is between these.
    ('\u{e00}'..='\u{e3e}', "Thai"),
    ('\u{e40}'..='\u{eff}', "Thai or Lao"),
    ('\u{f00}'..='\u{fff}', "Tibetan"),
    ('\u{1000}'..='\u{109f}', "Myanmar"),
    ('\u{1100}'..='\u{11ff}', "Hangul in separate letters"),
    ('\u{1780}'..='\u{17ff}', "Khmer"),
    ('\u{1800}'..='\u{18af}', "Mongolian"),
    ('\u{fb1d}'..='\u{fdff}', "a right-to-left script"),
    ('\u{fe70}'..='\u{fefc}', "Arabic"),
];

/// The combining marks of the scripts that otherwise need no shaping.
const COMBINING: [RangeInclusive<char>; 7] = [
    '\u{300}'..='\u{36f}',
    '\u{483}'..='\u{489}',
    '\u{1ab0}'..='\u{1aff}',
    '\u{1dc0}'..='\u{1dff}',
    '\u{20d0}'..='\u{20ff}',
    '\u{3099}'..='\u{309a}',
    '\u{fe20}'..='\u{fe2f}',
];

/// What the options `chars` and `chars_from` of the whole call ask for.
pub(super) struct Wanted<'a> {
    chars: Option<&'a Chars>,
    /// Each text's file, and its characters, each with where it first stands.
    texts: Vec<(usize, Vec<(usize, char)>)>,
}

pub(super) fn expand(chars: &Chars) -> Vec<char> {
    chars.0.iter().flat_map(CharItem::range).collect()
}

/// Whether a character of a text takes a glyph. A line break or a byte-order mark does not.
fn is_drawn(letter: char) -> bool {
    !letter.is_control() && letter != '\u{feff}'
}

/// Whether text with this character would show a box.
fn is_lacking(letter: char, face: &Typeface) -> bool {
    let is_space = is_like_space(letter.into()) && face.glyphs.contains_key(&' ');
    is_drawn(letter)
        && !is_invisible(letter.into())
        && !is_space
        && !face.glyphs.contains_key(&letter)
}

impl<'a> Wanted<'a> {
    pub(super) fn of(sources: &[Source<'_>], shared: &'a Settings, report: &mut Report) -> Self {
        let mut texts = Vec::new();
        for (file, source) in
            sources.iter().enumerate().filter(|(_, it)| it.language == Language::Text)
        {
            let Ok(text) = decode_text(source.bytes).map_err(|error| report.push(file, error))
            else {
                continue;
            };
            let mut seen = BTreeSet::new();
            let letters: Vec<_> =
                text.char_indices().filter(|&(_, it)| is_drawn(it) && seen.insert(it)).collect();
            let is_spelt_out = || {
                source.bytes.windows(3).any(|it| {
                    it == "\u{fffd}".as_bytes()
                        || it.starts_with(&[0xfd, 0xff])
                        || it.starts_with(&[0xff, 0xfd])
                })
            };
            if let Some(&(at, letter)) = letters
                .iter()
                .find(|it| it.1 == char::REPLACEMENT_CHARACTER)
                .filter(|_| !is_spelt_out())
            {
                let message =
                    "this is in neither UTF-8 nor UTF-16, so its characters are not known";
                report.push(
                    file,
                    Diagnostic::error(
                        Code::NOT_TEXT,
                        place(at, letter),
                        message,
                        "save the file as UTF-8",
                    ),
                );
            }
            report.files[file].text = text.into_owned();
            texts.push((file, letters));
        }
        Self { chars: shared.chars.as_ref(), texts }
    }

    fn in_texts(&self) -> impl Iterator<Item = char> {
        self.texts.iter().flat_map(|(_, letters)| letters).map(|&(_, letter)| letter)
    }

    fn is_default(&self) -> bool {
        self.chars.is_none() && self.texts.is_empty()
    }

    /// The names for the glyphs of a sheet, if there are any.
    pub(super) fn in_order(&self) -> Option<Vec<char>> {
        (!self.is_default()).then(|| self.chars.map_or_else(|| self.in_texts().collect(), expand))
    }

    pub(super) fn all(&self) -> BTreeSet<char> {
        let usual = self.is_default().then_some(' '..='~').into_iter().flatten();
        self.chars.map(expand).into_iter().flatten().chain(self.in_texts()).chain(usual).collect()
    }

    /// `charset` is that of a bitmap font of which only ASCII was read.
    pub(super) fn check(
        &self,
        face: &Typeface,
        sources: &[Source<'_>],
        charset: Option<&str>,
        caller: Caller,
        report: &mut Report,
    ) {
        let cure = match (charset, caller) {
            (Some(charset), _) => format!("a font that is numbered as {} gives only ASCII; use its ISO10646 version", quoted(charset)),
            (_, Caller::Macro) => "leave out what is missing, or list a font that has it too: `[\"a.ttf\", \"b.ttf\"]`".into(),
            (_, Caller::Command) => "leave out what is missing, or give a font that has it too".into(),
        };
        let mut is_explained = false;
        for (file, source) in sources.iter().enumerate() {
            let own = source.entry.settings.and_then(|it| it.chars.as_ref());
            own.iter()
                .flat_map(|it| check_option(it, face, &cure, caller))
                .for_each(|it| report.push(file, it));
        }
        for diagnostic in self.chars.iter().flat_map(|it| check_option(it, face, &cure, caller)) {
            is_explained |= diagnostic.code() == NEEDS_SHAPING;
            report.settings.push(diagnostic);
        }
        for (file, letters) in &self.texts {
            let lacking = Vec::from_iter(letters.iter().filter(|it| is_lacking(it.1, face)));
            if let [&(at, letter), ..] = lacking[..] {
                report.push(
                    *file,
                    missing(
                        &Vec::from_iter(lacking.iter().map(|it| it.1)),
                        place(at, letter),
                        &cure,
                    ),
                );
            }
            let shaped =
                letters.iter().find_map(|&(at, letter)| needs_shaping(letter, place(at, letter)));
            shaped.into_iter().filter(|_| !is_explained).for_each(|it| report.push(*file, it));
        }
        if let Some((file, _)) =
            self.texts.first().filter(|_| face.glyphs.is_empty() && self.all().is_empty())
        {
            let (message, hint) = (
                "this file has no character to give the font",
                "write in it the texts that are to be drawn",
            );
            report.push(*file, Diagnostic::error(MISSING_CHAR, Origin::Whole, message, hint));
        }
        if face.glyphs.is_empty() && !report.has_errors() {
            let hint = caller.fill_in(
                "name the characters that it has with {}; those of an icon font start near U+E000",
                Key::Chars,
            );
            report.push(
                0,
                Diagnostic::error(
                    MISSING_CHAR,
                    Origin::Whole,
                    "the font has none of the characters that are asked for",
                    &hint,
                ),
            );
        }
    }
}

fn place(at: usize, letter: char) -> Origin {
    Origin::Source(Span::new(at, at + letter.len_utf8()))
}

pub(super) fn spelled(letter: char) -> String {
    format!("{} (U+{:04X})", quoted(&letter.to_string()), u32::from(letter))
}

fn check_option(
    Chars(items): &Chars,
    face: &Typeface,
    cure: &str,
    caller: Caller,
) -> Vec<Diagnostic> {
    let (mut found, mut lacking, origin) = (Vec::new(), Vec::new(), Key::Chars.origin());
    for item in items {
        match item {
            _ if face.glyphs.range(item.range()).next().is_some()
                || !item.range().any(|it| is_lacking(it, face)) => {}
            CharItem::Named(letter) => {
                lacking.extend((!lacking.contains(letter)).then_some(*letter))
            }
            CharItem::Range(range) => {
                let message = format!(
                    "no font here has any character from {} to {}",
                    spelled(*range.start()),
                    spelled(*range.end())
                );
                found.push(Diagnostic::warning(EMPTY_RANGE, origin, &message, cure));
            }
        }
    }
    found.extend((!lacking.is_empty()).then(|| missing(&lacking, origin, cure)));
    let given = items.iter().flat_map(|item| face.glyphs.range(item.range()));
    found.extend(given.filter_map(|(&letter, _)| needs_shaping(letter, origin)).next());
    found.extend(taken_literally(items, caller));
    found
}

/// For a string that was probably meant as a range, or as the name of a file.
fn taken_literally(items: &[CharItem], caller: Caller) -> Option<Diagnostic> {
    let named = |it: &CharItem| if let CharItem::Named(letter) = it { *letter } else { ' ' };
    let letters = Vec::from_iter(items.iter().map(named));
    let text = String::from_iter(&letters);
    let is_range = |it: &[char]| matches!(*it, [a, '.', '.', b] if a.is_alphanumeric() && (b.is_alphanumeric() || b == '='));
    let (meant, hint) = if text.ends_with(".txt") {
        ("the name of a file", caller.fill_in("to read the file, give it to {}", Key::CharsFrom))
    } else if letters.windows(4).any(is_range)
        || ["0-9", "a-z", "A-Z", "а-я", "А-Я", "-U+"].iter().any(|it| text.contains(it))
    {
        let range = if caller == Caller::Macro {
            "`chars = ['0'..='9', 'a'..='z']`"
        } else {
            "`--chars 0..=9` or `--chars U+20..=U+7E`"
        };
        ("a range", format!("write a range as in {range}"))
    } else {
        return None;
    };
    let message = format!(
        "this looks like {meant}, but only the characters that are written here are stored"
    );
    Some(Diagnostic::warning(LITERAL_CHARS, Key::Chars.origin(), &message, &hint))
}

fn missing(letters: &[char], origin: Origin, cure: &str) -> Diagnostic {
    const SHOWN: usize = 8;
    let mut list = Vec::from_iter(letters.iter().take(SHOWN).map(|&it| spelled(it))).join(", ");
    if letters.len() > SHOWN {
        list += &format!(" or {} more", letters.len() - SHOWN);
    }
    Diagnostic::error(MISSING_CHAR, origin, &format!("no font here has {list}"), cure)
}

pub(super) fn missing_fallback(letter: char, caller: Caller) -> Diagnostic {
    let cure = caller
        .fill_in("choose a character that the font has, or remove {} to get a box", Key::Fallback);
    missing(&[letter], Key::Fallback.origin(), &cure)
}

fn needs_shaping(letter: char, origin: Origin) -> Option<Diagnostic> {
    if COMBINING.iter().any(|range| range.contains(&letter)) {
        let message = format!(
            "{} is a combining mark, which needs shaping to stand in its place",
            spelled(letter)
        );
        let hint = "leave it out, and write each letter with its accent as one character, as Unicode's form NFC does";
        return Some(Diagnostic::warning(NEEDS_SHAPING, origin, &message, hint));
    }
    let (_, script) = SHAPED.iter().find(|(range, _)| range.contains(&letter))?;
    let message = format!("{} is {script}, which needs shaping to be readable", spelled(letter));
    let hint = "glyphs are drawn one for each character, from left to right; draw such text as a picture, or shape it beforehand";
    Some(Diagnostic::warning(NEEDS_SHAPING, origin, &message, hint))
}
