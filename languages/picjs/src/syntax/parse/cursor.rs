//! The place in the text. There is no lexer, as what a character means depends on where it stands.

use crate::fault::{Outcome, SYNTAX, fail};
use pixel_dsl_core::Span;
use pixel_dsl_core::wording::quoted;
use pixel_dsl_scene::budget::{MAX_TOKENS, check_count, check_depth};
use std::collections::BTreeSet;

/// Each `else if` and each `.name` is a level, so this is deeper than other languages allow.
const MAX_NESTING: usize = 200;

pub(super) struct Parser<'a> {
    pub(super) source: &'a str,
    /// The start of the next token.
    pub(super) at: usize,
    /// The end of the one before it.
    pub(super) last_end: usize,
    pub(super) depth: usize,
    nodes: usize,
    /// The names assigned or taken as parameters so far. They tell the variable in `right step`
    /// from the option.
    pub(super) variables: BTreeSet<&'a str>,
}

/// A place that the parser can go back to.
#[derive(Clone, Copy)]
pub(super) struct Checkpoint {
    at: usize,
    last_end: usize,
    depth: usize,
}

pub(super) fn is_word_char(c: char) -> bool {
    c.is_alphanumeric() || c == '_' || c == '$' || is_mark_or_joiner(c)
}

/// The standard library cannot tell these, so whole scripts that have marks are let in.
fn is_mark_or_joiner(c: char) -> bool {
    matches!(c,
        '\u{300}'..='\u{36f}' | '\u{483}'..='\u{167f}' | '\u{1681}'..='\u{1dff}'
        | '\u{200c}' | '\u{200d}' | '\u{203f}' | '\u{2040}' | '\u{2054}' | '\u{20d0}'..='\u{20ff}'
        | '\u{302a}'..='\u{302f}' | '\u{3099}' | '\u{309a}' | '\u{a66f}'..='\u{abff}'
        | '\u{fe00}'..='\u{fe0f}' | '\u{fe20}'..='\u{fe2f}' | '\u{fe33}' | '\u{fe34}'
        | '\u{fe4d}'..='\u{fe4f}' | '\u{ff3f}')
}

/// The identifier that `text` starts with, or nothing.
pub(super) fn word_of(text: &str) -> &str {
    let length = if text.starts_with(|c: char| c.is_ascii_digit()) {
        0
    } else {
        text.find(|c| !is_word_char(c)).unwrap_or(text.len())
    };
    &text[..length]
}

/// `text` without the space and comments at its start.
pub(super) fn after_space(mut text: &str) -> &str {
    loop {
        text = text
            .trim_start_matches(|c: char| c.is_whitespace() || c == '\u{feff}' || c == '\u{200b}');
        if !text.starts_with("//") {
            return text;
        }
        text = text.trim_start_matches(|c| c != '\n' && c != '\r');
    }
}

/// Whether `text` starts with `=`, `+=` or the like.
pub(super) fn starts_assignment(text: &str) -> bool {
    let text = text.strip_prefix(['+', '-', '*', '/', '%']).unwrap_or(text);
    text.starts_with('=') && !text.starts_with("==") && !text.starts_with("=>")
}

impl<'a> Parser<'a> {
    pub(super) fn new(source: &'a str) -> Self {
        Self {
            source,
            at: source.len() - after_space(source).len(),
            last_end: 0,
            depth: 0,
            nodes: 0,
            variables: BTreeSet::new(),
        }
    }

    pub(super) fn rest(&self) -> &'a str {
        &self.source[self.at..]
    }

    pub(super) fn word(&self) -> &'a str {
        word_of(self.rest())
    }

    /// Takes a token of this many bytes, and the space after it.
    pub(super) fn advance(&mut self, length: usize) -> &'a str {
        let token = &self.rest()[..length];
        self.last_end = self.at + length;
        self.at = self.source.len() - after_space(&self.source[self.last_end..]).len();
        token
    }

    pub(super) fn take_word(&mut self) -> &'a str {
        self.advance(self.word().len())
    }

    /// Takes this symbol or whole word, if it is next.
    pub(super) fn eat(&mut self, token: &str) -> bool {
        let is_there = if token.starts_with(is_word_char) {
            self.word() == token
        } else {
            self.rest().starts_with(token)
        };
        if is_there {
            self.advance(token.len());
        }
        is_there
    }

    pub(super) fn expect(&mut self, token: &str, hint: &str) -> Outcome {
        if self.eat(token) { Ok(()) } else { self.unexpected(&format!("`{token}`"), hint) }
    }

    /// What `parse` finds. If that is nothing or a fault, it has taken nothing. Its nodes still
    /// count, which bounds the work of attempts within attempts.
    pub(super) fn attempt<T>(
        &mut self,
        parse: impl FnOnce(&mut Self) -> Outcome<Option<T>>,
    ) -> Option<T> {
        let before = self.mark();
        let found = parse(self).ok().flatten();
        if found.is_none() {
            self.go_to(before);
        }
        found
    }

    pub(super) fn mark(&self) -> Checkpoint {
        Checkpoint { at: self.at, last_end: self.last_end, depth: self.depth }
    }

    pub(super) fn go_to(&mut self, mark: Checkpoint) {
        self.at = mark.at;
        self.last_end = mark.last_end;
        self.depth = mark.depth;
    }

    /// Whether the next word is the name of a variable so far, or is called.
    pub(super) fn names_variable(&self) -> bool {
        self.variables.contains(self.word()) || self.rest()[self.word().len()..].starts_with('(')
    }

    /// Whether the next word belongs to what is before it: on a new line, a variable does not.
    pub(super) fn continues(&self) -> bool {
        self.is_on_same_line() || !self.names_variable()
    }

    /// What follows the next word on its line.
    pub(super) fn after_word(&self) -> &'a str {
        self.rest()[self.word().len()..].trim_start_matches([' ', '\t'])
    }

    pub(super) fn touches(&self) -> bool {
        self.at == self.last_end
    }

    pub(super) fn is_on_same_line(&self) -> bool {
        !self.source[self.last_end..self.at].contains(['\n', '\r'])
    }

    /// The name in a `.name` that is next.
    pub(super) fn dotted(&self) -> Option<&'a str> {
        self.rest().strip_prefix('.').map(word_of).filter(|name| !name.is_empty())
    }

    pub(super) fn take_dotted(&mut self) -> Option<&'a str> {
        self.dotted().map(|name| &self.advance(name.len() + 1)[1..])
    }

    /// The next word, unless what follows shows it to be a variable at the start of a statement.
    pub(super) fn keyword(&self) -> &'a str {
        let (word, after) = (self.word(), &self.rest()[self.word().len()..]);
        let is_accessed = after.starts_with('[')
            || after.strip_prefix('.').is_some_and(|it| !word_of(it).is_empty());
        let next = after_space(after);
        if is_accessed || starts_assignment(next) || next.starts_with("=>") { "" } else { word }
    }

    pub(super) fn since(&self, start: usize) -> Span {
        Span::new(start, self.last_end.max(start))
    }

    pub(super) fn unexpected<T>(&self, wanted: &str, hint: &str) -> Outcome<T> {
        let Some(first) = self.rest().chars().next() else {
            let message = format!("expected {wanted}, found the end of the source");
            return fail(SYNTAX, Span::new(self.last_end, self.last_end), &message, hint);
        };
        let length = self.rest().find(|c| !is_word_char(c)).unwrap_or(self.rest().len());
        let found = &self.rest()[..length.max(first.len_utf8())];
        let hint = match first {
            '#' => "comments start with `//`, and a colour has 3, 4, 6 or 8 hex digits",
            '`' => "if this is a Markdown fence, remove it",
            '“' | '”' => "strings take straight quotes",
            _ => hint,
        };
        fail(
            SYNTAX,
            Span::new(self.at, self.at + found.len()),
            &format!("expected {wanted}, found {}", quoted(found)),
            hint,
        )
    }

    pub(super) fn count_node(&mut self) -> Outcome {
        self.nodes += 1;
        check_count(self.nodes, MAX_TOKENS, "token", self.since(self.at))
    }

    pub(super) fn descend(&mut self) -> Outcome {
        self.depth += 1;
        self.count_node().and(check_depth(self.depth, MAX_NESTING, self.since(self.at)))
    }
}
