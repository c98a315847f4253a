//! Holds the manual's tables of options against the pipeline's. `BLESS=1` writes docs/options.md.

use pixel_dsl_pipeline::{Caller, Key, Kind, Language};
use std::{env, fs};

const ROOT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/..");
const MACROS: &str = "pixel-dsl-macros/src/lib.rs";
const HEADING: &str = "| Option | Flag | For | Meaning |\n|---|---|---|---|\n";

fn page(path: &str) -> String {
    fs::read_to_string(format!("{ROOT}/{path}")).unwrap()
}

fn table_row(key: Key) -> String {
    let row = key.row();
    let flag = match (row.caller, row.letter) {
        (Some(Caller::Macro), _) => String::new(),
        (_, Some(letter)) => format!("`{}`, `-{letter}`", Caller::Command.spell(row.name)),
        (_, None) => format!("`{}`", Caller::Command.spell(row.name)),
    };
    let usage =
        if row.caller == Some(Caller::Command) { "".into() } else { format!("`{}`", row.usage()) };
    let sources = if row.sources().is_empty() { "all" } else { row.sources() };
    format!("| {usage} | {flag} | {sources} | {} |\n", row.help.trim())
}

#[test]
fn the_reference_is_the_table() {
    let reference = page("docs/options.md");
    let (before, rest) = reference.split_once(HEADING).unwrap();
    let after = rest.split_once("\n\n").unwrap().1;
    let rows: String = Key::ALL.iter().copied().map(table_row).collect();
    let expected = format!("{before}{HEADING}{rows}\n{after}");
    if env::var_os("BLESS").is_some() {
        fs::write(format!("{ROOT}/docs/options.md"), &expected).unwrap();
    }
    assert_eq!(page("docs/options.md"), expected);
}

/// The options in the first column of every table that starts `| Option |`. Each must exist, and
/// be shown with a value that it takes.
fn listed(path: &str, text: &str) -> Vec<Key> {
    let (mut keys, mut is_in_table) = (Vec::new(), false);
    for line in text.lines().map(|line| line.trim_start_matches("/// ")) {
        is_in_table = line.starts_with("| Option |") || (is_in_table && line.starts_with('|'));
        let cell = line.split(" | ").next().filter(|_| is_in_table).unwrap_or_default();
        for usage in cell.split('`').skip(1).step_by(2) {
            let (name, value) = usage.split_once(" = ").unwrap_or((usage, ""));
            let key = Key::named(name).unwrap_or_else(|| panic!("{path}: no option `{name}`"));
            let fits = match key.row().kind {
                Kind::Flag => value.is_empty(),
                _ if value.is_empty() => key.row().bare.is_some(),
                Kind::Choice { words, .. } => words.contains(&value),
                Kind::Name | Kind::Text | Kind::Color => value.starts_with('"'),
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
    let count: usize =
        pages.chain([MACROS.into()]).map(|path| listed(&path, &page(&path)).len()).sum();
    assert!(count > Key::ALL.len());
}

#[test]
fn the_documentation_of_pix_lists_exactly_its_options() {
    let mut shown = listed(MACROS, page(MACROS).split_once("pub fn pix(").unwrap().0);
    shown.sort_by_key(|&key| key as usize);
    let offered =
        Key::ALL.iter().copied().filter(|key| key.is_offered(Caller::Macro, Language::Pix));
    assert_eq!(shown, offered.collect::<Vec<_>>());
}
