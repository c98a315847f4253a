//! Finds where a grid's count of cells goes wrong.

use super::Source;
use crate::parse::lex::{Kind, Lexer};
use crate::parse::syntax::{Body, Size};
use crate::wording::{counted, quoted};
use crate::{Code, Diagnostic, Span};
use alloc::format;

/// Cells between line breaks or slashes. Rows mean nothing to the language, but much to authors.
#[derive(Clone, Copy)]
pub(crate) struct Row {
    pub(crate) span: Span,
    pub(crate) length: u64,
}

/// Calls `visit` with each row of the grid that starts at `start`.
pub(crate) fn each_row(text: &str, start: usize, mut visit: impl FnMut(Row)) {
    let mut lexer = Lexer::at(text, start);
    let mut open: Option<Row> = None;
    loop {
        let token = lexer.next();
        let is_cell = matches!(token.kind, Kind::Word | Kind::Hex | Kind::Dot);
        match &mut open {
            Some(row) if is_cell && !token.starts_line => {
                *row = Row { span: row.span.to(token.span), length: row.length + 1 };
                continue;
            }
            Some(row) => visit(*row),
            None => {}
        }
        if !is_cell && token.kind != Kind::Slash {
            return;
        }
        open = is_cell.then_some(Row { span: token.span, length: 1 });
    }
}

pub(super) fn count_mismatch(
    source: &Source<'_>,
    name: &str,
    size: Size,
    body: &Body<'_>,
) -> Diagnostic {
    let (width, height) = (u64::from(size.width), u64::from(size.height));
    let (mut rows, mut first_wrong) = (0, None);
    each_row(source.text, body.start, |row| {
        rows += 1;
        if row.length != width && first_wrong.is_none() {
            first_wrong = Some((rows, row));
        }
    });
    let (span, hint) = match first_wrong {
        Some((number, row)) if rows > 1 || height == 1 => {
            let (on_line, cells) = (source.on_line(row.span.start()), counted(row.length, "cell"));
            let aside = if on_line.is_empty() { on_line } else { format!(",{on_line},") };
            (row.span, format!("row {number}{aside} has {cells} where the width is {width}"))
        }
        Some(_) => {
            (size.span, format!("write {} of {width}, or change the size", counted(height, "row")))
        }
        None if rows == 0 => (size.span, "for an empty sprite, write `fill .`".into()),
        None => (
            size.span,
            format!("the grid has {} where the height is {height}", counted(rows, "row")),
        ),
    };
    let message = format!(
        "sprite {} is {width}x{height} and needs {}, but has {}",
        quoted(name),
        counted(size.area(), "cell"),
        crate::wording::grouped(body.cell_count.into()),
    );
    Diagnostic::error(Code::CELL_COUNT_MISMATCH, span.into(), &message, &hint)
}
