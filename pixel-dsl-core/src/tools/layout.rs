//! The formatter. It changes only the space between tokens, and drops the slashes between rows.

use super::tokens;
use crate::check::grid::each_row;
use crate::parse::lex::{Kind, Token};
use crate::parse::syntax::Sprite;
use crate::{Code, Diagnostics, Request, Sheet, limits, parse};
use alloc::{string::String, vec, vec::Vec};
use core::iter::repeat_n;

/// Lays a source out in the standard way, keeping its comments and its kind of line ending.
///
/// # Errors
/// Syntax errors. Sprites that parse but cannot be drawn are still laid out.
pub fn format_source(source: &str) -> Result<String, Diagnostics> {
    limits::check_source_length(source.len() as u64)?;
    // Checked first, so that two syntax trees are never held at once.
    let (_, faults) = Sheet::analyze(source, &Request::default());
    let mut errors = Diagnostics::default();
    let program = parse::parse(source, &mut errors);
    if errors.is_empty() {
        // The parser may have joined two tokens into one bad colour.
        let bad_colors =
            faults.as_slice().iter().filter(|it| it.code() == Code::PALETTE_INVALID_HEX);
        bad_colors.for_each(|fault| errors.push(fault.clone()));
    }
    errors.into_result(())?;

    let line_end = source.find(['\r', '\n']).map_or("\n", |at| match &source.as_bytes()[at..] {
        [b'\r', b'\n', ..] => "\r\n",
        [b'\r', ..] => "\r",
        _ => "\n",
    });
    let mut out =
        Output { source, line_end, text: String::new(), copied: 0, spacing: Spacing::Tight };
    let all: Vec<Token> = tokens(source, 0).filter(|token| token.kind != Kind::Slash).collect();
    let mut sprites = program.sprites.iter();
    for declaration in all.split_inclusive(|token| token.kind == Kind::Close) {
        let open = declaration.iter().position(|token| token.kind == Kind::Open).unwrap_or(0);
        let (header, rest) = declaration.split_at(open + 1);
        let (body, close) = rest.split_at(rest.len() - 1);
        let sprite = if header[0].kind == Kind::Sprite { sprites.next() } else { None };
        let (lines, is_table) = match sprite {
            None => (body.chunks(3).collect(), true),
            Some(sprite) if sprite.body.ops.is_empty() => (rows(source, sprite, body), true),
            Some(_) => {
                (body.chunk_by(|_, next| !matches!(next.kind, Kind::Op(_))).collect(), false)
            }
        };
        out.line(header, Depth::Top, &[]);
        out.spacing = Spacing::Tight;
        let widths = if is_table { column_widths(&lines) } else { Vec::new() };
        for line in lines {
            out.line(line, Depth::Inside, &widths);
        }
        out.comments(close[0].span.start(), Depth::Inside);
        out.spacing = Spacing::Tight;
        out.line(close, Depth::Top, &[]);
        out.spacing = Spacing::Blank;
    }
    out.comments(source.len(), Depth::Top);
    Ok(out.text)
}

/// The rows of the picture. If cells are missing, the author's rows show where.
fn rows<'t>(source: &str, sprite: &Sprite<'_>, mut cells: &'t [Token]) -> Vec<&'t [Token]> {
    match sprite.size {
        Some(size) if size.area() == cells.len() as u64 && size.width > 0 => {
            cells.chunks(size.width as usize).collect()
        }
        _ => {
            let mut rows = Vec::new();
            each_row(source, sprite.body.start, |row| {
                rows.extend(cells.split_off(..row.length as usize))
            });
            rows
        }
    }
}

fn column_widths(lines: &[&[Token]]) -> Vec<usize> {
    /// One long name does not push a whole column apart.
    const WIDEST: usize = 24;
    let mut widths = vec![0; lines.iter().map(|line| line.len()).max().unwrap_or(0)];
    for (column, token) in lines.iter().flat_map(|line| line.iter().enumerate()) {
        widths[column] = token.span.range().len().clamp(widths[column], WIDEST);
    }
    widths
}

#[derive(Clone, Copy, PartialEq)]
enum Depth {
    Top,
    Inside,
}

/// Whether a blank line comes before the next line.
#[derive(Clone, Copy, PartialEq)]
enum Spacing {
    Tight,
    AsWritten,
    Blank,
}

struct Output<'a> {
    source: &'a str,
    line_end: &'a str,
    text: String,
    /// Everything before this offset has been written.
    copied: usize,
    spacing: Spacing,
}

impl<'a> Output<'a> {
    /// Writes `tokens` as one line. Comments between them move above it.
    fn line(&mut self, tokens: &[Token], depth: Depth, widths: &[usize]) {
        self.comments(tokens[0].span.start(), depth);
        self.separate(tokens[0].span.start());
        for token in tokens {
            self.spacing = Spacing::Tight;
            while let Some((_, comment)) = self.next_comment(token.span.start()) {
                self.write(depth, comment);
            }
            self.copied = token.span.end();
        }
        let mut line = String::new();
        for (column, token) in tokens.iter().enumerate() {
            line += &self.source[token.span.range()];
            let Some(next) = tokens.get(column + 1) else { break };
            if ![token.kind, next.kind]
                .iter()
                .any(|kind| matches!(kind, Kind::Comma | Kind::Equals))
            {
                let padding = widths
                    .get(column)
                    .map_or(0, |width| width.saturating_sub(token.span.range().len()));
                line.extend(repeat_n(' ', padding + 1));
            }
        }
        let gap_end =
            super::tokens(self.source, self.copied).find(|token| token.kind != Kind::Slash);
        let gap = &self.source
            [self.copied..gap_end.map_or(self.source.len(), |token| token.span.start())];
        let line_end = self.copied + gap.find(['\r', '\n']).unwrap_or(gap.len());
        if let Some((_, comment)) = self.next_comment(line_end) {
            line.extend([" ", comment]);
        }
        self.write(depth, &line);
    }

    /// Writes the comments before `end`, each on its own line.
    fn comments(&mut self, end: usize, depth: Depth) {
        let mut before = self.copied;
        while let Some((start, comment)) = self.next_comment(end) {
            let after = core::mem::replace(&mut self.copied, before);
            self.separate(start);
            self.write(depth, comment);
            (before, self.copied) = (after, after);
        }
    }

    /// Takes the next comment from a gap between tokens that runs to `end`.
    fn next_comment(&mut self, end: usize) -> Option<(usize, &'a str)> {
        let start = self.copied + self.source[self.copied..end].find("//")?;
        let comment = self.source[start..end].split(['\r', '\n']).next()?;
        self.copied = start + comment.len();
        Some((start, comment.trim_end_matches([' ', '\t'])))
    }

    /// Writes a blank line if one belongs before what starts at `next`.
    fn separate(&mut self, next: usize) {
        let gap = &self.source[self.copied..next];
        let breaks = gap.matches(['\r', '\n']).count() - gap.matches("\r\n").count();
        if self.spacing == Spacing::Blank || (self.spacing == Spacing::AsWritten && breaks > 1) {
            self.text += self.line_end;
        }
    }

    fn write(&mut self, depth: Depth, line: &str) {
        self.text.extend([if depth == Depth::Inside { "  " } else { "" }, line, self.line_end]);
        self.spacing = Spacing::AsWritten;
    }
}
