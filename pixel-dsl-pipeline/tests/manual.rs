//! Holds the manual's tables of options against the pipeline's. `BLESS=1` writes those in
//! docs/options.md and in the macros' documentation.

use pixel_dsl_pipeline::{Caller, Key, Kind, Language};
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
    let sources = if row.sources().is_empty() { "all" } else { row.sources() };
    format!("| {usage} | {flag} | {sources} | {} |\n", row.help.trim())
}

#[test]
fn the_reference_is_the_table() {
    let reference = page("docs/options.md");
    let mut expected = reference.split_once("\n## ").unwrap().0.to_owned();
    for keys in Key::ALL.chunk_by(|a, b| a.row().task == b.row().task) {
        let title = format!("\n## {}\n", keys[0].row().task.title());
        assert!(!expected.contains(&title), "the rows of a task stand together");
        expected += &format!("{title}\n{HEADING}");
        expected.extend(keys.iter().copied().map(table_row));
    }
    assert_page("docs/options.md", &expected);
}

/// The options in the first column of every table that starts `| Option |`. Each must exist, and
/// be shown with a value that it takes.
fn listed(path: &str, text: &str) -> Vec<Key> {
    let (mut keys, mut is_in_table) = (Vec::new(), false);
    for line in text.lines() {
        is_in_table = line.starts_with("| Option |") || (is_in_table && line.starts_with('|'));
        let cell = line.split(" | ").next().filter(|_| is_in_table).unwrap_or_default();
        for usage in cell.split('`').skip(1).step_by(2) {
            let (name, value) = usage.split_once(" = ").unwrap_or((usage, ""));
            let key = Key::named(name).unwrap_or_else(|| panic!("{path}: no option `{name}`"));
            let fits = match key.row().kind {
                Kind::Flag => value.is_empty(),
                _ if value.is_empty() => key.row().bare.is_some(),
                Kind::Choice { words, .. } => words.contains(&value),
                Kind::Chars => value.starts_with(['"', '[', '\'']),
                Kind::Name | Kind::Text | Kind::Color | Kind::Files => value.starts_with('"'),
                _ => !value.is_empty() && !value.starts_with('"'),
            };
            assert!(fits, "{path}: `{usage}` is not like `{}`", key.row().usage());
            keys.push(key);
        }
    }
    keys
}

#[test]
fn every_other_table_shows_real_options() {
    let pages = fs::read_dir(format!("{ROOT}/docs")).unwrap().map(|it| it.unwrap().file_name());
    let pages =
        pages.map(|name| format!("docs/{}", name.display())).filter(|it| it.ends_with(".md"));
    let count: usize = pages.map(|path| listed(&path, &page(&path)).len()).sum();
    assert!(count > Key::ALL.len());
}

/// `pix!` lists all its options, and each other macro those that it adds.
#[test]
fn the_macros_documentation_is_the_table() {
    const HEADING: &str = "/// | Option | Meaning |\n/// |---|---|\n";
    let languages = [
        Language::Pix,
        Language::Image,
        Language::Pikchr,
        Language::Picjs,
        Language::Pixiedust,
        Language::Font,
    ];
    let text = page(MACROS);
    let mut parts = text.split(HEADING);
    let mut expected = parts.next().unwrap().to_owned();
    for language in languages {
        expected += HEADING;
        let is_offered = |key: Key, language| key.is_offered(Caller::Macro, language);
        let mut task = None;
        for &key in Key::ALL {
            if is_offered(key, language)
                && (language == Language::Pix || !is_offered(key, Language::Pix))
                && (language != Language::Font || !is_offered(key, Language::Image))
            {
                let row = key.row();
                if language == Language::Pix && task.replace(row.task) != Some(row.task) {
                    expected += &format!("/// | **{}** | |\n", row.task.title());
                }
                let feature =
                    row.feature().map_or(String::new(), |it| format!(". Needs the feature `{it}`"));
                expected += &format!("/// | `{}` | {}{feature} |\n", row.usage(), row.help.trim());
            }
        }
        let lines = parts.next().unwrap().split_inclusive('\n');
        expected.extend(lines.skip_while(|line| line.starts_with("/// |")));
    }
    assert_eq!(parts.next(), None);
    assert_page(MACROS, &expected);
}

#[test]
fn each_named_value_has_help_of_its_own() {
    let helps = Vec::from_iter(Key::ALL.iter().flat_map(|key| key.values()).map(|(_, help)| help));
    assert!(!helps.contains(&""));
    assert_eq!(std::collections::BTreeSet::from_iter(&helps).len(), helps.len());
}
