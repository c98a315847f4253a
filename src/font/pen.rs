//! Places the glyphs of a line, one after another.

use super::tables::{Record, Tables};
use pixel_dsl_streams::font::is_invisible;

/// A tab is as wide as this many spaces.
const TAB_SPACES: i32 = 4;

/// A place in a line of text. A line break is a character like any other here.
#[derive(Clone, Copy)]
pub(crate) struct Pen<'a> {
    /// What is still to be placed, in UTF-8.
    rest: &'a [u8],
    /// That of the last glyph, from the start of the line. It never moves left.
    pub(crate) x: i32,
    /// The character of the last glyph, its advance, and its class as the first of a pair.
    pub(super) code: u32,
    advance: i32,
    class: u32,
}

impl<'a> Pen<'a> {
    pub(crate) const fn new(line: &'a [u8]) -> Self {
        Self { rest: line, x: 0, code: 0, advance: 0, class: 0 }
    }

    /// Moves to the next glyph, unless the line has no more.
    #[inline(never)]
    pub(crate) const fn next(&mut self, tables: &Tables) -> Option<Record> {
        let Some((code, rest)) = first_character(self.rest) else { return None };
        let record = tables.record(code);
        let step = self.advance + tables.kerning(self.class, record.second_class);
        let x = self.x.saturating_add(if step < 0 { 0 } else { step });
        let advance =
            if code == b'\t' as u32 { TAB_SPACES * record.advance } else { record.advance };
        *self = Self { rest, x, code, advance, class: record.first_class };
        Some(record)
    }

    /// The width of what has been placed.
    pub(crate) const fn width(&self) -> i32 {
        self.x.saturating_add(self.advance)
    }
}

/// The lines of a text, of which there is always one. `str::split` is not `const`.
#[derive(Clone)]
pub(super) struct Lines<'a>(Option<&'a [u8]>);

impl<'a> Lines<'a> {
    pub(super) const fn of(text: &'a str) -> Self {
        Self(Some(text.as_bytes()))
    }

    /// A pen at the start of the next line.
    #[inline(always)]
    pub(super) const fn next(&mut self) -> Option<Pen<'a>> {
        let Some(text) = self.0.take() else { return None };
        let mut length = 0;
        while let Some((line, [next, rest @ ..])) = text.split_at_checked(length) {
            if *next == b'\n' {
                self.0 = Some(rest);
                return Some(Pen::new(line));
            }
            length += 1;
        }
        Some(Pen::new(text))
    }
}

/// The first character that takes any room, and what follows it. `str::chars` is not `const`.
#[inline(always)]
pub(super) const fn first_character(mut text: &[u8]) -> Option<(u32, &[u8])> {
    while let [lead, ref rest @ ..] = *text {
        text = rest;
        if lead == b'\r' {
            continue;
        } else if lead < 0x80 {
            return Some((lead as u32, text));
        }
        let mut code = lead as u32 & 0xff >> (lead.leading_ones() % 8);
        while let [next @ 0x80..0xc0, tail @ ..] = text {
            (code, text) = (code << 6 | *next as u32 & 63, tail);
        }
        if !is_invisible(code) {
            return Some((code, text));
        }
    }
    None
}
