//! The table of options, as the page needs it to make its controls.

use crate::Form;
use pixel_dsl_core::__private::ImageKind;
use pixel_dsl_pipeline::{Caller, Key, Kind, Language, Output};
use serde_json::{Value, json};

/// Whether the page has a control for it. `all` follows from the choice of sprite, `nested` is for
/// several files, `delta` suits neither a module nor a header, and
/// `array` and `crate` change only the Rust around the bytes.
pub fn is_shown(key: Key, language: Language) -> bool {
    ![Key::All, Key::Nested, Key::Exclude, Key::Delta].contains(&key)
        && (key.is_offered_for(Output::Header, Caller::Command, language)
            || key.is_offered_for(Output::Screen, Caller::Command, language))
}

pub fn list() -> Value {
    let is_ever_shown = |key: &&Key| is_shown(**key, Language::Image);
    let controls = Vec::from_iter(Key::ALL.iter().filter(is_ever_shown).map(control));
    json!({ "controls": controls, "imageExtensions": ImageKind::extensions() })
}

/// The options that are set, and those that could be added as the form stands. `sprites` is how
/// many the source has.
pub fn that_apply(form: &Form<'_>, sprites: usize, has_warnings: bool) -> Vec<&'static str> {
    let (kind, is_image) =
        (ImageKind::of(form.source.bytes), form.source.language != Language::Pix);
    let language =
        if kind == Some(ImageKind::Svg) && is_image { Language::Svg } else { form.source.language };
    let fits = |key: Key| {
        let (caller, output) = match key.row().caller {
            None if !form.has(Key::Sprite) && key != Key::Sprite => (Caller::Macro, Output::Module),
            _ if key == Key::Fps => return false,
            _ => (Caller::Command, Output::Header),
        };
        let errors = |form: &Form<'_>| {
            let (job, _) = form.fitted_to(caller, output).job(caller, output);
            job.check_options(&[language]).as_slice().len()
        };
        // Not every format takes the example's number of bits.
        let value = if key == Key::Bits { "1".into() } else { key.row().plain_example() };
        errors(&form.with(key, &crate::form::tidy(&value, key.row().kind))) <= errors(form)
    };
    let applies = |key: Key| match key {
        Key::Format => true,
        Key::Allow => has_warnings,
        Key::Layers => kind == Some(ImageKind::Aseprite),
        Key::Palette if is_image => false,
        Key::Sprite | Key::Atlas | Key::Fps if sprites < 2 => false,
        _ => is_shown(key, language) && fits(key),
    };
    Key::ALL
        .iter()
        .filter(|&&key| form.has(key) || applies(key))
        .map(|key| key.row().name)
        .collect()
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
        "meanings": Vec::from_iter(key.values().map(|(_, help)| help)),
        "default": row.default,
        "bare": row.bare,
        "task": row.task.title(),
        "example": row.plain_example(),
        "help": row.help.trim(),
        "isForImages": !is_shown(key, Language::Pix),
    })
}
