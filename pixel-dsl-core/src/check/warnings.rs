//! What is valid, but very likely draws another picture than was meant.

use super::grid::{Row, each_row};
use crate::parse::lex::{Kind, Lexer};
use crate::parse::syntax::{Body, Shape, Size};
use crate::raster::{Drawing, LineWalk};
use crate::wording::counted;
use crate::{Code, Diagnostic, Diagnostics};
use alloc::format;

const UNEVEN_ROWS: Code = Code::new("lint.uneven_rows");
const OFF_CANVAS: Code = Code::new("lint.off_canvas");

pub(super) fn find(text: &str, body: &Body<'_>, size: Size, found: &mut Diagnostics) {
    if body.cell_count == size.area() && !is_plainly_even(text, body.start, size) {
        uneven_rows(text, body.start, size, found);
    }
    let canvas = Drawing { width: size.width, height: size.height, ..Drawing::BLANK };
    for op in &body.ops {
        if !touches(op.shape, &canvas) {
            found.report(|| {
                let hint =
                    format!("the canvas runs from 0,0 to {},{}", size.width - 1, size.height - 1);
                Diagnostic::warning(
                    OFF_CANVAS,
                    op.span.into(),
                    "this op is wholly off the canvas",
                    &hint,
                )
            });
        }
    }
}

/// Reading a large grid again would slow every build. Most are one byte and a space for each cell,
/// with the same line break after each row, and then the breaks alone show that all is well.
fn is_plainly_even(text: &str, start: usize, size: Size) -> bool {
    let bytes = text.as_bytes();
    let length = 2 * size.width as usize - 1;
    let mut end = Lexer::at(text, start).next().span.start() + length;
    if !matches!(bytes.get(end), Some(b'\n' | b'\r')) {
        return false;
    }
    let gap = &bytes[end..Lexer::at(text, end).next().span.start()];
    for _ in 1..size.height {
        if bytes.get(end..end + gap.len()) != Some(gap) {
            return false;
        }
        end += gap.len() + length;
    }
    text.is_char_boundary(end) && Lexer::at(text, end).next().kind == Kind::Close
}

fn uneven_rows(text: &str, start: usize, size: Size, found: &mut Diagnostics) {
    let (width, height) = (u64::from(size.width), u64::from(size.height));
    let mut rows = 0;
    let mut first_length = None;
    let mut are_alike = true;
    let mut first_wrong = None;
    each_row(text, start, |row| {
        rows += 1;
        are_alike &= *first_length.get_or_insert(row.length) == row.length;
        if row.length != width && first_wrong.is_none() {
            first_wrong = Some((rows, row));
        }
    });
    let Some((number, Row { span, length })) = first_wrong.filter(|_| rows > 1) else { return };
    if are_alike && length == height {
        let grid = format!("{} of {length}", counted(rows, "row"));
        let message = format!("the size is {width}x{height}, but the grid is {grid}");
        let meant = format!("{height}x{width}");
        let hint = format!("the width comes first: write `{meant}`");
        found.push(
            Diagnostic::warning(UNEVEN_ROWS, size.span.into(), &message, &hint)
                .with_fix(size.span, &meant),
        );
    } else if !are_alike || (length % width != 0 && width % length != 0) {
        // Rows that are all split or all joined alike are a style.
        let message =
            format!("row {number} has {}, but the width is {width}", counted(length, "cell"));
        let hint =
            "cells fill the sprite whatever the line breaks, so the rows after this one shift";
        found.push(Diagnostic::warning(UNEVEN_ROWS, span.into(), &message, hint));
    }
}

fn touches(shape: Shape, canvas: &Drawing) -> bool {
    match (shape, canvas.bounds(shape)) {
        (Shape::FlipHorizontal | Shape::FlipVertical, _) => true,
        (_, None) => false,
        (Shape::Disc(center, radius), _) => {
            let beyond = |at: u32, side: u32| u64::from(at.saturating_sub(side - 1));
            let (x, y) = (beyond(center.x, canvas.width), beyond(center.y, canvas.height));
            x * x + y * y <= u64::from(radius) * u64::from(radius)
        }
        (Shape::Line(from, to), Some(bounds)) => {
            let walk = LineWalk::new(from, to, bounds);
            walk.side_at(walk.first).min(walk.side_at(walk.last)) <= walk.last_side
        }
        _ => true,
    }
}
