//! References to earlier shapes by their number.

use super::cursor::{Parser, word_of};
use crate::syntax::tree::ExprKind;
use crate::syntax::words::Kind;

const ORDINALS: [&str; 10] =
    ["first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth", "tenth"];

/// The next word on the line, and what follows it.
fn next_word(text: &str) -> (&str, &str) {
    let text = text.trim_start_matches([' ', '\t']);
    text.split_at(word_of(text).len())
}

impl Parser<'_> {
    /// `last box`, `first Shape`, `2nd line` or `second last line`, all on one line.
    pub(super) fn nth(&mut self) -> Option<ExprKind> {
        let digits = self.rest().bytes().take_while(u8::is_ascii_digit).count();
        let (digits, rest) = self.rest().split_at(digits);
        let (word, after) = rest.split_at(word_of(rest).len());
        let (number, after) = match (digits, word) {
            ("", "last") => (1, rest),
            ("", _) => (ORDINALS.iter().position(|it| *it == word)? + 1, after),
            (_, "st" | "nd" | "rd" | "th") => (digits.parse().ok()?, after),
            _ => return None,
        };
        let from_end = next_word(after).0 == "last";
        let (name, rest) = next_word(if from_end { next_word(after).1 } else { after });
        let kind = if name == "Shape" { None } else { Some(Kind::named(name)?) };
        self.advance(self.rest().len() - rest.len());
        Some(ExprKind::Nth { kind, number, from_end })
    }
}
