//! Words the error for a token that does not belong, naming the likely cause.

use super::loose::Context;
use super::repair::{extent, repair};
use super::{ErrorReported, Parser};
use crate::parse::lex::{Kind, Token, word_at};
use crate::wording::{NOT_UTF8, quoted};
use crate::{Code, Diagnostic, Fix, Rgba, Span};
use alloc::{format, string::String};

impl Parser<'_, '_> {
    /// Reports the current token, where `what` was expected. `hint` serves if no cause is known.
    pub(super) fn unexpected(&mut self, what: &str, hint: &str) -> ErrorReported {
        let (text, token) = (self.text, self.token);
        let starts_something = matches!(
            what,
            "a cell" | "a cell or an op" | "a colour's long name" | "`palette` or `sprite`"
        );
        let is_missing = token.kind == Kind::End
            || (token.starts_line && !starts_something && token.kind != Kind::Stray);
        let span = if is_missing { self.after_previous() } else { token.span };
        let is_blamed = self.last_fault.replace(token.span) == Some(token.span);
        if is_blamed || span.start() < self.repaired_until {
            return ErrorReported;
        }
        let mut fix = None;
        if span.start() >= self.tried_until {
            let line = extent(text, self.tried_until, span.start());
            self.tried_until = line.end().max(span.end());
            fix = repair(text, line, self.context);
            if fix.is_some() {
                self.repaired_until = line.end();
            }
        }
        if fix.is_none() {
            fix = self.doubled();
        }
        if let Some(habit) = self.habit(what, fix.is_some()) {
            if !self.habits.contains(&habit) {
                self.habits.push(habit);
            } else if !self.errors.is_thorough {
                return ErrorReported;
            }
        }
        self.errors.report(|| {
            let error = match token.kind {
                _ if is_missing => {
                    let end = if token.kind == Kind::End { "source" } else { "line" };
                    let message = format!("expected {what}, found the end of the {end}");
                    let error = Diagnostic::error(Code::UNEXPECTED, span.into(), &message, hint);
                    match token.kind {
                        Kind::Close => error.with_related(token.span, "the block ends here"),
                        _ => error,
                    }
                }
                Kind::Stray => stray(text, span, what, hint),
                _ => near_miss(text, token, what)
                    .unwrap_or_else(|| misplaced(text, token, what, hint)),
            };
            match &fix {
                Some(fix) if token.kind == Kind::Stray || error.fix().is_none() => {
                    with_repair(&error, fix)
                }
                _ => error,
            }
        });
        ErrorReported
    }

    /// Removes a keyword or a brace that repeats the one before.
    fn doubled(&self) -> Option<Fix> {
        let Token { kind, span, starts_line } = self.token;
        let is_fixed_text =
            matches!(kind, Kind::Op(_) | Kind::Palette | Kind::Sprite | Kind::Open | Kind::Close);
        let repeats = self.text[self.previous.range()] == self.text[span.range()];
        // `sprite sprite 1x1` has a reserved name, and `rect` above `rect` is unfinished.
        let is_brace = matches!(kind, Kind::Open | Kind::Close);
        let is_name = matches!(self.ahead()[0], Kind::Size | Kind::Open);
        (is_fixed_text && repeats && (is_brace || !(starts_line || is_name))).then(|| Fix {
            span,
            replacement: String::new(),
            is_certain: true,
        })
    }

    /// Names the mistake at the current token, if it is of a kind that is made throughout.
    fn habit(&self, what: &str, is_repaired: bool) -> Option<String> {
        let name = match (self.token.kind, &self.text.as_bytes()[self.token.span.start()..]) {
            (_, [b'-', b'0'..=b'9', ..]) => return None,
            (Kind::Stray, [b'#', b'0'..=b'9' | b'A'..=b'Z' | b'a'..=b'z', ..]) => return None,
            (_, [b'(' | b')' | b'[' | b']', ..]) => "brackets",
            (Kind::Stray, [0x80..=0xff, ..]) => "not ASCII",
            (Kind::Stray | Kind::Comma | Kind::Equals, _) => &self.current().text[..1],
            (Kind::Number | Kind::Size, _) if what == "a short name" => "numbers as cells",
            (Kind::Number | Kind::Size, _) if what.starts_with("a cell") => "numbers as cells",
            _ if is_repaired && self.context != Context::Source => what,
            _ => return None,
        };
        Some(name.into())
    }

    pub(super) fn found(&self) -> String {
        found(self.text, self.token)
    }

    /// Where something that is missing belongs.
    pub(super) fn after_previous(&self) -> Span {
        Span::new(self.previous.end(), self.previous.end())
    }
}

/// The error with the repaired line as its fix, and in its hint.
fn with_repair(error: &Diagnostic, Fix { span, replacement, is_certain }: &Fix) -> Diagnostic {
    let hint = match replacement.char_indices().nth(72) {
        _ if replacement.is_empty() => format!("{}; here, remove it", error.hint()),
        Some((cut, _)) => format!("{}; here, `{}...`", error.hint(), &replacement[..cut]),
        None => format!("{}; here, `{replacement}`", error.hint()),
    };
    Diagnostic::error(error.code(), error.origin(), error.message(), &hint)
        .with_fix(*span, replacement)
        .certain_if(*is_certain)
}

const SHORT: &str = "a short name starts with a letter or `_`, and goes on with those or digits";

fn misplaced(text: &str, token: Token, what: &str, hint: &str) -> Diagnostic {
    let message = format!("expected {what}, found {}", found(text, token));
    let hint = match token.kind {
        Kind::Op(_) | Kind::Palette | Kind::Sprite if names_something(what) => {
            "that word is reserved; choose another name"
        }
        Kind::Number | Kind::Size | Kind::Dot | Kind::Slash if what == "a short name" => SHORT,
        _ => hint,
    };
    Diagnostic::error(Code::UNEXPECTED, token.span.into(), &message, hint)
}

fn names_something(what: &str) -> bool {
    what.ends_with("name")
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
    // `100` may be a number, and `0x` with eight digits may have its alpha first.
    let is_certain = !meant.starts_with('#') || meant.len() == 7;
    let error = Diagnostic::error(Code::UNEXPECTED, span.into(), &message, &hint);
    Some(error.with_fix(span, &meant).certain_if(is_certain))
}

/// Reads `16X16`, `16×16`, `16 x 16` or `16,16`: its length, and the size it stands for.
fn loose_size(text: &str) -> Option<(usize, String)> {
    let after_digits = |text| str::trim_start_matches(text, |c: char| c.is_ascii_digit());
    let after_width = after_digits(text);
    let height_on = after_width.trim_start_matches([' ', '\t', 'x', 'X', '×', '*', ',']);
    let rest = after_digits(height_on);
    let width = &text[..text.len() - after_width.len()];
    let height = &height_on[..height_on.len() - rest.len()];
    let is_size = !width.is_empty() && !height.is_empty();
    is_size.then(|| (text.len() - rest.len(), format!("{width}x{height}")))
}

fn stray(text: &str, span: Span, what: &str, fallback: &str) -> Diagnostic {
    let stray = &text[span.range()];
    let first = stray.chars().next().unwrap_or(' ');
    let before_digit = text[span.end()..].starts_with(|c: char| c.is_ascii_digit());
    let unquoted = stray.trim_matches(['"', '\'']);
    let mut shown = Span::new(span.start(), span.start() + first.len_utf8());
    let mut fix = None;
    let hint = match first {
        '!' | '#'..='&' | '*' | '+' | '?' | '@' | '^' | '~' if what == "a short name" => SHORT,
        '-' if what.starts_with("a cell") && !before_digit => "a transparent cell is `.`",
        '-' if before_digit => "coordinates cannot be negative; shapes are clipped at the edges",
        '-' if !what.contains("coordinate") => "names hold letters, digits and `_`",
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
        ';' => "nothing ends an op or an entry; remove the semicolons",
        '\x1b' => "this starts a terminal's colour code; copy the source without them",
        '\u{fffd}' => NOT_UTF8,
        '\u{80}'.. => "outside comments, a source is ASCII",
        _ => fallback,
    };
    let noun = if shown.range().len() > first.len_utf8() { "text" } else { "character" };
    let message = format!("unexpected {noun} {}", quoted(&text[shown.range()]));
    let error = Diagnostic::error(Code::UNKNOWN_CHAR, shown.into(), &message, hint);
    match fix {
        Some(replacement) => error.with_fix(shown, replacement),
        None => error,
    }
}
