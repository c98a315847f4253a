//! Both callers get their answers on options from the same rules.

use pixel_dsl_pipeline::{Caller, Job, Key, Kind, Language, Output, Settings};

/// Each diagnostic's severity and message.
fn verdict(
    caller: Caller,
    output: Output,
    language: Language,
    options: &[(Key, &str)],
) -> Vec<String> {
    let mut settings = Settings::default();
    for &(key, text) in options {
        settings.set(key, text).unwrap();
    }
    let found = Job::new(caller, output, settings).check_options(&[language]);
    found.as_slice().iter().map(|it| format!("{}: {}", it.severity(), it.message())).collect()
}

#[test]
fn every_example_and_default_is_a_value_of_its_option() {
    for &key in Key::ALL {
        let row = key.row();
        assert_eq!(row.example.is_empty(), row.kind == Kind::Flag, "{}", row.name);
        for text in row.default.into_iter().chain([row.example.trim_matches('"')]) {
            assert_eq!(Settings::default().set(key, text), Ok(()), "{}", row.name);
        }
    }
}

#[test]
fn a_rule_speaks_in_the_words_of_its_caller() {
    let both = [(Key::Time, "1"), (Key::Fps, "4")];
    let said = |caller| verdict(caller, Output::Bytes, Language::Picjs, &both);
    assert_eq!(said(Caller::Macro), ["error: `fps` takes the whole timeline"]);
    assert_eq!(said(Caller::Command), ["error: `--fps` takes the whole timeline"]);
}

#[test]
fn only_a_sprite_or_a_header_has_an_alignment() {
    let said = |caller, output| verdict(caller, output, Language::Pix, &[(Key::Align, "8")]);
    assert_eq!(said(Caller::Macro, Output::Value), [""; 0]);
    assert_eq!(said(Caller::Command, Output::Header), [""; 0]);
    assert_eq!(said(Caller::Macro, Output::Bytes), ["error: an array has no alignment"]);
    assert!(said(Caller::Command, Output::Bytes)[0].starts_with("warning: `--align` does nothing"));
}

#[test]
fn a_diagrams_background_fits_every_format() {
    let said =
        |language| verdict(Caller::Command, Output::Png, language, &[(Key::Background, "#fff")]);
    assert_eq!(said(Language::Pikchr), [""; 0]);
    assert_eq!(
        said(Language::Pix),
        ["error: `background` does not apply to the format `rgba8888`"]
    );
}
