//! Small questions about tokens.

use proc_macro::{Delimiter, TokenStream, TokenTree};
use syn::parse::Parser;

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

pub(crate) fn between_commas(tokens: &[TokenTree]) -> impl Iterator<Item = &[TokenTree]> {
    tokens.split(|token| is_punct(token, ','))
}

/// The items of a list in brackets, or else the one value.
pub(crate) fn items(value: &[TokenTree]) -> Vec<Vec<TokenTree>> {
    match value {
        [TokenTree::Group(list)] if list.delimiter() == Delimiter::Bracket => {
            between_commas(&flatten(list.stream()))
                .filter(|it| !it.is_empty())
                .map(<[_]>::to_vec)
                .collect()
        }
        _ => vec![value.to_vec()],
    }
}

pub(crate) fn is_group(token: &TokenTree, delimiter: Delimiter) -> bool {
    matches!(token, TokenTree::Group(group) if group.delimiter() == delimiter)
}

pub(crate) fn is_punct(token: &TokenTree, c: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == c)
}

/// Reads all of `tokens` with one of syn's parsers. That copies every token, so it is not for
/// inline sprites.
pub(crate) fn parse_with<P: Parser>(parser: P, tokens: &[TokenTree]) -> Option<P::Output> {
    parser.parse(tokens.iter().cloned().collect()).ok()
}

/// The meaning of a lone literal.
pub(crate) fn literal(tokens: &[TokenTree]) -> Option<syn::Lit> {
    let [token @ TokenTree::Literal(_)] = tokens else { return None };
    match proc_macro2::TokenStream::from(TokenStream::from(token.clone())).into_iter().next()? {
        proc_macro2::TokenTree::Literal(literal) => Some(syn::Lit::new(literal)),
        _ => None,
    }
}

/// The value of a lone string literal.
pub(crate) fn string(tokens: &[TokenTree]) -> Option<String> {
    let [TokenTree::Literal(written)] = tokens else { return None };
    // Every path comes this way, and syn is slow when it is not optimised.
    if let Some(text) = written.to_string().strip_prefix('"').and_then(|it| it.strip_suffix('"'))
        && !text.contains('\\')
    {
        return Some(text.into());
    }
    match literal(tokens)? {
        syn::Lit::Str(text) if text.suffix().is_empty() => Some(text.value()),
        _ => None,
    }
}

pub(crate) fn is_path(tokens: &[TokenTree]) -> bool {
    parse_with(syn::Path::parse_mod_style, tokens).is_some()
}
