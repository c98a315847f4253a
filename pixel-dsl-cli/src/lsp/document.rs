//! Between byte offsets and the protocol's lines and UTF-16 columns.

use pixel_dsl_core::{Diagnostic, Lines, Span, limits};
use serde_json::{Value, json};

pub struct Document<'a> {
    pub uri: &'a str,
    pub text: &'a str,
    lines: Lines<'a>,
}

impl<'a> Document<'a> {
    pub fn new(uri: &'a str, text: &'a str) -> Result<Self, Diagnostic> {
        limits::check_source_length(text.len() as u64)?;
        Ok(Self { uri, text, lines: Lines::new(text) })
    }

    /// A line counted from 0. Editors that send a byte-order mark count it.
    fn line(&self, number: usize) -> Option<Span> {
        let line = self.lines.line(number.checked_add(1)?)?;
        Some(if number == 0 { Span::new(0, line.end()) } else { line })
    }

    fn position(&self, offset: usize) -> Value {
        let line = self.lines.position(offset).line - 1;
        let before = self.line(line).and_then(|line| self.text.get(line.start()..offset));
        json!({ "line": line, "character": before.unwrap_or_default().encode_utf16().count() })
    }

    pub fn range(&self, span: Span) -> Value {
        json!({ "start": self.position(span.start()), "end": self.position(span.end()) })
    }

    pub fn location(&self, span: Span) -> Value {
        json!({ "uri": self.uri, "range": self.range(span) })
    }

    pub fn edit(&self, span: Span, text: &str) -> Value {
        json!({ "range": self.range(span), "newText": text })
    }

    /// A position beyond the end of a line or of the text stands for that end.
    pub fn offset(&self, position: &Value) -> Option<usize> {
        let (line, column) = (position["line"].as_u64()?, position["character"].as_u64()?);
        let Some(line) = self.line(line.try_into().ok()?) else { return Some(self.text.len()) };
        let mut units = 0;
        let beyond = self.text[line.range()].char_indices().find(|(_, c)| {
            units += c.len_utf16() as u64;
            units > column
        });
        Some(beyond.map_or(line.end(), |(at, _)| line.start() + at))
    }
}
