//! Splits a call into its source and its options.

mod chars;
pub(crate) mod inline;
pub(crate) mod options;
pub(crate) mod path;
mod slips;
pub(crate) mod tokens;

use crate::fault::{self, Fault, Place};
use options::Options;
use pixel_dsl_pipeline::Language;
use proc_macro::{Delimiter, Span, TokenStream, TokenTree};
use syn::parse::{Parse, ParseStream};
use syn::{Attribute, Macro, Visibility};
use tokens::{between_commas, flatten, is_group, is_punct, parse_with, string};

/// What a macro takes as its source.
#[derive(Clone, Copy, PartialEq)]
#[cfg_attr(not(any(feature = "pikchr", feature = "picjs")), expect(dead_code))]
pub(crate) enum SourceKind {
    TokensOrString,
    String,
    File,
}

#[derive(Clone)]
pub(crate) enum SourceArgument {
    /// The tokens, and what to underline for the source as a whole.
    Tokens(Vec<TokenTree>, Span),
    String(String, Span),
    /// A string or a macro call, and any options of its own.
    Path(Vec<TokenTree>, Option<Box<Options>>),
}

/// `ATTRIBUTES VISIBILITY mod NAME`.
#[derive(Clone)]
pub(crate) struct Header {
    pub(crate) tokens: TokenStream,
    pub(crate) is_documented: bool,
}

#[derive(Clone)]
pub(crate) struct Call {
    pub(crate) header: Option<Header>,
    /// Empty after a fault.
    pub(crate) sources: Vec<SourceArgument>,
    pub(crate) options: Options,
    /// That of the macro.
    pub(crate) language: Language,
    pub(crate) faults: Vec<Fault>,
}

impl Call {
    /// Faulty options take their defaults, so the source is still checked.
    pub(crate) fn parse(input: TokenStream, kind: SourceKind, language: Language) -> Self {
        let (sources, options, faults) = Default::default();
        let (mut call, tokens) =
            (Self { header: None, sources, options, language, faults }, flatten(input));
        let source = match header(&tokens) {
            Some((header, rest)) => {
                call.header = Some(header);
                rest.and_then(|rest| call.arguments(rest, kind))
            }
            None => match (tokens.first(), kind) {
                (Some(TokenTree::Group(_) | TokenTree::Literal(_)), _)
                | (_, SourceKind::String | SourceKind::File) => call.arguments(&tokens, kind),
                _ => bare(tokens).map(|source| vec![source]),
            },
        };
        call.sources = source.map_err(|fault| call.faults.push(fault)).unwrap_or_default();
        call
    }

    /// The warnings about the values of its options and of its entries', unless those allow them.
    pub(crate) fn slips(&self) -> Vec<Fault> {
        let entries = self.sources.iter().filter_map(|source| match source {
            SourceArgument::Path(_, own) => own.as_deref(),
            SourceArgument::Tokens(..) | SourceArgument::String(..) => None,
        });
        let mut slips = Vec::new();
        for own in entries.chain([&self.options]) {
            let is_allowed =
                |it: &&Fault| own.settings.allows(it.code) || self.options.settings.allows(it.code);
            slips.extend(own.slips.iter().filter(|it| !is_allowed(it)).cloned());
        }
        slips
    }

    fn arguments(
        &mut self,
        tokens: &[TokenTree],
        kind: SourceKind,
    ) -> Result<Vec<SourceArgument>, Fault> {
        let (language, faults) = (self.language, &mut self.faults);
        let mut arguments = between_commas(tokens);
        let source = sources(arguments.next().unwrap_or_default(), kind, language, faults)?;
        self.options.add_all(arguments, language, faults);
        Ok(source)
    }
}

/// The header and what follows its comma, if the call starts with one.
fn header(tokens: &[TokenTree]) -> Option<(Header, Result<&[TokenTree], Fault>)> {
    // A bare source has braces before any `mod`, and may be long.
    let mut start = tokens.iter().take_while(|it| !is_group(it, Delimiter::Brace));
    let keyword =
        start.position(|it| matches!(it, TokenTree::Ident(word) if word.to_string() == "mod"))?;
    let attributes_and_visibility = |input: ParseStream<'_>| {
        Ok((input.call(Attribute::parse_outer)?, input.parse::<Visibility>()?))
    };
    let (attributes, _) = parse_with(attributes_and_visibility, &tokens[..keyword])?;
    let is_documented = attributes.iter().any(|it| it.path().is_ident("doc"));
    let rest = &tokens[keyword..];
    let after = match rest {
        [_, TokenTree::Ident(_), comma, after @ ..] if is_punct(comma, ',') => Ok(after),
        _ => {
            let hint = "write it like `pub mod art, \"art/all.pix\"`";
            let place = Place::of(&rest[..rest.len().min(2)]);
            Err(Fault::new(place, fault::SYNTAX, "expected a name and a comma after `mod`", hint))
        }
    };
    let tokens = match rest {
        [_, TokenTree::Ident(_), ..] => tokens[..keyword + 2].iter().cloned().collect(),
        _ => quote::quote!(mod __unnamed).into(),
    };
    Some((Header { tokens, is_documented }, after))
}

/// `pix! { sprite ... }`, which has no room for options.
fn bare(tokens: Vec<TokenTree>) -> Result<SourceArgument, Fault> {
    for (at, pair) in tokens.windows(2).enumerate() {
        if matches!(pair[0], TokenTree::Group(_)) && is_punct(&pair[1], ',') {
            // `sprite = "name"` is an option, and `sprite name` a declaration.
            if let [] | [TokenTree::Ident(_), TokenTree::Ident(_), ..] = &tokens[at + 2..] {
                let message = "declarations are not separated by commas";
                return Err(Fault::new(
                    pair[1].span().into(),
                    fault::SYNTAX,
                    message,
                    "remove the `,`",
                ));
            }
            let hint = "put the source in braces of its own: `pix!({ sprite ... }, scale = 2)`";
            let place = Place::of(&tokens[at + 1..]);
            return Err(Fault::new(place, fault::SYNTAX, "a bare source takes no options", hint));
        }
    }
    if matches!(&tokens[..], [TokenTree::Ident(_), bang, TokenTree::Group(_), ..] if is_punct(bang, '!'))
    {
        let hint = "write the source in the call, or read a file with `include_pix!(\"path\")`";
        return Err(Fault::new(
            Place::of(&tokens),
            fault::SYNTAX,
            "the source cannot be a macro call",
            hint,
        ));
    }
    Ok(SourceArgument::Tokens(tokens, Span::call_site()))
}

/// One source, or the paths of a list.
fn sources(
    tokens: &[TokenTree],
    kind: SourceKind,
    language: Language,
    faults: &mut Vec<Fault>,
) -> Result<Vec<SourceArgument>, Fault> {
    let list = match tokens {
        [TokenTree::Group(list)] if list.delimiter() == Delimiter::Bracket => list,
        _ => return Ok(vec![source(tokens, kind)?]),
    };
    let refuse = |message, hint| Fault::new(Place::of(tokens), fault::SYNTAX, message, hint);
    if kind != SourceKind::File {
        return Err(refuse("only files can be listed", "read them with `include_pix!([...])`"));
    }
    let listed = flatten(list.stream());
    let mut paths = Vec::new();
    for entry in between_commas(&listed).filter(|entry| !entry.is_empty()) {
        paths.push(match entry {
            [TokenTree::Group(group)] if group.delimiter() == Delimiter::Parenthesis => {
                let tokens = flatten(group.stream());
                let mut parts = between_commas(&tokens);
                let mut path = source(parts.next().unwrap_or_default(), kind)?;
                if let SourceArgument::Path(_, options) = &mut path {
                    options.insert(Box::new(Options::of_entry())).add_all(parts, language, faults);
                }
                path
            }
            _ => source(entry, kind)?,
        });
    }
    if paths.is_empty() {
        return Err(refuse("the list names no file", "write it like `[\"a.pix\", \"b.png\"]`"));
    }
    Ok(paths)
}

fn source(tokens: &[TokenTree], kind: SourceKind) -> Result<SourceArgument, Fault> {
    // A macro call ends with the group after its `!`.
    let call =
        tokens.iter().position(|it| is_punct(it, '!')).and_then(|bang| tokens.get(..bang + 2));
    let call = call.filter(|it| kind == SourceKind::File && parse_with(Macro::parse, it).is_some());
    let (first, rest) = tokens.split_at(call.map_or(tokens.len().min(1), <[_]>::len));
    let source = match (first, string(first), kind) {
        ([_], Some(_), SourceKind::File) | ([_, _, ..], ..) => {
            SourceArgument::Path(first.to_vec(), None)
        }
        ([token], Some(text), _) => SourceArgument::String(text, token.span()),
        ([TokenTree::Group(group)], _, SourceKind::TokensOrString)
            if group.delimiter() == Delimiter::Brace =>
        {
            SourceArgument::Tokens(flatten(group.stream()), group.span())
        }
        _ => {
            let (message, hint) = match kind {
                SourceKind::TokensOrString => (
                    "expected a source in braces or in a string",
                    "write `pix!({ sprite dot 1x1 { #000 } })`",
                ),
                SourceKind::String => (
                    "expected a source in a string",
                    "a raw string can hold quotes: `r#\"box \"hello\"\"#`",
                ),
                SourceKind::File if tokens.iter().any(|it| is_group(it, Delimiter::Brace)) => (
                    "expected a path, not source",
                    "give source to `pix!`, and a path to `include_pix!`",
                ),
                SourceKind::File => (
                    "expected a path in a string literal",
                    "write `\"art/hero.pix\"`, or build it with `concat!`, `env!` and `stringify!`; a macro \
                     cannot read a constant or a variable",
                ),
            };
            return Err(Fault::new(Place::of(tokens), fault::SYNTAX, message, hint));
        }
    };
    if !rest.is_empty() {
        let hint = "commas separate the paths of a list, and the options after the source";
        return Err(Fault::new(
            Place::of(rest),
            fault::SYNTAX,
            "expected `,` after the source",
            hint,
        ));
    }
    Ok(source)
}
