//! The value of the option `chars`: strings, characters and ranges of characters.

use super::tokens::{is_punct, items, literal};
use crate::fault::Place;
use pixel_dsl_pipeline::CharItem;
use proc_macro::TokenTree;
use syn::Lit;

/// Each character or range, with the tokens that it stands in.
pub(super) fn parse(value: &[TokenTree]) -> Option<Vec<(CharItem, Place)>> {
    let mut all = Vec::new();
    for tokens in items(value) {
        let found = match (literal(&tokens), &tokens[..]) {
            (Some(Lit::Str(text)), _) => text.value().chars().map(CharItem::Named).collect(),
            (Some(Lit::Char(letter)), _) => vec![CharItem::Named(letter.value())],
            (_, [first, between @ .., last]) => {
                vec![range(character(first)?, between, character(last)?)?]
            }
            _ => return None,
        };
        all.extend(found.into_iter().map(|it| (it, Place::of(&tokens))));
    }
    Some(all)
}

fn character(token: &TokenTree) -> Option<char> {
    if let Lit::Char(letter) = literal(std::slice::from_ref(token))? {
        Some(letter.value())
    } else {
        None
    }
}

fn range(first: char, operator: &[TokenTree], end: char) -> Option<CharItem> {
    let is = |text: &str| {
        operator.len() == text.len()
            && operator.iter().zip(text.chars()).all(|(it, c)| is_punct(it, c))
    };
    let last = if is("..") { (first..end).next_back()? } else { is("..=").then_some(end)? };
    Some(CharItem::Range(first..=last))
}
