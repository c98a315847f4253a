//! Holds the manual's tables of options against the pipeline's. `BLESS=1` writes those in
//! docs/options.md and in the macros' documentation.

use pixel_dsl_pipeline::{Caller, Key, Language, Output, Task};
use std::{env, fs};

const ROOT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/..");
const MACROS: &str = "pixel-dsl-macros/src/lib.rs";
const HEADING: &str = "| Option | Flag | For | Meaning |\n|---|---|---|---|\n";

fn page(path: &str) -> String {
    fs::read_to_string(format!("{ROOT}/{path}")).unwrap()
}

fn assert_page(path: &str, expected: &str) {
    if env::var_os("BLESS").is_some() {
        fs::write(format!("{ROOT}/{path}"), expected).unwrap();
    }
    assert_eq!(page(path), expected, "`BLESS=1` writes {path} again");
}

/// Its help, with its values unless they have a table of their own.
fn meaning(key: Key) -> String {
    let row = key.row();
    let mut text = String::from(row.help.trim());
    text.extend(row.default.map(|it| format!(". Default: `{it}`")));
    text.extend(row.bare.map(|it| format!(". With no value: `{it}`")));
    text.extend(row.feature().map(|it| format!(". Needs the feature `{it}`")));
    if ![Key::Format, Key::Allow, Key::Rotate].contains(&key) {
        text.extend(key.values().map(|(word, help)| format!("<br>`{word}`: {help}")));
    }
    text
}

/// `text` with the rows after each `heading` replaced, in order.
fn with_tables(text: &str, heading: &str, tables: impl IntoIterator<Item = String>) -> String {
    let mut parts = text.split(heading);
    let mut result = parts.next().unwrap().to_owned();
    let row_start = &heading[..=heading.find('|').unwrap()];
    for rows in tables {
        let rest = parts.next().unwrap().split_inclusive('\n');
        result += &format!("{heading}{rows}");
        result.extend(rest.skip_while(|line| line.starts_with(row_start)));
    }
    assert_eq!(parts.next(), None);
    result
}

/// The column "For". A row names the sources that it suits, and only the rules know about fonts.
fn sources(key: Key) -> String {
    let row = key.row();
    let caller = row.caller.unwrap_or(Caller::Macro);
    let in_a_font = |language| key.is_offered_for(Output::Font, caller, language);
    match row.sources() {
        "" if in_a_font(Language::Font) => "all".into(),
        fonts if row.task == Task::Fonts => fonts.into(),
        named => {
            let pictures = if named.is_empty() { "pictures" } else { named };
            let sheets = if in_a_font(Language::Image) { "; glyph sheets" } else { "" };
            format!("{pictures}{sheets}")
        }
    }
}

fn table_row(key: Key) -> String {
    let row = key.row();
    let flag = match (row.caller, row.letter) {
        (Some(Caller::Macro), _) => String::new(),
        (_, Some(letter)) => format!("`{}`, `-{letter}`", Caller::Command.spell(row.name)),
        (_, None) => format!("`{}`", Caller::Command.spell(row.name)),
    };
    let usage = if row.caller == Some(Caller::Command) {
        "".into()
    } else {
        format!("`{}`{}", row.usage(), if row.per_file { " *" } else { "" })
    };
    format!("| {usage} | {flag} | {} | {} |\n", sources(key), meaning(key))
}

#[test]
fn the_reference_is_the_table() {
    let reference = page("docs/options.md");
    let tasks = || Key::ALL.chunk_by(|a, b| a.row().task == b.row().task);
    let titles = reference.lines().filter_map(|line| line.strip_prefix("## "));
    assert!(titles.eq(tasks().map(|keys| keys[0].row().task.title())));
    let tables = tasks().map(|keys| keys.iter().copied().map(table_row).collect());
    assert_page("docs/options.md", &with_tables(&reference, HEADING, tables));
}

#[test]
fn no_other_page_has_a_table_of_options() {
    for name in fs::read_dir(format!("{ROOT}/docs")).unwrap().map(|it| it.unwrap().file_name()) {
        let path = format!("docs/{}", name.display());
        if path.ends_with(".md") {
            assert_eq!(page(&path).contains("\n| Option |"), name == "options.md", "{path}");
        }
    }
}

/// `pix!` lists all its options, and each other macro those that it adds.
#[test]
fn the_macros_documentation_is_the_table() {
    use Language::{Font, Image, Picjs, Pikchr, Pix, Pixiedust};
    let is_offered = |key: Key, language| key.is_offered(Caller::Macro, language);
    let table = |language| {
        let (mut rows, mut task) = (String::new(), None);
        for &key in Key::ALL {
            if is_offered(key, language)
                && (language == Pix || !is_offered(key, Pix))
                && (language != Font || !is_offered(key, Image))
            {
                let row = key.row();
                if language == Pix && task.replace(row.task) != Some(row.task) {
                    rows += &format!("/// | **{}** | |\n", row.task.title());
                }
                rows += &format!("/// | `{}` | {} |\n", row.usage(), meaning(key));
            }
        }
        rows
    };
    let options = [Pix, Image, Pikchr, Picjs, Pixiedust, Font].map(table);
    let text = with_tables(&page(MACROS), "/// | Option | Meaning |\n/// |---|---|\n", options);
    let format = |(word, help)| {
        let kind = pixel_dsl_core::Format::from_name(word).unwrap();
        format!("/// | `{word}` | `{kind:?}` | {help} |\n")
    };
    let heading =
        "/// | `format =` | Type in `pixel_dsl::format` | What it is |\n/// |---|---|---|\n";
    assert_page(MACROS, &with_tables(&text, heading, [Key::Format.values().map(format).collect()]));
}

#[test]
fn each_named_value_has_help_of_its_own() {
    let helps = Vec::from_iter(Key::ALL.iter().flat_map(|key| key.values()).map(|(_, help)| help));
    assert!(!helps.contains(&""));
    assert_eq!(std::collections::BTreeSet::from_iter(&helps).len(), helps.len());
}
