//! From the tokens after a call's source to settings.

use super::tokens::{between_commas, flatten, is_path, is_punct, items, literal, string};
use super::{chars, slips};
use crate::fault::{self, Fault, Place};
use pixel_dsl_core::Diagnostic;
use pixel_dsl_core::wording::quoted;
use pixel_dsl_pipeline::{Caller, CharItem, Chars, Key, Kind, Language, Row, Settings};
use proc_macro::{TokenStream, TokenTree};

#[derive(Clone, Default)]
pub(crate) struct Options {
    pub(crate) settings: Settings,
    pub(crate) crate_path: Option<TokenStream>,
    /// Where each option stands: its value, or the name of a flag.
    places: Vec<(Key, Place)>,
    /// Each item of `chars`, and where it stands.
    chars: Vec<(CharItem, Place)>,
    /// The tokens of each path of `chars_from`.
    pub(crate) text_paths: Vec<Vec<TokenTree>>,
    /// Warnings about the values that were taken.
    pub(super) slips: Vec<Fault>,
    is_of_entry: bool,
}

impl Options {
    /// For one entry of a list.
    pub(crate) fn of_entry() -> Self {
        Self { is_of_entry: true, ..Self::default() }
    }

    pub(crate) fn add_all<'a>(
        &mut self,
        options: impl Iterator<Item = &'a [TokenTree]>,
        language: Language,
        faults: &mut Vec<Fault>,
    ) {
        for option in options.filter(|option| !option.is_empty()) {
            faults.extend(self.add(option, language).err());
        }
    }

    /// Takes one option, which is at least one token.
    fn add(&mut self, tokens: &[TokenTree], language: Language) -> Result<(), Fault> {
        let key = match find(tokens, language) {
            _ if self.is_of_entry && tokens[0].to_string() == Key::Name.row().name => Ok(Key::Name),
            Ok(key) if self.is_of_entry && !key.row().per_file => {
                let message =
                    format!("`{}` is the same for all the files of a call", key.row().name);
                let hint = "put it after the list, or give this file a call of its own";
                Err(Fault::new(Place::of(tokens), Caller::Macro.bad_option(), &message, hint))
            }
            found => found,
        };
        let key = key.inspect_err(|_| self.settings.mark_unreadable(None))?;
        let added = self.assign(key, tokens);
        added.inspect_err(|_| self.settings.mark_unreadable(Some(key)))
    }

    /// Where the option stands that a diagnostic points at.
    pub(crate) fn place_of(&self, diagnostic: &Diagnostic) -> Option<Place> {
        let blamed = Key::blamed_by(diagnostic)?;
        let letter = Chars::blamed_by(diagnostic).filter(|_| blamed == Key::Chars);
        let holders = self
            .chars
            .iter()
            .filter(|(item, _)| letter.is_some_and(|it| item.range().contains(&it)));
        // A character that is named is what is missed, even if a range has it too.
        let item =
            holders.min_by_key(|(item, _)| matches!(item, CharItem::Range(_))).map(|it| it.1);
        item.or_else(|| self.places.iter().find(|(key, _)| *key == blamed).map(|&(_, place)| place))
    }

    fn assign(&mut self, key: Key, tokens: &[TokenTree]) -> Result<(), Fault> {
        let (row, bad_option) = (key.row(), Caller::Macro.bad_option());
        if self.settings.has(key) {
            let message = format!("`{}` is given twice", row.name);
            return Err(Fault::new(Place::of(tokens), bad_option, &message, "remove one of them"));
        }
        let value = match &tokens[1..] {
            [equals, value @ ..] if is_punct(equals, '=') => value,
            [first, rest @ ..] if !matches!(row.kind, Kind::Flag) => {
                let value = if is_punct(first, ':') { rest } else { &tokens[1..] };
                let message = format!("expected `=` after `{}`", row.name);
                let hint = match value {
                    [value @ (TokenTree::Ident(_) | TokenTree::Literal(_))] => {
                        format!("write `{} = {value}`", row.name)
                    }
                    _ => {
                        Caller::Macro.advise_on_value(key, unquoted(value).trim_matches(['(', ')']))
                    }
                };
                let code = row.code.unwrap_or(bad_option);
                return Err(Fault::new(first.span().into(), code, &message, &hint));
            }
            _ => &[],
        };
        let place = Place::of(if value.is_empty() { tokens } else { value });
        self.places.push((key, place));
        let text = match row.kind {
            Kind::Flag => (tokens.len() == 1).then(String::new),
            _ if tokens.len() == 1 => row.bare.map(String::from),
            Kind::Chars => chars::parse(value).map(|items| {
                self.chars = items;
                Vec::from_iter(self.chars.iter().map(|(item, _)| item.line())).join("\n")
            }),
            // They are worked out when they are read, as any path is.
            Kind::Files => {
                self.text_paths = items(value).into_iter().filter(|it| !it.is_empty()).collect();
                Some(Vec::from_iter(self.text_paths.iter().map(|it| unquoted(it))).join("\n"))
            }
            kind if key == Key::Format => format_of_type(value).or_else(|| text_of(value, kind)),
            kind => text_of(value, kind),
        };
        // Several tokens, such as `-90`, are as wrong a choice as one.
        let is_choice = matches!(row.kind, Kind::Choice { .. }) && value.len() > 1;
        let text = text.or_else(|| is_choice.then(|| unquoted(value)));
        match (text, row.kind) {
            (Some(text), _) if self.settings.set(key, &text).is_ok() => {
                if let Kind::Path = row.kind {
                    self.crate_path = Some(value.iter().cloned().collect());
                }
                self.slips.append(&mut slips::find(key, value));
                Ok(())
            }
            (Some(text), Kind::Choice { noun, words, .. } | Kind::List { noun, words, .. }) => {
                let typed = text.split(',').find(|word| !words.contains(word)).unwrap_or_default();
                let message = format!("there is no {noun} {}", quoted(typed));
                let hint = Caller::Macro.advise_on_value(key, typed);
                Err(Fault::new(place, bad_option, &message, &hint))
            }
            _ => {
                let message = format!("`{}` takes {}", row.name, describe(row));
                let hint = Caller::Macro.advise_on_value(key, &unquoted(value));
                Err(Fault::new(place, row.code.unwrap_or(bad_option), &message, &hint))
            }
        }
    }
}

/// The option that `tokens` start with.
fn find(tokens: &[TokenTree], language: Language) -> Result<Key, Fault> {
    // `tile-order` and `--flip` are several tokens, and are taken as one wrong name.
    let is_word = |token: &TokenTree| matches!(token, TokenTree::Ident(_));
    let goes_on = |pair: &&[TokenTree]| {
        is_punct(&pair[0], '-') || (is_punct(&pair[1], '-') && tokens.get(2).is_some_and(is_word))
    };
    let name = &tokens[..1 + tokens.windows(2).take_while(goes_on).count()];
    let typed = unquoted(name);
    if let Some(key) =
        Key::named(&typed).filter(|&key| is_word(&name[0]) && is_offered(key, language))
    {
        return Ok(key);
    }
    let offered = offered(language);
    let word = if is_path(tokens) { unquoted(&tokens[tokens.len() - 1..]) } else { typed.clone() };
    let hint = match (string(name), literal(name)) {
        (Some(text), _) if language.is_font() => match text.contains(['.', '/']) {
            true => "list several fonts in brackets: `[\"a.ttf\", \"b.ttf\"]`".into(),
            false => format!("to choose the characters, write `chars = {text:?}`"),
        },
        (_, Some(_)) if language.is_font() && !typed.contains('x') => {
            format!("a number needs its option, as in `size = {typed}`")
        }
        (Some(text), _) if text.contains(['.', '/']) => {
            "list several files in brackets: `[\"a.png\", \"b.png\"]`".into()
        }
        (Some(text), _) => Caller::Macro
            .meaning_of(&text, "", &offered)
            .unwrap_or(format!("to choose a sprite, write `sprite = {text:?}`")),
        (_, Some(_)) if !typed.contains('x') => {
            format!(
                "a number needs its option, as in `width = {typed}`, `height = {typed}` or `scale = {typed}`; those of `crop` go in `( )`"
            )
        }
        _ => Caller::Macro.advise_on_name(
            &word,
            unquoted(&tokens[name.len()..]).trim_start_matches(['=', ':']),
            &offered,
        ),
    };
    let message = format!("{} is not an option of this macro", quoted(&word));
    Err(Fault::new(Place::of(name), fault::UNKNOWN_OPTION, &message, &hint))
}

/// Tokens as they were typed, without gaps or quotes.
fn unquoted(tokens: &[TokenTree]) -> String {
    string(tokens).unwrap_or_else(|| {
        tokens.iter().map(TokenTree::to_string).collect::<String>().replace(['"', ' '], "")
    })
}

pub(crate) fn offered(language: Language) -> Vec<Key> {
    Key::ALL.iter().copied().filter(|&key| is_offered(key, language)).collect()
}

/// Until its files are read, a call for sprites may be one for images.
fn is_offered(key: Key, language: Language) -> bool {
    key.is_offered(Caller::Macro, language)
        || (language == Language::Pix && key.is_offered(Caller::Macro, Language::Image))
}

/// What `value` spells, if it is the sort of token that `kind` is written with.
fn text_of(value: &[TokenTree], kind: Kind) -> Option<String> {
    match (kind, value) {
        (Kind::Names, [TokenTree::Group(list)]) => {
            let items = flatten(list.stream());
            let names = between_commas(&items).filter(|it| !it.is_empty()).map(string);
            Some(names.collect::<Option<Vec<_>>>()?.join("\n"))
        }
        (Kind::Name | Kind::Names | Kind::Text | Kind::Color, _) => string(value),
        (Kind::Offset, [minus, rest @ ..]) if is_punct(minus, '-') => {
            Some(format!("-{}", text_of(rest, kind)?))
        }
        (Kind::Character, _) => match literal(value)? {
            syn::Lit::Char(letter) => Some(letter.value().into()),
            _ => string(value),
        },
        (Kind::Number { .. } | Kind::Offset | Kind::Seconds | Kind::Exponent, _) => {
            match literal(value)? {
                syn::Lit::Int(number) => Some(number.base10_digits().into()),
                syn::Lit::Float(number) => Some(number.base10_digits().into()),
                _ => None,
            }
        }
        (
            Kind::Choice { .. } | Kind::Size,
            [word @ (TokenTree::Ident(_) | TokenTree::Literal(_))],
        ) => string(value).is_none().then(|| word.to_string()),
        (Kind::List { .. }, [TokenTree::Ident(word)]) => Some(word.to_string()),
        (Kind::List { .. } | Kind::Rectangle, [TokenTree::Group(list)]) => {
            let text: String = flatten(list.stream()).iter().map(TokenTree::to_string).collect();
            Some(text.trim_end_matches(',').into())
        }
        (Kind::Path, _) => is_path(value).then(String::new),
        _ => None,
    }
}

/// `rgb565_le` for `Rgb565Le` or a path to it, so that one fragment serves as type and option.
fn format_of_type(value: &[TokenTree]) -> Option<String> {
    let typed = value.last().filter(|_| is_path(value))?.to_string();
    let format =
        pixel_dsl_core::Format::ALL.iter().find(|format| format!("{format:?}") == typed)?;
    Some(format.name().into())
}

fn describe(row: &Row) -> String {
    row.description()
        + match row.kind {
            Kind::Name | Kind::Text => " literal",
            Kind::Number { .. }
            | Kind::Offset
            | Kind::Character
            | Kind::Seconds
            | Kind::Exponent => ", written as a literal",
            Kind::Color => " in a string",
            Kind::Names => " in `[ ]`",
            Kind::Chars | Kind::Files => ", in `[ ]` if there are several",
            Kind::Rectangle => " in `( )`",
            Kind::Choice { .. } | Kind::Size => " without quotes",
            Kind::List { .. } => " without quotes, in `[ ]` if there are several",
            Kind::Flag | Kind::Path => "",
        }
}
