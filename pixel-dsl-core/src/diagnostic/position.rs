//! Byte ranges in a source, and their lines and columns.

use alloc::{format, string::String, vec, vec::Vec};
use core::{fmt, ops::Range};

/// A range of bytes in a source.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Span {
    // Sources are limited to 64 MiB, and a syntax tree holds many spans.
    start: u32,
    end: u32,
}

impl Span {
    /// The bytes from `start` up to, but not including, `end`.
    pub const fn new(start: usize, end: usize) -> Self {
        Self { start: start as u32, end: end as u32 }
    }

    /// The offset of the first byte.
    pub const fn start(self) -> usize {
        self.start as usize
    }

    /// The offset after the last byte.
    pub const fn end(self) -> usize {
        self.end as usize
    }

    /// The range, for slicing the source.
    pub const fn range(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }

    /// From the start of this span to the end of `last`.
    #[must_use]
    pub const fn to(self, last: Self) -> Self {
        Self { start: self.start, end: last.end }
    }
}

/// A line and a column, both counted from 1. Columns count characters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Position {
    /// The line.
    pub line: usize,
    /// The column.
    pub column: usize,
}

impl fmt::Display for Position {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}", self.line, self.column)
    }
}

/// Where the lines of a text start. LF, CRLF and a lone CR each end a line.
#[derive(Clone, Debug)]
pub struct Lines<'a> {
    text: &'a str,
    starts: Vec<u32>,
}

impl<'a> Lines<'a> {
    /// Finds the lines of `text`.
    pub fn new(text: &'a str) -> Self {
        let bytes = text.as_bytes();
        // A byte-order mark takes no column.
        let mut starts = vec![if text.starts_with('\u{feff}') { 3 } else { 0 }];
        let (mut at, length) = (0, bytes.len());
        while at < length {
            let byte = bytes[at];
            at += 1;
            if byte == b'\n' || (byte == b'\r' && (at == length || bytes[at] != b'\n')) {
                starts.push(at as u32);
            }
        }
        Self { text, starts }
    }

    /// The position of a byte offset. One past the text's end counts as its end.
    pub fn position(&self, offset: usize) -> Position {
        let mut offset = offset.clamp(self.starts[0] as usize, self.text.len());
        while !self.text.is_char_boundary(offset) {
            offset -= 1;
        }
        let line = self.starts.partition_point(|&start| start as usize <= offset);
        let before = &self.text[self.starts[line - 1] as usize..offset];
        Position { line, column: before.chars().count() + 1 }
    }

    /// For a hint: " on line 3", or nothing if the text is one line. rust-analyzer gives a macro
    /// all of its tokens as one line, wherever they stand.
    pub(crate) fn on_line(&self, offset: usize) -> String {
        match self.starts.len() {
            1 => String::new(),
            _ => format!(" on line {}", self.position(offset).line),
        }
    }

    /// The bytes of a line, counted from 1, without its line ending.
    pub fn line(&self, line: usize) -> Option<Span> {
        let start = *self.starts.get(line.checked_sub(1)?)? as usize;
        let next = self.starts.get(line).map_or(self.text.len(), |&next| next as usize);
        let length = self.text[start..next].trim_end_matches(['\n', '\r']).len();
        Some(Span::new(start, start + length))
    }
}
