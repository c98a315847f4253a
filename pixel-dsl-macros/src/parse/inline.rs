//! Turns Rust tokens back into source text, so that one parser serves every form.

use super::tokens::{flatten, is_punct, string};
use crate::fault::Place;
use proc_macro::{Delimiter, Group, Span, TokenTree};
use std::fmt::Write;

/// Source text rebuilt from tokens.
#[derive(Default)]
pub(crate) struct InlineSource {
    pub(crate) text: String,
    /// Only kept for error messages: where each token starts in `text`.
    marks: Option<Vec<(usize, Span)>>,
    line: usize,
    /// The last token was a `#`, which has not been given its space yet.
    after_hash: Option<Span>,
}

impl InlineSource {
    /// The tokens, with line breaks only inside braces. Those are for warnings about rows: pixels
    /// never depend on where a token stands, which editors may not tell.
    pub(crate) fn plain(tokens: &[TokenTree]) -> Self {
        let mut inline = Self::default();
        inline.write(tokens, &[]);
        inline
    }

    /// The tokens on the lines where they stand in the Rust file, so hints can speak of rows.
    pub(crate) fn laid_out(tokens: &[TokenTree]) -> Self {
        let mut inline = Self { marks: Some(Vec::new()), line: 1, ..Self::default() };
        inline.write(tokens, &[]);
        inline
    }

    /// The tokens that `span` of a laid-out text came from.
    pub(crate) fn place(&self, span: pixel_dsl_core::Span) -> Option<Place> {
        let marks = self.marks.as_ref()?;
        let token_at = |offset| {
            let following = marks.partition_point(|&(start, _)| start <= offset);
            Some(marks.get(following.checked_sub(1)?)?.1)
        };
        let last_byte = span.end().saturating_sub(1).max(span.start());
        Some(Place { first: token_at(span.start())?, last: token_at(last_byte)? })
    }

    /// `breaks` are the places of the tokens that start a line.
    fn write(&mut self, mut tokens: &[TokenTree], mut breaks: &[usize]) {
        let count = tokens.len();
        // A grid has a word for each cell, so they share one buffer.
        let mut spelling = String::new();
        while let [token, rest @ ..] = tokens {
            if let [next, later @ ..] = breaks
                && *next <= count - tokens.len()
            {
                breaks = later;
                if self.after_hash.is_none() {
                    self.text.push('\n');
                }
            }
            tokens = rest;
            match token {
                TokenTree::Ident(word) => {
                    spelling.clear();
                    let _ = write!(spelling, "{word}");
                    self.push(&spelling, word.span());
                }
                TokenTree::Punct(punct) => match (punct.as_char(), after_doc_comment(rest)) {
                    ('#', Some(after)) => tokens = after,
                    (c, _) => self.push(c.encode_utf8(&mut [0; 4]), punct.span()),
                },
                TokenTree::Literal(literal) => {
                    let written = literal.to_string();
                    let is_number = written.as_bytes()[0].is_ascii_digit();
                    let color = if is_number { None } else { quoted_color(token) };
                    self.push(&color.unwrap_or(written), literal.span());
                }
                TokenTree::Group(group) => {
                    let (open, close) = match group.delimiter() {
                        Delimiter::Parenthesis => ("(", ")"),
                        Delimiter::Bracket => ("[", "]"),
                        Delimiter::Brace | Delimiter::None => ("{", "}"),
                    };
                    self.push(open, group.span_open());
                    let inner = flatten(group.stream());
                    let breaks =
                        if self.marks.is_none() { line_starts(group, &inner) } else { None };
                    self.write(&inner, &breaks.unwrap_or_default());
                    self.push(close, group.span_close());
                }
            }
        }
    }

    fn push(&mut self, token: &str, span: Span) {
        let joins = match self.after_hash.take() {
            Some(hash) => self.continues_color(hash, token, span),
            // The hint for `-1` depends on the two touching.
            None => matches!(self.text.as_bytes(), [.., b'-']),
        };
        if !joins {
            self.text.push(' ');
        }
        if let Some(marks) = &mut self.marks {
            while !joins && self.line < span.line() {
                self.text.push('\n');
                self.line += 1;
            }
            marks.push((self.text.len(), span));
        }
        // Most tokens are one byte, and copying a string is far dearer unoptimised.
        let &[byte] = token.as_bytes() else { return self.text.push_str(token) };
        self.text.push(byte as char);
        if byte == b'#' {
            self.after_hash = Some(span);
        }
    }

    /// Rust splits `#fff` in two. For error messages, `# a remark` is told from it by the gap.
    fn continues_color(&self, hash: Span, token: &str, span: Span) -> bool {
        let is_word = token.as_bytes()[0].is_ascii_alphanumeric();
        if self.marks.is_none() || pixel_dsl_core::Rgba::from_hex(&format!("#{token}")).is_some() {
            return is_word;
        }
        is_word && (hash.line() != span.line() || span.column() <= hash.column() + 1)
    }
}

/// The places of the tokens that start a line, unless a macro has gathered them from elsewhere.
fn line_starts(group: &Group, tokens: &[TokenTree]) -> Option<Vec<usize>> {
    let line_of = |at: usize| tokens[at].span().line();
    let last = tokens.len().checked_sub(1)?;
    let last_line = line_of(last);
    let mut starts = Vec::new();
    let mut start = 0;
    let mut line = line_of(0);
    if line < group.span_open().line() || last_line > group.span_close().line() {
        return None;
    }
    // Asking for a line is slow, so the end of each is found by bisection. That first tries both
    // sides of the place where a row as long as the last would end.
    let mut length = 0;
    while line < last_line {
        let mut on_line = start;
        let (mut beyond, mut next_line) = (last, last_line);
        while on_line + 1 < beyond {
            let middle = match start + length {
                end if on_line < end && end < beyond => end,
                end if end == beyond => end - 1,
                _ => on_line.midpoint(beyond),
            };
            match line_of(middle) {
                found if found == line => on_line = middle,
                found if found > line && found <= last_line => {
                    (beyond, next_line) = (middle, found)
                }
                _ => return None,
            }
        }
        length = beyond - start;
        start = beyond;
        line = next_line;
        starts.push(start);
    }
    Some(starts)
}

/// After a `#`: what follows `[doc = ...]` or `![doc = ...]`, which is how `///` and `//!` arrive.
fn after_doc_comment(tokens: &[TokenTree]) -> Option<&[TokenTree]> {
    match tokens {
        [TokenTree::Group(group), rest @ ..] if is_doc(group) => Some(rest),
        [bang @ TokenTree::Punct(_), TokenTree::Group(group), rest @ ..]
            if is_punct(bang, '!') && is_doc(group) =>
        {
            Some(rest)
        }
        _ => None,
    }
}

fn is_doc(group: &Group) -> bool {
    group.delimiter() == Delimiter::Bracket
        && flatten(group.stream()).first().is_some_and(|name| name.to_string() == "doc")
}

/// The `#2ecc71` in `"#2ecc71"`. Any other string stays quoted, and so is an error.
fn quoted_color(literal: &TokenTree) -> Option<String> {
    let text = string(std::slice::from_ref(literal))?;
    let digits = text.strip_prefix('#')?;
    (!digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_hexdigit())).then_some(text)
}
