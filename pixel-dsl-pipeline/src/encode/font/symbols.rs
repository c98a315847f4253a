//! From the pixels of a glyph to moves and ink.

use pixel_dsl_font::Glyph;
use pixel_dsl_streams::font::{
    BLANK_ROWS, FULL_RUN, LONG_RUN, LONG_SKIP, NEW_BAND, SKIP, SKIPS, STOP, TALLER,
};

/// What a glyph's bits are a list of.
#[derive(Clone, Copy)]
pub(super) enum Symbol {
    Move(u32),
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
        let (row, height) = (band[0], band.len() as u32);
        let (mut x, mut end, mut kind) = (0, 0, NEW_BAND);
        loop {
            while x < row.len() && row[x] == 0 {
                x += 1;
            }
            if x == row.len() {
                break;
            }
            if kind == NEW_BAND {
                repeat(
                    &mut symbols,
                    height - 1,
                    &[(TALLER + 3, 8), (TALLER + 2, 4), (TALLER + 1, 2), (TALLER, 1)],
                );
            }
            let skip = repeat(
                &mut symbols,
                (x - end) as u32,
                &[(LONG_SKIP + 1, 2 * SKIPS), (LONG_SKIP, SKIPS)],
            );
            symbols.push(Symbol::Move(kind + skip));
            (end, kind) = (x, SKIP);
            while end < row.len() && row[end] != 0 {
                end += 1;
            }
            ink(&mut symbols, &row[x..end], bits);
            x = end;
        }
        if kind == NEW_BAND {
            repeat(&mut symbols, height, &[(BLANK_ROWS + 1, 8), (BLANK_ROWS, 1)]);
        }
    }
    // The end of a glyph's bits stops its ink.
    if bits > 1 {
        symbols.pop();
    }
    symbols
}

/// Adds moves that are each worth so much, the largest first, and gives what is left of `amount`.
fn repeat(symbols: &mut Vec<Symbol>, mut amount: u32, mut moves: &[(u32, u32)]) -> u32 {
    while let [(symbol, worth), rest @ ..] = moves {
        while amount >= *worth {
            symbols.push(Symbol::Move(*symbol));
            amount -= *worth;
        }
        moves = rest;
    }
    amount
}

/// `pixels` are all covered to some extent.
fn ink(symbols: &mut Vec<Symbol>, mut pixels: &[u8], bits: u32) {
    if bits == 1 {
        let mut length = pixels.len() as u32;
        while length > LONG_RUN {
            symbols.push(Symbol::Ink(0));
            length -= LONG_RUN;
        }
        return symbols.push(Symbol::Ink(length));
    }
    while let [coverage, ..] = *pixels {
        let mut length = 1;
        if coverage == 255 {
            while length < STOP - FULL_RUN
                && (length as usize) < pixels.len()
                && pixels[length as usize] == 255
            {
                length += 1;
            }
            symbols.push(Symbol::Ink(FULL_RUN + length - 1));
        } else if bits == 8 {
            symbols.extend([Symbol::Ink(coverage as u32 >> 4), Symbol::Raw(coverage as u32 & 15)]);
        } else {
            symbols.push(Symbol::Ink(coverage as u32 >> (8 - bits)));
        }
        pixels = &pixels[length as usize..];
    }
    symbols.push(Symbol::Ink(STOP));
}
