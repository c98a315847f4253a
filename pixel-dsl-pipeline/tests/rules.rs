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
        for text in row.default.into_iter().chain([row.example.trim_matches(['"', '\''])]) {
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

/// Every option is given to every kind of source and output. A hint's cure ends at a semicolon, and
/// the rest says what holds elsewhere.
#[test]
fn no_hint_offers_an_option_that_is_refused_there() {
    use {Language::*, Output::*};
    let set = |settings: &mut Settings, key: Key| settings.set(key, &key.row().plain_example());
    let outputs = [
        (Caller::Macro, &[Value, Module, Bytes][..]),
        (Caller::Command, &[Bytes, Header, Png, Gif]),
    ];
    let mut faults = std::collections::BTreeSet::new();
    for (caller, outputs) in outputs {
        let pictures = outputs
            .iter()
            .flat_map(|&it| [Pix, Image, Language::Svg, Pikchr, Picjs].map(|of| (it, of)));
        let fonts = [Pix, Image, Bdf, Language::Font].map(|it| (Output::Font, it));
        for (output, language) in pictures.chain(fonts) {
            let keys = Key::ALL.iter().filter(|it| it.row().caller.is_none_or(|it| it == caller));
            for &key in keys {
                let mut settings = Settings::default();
                set(&mut settings, key).unwrap();
                for found in
                    Job::new(caller, output, settings).check_options(&[language]).as_slice()
                {
                    let cure = found.hint().split(';').next().unwrap();
                    let is_named =
                        |it: &&Key| cure.contains(&format!("`{}`", caller.spell(it.row().name)));
                    let is_refused =
                        |it: &&Key| **it != key && !it.is_offered_for(output, caller, language);
                    if let Some(other) = Key::ALL.iter().filter(is_named).find(is_refused) {
                        faults.insert(format!(
                            "{key:?} -> {other:?} ({caller:?} {output:?} {language:?}): {}",
                            found.hint()
                        ));
                    }
                }
            }
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}
