//! From the pixels of a glyph to moves and ink.

use pixel_dsl_font::Glyph;
use pixel_dsl_streams::font::{grey, mono};

/// What a glyph's bits are a list of.
#[derive(Clone, Copy)]
pub(super) enum Symbol {
    /// Of the first code, which at more than one bit is the only one.
    Main(u32),
    /// Of the second code: a run of a glyph of one bit.
    Ink(u32),
    /// The low four bits of a level of eight.
    Raw(u32),
}

/// Rounds its coverage to that of the format's levels, and drops its blank borders.
pub(super) fn settle(glyph: &mut Glyph, bits: u32) {
    let (full, width) = ((1 << bits) - 1, glyph.width);
    let (mut left, mut top, mut right, mut bottom) = (usize::MAX, usize::MAX, 0, 0);
    for (y, row) in glyph.coverage.chunks_mut(width.max(1)).enumerate() {
        let mut x = 0;
        while x < width {
            row[x] = ((row[x] as u32 * full + 127) / 255 * (255 / full)) as u8;
            if row[x] > 0 {
                left = if x < left { x } else { left };
                right = if x < right { right } else { x + 1 };
                (top, bottom) = (if y < top { y } else { top }, y + 1);
            }
            x += 1;
        }
    }
    if right == 0 {
        *glyph = Glyph { advance: glyph.advance, ..Glyph::default() };
    } else if (right - left) * (bottom - top) < glyph.coverage.len() {
        let rows = Vec::from_iter(
            glyph.coverage.chunks(width).take(bottom).skip(top).map(|row| &row[left..right]),
        );
        let (left_edge, top_edge) = (glyph.left + left as i32, glyph.top + top as i32);
        *glyph = Glyph {
            advance: glyph.advance,
            left: left_edge,
            top: top_edge,
            width: right - left,
            coverage: rows.concat(),
        };
    }
}

/// For a glyph that has been settled.
pub(super) fn of(glyph: &Glyph, bits: u32) -> Vec<Symbol> {
    let rows = Vec::from_iter(glyph.coverage.chunks(glyph.width.max(1)));
    let mut symbols = Vec::new();
    for band in rows.chunk_by(|a, b| a == b) {
        match bits {
            1 => mono_band(&mut symbols, band[0], band.len() as u32),
            _ => grey_band(&mut symbols, band[0], band.len() as u32, bits),
        }
    }
    symbols
}

/// How many pixels from the start of `row` have this coverage.
fn count(row: &[u8], coverage: u8) -> u32 {
    let mut length = 0;
    while length < row.len() && row[length] == coverage {
        length += 1;
    }
    length as u32
}

/// Adds symbols from `first` on that are each worth so much, the largest first. Gives what is left of
/// `amount`.
fn spell(symbols: &mut Vec<Symbol>, mut amount: u32, first: u32, mut worths: &[u8]) -> u32 {
    while let [smaller @ .., worth] = worths {
        while amount >= *worth as u32 {
            symbols.push(Symbol::Main(first + smaller.len() as u32));
            amount -= *worth as u32;
        }
        worths = smaller;
    }
    amount
}

fn mono_band(symbols: &mut Vec<Symbol>, mut row: &[u8], height: u32) {
    use mono::{BLANK_ROWS, LONG, LONG_NEW_BAND, LONG_SKIP, LONGEST_RUN, NEW_BAND, SKIP, TALLER};
    let (mut gap, mut kind) = (count(row, 0), NEW_BAND);
    match gap as usize == row.len() {
        true => spell(symbols, height, BLANK_ROWS, &[1, 8]),
        false => spell(symbols, height - 1, TALLER, &[1, 2, 4, 8]),
    };
    while (gap as usize) < row.len() {
        let mut length = count(&row[gap as usize..], 255);
        row = &row[(gap + length) as usize..];
        while gap >= LONG {
            symbols.push(Symbol::Main(if kind == NEW_BAND { LONG_NEW_BAND } else { LONG_SKIP }));
            (gap, kind) = (gap - LONG, SKIP);
        }
        symbols.push(Symbol::Main(kind + gap));
        while length > LONGEST_RUN {
            symbols.extend([Symbol::Ink(LONGEST_RUN - 1), Symbol::Main(SKIP)]);
            length -= LONGEST_RUN;
        }
        symbols.push(Symbol::Ink(length - 1));
        (gap, kind) = (count(row, 0), SKIP);
    }
}

fn grey_band(symbols: &mut Vec<Symbol>, mut row: &[u8], height: u32, bits: u32) {
    use grey::{FULL_RUN, FULL_RUNS, NEW_BAND, SKIP, SKIPS, TALLER, TALLERS};
    spell(symbols, height - 1, TALLER, &TALLERS);
    while let [rest @ .., 0] = row {
        row = rest;
    }
    let indent = count(row, 0).min(TALLER - NEW_BAND - 1);
    symbols.push(Symbol::Main(NEW_BAND + indent));
    row = &row[indent as usize..];
    while let [coverage, ..] = *row {
        let length = if coverage == 0 || coverage == 255 { count(row, coverage) } else { 1 };
        let singles = match coverage {
            0 => spell(symbols, length, SKIP, &SKIPS),
            255 => spell(symbols, length, FULL_RUN, &FULL_RUNS),
            _ => 1,
        };
        if singles > 0 && bits == 8 {
            symbols.extend([Symbol::Main(coverage as u32 >> 4), Symbol::Raw(coverage as u32 & 15)]);
        } else if singles > 0 {
            symbols.push(Symbol::Main(coverage as u32 >> (8 - bits)));
        }
        row = &row[length as usize..];
    }
}
