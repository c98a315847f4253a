//! Warnings: what is valid, but probably not meant.

use crate::check::grid::{Row, each_row};
use crate::parse::syntax::{Binding, Palette, Program, Shape, Size, Sprite};
use crate::raster::{Drawing, Walk};
use crate::sheet::Text;
use crate::wording::{counted, quoted};
use crate::{Code, Diagnostic, Diagnostics, Request, Select, Sheet, parse};
use alloc::collections::{BTreeMap, BTreeSet};
use alloc::{format, vec::Vec};

const UNEVEN_ROWS: Code = Code::new("lint.uneven_rows");
const OFF_CANVAS: Code = Code::new("lint.off_canvas");
const UNUSED_COLOR: Code = Code::new("lint.unused_color");

/// The errors of every sprite, and the warnings.
pub fn lint(source: &str) -> Diagnostics {
    let mut found = [Diagnostics::default()];
    let files = [Text { name: "", text: source }];
    Sheet::analyze_files(
        &files,
        &Request { select: Select::All, ..Request::default() },
        &mut found,
    );
    add_warnings(&files, &mut found);
    let [found] = found;
    found
}

/// Adds the warnings of files that make one sheet to the errors that were `found` in each.
pub fn add_warnings(files: &[Text<'_>], found: &mut [Diagnostics]) {
    let has = |found: &[Diagnostics], codes: &[Code]| {
        found.iter().flat_map(Diagnostics::as_slice).any(|error| codes.contains(&error.code()))
    };
    if has(found, &[Code::LIMIT_SOURCE]) {
        return;
    }
    let mut syntax_errors = Diagnostics::default();
    let programs: Vec<_> =
        files.iter().map(|file| parse::parse(file.text, &mut syntax_errors)).collect();
    // A misspelt short or palette may be the use that seems to be missing.
    let name_errors = [Code::UNKNOWN_PALETTE, Code::UNKNOWN_PALETTE_REF, Code::DUPLICATE_PALETTE];
    // Where no sprite is needed, the palettes are there for images.
    let serves_images =
        programs.iter().all(|it| it.sprites.is_empty()) && !has(found, &[Code::NO_SPRITES]);
    if syntax_errors.is_empty() && !has(found, &name_errors) && !serves_images {
        unused_colors(&programs, found);
    }
    for ((file, program), found) in files.iter().zip(&programs).zip(found) {
        for sprite in &program.sprites {
            if let Some(size) = sprite.size.filter(|size| size.area() > 0 && !sprite.body.damaged) {
                uneven_rows(file.text, sprite, size, found);
                off_canvas(sprite, size, found);
            }
        }
    }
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

fn unused_colors(programs: &[Program<'_>], found: &mut [Diagnostics]) {
    fn name_of<'a>(palette: &Palette<'a>) -> &'a str {
        palette.name.map_or("", |name| name.text)
    }
    let palettes = || {
        let files = programs.iter().enumerate();
        files.flat_map(|(file, program)| program.palettes.iter().map(move |it| (file, it)))
    };
    let (mut by_palette, mut anywhere) = (BTreeMap::<_, BTreeSet<_>>::new(), BTreeSet::new());
    for program in programs {
        let first = program.palettes.first().or(palettes().next().map(|(_, first)| first));
        for sprite in &program.sprites {
            let palette = match sprite.palette {
                Binding::Named(name) => name.text,
                _ => first.map_or("", name_of),
            };
            let shorts = sprite.body.values.iter().map(|value| value.text);
            by_palette.entry(palette).or_default().extend(shorts.clone());
            anywhere.extend(shorts);
        }
    }
    for (file, palette) in palettes() {
        // A palette that no sprite names is there for colour swaps.
        let used = by_palette.get(name_of(palette)).unwrap_or(&anywhere);
        let found = &mut found[file];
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
