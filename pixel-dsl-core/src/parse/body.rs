//! The cells and ops between a sprite's braces.

use super::loose::{Context, op_meant};
use super::{ErrorReported, Parser};
use crate::parse::lex::{Kind, OP_NAMES, OpKind, UNSEEN};
use crate::parse::syntax::{Body, FEW, Name, Op, Point, Shape, Size, Value};
use crate::support::name_table::NameTable;
use crate::wording::{listed, quoted};
use crate::{Code, Diagnostic, Span, limits};
use alloc::format;

const CELL: &str = "a cell is a short name, a `#hex` colour or `.`";

/// A body in the making.
struct BodyBuilder<'a> {
    body: Body<'a>,
    by_spelling: NameTable<'a>,
    /// One-byte values whose further uses need no record.
    by_byte: [u32; 256],
    /// How many more cells are worth storing.
    room: usize,
    /// Blocks such as `grid {` that were reported, and whose `}` does not end the body.
    inner_blocks: usize,
}

impl<'a> BodyBuilder<'a> {
    fn value(&mut self, Name { text, span }: Name<'a>) -> u32 {
        let next = self.body.values.len();
        let Some(index) = self.by_spelling.insert(text, next) else {
            self.body.values.push(Value { text, uses: [span; FEW], use_count: 1 });
            return next as u32;
        };
        let value = &mut self.body.values.as_mut_slice()[index];
        if value.use_count < FEW {
            value.uses[value.use_count] = span;
            value.use_count += 1;
        } else {
            value.use_count = FEW + 1;
            if let [byte] = text.as_bytes() {
                self.by_byte[*byte as usize] = index as u32;
            }
        }
        index as u32
    }

    fn add_cells(&mut self, cells: &[u32]) {
        let kept = if cells.len() < self.room { cells.len() } else { self.room };
        self.body.cells.extend_from_slice(&cells[..kept]);
        self.room -= kept;
        self.body.cell_count += cells.len() as u64;
    }
}

impl<'a> Parser<'a, '_> {
    pub(super) fn body(&mut self, open: Span, size: Option<Size>) -> Body<'a> {
        let area = size.map_or(0, Size::area);
        let mut builder = BodyBuilder {
            body: Body { start: open.end(), ..Body::default() },
            by_spelling: NameTable::default(),
            by_byte: [UNSEEN; 256],
            room: if area <= limits::MAX_PIXELS { area as usize } else { 0 },
            inner_blocks: 0,
        };
        self.context = Context::Body;
        loop {
            let step = match self.token.kind {
                Kind::Word | Kind::Hex | Kind::Dot => self.cells(&mut builder),
                Kind::Op(kind) => self.op(kind, &mut builder).inspect_err(|_| self.skip_op()),
                Kind::Slash => {
                    self.bump();
                    Ok(())
                }
                Kind::Open => {
                    builder.inner_blocks += 1;
                    Err(self.inner_block())
                }
                Kind::Close if builder.inner_blocks > 0 => {
                    builder.inner_blocks -= 1;
                    self.bump();
                    Ok(())
                }
                // The inner brace was a slip, and the last one closed the body.
                _ if builder.body.damaged
                    && self.text[self.previous.range()] == *"}"
                    && self.at_declaration() =>
                {
                    return builder.body;
                }
                _ => match self.close_block(open) {
                    Some(closed) => {
                        builder.body.damaged |= closed.is_err();
                        return builder.body;
                    }
                    None => Err(self.stray_in_body()),
                },
            };
            if step.is_err() {
                builder.body.damaged = true;
                self.skip_repaired();
            }
        }
    }

    /// Reads a run of cells.
    fn cells(&mut self, builder: &mut BodyBuilder<'a>) -> Result<(), ErrorReported> {
        let mut run = [0; 256];
        let (mut count, mut result) = (0, Ok(()));
        while matches!(self.token.kind, Kind::Word | Kind::Hex | Kind::Dot) {
            let (cell, mut rest) = (self.current(), self.lexer);
            let skimmed = rest.skim_cells(&builder.by_byte, &mut run[count + 1..]);
            self.lexer = rest;
            self.bump();
            if matches!(self.token.kind, Kind::Number) && skimmed == 0 && self.is_unknown_op(cell) {
                result = Err(self.unknown_op(cell));
                break;
            }
            if skimmed == 0 && cell.text.len() > 2 && self.is_keyword_of_sorts(cell) {
                break;
            }
            if let first @ None = &mut builder.body.first_cell {
                *first = Some(cell.span);
            }
            run[count] = builder.value(cell);
            count += 1 + skimmed;
            if count == run.len() {
                builder.add_cells(&run);
                count = 0;
            }
        }
        builder.add_cells(&run[..count]);
        result
    }

    /// Whether `word` is no cell, as in `grid {` or `Rect(`. The next token gets the error.
    fn is_keyword_of_sorts(&self, word: Name<'a>) -> bool {
        match self.token.kind {
            Kind::Open => true,
            Kind::Stray => !self.token.starts_line && op_meant(word.text).is_some(),
            _ => false,
        }
    }

    fn inner_block(&mut self) -> ErrorReported {
        if !self.habits.iter().any(|habit| habit == "{") {
            self.habits.push("{".into());
            let hint = "a body has no inner blocks such as `grid { }`; \
                        cells and ops stand directly between the sprite's braces";
            let message = "expected a cell or an op, found `{`";
            self.errors.push(Diagnostic::error(
                Code::UNEXPECTED,
                self.token.span.into(),
                message,
                hint,
            ));
        }
        self.bump();
        ErrorReported
    }

    /// Whether `word`, which a number follows, was meant as an op.
    fn is_unknown_op(&self, word: Name<'a>) -> bool {
        let is_word = !word.text.starts_with(['#', '.']);
        is_word && word.text.len() > 1 && self.ahead() == [Kind::Comma, Kind::Number]
    }

    fn unknown_op(&mut self, word: Name<'a>) -> ErrorReported {
        self.errors.report(|| {
            let message = format!("{} is not an op", quoted(word.text));
            let error =
                |hint: &str| Diagnostic::error(Code::UNEXPECTED, word.span.into(), &message, hint);
            match op_meant(word.text) {
                Some(op) => error(&format!("did you mean `{op}`?")).with_certain_fix(word.span, op),
                None => error(&format!("the ops are {}", listed(&OP_NAMES))),
            }
        });
        self.skip_op();
        ErrorReported
    }

    fn stray_in_body(&mut self) -> ErrorReported {
        let after_cell = !self.text[..self.previous.end()].ends_with(|c: char| c.is_ascii_digit());
        match self.token.kind {
            Kind::Comma if after_cell || self.ahead()[0] != Kind::Number => {
                let hint = "cells are separated by spaces, not commas";
                self.unexpected("a cell", hint);
                self.bump();
            }
            Kind::Number if self.ahead() == [Kind::Comma, Kind::Number] => {
                let hint = "coordinates follow an op, as in `rect 0,0 3,3 k`";
                self.unexpected("a cell or an op", hint);
                self.skip_op();
            }
            Kind::Number | Kind::Size => {
                let hint = "a short name starts with a letter or `_`, and a colour with `#`";
                self.unexpected("a cell or an op", hint);
                let word = crate::parse::lex::word_at(self.text, self.token.span.start());
                while self.token.span.start() < word.end() {
                    self.bump();
                }
            }
            Kind::Palette => {
                let hint =
                    "a sprite names its palette before the brace: `sprite NAME WxH palette=NAME {`";
                self.unexpected("a cell or an op", hint);
                self.bump();
                while matches!(self.token.kind, Kind::Stray | Kind::Equals) {
                    self.bump();
                }
                if self.token.kind == Kind::Word && !self.token.starts_line {
                    self.bump();
                }
            }
            _ => {
                self.unexpected("a cell or an op", CELL);
                self.bump();
            }
        }
        ErrorReported
    }

    /// Skips the rest of a broken op: up to the next op, or the next line that starts with a word.
    fn skip_op(&mut self) {
        while !matches!(self.token.kind, Kind::Op(_) | Kind::Close) && !self.at_declaration() {
            let fresh = self.token.starts_line && self.last_fault != Some(self.token.span);
            if fresh && self.token.kind == Kind::Word && self.ahead()[0] == Kind::Number {
                return;
            }
            self.bump();
        }
    }

    fn op(&mut self, kind: OpKind, builder: &mut BodyBuilder<'a>) -> Result<(), ErrorReported> {
        let keyword = self.bump();
        let shape = match kind {
            OpKind::Fill => Shape::Fill,
            OpKind::Rect => Shape::Rect(self.point(kind)?, self.point(kind)?),
            OpKind::Line => Shape::Line(self.point(kind)?, self.point(kind)?),
            OpKind::Circle => Shape::Disc(self.point(kind)?, self.number("a radius", kind)?),
            OpKind::Pixel => {
                let point = self.point(kind)?;
                Shape::Rect(point, point)
            }
            OpKind::Flip => self.flip(&mut builder.body)?,
        };
        let value = match (kind, self.token.kind) {
            (OpKind::Flip, _) => 0,
            (_, Kind::Word | Kind::Hex | Kind::Dot) => builder.value(self.take()),
            _ => return Err(self.misused("a colour", kind)),
        };
        builder.body.ops.push(Op { shape, value, span: keyword.to(self.previous) });
        Ok(())
    }

    fn flip(&mut self, body: &mut Body<'a>) -> Result<Shape, ErrorReported> {
        if self.token.kind != Kind::Word {
            return Err(self.misused("an axis", OpKind::Flip));
        }
        let axis = self.take();
        if !matches!(axis.text, "h" | "v") {
            body.bad_axes.push(axis);
        }
        Ok(if axis.text == "v" { Shape::FlipVertical } else { Shape::FlipHorizontal })
    }

    fn point(&mut self, op: OpKind) -> Result<Point, ErrorReported> {
        let x = self.number("an x coordinate", op)?;
        if !matches!(self.token.kind, Kind::Comma) {
            return Err(self.misused("`,`", op));
        }
        self.bump();
        Ok(Point { x, y: self.number("a y coordinate", op)? })
    }

    fn number(&mut self, what: &str, op: OpKind) -> Result<u32, ErrorReported> {
        if !matches!(self.token.kind, Kind::Number) {
            return Err(self.misused(what, op));
        }
        let span = self.bump();
        if matches!(self.token.kind, Kind::Dot) && self.token.span.start() == span.end() {
            let after_dot = &self.text[span.end() + 1..];
            if after_dot.starts_with(|c: char| c.is_ascii_digit()) {
                return Err(self.unexpected("a whole number", "coordinates have no fractions"));
            }
        }
        self.number_at(span)
    }

    fn misused(&mut self, what: &str, op: OpKind) -> ErrorReported {
        let note = if op == OpKind::Rect { ", with two corners, not a size" } else { "" };
        self.unexpected(what, &format!("write `{}`{note}", op.usage()))
    }
}
