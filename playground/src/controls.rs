//! The table of options, as the page needs it to make its controls.

use pixel_dsl_core::__private::ImageKind;
use pixel_dsl_pipeline::{Caller, Key, Kind, Language, Output};
use serde_json::{Value, json};

/// Whether the page has a control for it. `all` follows from the choice of sprite, `nested` is for
/// several files, and `array` and `crate` change only the Rust around the bytes.
pub fn is_shown(key: Key, language: Language) -> bool {
    ![Key::All, Key::Nested].contains(&key)
        && (key.is_offered_for(Output::Header, Caller::Command, language)
            || key.is_offered_for(Output::Screen, Caller::Command, language))
}

pub fn list() -> Value {
    let is_ever_shown = |key: &&Key| is_shown(**key, Language::Image);
    json!({
    "controls": Vec::from_iter(Key::ALL.iter().filter(is_ever_shown).map(control)),
    "imageExtensions": ImageKind::extensions(),
    })
}

fn control(&key: &Key) -> Value {
    let row = key.row();
    let (kind, words): (_, &[&str]) = match row.kind {
        Kind::Flag => ("flag", &[]),
        Kind::Number { .. } => ("number", &[]),
        Kind::Choice { words, .. } => ("choice", words),
        Kind::List { words, .. } => ("list", words),
        _ => ("text", &[]),
    };
    json!({
        "name": row.name,
        "kind": kind,
        "words": words,
        "default": row.default,
    "bare": row.bare,
        "example": row.plain_example(),
        "help": row.help.trim(),
        "isForImages": !is_shown(key, Language::Pix),
    })
}
