//! The pipeline's options as flags.

use clap::builder::{PossibleValue, PossibleValuesParser, ValueParser};
use clap::{Arg, ArgAction, ArgMatches, Args, Command, Error, FromArgMatches};
use pixel_dsl_pipeline::{Caller, Key, Kind, Settings, write::Listing};
use std::ffi::OsString;
use std::marker::PhantomData;

/// The options that a subcommand takes.
pub trait OptionSet {
    const KEYS: &[Key];
}

/// All that the command has.
pub struct AllOptions;

impl OptionSet for AllOptions {
    const KEYS: &[Key] = Key::ALL;
}

/// Those that decide how a source is read.
pub struct ReadOptions;

impl OptionSet for ReadOptions {
    const KEYS: &[Key] = &[Key::Dialect, Key::Input, Key::Nested, Key::Exclude, Key::Allow];
}

/// Those that make sense on the way to source.
pub struct ImportOptions;

impl OptionSet for ImportOptions {
    const KEYS: &[Key] = Listing::OPTIONS;
}

pub struct Options<C> {
    pub settings: Settings,
    choice: PhantomData<C>,
}

impl<C: OptionSet> Options<C> {
    fn keys() -> impl Iterator<Item = Key> {
        C::KEYS.iter().copied().filter(|key| key.row().caller != Some(Caller::Macro))
    }
}

impl<C: OptionSet> Args for Options<C> {
    fn augment_args(command: Command) -> Command {
        command.args(Self::keys().map(flag))
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl<C: OptionSet> FromArgMatches for Options<C> {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, Error> {
        let mut options = Self { settings: Settings::default(), choice: PhantomData };
        options.update_from_arg_matches(matches)?;
        Ok(options)
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), Error> {
        for key in Self::keys() {
            let row = key.row();
            let separator = if matches!(row.kind, Kind::Names | Kind::Chars | Kind::Files) {
                "\n"
            } else {
                ","
            };
            let text = match row.kind {
                Kind::Flag => matches.get_flag(&id(key)).then(String::new),
                _ => matches
                    .get_many(&id(key))
                    .map(|words| words.cloned().collect::<Vec<String>>().join(separator)),
            };
            if let Some(text) = text.filter(|text| Some(text.as_str()) != row.default) {
                let set = self.settings.set(key, &text);
                set.map_err(|_| Error::new(clap::error::ErrorKind::InvalidValue))?;
            }
        }
        Ok(())
    }
}

/// Apart from the names of a subcommand's own arguments.
fn id(key: Key) -> String {
    format!("option {}", key.row().name)
}

fn flag(key: Key) -> Arg {
    let row = key.row();
    let long = Caller::Command.spell(row.name).split_off(2);
    let flag = Arg::new(id(key))
        .long(long)
        .short(row.letter)
        .help(row.help.trim())
        .help_heading(row.task.title());
    let placeholder = match row.kind {
        Kind::Flag | Kind::Path => return flag.action(ArgAction::SetTrue),
        Kind::Names if key == Key::Exclude => "PATTERN".into(),
        Kind::Name | Kind::Names => "NAME".into(),
        Kind::Text => "TEXT".into(),
        Kind::Chars => "TEXT|A..=Z".into(),
        Kind::Files => "FILE".into(),
        Kind::Number { .. } | Kind::Offset => "N".into(),
        Kind::Character => "CHARACTER".into(),
        Kind::Seconds => "SECONDS".into(),
        Kind::Exponent => "N".into(),
        Kind::Size => "WxH".into(),
        Kind::Rectangle => "X,Y,W,H".into(),
        Kind::Color => "#RGB".into(),
        Kind::Choice { noun, .. } | Kind::List { noun, .. } => noun.to_uppercase(),
    };
    let flag = flag
        .allow_negative_numbers(true)
        .value_name(placeholder)
        .default_value(row.default)
        .value_parser(parser(key));
    match (row.bare, row.kind) {
        (_, Kind::List { .. } | Kind::Names) => flag.action(ArgAction::Append).value_delimiter(','),
        (_, Kind::Chars | Kind::Files) => flag.action(ArgAction::Append),
        (Some(value), _) => flag.num_args(0..=1).require_equals(true).default_missing_value(value),
        _ => flag,
    }
}

/// Turns `--dither ordered` into `--dither=ordered`, and leaves `--dither a.png` as it is.
pub fn join_optional_values(arguments: impl Iterator<Item = OsString>) -> Vec<OsString> {
    let is_value_of = |flag: &OsString, word: &OsString| {
        Key::ALL.iter().map(|key| key.row()).any(|row| {
            matches!(row.kind, Kind::Choice { words, .. } if words.iter().any(|it| word == it))
                && row.bare.is_some()
                && *flag == *Caller::Command.spell(row.name)
        })
    };
    let mut joined: Vec<OsString> = Vec::new();
    for argument in arguments {
        match joined.last_mut().filter(|flag| is_value_of(flag, &argument)) {
            Some(flag) => flag.extend(["=".as_ref(), argument.as_os_str()]),
            None => joined.push(argument),
        }
    }
    joined
}

fn parser(key: Key) -> ValueParser {
    let row = key.row();
    if let Kind::Choice { .. } | Kind::List { .. } = row.kind {
        let values = key.values().map(|(word, help)| PossibleValue::new(word).help(help));
        return PossibleValuesParser::new(values).into();
    }
    ValueParser::new(move |typed: &str| {
        let text = match row.kind {
            // Shells take `#` for a comment, so it may be left out.
            Kind::Color => format!("#{}", typed.trim_start_matches('#')),
            _ => typed.into(),
        };
        Settings::default().set(key, &text).map(|()| text).map_err(|_| "the value does not fit")
    })
}
