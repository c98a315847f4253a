//! Small questions about tokens.

use proc_macro::{Delimiter, Group, TokenStream, TokenTree};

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

pub(crate) fn is_group(token: &TokenTree, delimiter: Delimiter) -> bool {
    matches!(token, TokenTree::Group(group) if group.delimiter() == delimiter)
}

pub(crate) fn is_punct(token: &TokenTree, c: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == c)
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
    match literal(tokens)? {
        syn::Lit::Str(text) if text.suffix().is_empty() => Some(text.value()),
        _ => None,
    }
}

pub(crate) fn is_doc(group: &Group) -> bool {
    group.delimiter() == Delimiter::Bracket
        && flatten(group.stream()).first().is_some_and(|name| name.to_string() == "doc")
}

pub(crate) fn is_path(tokens: &[TokenTree]) -> bool {
    let symbol = |token: &TokenTree| match token {
        TokenTree::Ident(_) => 'a',
        TokenTree::Punct(punct) => punct.as_char(),
        _ => '?',
    };
    let shape: String = tokens.iter().map(symbol).collect();
    shape.strip_prefix("::").unwrap_or(&shape).split("::").all(|segment| segment == "a")
}
