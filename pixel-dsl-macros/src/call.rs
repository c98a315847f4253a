//! Splits a call into its source and its options.

use crate::fault::{self, Fault, Place};
use crate::options::Options;
use proc_macro::{Delimiter, Span, TokenStream, TokenTree};

/// What a macro takes as its source.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum SourceKind {
    TokensOrString,
    File,
}

pub(crate) enum SourceArgument {
    /// The tokens, and what to underline for the source as a whole.
    Tokens(Vec<TokenTree>, Span),
    String(String, Span),
    Path(String, Span),
}

pub(crate) struct Call {
    pub(crate) source: SourceArgument,
    pub(crate) options: Options,
}

impl Call {
    /// Faulty options go to `faults` and take their defaults, so the source is still checked.
    pub(crate) fn parse(
        input: TokenStream,
        kind: SourceKind,
        faults: &mut Vec<Fault>,
    ) -> Result<Self, Fault> {
        let tokens = flatten(input);
        let is_bare = !matches!(tokens.first(), Some(TokenTree::Group(_) | TokenTree::Literal(_)));
        if kind == SourceKind::TokensOrString && is_bare {
            return bare(tokens);
        }
        let mut arguments = tokens.split(|token| is_punct(token, ','));
        let source = source(arguments.next().unwrap_or_default(), kind)?;
        let mut options = Options::default();
        for option in arguments.filter(|tokens| !tokens.is_empty()) {
            faults.extend(options.add(option).err());
        }
        options.check_together(faults);
        Ok(Self { source, options })
    }
}

/// `pix! { sprite ... }`, which has no room for options.
fn bare(tokens: Vec<TokenTree>) -> Result<Call, Fault> {
    for (at, pair) in tokens.windows(2).enumerate() {
        if matches!(pair[0], TokenTree::Group(_)) && is_punct(&pair[1], ',') {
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
    let source = SourceArgument::Tokens(tokens, Span::call_site());
    Ok(Call { source, options: Options::default() })
}

fn source(tokens: &[TokenTree], kind: SourceKind) -> Result<SourceArgument, Fault> {
    let (first, rest) = tokens.split_at(tokens.len().min(1));
    let source = match (first, string(first), kind) {
        ([token], Some(path), SourceKind::File) => SourceArgument::Path(path, token.span()),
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
                SourceKind::File => (
                    "expected a path in a string literal",
                    "write `\"art/hero.pix\"`, or `\"$OUT_DIR/hero.pix\"` in place of `concat!` and `env!`",
                ),
            };
            return Err(Fault::new(Place::of(tokens), fault::SYNTAX, message, hint));
        }
    };
    if !rest.is_empty() {
        let hint = "options follow the source, separated by commas";
        return Err(Fault::new(
            Place::of(rest),
            fault::SYNTAX,
            "expected `,` after the source",
            hint,
        ));
    }
    Ok(source)
}

/// Opens the invisible groups that `macro_rules!` puts around its fragments.
pub(crate) fn flatten(stream: TokenStream) -> Vec<TokenTree> {
    let mut tokens = Vec::new();
    for token in stream {
        match token {
            TokenTree::Group(group) if group.delimiter() == Delimiter::None => {
                tokens.append(&mut flatten(group.stream()));
            }
            token => tokens.push(token),
        }
    }
    tokens
}

pub(crate) fn is_punct(token: &TokenTree, c: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == c)
}

/// The value of a lone string literal.
pub(crate) fn string(tokens: &[TokenTree]) -> Option<String> {
    let [literal @ TokenTree::Literal(_)] = tokens else { return None };
    let literal: syn::LitStr = syn::parse(literal.clone().into()).ok()?;
    literal.suffix().is_empty().then(|| literal.value())
}
