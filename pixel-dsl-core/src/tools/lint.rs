//! Warnings: what is valid, but probably not meant.

use crate::check::grid::{Row, each_row};
use crate::parse::syntax::{Binding, Program, Shape, Size, Sprite};
use crate::raster::{Drawing, Walk};
use crate::wording::{counted, quoted};
use crate::{Code, Diagnostic, Diagnostics, Request, Select, Sheet, parse};
use alloc::collections::{BTreeMap, BTreeSet};
use alloc::format;

const UNEVEN_ROWS: Code = Code::new("lint.uneven_rows");
const OFF_CANVAS: Code = Code::new("lint.off_canvas");
const UNUSED_COLOR: Code = Code::new("lint.unused_color");

/// The errors of every sprite, and the warnings.
pub fn lint(source: &str) -> Diagnostics {
    let (_, mut found) =
        Sheet::analyze(source, &Request { select: Select::All, ..Request::default() });
    if found.as_slice().iter().any(|error| error.code() == Code::LIMIT_SOURCE) {
        return found;
    }
    let mut syntax_errors = Diagnostics::default();
    let program = parse::parse(source, &mut syntax_errors);
    // A misspelt short or palette may be the use that seems to be missing.
    let is_name_fault = |error: &Diagnostic| {
        [Code::UNKNOWN_PALETTE, Code::UNKNOWN_PALETTE_REF, Code::DUPLICATE_PALETTE]
            .contains(&error.code())
    };
    if syntax_errors.is_empty() && !found.as_slice().iter().any(is_name_fault) {
        unused_colors(&program, &mut found);
    }
    for sprite in &program.sprites {
        if let Some(size) = sprite.size.filter(|size| size.area() > 0 && !sprite.body.damaged) {
            uneven_rows(source, sprite, size, &mut found);
            off_canvas(sprite, size, &mut found);
        }
    }
    found
}

fn uneven_rows(source: &str, sprite: &Sprite<'_>, size: Size, found: &mut Diagnostics) {
    if sprite.body.cell_count != size.area() {
        return;
    }
    let width = u64::from(size.width);
    let (mut count, mut first_wrong, mut lengths) = (0, None::<(u64, Row)>, BTreeSet::new());
    each_row(source, sprite.body.start, &mut |row| {
        count += 1;
        lengths.insert(row.length);
        if row.length != width {
            first_wrong.get_or_insert((count, row));
        }
    });
    let Some((number, Row { span, length })) = first_wrong else { return };
    // Rows that are all split or all joined alike are a style.
    if lengths.len() > 1 || (length % width != 0 && width % length != 0) {
        let message =
            format!("row {number} has {}, but the width is {width}", counted(length, "cell"));
        let hint =
            "cells fill the sprite whatever the line breaks, so the rows after this one shift";
        found.push(Diagnostic::warning(UNEVEN_ROWS, span.into(), &message, hint));
    }
}

fn off_canvas(sprite: &Sprite<'_>, Size { width, height, .. }: Size, found: &mut Diagnostics) {
    let canvas = Drawing { width, height, ..Drawing::BLANK };
    for op in &sprite.body.ops {
        let touches = match (op.shape, canvas.bounds(op.shape)) {
            (Shape::FlipHorizontal | Shape::FlipVertical, _) => true,
            (_, None) => false,
            (Shape::Disc(center, radius), _) => {
                let beyond = |at: u32, side: u32| u64::from(at.saturating_sub(side - 1)).pow(2);
                beyond(center.x, width) + beyond(center.y, height) <= u64::from(radius).pow(2)
            }
            (Shape::Line(from, to), Some(bounds)) => {
                let walk = Walk::new(from, to, bounds);
                walk.side_at(walk.first).min(walk.side_at(walk.last)) <= walk.last_side
            }
            _ => true,
        };
        if !touches {
            found.report(&|| {
                let hint = format!("the canvas runs from 0,0 to {},{}", width - 1, height - 1);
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

fn unused_colors(program: &Program<'_>, found: &mut Diagnostics) {
    let name_of =
        |at: usize| program.palettes.get(at).and_then(|it| it.name).map_or("", |it| it.text);
    let (mut by_palette, mut anywhere) = (BTreeMap::<_, BTreeSet<_>>::new(), BTreeSet::new());
    for sprite in &program.sprites {
        let palette =
            if let Binding::Named(name) = sprite.palette { name.text } else { name_of(0) };
        let shorts = sprite.body.values.iter().map(|value| value.text);
        by_palette.entry(palette).or_default().extend(shorts.clone());
        anywhere.extend(shorts);
    }
    for (at, palette) in program.palettes.iter().enumerate() {
        // A palette that no sprite names is there for colour swaps.
        let used = by_palette.get(name_of(at)).unwrap_or(&anywhere);
        for entry in palette.entries.iter().filter(|entry| !used.contains(entry.short.text)) {
            found.report(&|| {
                let message = format!("the colour {} is never used", quoted(entry.long.text));
                let hint = "remove it, unless your program uses it or its place in a colour table";
                Diagnostic::warning(
                    UNUSED_COLOR,
                    entry.long.span.to(entry.hex.span).into(),
                    &message,
                    hint,
                )
            });
        }
    }
}
