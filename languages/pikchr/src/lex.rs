//! From text to tokens. Faulty text becomes a token too, as it is no error in an unused macro.

use crate::fault::Outcome;
use pixel_dsl_core::wording::NOT_UTF8;
use pixel_dsl_core::{Rgba, Span};
use pixel_dsl_scene::budget::{MAX_TOKENS, check_count};
use std::ops::Range;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Kind {
    /// A keyword or a variable.
    Word,
    /// A word that starts with a capital.
    Label,
    /// In inches.
    Number(f64),
    /// `2nd`.
    Ordinal(usize),
    String,
    /// `$1`, counted from 0.
    Parameter(usize),
    Symbol,
    /// A line's end or a semicolon.
    Break,
    /// Not part of the language, with a hint.
    Faulty(&'static str),
    End,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Token<'a> {
    pub(crate) kind: Kind,
    /// As written, but arrows are always `->`, `<-` or `<->`.
    pub(crate) text: &'a str,
    pub(crate) span: Span,
}

impl Token<'_> {
    /// Whether it is this keyword or symbol. No string or label is spelt like one.
    pub(crate) fn is(&self, text: &str) -> bool {
        self.text == text
    }

    pub(crate) fn touches(&self, next: &Self) -> bool {
        self.span.end() == next.span.start()
    }
}

const ARROWS: [(&str, &str); 8] = [
    ("→", "->"),
    ("←", "<-"),
    ("↔", "<->"),
    ("&rarr;", "->"),
    ("&larr;", "<-"),
    ("&rightarrow;", "->"),
    ("&leftarrow;", "<-"),
    ("&leftrightarrow;", "<->"),
];
const UNITS: [(&str, f64); 6] =
    [("in", 1.0), ("cm", 2.54), ("mm", 25.4), ("px", 96.0), ("pt", 72.0), ("pc", 6.0)];

/// The tokens of part of a source, with an [`Kind::End`] last.
pub(crate) fn lex(source: &str, part: Range<usize>) -> Outcome<Vec<Token<'_>>> {
    let (mut tokens, mut at) = (Vec::<Token>::new(), part.start);
    while at < part.end {
        let rest = &source[at..part.end];
        let wants_color = match &tokens[..] {
            [.., dot, _] if dot.is(".") => false,
            [.., last] => last.is("fill") || last.is("color") || last.is("="),
            [] => false,
        };
        let arrow = if rest.starts_with(['&', '→', '←', '↔']) {
            ARROWS.iter().find(|it| rest.starts_with(it.0))
        } else {
            None
        };
        let (kind, length) = match arrow {
            Some((written, _)) => (Some(Kind::Symbol), written.len()),
            None => scan(rest, wants_color),
        };
        if let Some(kind) = kind {
            let span = Span::new(at, at + length);
            check_count(tokens.len(), MAX_TOKENS, "token", span)?;
            tokens.push(Token { kind, text: arrow.map_or(&rest[..length], |arrow| arrow.1), span });
        }
        at += length;
    }
    let end = tokens.last().map_or(part.start, |last| last.span.end());
    tokens.push(Token { kind: Kind::End, text: "", span: Span::new(end, end) });
    Ok(tokens)
}

fn run(text: &str, from: usize, belongs: fn(&u8) -> bool) -> usize {
    from + text.as_bytes()[from..].iter().take_while(|byte| belongs(byte)).count()
}

fn is_word_byte(byte: &u8) -> bool {
    byte.is_ascii_alphanumeric() || *byte == b'_'
}

/// The kind and length of what `rest` starts with. Space and comments have no kind.
fn scan(rest: &str, wants_color: bool) -> (Option<Kind>, usize) {
    let word = || run(rest, 1, is_word_byte);
    let line = || rest.find(['\n', '\r']).unwrap_or(rest.len());
    let (kind, length) = match rest.as_bytes() {
        [b'\r', b'\n', ..] => (Kind::Break, 2),
        [b'\n' | b'\r' | b';', ..] => (Kind::Break, 1),
        [b'#', ..] => {
            match Rgba::from_hex(&rest[..word()]).filter(|color| wants_color && color.a == 255) {
                Some(color) => (Kind::Number(crate::variables::color_number(color)), word()),
                None => return (None, line()),
            }
        }
        [b'/', b'/', ..] => return (None, line()),
        [b'/', b'*', ..] => match rest[2..].find("*/") {
            Some(end) => return (None, end + 4),
            None => (Kind::Faulty("end the comment with `*/`"), rest.len()),
        },
        [b'\\', ..] => {
            let end = run(rest, 1, |byte| matches!(byte, b' ' | b'\t'));
            match rest.as_bytes()[end..] {
                [b'\r', b'\n', ..] => return (None, end + 2),
                [b'\n' | b'\r', ..] => return (None, end + 1),
                _ => (Kind::Faulty("a backslash continues a line only at its end"), 1),
            }
        }
        [b'"', inside @ ..] => {
            let mut is_escaped = false;
            let is_end = |&byte: &u8| {
                !std::mem::replace(&mut is_escaped, false) && {
                    is_escaped = byte == b'\\';
                    byte == b'"'
                }
            };
            match inside.iter().position(is_end) {
                Some(end) if rest[..end + 1].contains('\u{fffd}') => {
                    (Kind::Faulty(NOT_UTF8), end + 2)
                }
                Some(end) => (Kind::String, end + 2),
                None => (Kind::Faulty("end the string with `\"`"), rest.len()),
            }
        }
        [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..] => number(rest),
        [b'$', digit @ b'1'..=b'9', ..] if word() == 2 => {
            (Kind::Parameter(usize::from(digit - b'1')), 2)
        }
        [b'A'..=b'Z', ..] => (Kind::Label, word()),
        [b'a'..=b'z' | b'_' | b'$' | b'@', ..] => {
            (if &rest[..word()] == "first" { Kind::Ordinal(1) } else { Kind::Word }, word())
        }
        [b'<', b'-', b'>', ..] => (Kind::Symbol, 3),
        [b'<', b'-', ..] | [b'-', b'>', ..] | [b'+' | b'-' | b'*' | b'/' | b'=', b'=', ..] => {
            (Kind::Symbol, 2)
        }
        [byte, ..] if b"+-*/%()[]{},:<>=.".contains(byte) => (Kind::Symbol, 1),
        _ => match rest.chars().next().unwrap_or(' ') {
            c if c.is_whitespace() || c == '\u{feff}' || c == '\u{200b}' => {
                return (None, c.len_utf8());
            }
            c @ ('“' | '”' | '\'') => {
                (Kind::Faulty("strings take straight double quotes"), c.len_utf8())
            }
            '\u{fffd}' => (Kind::Faulty(NOT_UTF8), 3),
            '`' => (Kind::Faulty("if this is a Markdown fence, remove it"), 1),
            c => (Kind::Faulty("text belongs in double quotes"), c.len_utf8()),
        },
    };
    (Some(kind), length)
}

fn number(rest: &str) -> (Kind, usize) {
    let bytes = rest.as_bytes();
    if let [b'0', b'x' | b'X', ..] = bytes {
        let end = run(rest, 2, u8::is_ascii_hexdigit);
        let value = u64::from_str_radix(&rest[2..end], 16);
        return (
            value.map_or(Kind::Faulty("write it like `0xff8800`"), |it| Kind::Number(it as f64)),
            end,
        );
    }
    let whole = run(rest, 0, u8::is_ascii_digit);
    if ["st", "nd", "rd", "th"].iter().any(|suffix| rest[whole..].starts_with(suffix)) {
        return (Kind::Ordinal(rest[..whole].parse().unwrap_or(usize::MAX)), whole + 2);
    }
    let mut end = if bytes.get(whole) == Some(&b'.') {
        run(rest, whole + 1, u8::is_ascii_digit)
    } else {
        whole
    };
    if let [b'e' | b'E', b'0'..=b'9', ..] | [b'e' | b'E', b'+' | b'-', b'0'..=b'9', ..] =
        bytes[end..]
    {
        end = run(rest, end + 2, u8::is_ascii_digit);
    }
    let value: f64 = rest[..end].parse().unwrap_or(f64::NAN);
    match UNITS.iter().find(|(unit, _)| rest[end..].starts_with(unit)) {
        Some((_, per_inch)) => (Kind::Number(value / per_inch), end + 2),
        None => (Kind::Number(value), end),
    }
}
