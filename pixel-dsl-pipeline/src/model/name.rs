//! Names as they are written, and the identifiers that code has for them.

use pixel_dsl_core::{__private::is_name, Code};
use std::borrow::Cow;

/// Two things in generated code would have one name.
pub const NAME_COLLISION: Code = Code::new("module.name_collision");

/// What a sprite or an animation is called.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Name {
    /// An identifier, as source text declares it.
    Declared(String),
    /// Any text: a file's name or a tag.
    Free(String),
    /// A frame or a tile of the file of this name.
    Numbered(String, usize),
}

impl Name {
    /// What a file holds is named after it, without folder and extension.
    pub fn of_file(path: &str) -> Self {
        Self::Free(stem(path))
    }

    /// The name of one of its frames or tiles.
    #[must_use]
    pub fn numbered(&self, number: usize) -> Self {
        let (Self::Declared(text) | Self::Free(text) | Self::Numbered(text, _)) = self;
        Self::Numbered(text.clone(), number)
    }

    /// As the artist wrote it.
    pub fn original(&self) -> Cow<'_, str> {
        self.spelled(|text| text.into())
    }

    /// An identifier that Rust accepts, with the letters of any script.
    pub fn identifier(&self) -> Cow<'_, str> {
        self.spelled(|text| if text.is_ascii() { identifier(text) } else { rust_word(text) })
    }

    /// An identifier that the language and C accept too.
    pub fn ascii(&self) -> Cow<'_, str> {
        self.spelled(identifier)
    }

    pub(crate) fn spelled(&self, spell: fn(&str) -> String) -> Cow<'_, str> {
        match self {
            Self::Declared(name) => name.into(),
            Self::Free(text) => spell(text).into(),
            Self::Numbered(text, number) => format!("{}_{number}", spell(text)).into(),
        }
    }
}

/// The letters and digits of any text, as an identifier.
pub(crate) fn rust_word(text: &str) -> String {
    let name = words(text, unicode_ident::is_xid_continue);
    match name.chars().next() {
        None => "image".into(),
        Some(first) if unicode_ident::is_xid_start(first) => name,
        Some(_) => format!("image_{name}"),
    }
}

fn words(text: &str, is_letter: fn(char) -> bool) -> String {
    let words = text.split(|c| c == '_' || !is_letter(c)).filter(|word| !word.is_empty());
    words.collect::<Vec<_>>().join("_")
}

/// `heroIdle` and `hero_idle` become `HERO_IDLE`, and `HUDIcon` becomes `HUD_ICON`.
pub(crate) fn screaming(identifier: &str) -> String {
    let (mut result, mut before) = (String::new(), '_');
    for (at, letter) in identifier.char_indices() {
        let starts_word = letter.is_uppercase()
            && (before.is_lowercase()
                || before.is_ascii_digit()
                || (before.is_uppercase()
                    && identifier[at + letter.len_utf8()..].starts_with(char::is_lowercase)));
        if starts_word {
            result.push('_');
        }
        result.push(letter);
        before = letter;
    }
    result.to_uppercase()
}

/// Turns any text, such as a file's name, into a name that the language, Rust and C accept.
///
/// ```
/// let names = ["my hero (2)", "8ball", "line", "日本"].map(pixel_dsl_pipeline::identifier);
/// assert_eq!(names, ["my_hero_2", "image_8ball", "image_line", "image"]);
/// ```
pub fn identifier(text: &str) -> String {
    let name = words(text, |c| c.is_ascii_alphanumeric());
    match name.as_str() {
        "" => "image".into(),
        _ if is_name(&name) => name,
        _ => format!("image_{name}"),
    }
}

pub(crate) fn stem(path: &str) -> String {
    std::path::Path::new(path).file_stem().unwrap_or_default().to_string_lossy().into()
}
