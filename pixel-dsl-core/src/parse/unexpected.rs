//! Words the error for a token that does not belong, naming the likely cause.

use super::{Parser, Reported};
use crate::parse::lex::{Kind, Token, word_at};
use crate::wording::{NOT_UTF8, quoted};
use crate::{Code, Diagnostic, Rgba, Span};
use alloc::{format, string::String};

/// A mistake that is made throughout a source if at all, and so is reported once.
#[derive(Clone, Copy)]
pub(super) enum Habit {
    Commas,
    NumbersAsCells,
    Fence,
    ForeignComments,
    Quotes,
    Semicolons,
}

impl Parser<'_, '_> {
    /// Reports the current token, where `what` was expected. `hint` serves if no cause is known.
    pub(super) fn unexpected(&mut self, what: &str, hint: &str) -> Reported {
        let habit = match self.current().text.as_bytes() {
            [b'`' | b'~', _, _, ..] => Some(Habit::Fence),
            [b'#'] | [b'#', b' ' | b'\t' | b'#' | b'!', ..] | [b'/', b'*', ..] => {
                Some(Habit::ForeignComments)
            }
            [b'"' | b'\'', ..] => Some(Habit::Quotes),
            [b';'] => Some(Habit::Semicolons),
            [b','] if self.ahead()[0] != Kind::Number => Some(Habit::Commas),
            _ => None,
        };
        match habit {
            Some(habit) => self.habit(habit, what, hint),
            None => self.blame(what, hint),
        }
        Reported
    }

    pub(super) fn habit(&mut self, habit: Habit, what: &str, hint: &str) {
        let bit = 1 << habit as u8;
        if self.habits_reported & bit == 0 {
            self.blame(what, hint);
        }
        self.habits_reported |= bit;
        self.last_fault = Some(self.token.span);
    }

    fn blame(&mut self, what: &str, hint: &str) {
        if self.last_fault.replace(self.token.span) == Some(self.token.span) {
            return;
        }
        let (text, token, span) = (self.text, self.token, self.fault_span());
        self.errors.report(&|| match token.kind {
            Kind::Stray => stray(text, span, hint),
            _ => near_miss(text, token, what).unwrap_or_else(|| {
                let message = format!("expected {what}, found {}", found(text, token));
                let hint = match token.kind {
                    Kind::Op(_) | Kind::Palette | Kind::Sprite if names_something(what) => {
                        "that word is reserved; choose another name"
                    }
                    _ => hint,
                };
                Diagnostic::error(Code::UNEXPECTED, span.into(), &message, hint)
            }),
        });
    }

    pub(super) fn found(&self) -> String {
        found(self.text, self.token)
    }

    /// The current token. The end of the source is shown just after the last token.
    pub(super) fn fault_span(&self) -> Span {
        match self.token.kind {
            Kind::End => Span::new(self.previous.end(), self.previous.end()),
            _ => self.token.span,
        }
    }
}

fn names_something(what: &str) -> bool {
    what.ends_with("name") || what == "a short"
}

fn found(text: &str, token: Token) -> String {
    match token.kind {
        Kind::End => "the end of the source".into(),
        _ => quoted(&text[token.span.range()]),
    }
}

/// A size or a colour that is almost right.
fn near_miss(text: &str, token: Token, what: &str) -> Option<Diagnostic> {
    let start = token.span.start();
    let word = word_at(text, start);
    let with_hash = format!("#{}", text.get(word.range())?.trim_start_matches("0x"));
    let wants_color = what.starts_with("a colour") && !names_something(what);
    let (span, cause, meant) = if what.starts_with("a size") {
        let (length, size) = loose_size(&text[start..])?;
        let cause = "a size is two numbers joined by a lower-case `x`, with no spaces";
        (Span::new(start, start + length), cause, size)
    } else if (wants_color || what.starts_with("a cell")) && Rgba::from_hex(&with_hash).is_some() {
        (word, "a colour starts with `#`", with_hash)
    } else {
        return None;
    };
    let message = format!("expected {what}, found {}", quoted(&text[span.range()]));
    let hint = format!("{cause}: write {}", quoted(&meant));
    Some(
        Diagnostic::error(Code::UNEXPECTED, span.into(), &message, &hint)
            .with_certain_fix(span, &meant),
    )
}

/// Reads `16X16`, `16×16`, `16 x 16` or `16,16`: its length, and the size it stands for.
fn loose_size(text: &str) -> Option<(usize, String)> {
    let after_width = text.trim_start_matches(|c: char| c.is_ascii_digit());
    let height_on = after_width.trim_start_matches([' ', '\t', 'x', 'X', '×', '*', ',']);
    let rest = height_on.trim_start_matches(|c: char| c.is_ascii_digit());
    let width = &text[..text.len() - after_width.len()];
    let height = &height_on[..height_on.len() - rest.len()];
    let is_size = !width.is_empty() && !height.is_empty();
    is_size.then(|| (text.len() - rest.len(), format!("{width}x{height}")))
}

fn stray(text: &str, span: Span, fallback: &str) -> Diagnostic {
    let stray = &text[span.range()];
    let first = stray.chars().next().unwrap_or(' ');
    let before_digit = text[span.end()..].starts_with(|c: char| c.is_ascii_digit());
    let unquoted = stray.trim_matches(['"', '\'']);
    let mut shown = Span::new(span.start(), span.start() + first.len_utf8());
    let mut fix = None;
    let hint = match first {
        '-' if before_digit => "coordinates cannot be negative; shapes are clipped at the edges",
        '-' => "names hold letters, digits and `_`",
        '`' | '~' if stray.len() >= 3 => {
            shown = span;
            "this is a Markdown fence; remove it and the one that closes it"
        }
        '#' if stray[1..].starts_with(|c: char| c.is_ascii_alphanumeric()) => {
            shown = span;
            "a colour has the hex digits 0-9 and a-f, and a comment starts with `//`"
        }
        '#' => {
            fix = Some("//");
            "comments start with `//`; `#` starts a colour, with no space after it"
        }
        '/' => "comments start with `//` and run to the end of the line",
        '"' | '\'' if Rgba::from_hex(unquoted).is_some() => {
            (shown, fix) = (span, Some(unquoted));
            "a colour is quoted only among Rust tokens; remove the quotes"
        }
        '"' | '\'' => "names are written without quotes",
        ';' => {
            fix = Some("");
            "nothing ends an op or an entry; remove the semicolons"
        }
        '\x1b' => "this starts a terminal's colour code; copy the source without them",
        '\u{fffd}' => NOT_UTF8,
        '\u{80}'.. => "outside comments, a source is ASCII",
        _ => fallback,
    };
    let noun = if shown.range().len() > first.len_utf8() { "text" } else { "character" };
    let message = format!("unexpected {noun} {}", quoted(&text[shown.range()]));
    let error = Diagnostic::error(Code::UNKNOWN_CHAR, shown.into(), &message, hint);
    match fix {
        Some(replacement) => error.with_certain_fix(shown, replacement),
        None => error,
    }
}
