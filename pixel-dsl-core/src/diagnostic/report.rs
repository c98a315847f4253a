//! Diagnostics as text, placed in their source.

use crate::wording::printable;
use crate::{Diagnostic, Lines, Position, Span};
use alloc::{format, string::String};
use core::fmt;

/// How many characters of a long line an excerpt shows on each side of the error's start.
const CONTEXT: usize = 60;

/// A named source, which turns the byte ranges of diagnostics into lines and columns.
#[derive(Clone, Debug)]
pub struct SourceFile<'a> {
    name: String,
    text: &'a str,
    lines: Lines<'a>,
}

impl<'a> SourceFile<'a> {
    /// A source called `name`. With an empty name, places are just `line:col`.
    pub fn new(name: &str, text: &'a str) -> Self {
        Self { name: printable(name), text, lines: Lines::new(text) }
    }

    /// Where `span` starts, as `name:line:col`.
    pub fn place(&self, span: Span) -> String {
        let separator = if self.name.is_empty() { "" } else { ":" };
        format!("{}{separator}{}", self.name, self.lines.position(span.start()))
    }

    /// `name:line:col: error[code]: message` and the hint line. A diagnostic that points at no
    /// part of the source is placed at 1:1.
    pub fn display(&self, diagnostic: &Diagnostic) -> impl fmt::Display + use<> {
        let span = diagnostic.span().unwrap_or(Span::new(0, 0));
        format!("{}: {diagnostic}", self.place(span))
    }

    /// The place of `span`, its line of source and carets beneath, laid out as rustc does.
    ///
    /// ```
    /// use pixel_dsl_core::{SourceFile, Span};
    /// let file = SourceFile::new("a.pix", "fill #abcde");
    /// assert_eq!(
    ///     file.excerpt(Span::new(5, 11)),
    ///     " --> a.pix:1:6\n  |\n1 | fill #abcde\n  |      ^^^^^^"
    /// );
    /// ```
    pub fn excerpt(&self, span: Span) -> String {
        let Position { line, .. } = self.lines.position(span.start());
        let whole = self.lines.line(line).unwrap_or(Span::new(0, 0));
        let start = span.start().clamp(whole.start(), whole.end());
        let end = span.end().clamp(start, whole.end());
        let part = |from, to| self.text.get(from..to).unwrap_or("");

        let (before, rest) = (part(whole.start(), start), part(start, whole.end()));
        let before = match before.char_indices().nth_back(CONTEXT) {
            Some((cut, _)) => format!("...{}", shown(&before[cut..])),
            None => shown(before),
        };
        let (rest, cut_mark) = match rest.char_indices().nth(CONTEXT) {
            Some((cut, _)) => (&rest[..cut], "..."),
            None => (rest, ""),
        };
        let marked = shown(part(start, end.min(start + rest.len())));

        let gutter = format!("{:1$}", "", format!("{line}").len());
        let source_line = format!("{line} | {before}{}{cut_mark}", shown(rest));
        let indent = columns(&before);
        let carets = columns(&marked).max(1);
        format!(
            "{gutter}--> {}\n{gutter} |\n{}\n{gutter} | {:indent$}{:^<carets$}",
            self.place(span),
            source_line.trim_end(),
            "",
            "",
        )
    }
}

fn shown(text: &str) -> String {
    printable(&text.replace("\t", "    "))
}

/// The width in a terminal, near enough: East Asian scripts and emoji take two columns.
fn columns(text: &str) -> usize {
    let mut width = 0;
    for c in text.chars() {
        width += match c as u32 {
            0x300..=0x36f | 0xfe00..=0xfe0f => 0,
            0x1100..=0x115f | 0x2e80..=0xa4cf | 0xac00..=0xd7a3 | 0xf900..=0xfaff => 2,
            0xff01..=0xff60 | 0x1f300..=0x1faff | 0x20000..=0x3fffd => 2,
            _ => 1,
        };
    }
    width
}
