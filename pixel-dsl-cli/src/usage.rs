//! Puts the parser's complaints about a command line in the product's words, with their cures.

use crate::flags::Arguments;
use crate::report::bad_flag;
use clap::CommandFactory;
use clap::error::{ContextKind, ErrorKind};
use pixel_dsl_core::Diagnostic;
use pixel_dsl_core::wording::{printable, quoted};
use pixel_dsl_pipeline::{Caller, Key, Kind};
use std::path::Path;

/// `None` where the parser's own words are as good, and for `--help`.
pub fn explain(error: &clap::Error, words: &[String]) -> Option<Diagnostic> {
    let context = |kind| error.get(kind).map(|it| printable(&it.to_string())).unwrap_or_default();
    let (argument, value) = (context(ContextKind::InvalidArg), context(ContextKind::InvalidValue));
    let flag = argument.split([' ', '[', '=']).next().unwrap_or_default();
    let key = Key::ALL.iter().copied().find(|key| Caller::Command.spell(key.row().name) == flag);
    let (offered, own) = flags_of_subcommand(words);
    // With one dash, `-scale` is taken for `-s cale`.
    let is_long = |word: &&String| {
        word.len() > 3
            && word.strip_prefix('-').is_some_and(|it| it.chars().all(char::is_alphabetic))
    };
    let (message, hint) = match (error.kind(), key, words.iter().find(is_long)) {
        (ErrorKind::DisplayHelp | ErrorKind::DisplayVersion, ..) => return None,
        (ErrorKind::InvalidSubcommand, ..) => {
            let typed = context(ContextKind::InvalidSubcommand);
            (format!("there is no command {}", quoted(&typed)), subcommand_for(&typed)?.into())
        }
        (_, _, Some(word)) => unknown_flag(word, words, &offered, &own)?,
        (ErrorKind::UnknownArgument, ..) if flag.starts_with('-') => {
            unknown_flag(flag, words, &offered, &own)?
        }
        (ErrorKind::UnknownArgument, ..) => (
            format!("{} is one argument too many", quoted(flag)),
            "name the output with `-o FILE`".into(),
        ),
        (
            ErrorKind::InvalidValue | ErrorKind::ValueValidation | ErrorKind::TooManyValues,
            Some(key),
            _,
        ) => {
            let message = match key.row().kind {
                Kind::Choice { noun, .. } | Kind::List { noun, .. } if !value.is_empty() => {
                    format!("there is no {noun} {}", quoted(&value))
                }
                _ => format!("`{flag}` takes {}", key.row().description()),
            };
            (message, Caller::Command.advise_on_value(key, &value))
        }
        (ErrorKind::MissingRequiredArgument, ..) if argument.contains("--output") => {
            let hint = "name it with `-o`, as in `-o out.png`; to see the picture here, use `pixel-dsl show`";
            ("`build` needs a file to write".into(), hint.into())
        }
        _ => return None,
    };
    Some(bad_flag(&message, &hint))
}

/// The options that the line's subcommand takes, and the names of its other flags.
fn flags_of_subcommand(words: &[String]) -> (Vec<Key>, Vec<String>) {
    let command = Arguments::command();
    let subcommand = words.iter().find_map(|word| command.find_subcommand(word));
    let arguments =
        subcommand.into_iter().flat_map(|it| it.get_arguments()).chain(command.get_arguments());
    let longs: Vec<_> = arguments.filter_map(|it| Some(format!("--{}", it.get_long()?))).collect();
    let is_offered = |key: &&Key| longs.contains(&Caller::Command.spell(key.row().name));
    (Key::ALL.iter().filter(is_offered).copied().collect(), longs)
}

fn unknown_flag(
    flag: &str,
    words: &[String],
    offered: &[Key],
    longs: &[String],
) -> Option<(String, String)> {
    let mut rest =
        words.iter().flat_map(|word| word.splitn(2, '=')).skip_while(|&word| word != flag);
    let is_value =
        |word: &&str| !word.starts_with("--") && *word != "-o" && !Path::new(word).exists();
    let value = &printable(rest.nth(1).filter(is_value).unwrap_or_default());
    let word = flag.trim_start_matches('-');
    let names: Vec<_> = longs.iter().map(|it| &it[2..]).collect();
    let hint = match (
        longs,
        Caller::Command.meaning_of(word, value, offered),
        pixel_dsl_core::wording::nearest(word, &names),
    ) {
        ([_], ..) => return None,
        (_, _, Some(name)) if name == word => format!("write it with two dashes: `--{name}`"),
        (_, Some(meaning), _) => meaning,
        (_, None, Some(name)) => format!("did you mean `--{name}`?"),
        _ => Caller::Command.advise_on_name(word, value, offered),
    };
    Some((format!("there is no flag {} here", quoted(flag)), hint))
}

fn subcommand_for(typed: &str) -> Option<&'static str> {
    Some(match typed {
        "convert" | "export" | "render" | "compile" | "encode" | "generate" | "gen" | "make"
        | "resize" => "use `pixel-dsl build FILE -o OUT`",
        "pack" | "atlas" => "use `pixel-dsl build FOLDER -o sheet.json`",
        "watch" => "use `pixel-dsl build FILE -o OUT --watch`, or `pixel-dsl show FILE --watch`",
        "view" | "preview" | "print" | "cat" | "info" | "list" => "use `pixel-dsl show FILE`",
        "lint" | "validate" | "verify" | "fix" => "use `pixel-dsl check FILE`",
        "format" => "use `pixel-dsl fmt FILE`",
        _ if typed.contains(['.', '/']) => {
            "a command comes before the file, as in `pixel-dsl build FILE -o OUT`"
        }
        _ => return None,
    })
}

/// The hint for an input that is no file, if it looks like a flag or a value that has lost its own.
pub fn stray_word(word: &str) -> Option<String> {
    let keys = Key::ALL.iter().copied().filter(|key| key.row().caller != Some(Caller::Macro));
    match word.split('=').next().unwrap_or_default() {
        name if name.contains(['.', '/', '\\']) => None,
        "true" | "false" => Some(
            "a flag that switches something on takes no value; give it alone, or leave it out"
                .into(),
        ),
        name if name.parse::<u32>().is_ok() => Some(format!(
            "a number needs its flag before it, as in `--width {name}`; `-w` is `--watch`"
        )),
        name => Caller::Command.meaning_of(
            name,
            word.split_once('=').map_or("", |it| it.1),
            &keys.collect::<Vec<_>>(),
        ),
    }
}
