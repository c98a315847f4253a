//! Places the glyphs of a line, one after another.

use super::tables::{Record, Tables};

/// A place in a text.
#[derive(Clone, Copy)]
pub(crate) struct Pen<'a> {
    /// What is still to be placed, in UTF-8.
    pub(super) rest: &'a [u8],
    /// That of the last glyph, from the start of the line. It never moves left.
    pub(crate) x: i32,
    /// The character of the last glyph, its advance, and its class as the first of a pair.
    pub(super) code: u32,
    advance: i32,
    class: u32,
}

impl<'a> Pen<'a> {
    pub(crate) const fn new(text: &'a str) -> Self {
        Self { rest: text.as_bytes(), x: 0, code: 0, advance: 0, class: 0 }
    }

    /// Moves to the next glyph, unless the line has no more.
    #[inline(never)]
    pub(crate) const fn next(&mut self, tables: &Tables) -> Option<Record> {
        let Some((code, rest)) = first_character(self.rest) else { return None };
        if code == b'\n' as u32 {
            return None;
        }
        let record = tables.record(code);
        let step = self.advance + tables.kerning(self.class, record.second_class);
        let x = self.x.saturating_add(if step < 0 { 0 } else { step });
        *self = Self { rest, x, code, advance: record.advance, class: record.first_class };
        Some(record)
    }

    /// The width of what has been placed.
    pub(crate) const fn width(&self) -> i32 {
        self.x.saturating_add(self.advance)
    }

    /// Moves to the start of the next line, if there is one.
    pub(super) const fn new_line(&mut self) -> bool {
        while let [first, rest @ ..] = self.rest {
            self.rest = rest;
            if *first == b'\n' {
                *self = Self { rest, ..Self::new("") };
                return true;
            }
        }
        false
    }
}

/// The first character but for carriage returns, and what follows it. `str::chars` is not `const`.
#[inline(always)]
pub(super) const fn first_character(mut text: &[u8]) -> Option<(u32, &[u8])> {
    while let [b'\r', rest @ ..] = text {
        text = rest;
    }
    let [lead, ref rest @ ..] = *text else { return None };
    if lead < 0x80 {
        return Some((lead as u32, rest));
    }
    let (mut code, mut rest) = (lead as u32 & 0xff >> (lead.leading_ones() % 8), rest);
    while let [next @ 0x80..0xc0, tail @ ..] = rest {
        (code, rest) = (code << 6 | *next as u32 & 63, tail);
    }
    Some((code, rest))
}
