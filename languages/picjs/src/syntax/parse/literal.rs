//! Numbers, colours and strings.

use super::cursor::{Parser, is_word_char, word_of};
use crate::fault::{Outcome, SYNTAX, fail};
use crate::syntax::literal::{FONT_SIZE, Literal, check_string_length};
use crate::syntax::tree::{Expr, ExprKind};
use pixel_dsl_core::wording::NOT_UTF8;
use pixel_dsl_core::{Rgba, Span};

/// The number that `text` starts with, and what follows it. `1..3` and `2.times` keep their dots.
pub(super) fn number_of(text: &str) -> Option<(f64, &str)> {
    let bytes = text.as_bytes();
    let digits =
        |from: usize| from + bytes[from..].iter().take_while(|byte| byte.is_ascii_digit()).count();
    let mut end = digits(0);
    if let [b'.', b'0'..=b'9', ..] = bytes[end..] {
        end = digits(end + 1);
    }
    if let [b'e' | b'E', b'0'..=b'9', ..] | [b'e' | b'E', b'+' | b'-', b'0'..=b'9', ..] =
        bytes[end..]
    {
        end = if end > 0 { digits(end + 2) } else { 0 };
    }
    Some((text[..end].parse().ok()?, &text[end..]))
}

/// A CSS unit in inches. Those of the viewport measure the empty page, which is 10 by 7.
pub(super) fn unit(name: &str) -> Option<f64> {
    Some(match name {
        "in" => 1.0,
        "pt" => 1.0 / 72.0,
        "px" => 1.0 / 96.0,
        "pc" => 1.0 / 6.0,
        "cm" => 1.0 / 2.54,
        "mm" => 1.0 / 25.4,
        "Q" => 1.0 / 101.6,
        "em" | "rem" => FONT_SIZE,
        "ex" | "ch" => FONT_SIZE / 2.0,
        "lh" => FONT_SIZE * 1.2,
        "vw" | "vmax" => 0.1,
        "vh" | "vmin" => 0.07,
        _ => return None,
    })
}

impl Parser<'_> {
    pub(super) fn constant(&self, value: impl Into<Literal>, start: usize) -> Expr {
        self.made(ExprKind::Literal(value.into()), start)
    }

    pub(super) fn literal(&mut self) -> Outcome<Option<ExprKind>> {
        let (rest, start) = (self.rest(), self.at);
        let (value, length) = if let Some((number, after)) = number_of(rest) {
            let (number, suffix) = match unit(word_of(after)) {
                Some(unit) => (number * unit, word_of(after).len()),
                None if after.starts_with('%') => (number / 100.0, 1),
                None => (number, 0),
            };
            (Literal::Number(number), rest.len() - after.len() + suffix)
        } else if let Some(digits) = rest.strip_prefix('#') {
            let length = 1 + digits.find(|c| !is_word_char(c)).unwrap_or(digits.len());
            let Some(color) = Rgba::from_hex(&rest[..length]) else { return Ok(None) };
            (Literal::Color(color), length)
        } else if self.eat("~#{") {
            let name = self.expr()?;
            return self.expect("}", "write `~#{name}`").map(|()| Some(ExprKind::Color(name)));
        } else if let Some(name) =
            rest.strip_prefix('~').map(word_of).filter(|name| !name.is_empty())
        {
            self.advance(name.len() + 1);
            return Ok(Some(ExprKind::Color(self.constant(name, start))));
        } else {
            return self.string();
        };
        self.advance(length);
        Ok(Some(ExprKind::Literal(value)))
    }

    pub(super) fn string(&mut self) -> Outcome<Option<ExprKind>> {
        let start = self.at;
        let Some(quote) =
            ["\"\"\"", "'''", "\"", "'"].into_iter().find(|quote| self.rest().starts_with(quote))
        else {
            return Ok(None);
        };
        let (has_escapes, has_values) = (quote.len() == 1, quote.starts_with('"'));
        let (mut parts, mut text) = (Vec::new(), String::new());
        self.at += quote.len();
        while !self.rest().starts_with(quote) {
            let rest = self.rest();
            let (c, length) = match rest.chars().next() {
                None => {
                    let span = Span::new(start, start + quote.len());
                    return fail(
                        SYNTAX,
                        span,
                        "this string never ends",
                        &format!("close it with `{quote}`"),
                    );
                }
                Some('#') if has_values && rest.starts_with("#{") => {
                    self.advance(2);
                    parts.extend([
                        self.constant(std::mem::take(&mut text).as_str(), start),
                        self.expr()?,
                    ]);
                    if !self.rest().starts_with('}') {
                        return self.unexpected("`}`", "write `#{value}`, or `##` for a `#`");
                    }
                    self.at += 1;
                    continue;
                }
                Some('#') if has_values && rest.starts_with("##") => ('#', 2),
                Some('\\') if has_escapes && rest[1..].starts_with(['\n', '\r']) => {
                    self.at += if rest[1..].starts_with("\r\n") { 3 } else { 2 };
                    continue;
                }
                Some('\\') if has_escapes && rest.len() > 1 => self.escape()?,
                Some('\u{fffd}') => return self.unexpected("text", NOT_UTF8),
                Some('\r') if rest.starts_with("\r\n") => ('\n', 2),
                Some(c) => (c, c.len_utf8()),
            };
            text.push(c);
            check_string_length(text.len(), Span::new(start, start + quote.len()))?;
            self.at += length;
        }
        self.advance(quote.len());
        parts.push(self.constant(text.as_str(), start));
        Ok(Some(if parts.len() == 1 { *parts.remove(0).kind } else { ExprKind::Join(parts) }))
    }

    /// The character that a backslash starts, and the bytes that spell it.
    fn escape(&self) -> Outcome<(char, usize)> {
        let rest = self.rest();
        let hex = |from: usize, count: usize| {
            let digits = rest
                .get(from..from + count)
                .filter(|it| it.bytes().all(|byte| byte.is_ascii_hexdigit()));
            u16::from_str_radix(digits?, 16).ok()
        };
        let decoded = |units: &[u16]| char::decode_utf16(units.iter().copied()).next()?.ok();
        let found = match rest[1..].chars().next().unwrap_or('\\') {
            'x' => hex(2, 2).and_then(|unit| decoded(&[unit])).map(|c| (c, 4)),
            'u' if hex(2, 4).is_none() => {
                hex(2, 2).and_then(|unit| decoded(&[unit])).map(|c| (c, 4))
            }
            'u' => hex(2, 4).and_then(|unit| {
                let low = hex(8, 4).filter(|_| rest[6..].starts_with("\\u"));
                decoded(&[unit, low.unwrap_or(0)]).map(|c| (c, 6 * c.len_utf16()))
            }),
            c => {
                let known = "ntrbfv0".find(c).map(|at| char::from(b"\n\t\r\x08\x0c\x0b\0"[at]));
                Some((known.unwrap_or(c), 1 + c.len_utf8()))
            }
        };
        let hint = "write `\\xHH` or `\\uHHHH`, with hex digits";
        found.map_or_else(
            || {
                fail(
                    SYNTAX,
                    Span::new(self.at, self.at + 2),
                    "this escape names no character",
                    hint,
                )
            },
            Ok,
        )
    }
}
