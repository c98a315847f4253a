//! Checks one sprite's size and body.

use super::palette::{Binding, Palettes};
use super::{Source, grid, value};
use crate::parse::syntax::{self, Body, Name, Size};
use crate::raster::Drawing;
use crate::wording::{nearest, quoted};
use crate::{Code, Diagnostic, Diagnostics, Span, Sprite, limits};
use alloc::format;

/// Returns the sprite, which is fit to draw only if no error was reported.
pub(super) fn check(
    source: &Source<'_>,
    sprite: syntax::Sprite<'_>,
    palettes: &Palettes<'_, '_>,
    binding: Binding,
    errors: &mut Diagnostics,
) -> Sprite {
    let syntax::Sprite { keyword, name, size, body, .. } = sprite;
    let name = name.unwrap_or(Name { text: "", span: keyword });
    let size = size.filter(|&size| is_drawable(name.text, size, errors));
    for &axis in &body.bad_axes {
        errors.report(|| bad_axis(axis));
    }
    let resolved = value::resolve(&body, palettes, binding, errors);
    if !body.damaged && resolved.cells_are_countable {
        match (body.first_cell, body.ops.first(), size) {
            (Some(cell), Some(op), _) => errors.report(|| mixed_body(source, &body, cell, op.span)),
            (_, None, Some(size)) if size.area() != body.cell_count => {
                errors.report(|| grid::count_mismatch(source, name.text, size, &body));
            }
            _ => {}
        }
    }
    let drawing = match size {
        Some(Size { width, height, .. }) => {
            Drawing { width, height, cells: body.cells, ops: body.ops }
        }
        None => Drawing::BLANK,
    };
    Sprite {
        name: name.text.into(),
        file: source.file,
        order: 0,
        span: name.span,
        size_span: size.map_or(name.span, |size| size.span),
        palette: binding.index(),
        own_palette: None,
        inks: resolved.inks,
        drawing,
        scale: 1,
    }
}

fn is_drawable(name: &str, size: Size, errors: &mut Diagnostics) -> bool {
    let Size { width, height, span } = size;
    if size.area() == 0 {
        errors.report(|| {
            let message = format!("sprite {} is {width}x{height} and has no pixels", quoted(name));
            let hint = "the width and the height are at least 1";
            Diagnostic::error(Code::ZERO_SIZE, span.into(), &message, hint)
        });
    } else if size.area() > limits::MAX_PIXELS {
        let what = format!("sprite {}", quoted(name));
        if let Err(error) = limits::check_pixels(size.area().into(), &what, span.into()) {
            errors.push(error);
        }
    } else {
        return true;
    }
    false
}

fn bad_axis(Name { text, span }: Name<'_>) -> Diagnostic {
    let message = format!("{} is not an axis to flip on", quoted(text));
    let hint = "write `flip h` to swap left and right, or `flip v` to swap top and bottom";
    let error = Diagnostic::error(Code::BAD_AXIS, span.into(), &message, hint);
    let is_certain =
        nearest(text, &["h", "v", "horizontal", "vertical"]).is_some() && text.len() != 2;
    match text.as_bytes() {
        [b'h' | b'H', ..] => error.with_fix(span, "h").certain_if(is_certain),
        [b'v' | b'V', ..] => error.with_fix(span, "v").certain_if(is_certain),
        _ => error,
    }
}

/// Blames whichever of cells and ops came second.
fn mixed_body(source: &Source<'_>, body: &Body<'_>, cell: Span, op: Span) -> Diagnostic {
    let (span, message, first, began) = if cell.start() < op.start() {
        (op, "an op cannot follow cells", cell, "cells")
    } else {
        (cell, "a cell cannot follow ops", op, "ops")
    };
    let on_line = source.on_line(first.start());
    let hint = if body.cell_count == 1 && began == "ops" {
        "an op takes one colour; to set a single pixel, write `pixel X,Y COLOUR`".into()
    } else {
        format!("a body is all cells or all ops, and this one starts with {began}{on_line}")
    };
    Diagnostic::error(Code::MIXED_BODY, span.into(), message, &hint)
        .with_related(first, "the body starts here")
}
