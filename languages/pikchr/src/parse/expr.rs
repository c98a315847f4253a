//! Arithmetic.

use super::position::Term;
use super::{FOR_PICJS, Parser, is_also_variable, is_keyword};
use crate::Dialect;
use crate::fault::{Outcome, SYNTAX, fail};
use crate::lex::Kind;
use crate::object::Edge;
use crate::syntax::{Expr, ExprKind, Function, Operator};
use pixel_dsl_core::Span;

pub(super) const PARENTHESES: &str = "each `(` needs its `)`";

pub(super) fn operator(symbol: &str) -> Option<Operator> {
    Some(match symbol {
        "+" => Operator::Add,
        "-" => Operator::Subtract,
        "*" => Operator::Multiply,
        "/" => Operator::Divide,
        _ => return None,
    })
}

/// A function, its count of arguments, and the least dialect that has it.
fn function(name: &str) -> Option<(Function, usize, Dialect)> {
    Some(match name {
        "abs" => (Function::Abs, 1, Dialect::Pikchr),
        "cos" => (Function::Cos, 1, Dialect::Pikchr),
        "int" => (Function::Int, 1, Dialect::Pikchr),
        "max" => (Function::Max, 2, Dialect::Pikchr),
        "min" => (Function::Min, 2, Dialect::Pikchr),
        "sin" => (Function::Sin, 1, Dialect::Pikchr),
        "sqrt" => (Function::Sqrt, 1, Dialect::Pikchr),
        "d2r" => (Function::ToRadians, 1, Dialect::Picjs),
        "r2d" => (Function::ToDegrees, 1, Dialect::Picjs),
        "rgb" => (Function::Rgb, 3, Dialect::Picjs),
        "hsl" => (Function::Hsl, 3, Dialect::Picjs),
        "oklch" => (Function::Oklch, 3, Dialect::Picjs),
        _ => return None,
    })
}

impl Parser<'_, '_> {
    pub(super) fn made(&self, kind: ExprKind, first: Span) -> Expr {
        Expr { kind: Box::new(kind), span: self.since(first) }
    }

    pub(super) fn is_variable(&self) -> bool {
        let word = self.peek();
        let is_freed = self.freed.contains(&word.text) && !self.ahead(1).is("of");
        word.kind == Kind::Word && (is_freed || !is_keyword(word.text))
    }

    pub(super) fn starts_expr(&self) -> bool {
        let token = self.peek();
        matches!(token.kind, Kind::Number(_))
            || matches!(token.text, "(" | "-" | "+" | "dist")
            || function(token.text).is_some()
            || self.starts_reference()
            || self.is_variable()
    }

    /// Where a colour may stand, a label without a `.` after it is a colour's name.
    pub(super) fn color_or_expr(&mut self) -> Outcome<Expr> {
        let token = self.peek();
        if is_also_variable(token.text) || (token.kind == Kind::Label && !self.ahead(1).is(".")) {
            self.next();
            return Ok(self.made(ExprKind::Name(token.text.into()), token.span));
        }
        self.expr()
    }

    /// The degrees of `heading 45`, or of a point of the compass.
    pub(super) fn bearing(&mut self) -> Outcome<Expr> {
        if self.eat("heading") && self.starts_expr() {
            return self.expr();
        }
        let Some(degrees) = Edge::bearing(self.peek().text) else {
            return self.unexpected(
                "a heading",
                "write `heading 45`, or a point of the compass such as `ne`",
            );
        };
        let span = self.next().span;
        Ok(self.made(ExprKind::Number(degrees), span))
    }

    pub(super) fn expr(&mut self) -> Outcome<Expr> {
        let first = self.operand()?;
        self.expr_from(first)
    }

    /// The expression whose first operand has been read.
    pub(super) fn expr_from(&mut self, first: Expr) -> Outcome<Expr> {
        let products = |parser: &mut Self, first| parser.chain(first, ["*", "/"], Self::operand);
        let first = products(self, first)?;
        self.chain(first, ["+", "-"], |parser| parser.operand().and_then(|it| products(parser, it)))
    }

    fn chain(
        &mut self,
        first: Expr,
        symbols: [&str; 2],
        operand: impl Fn(&mut Self) -> Outcome<Expr>,
    ) -> Outcome<Expr> {
        let (span, mut rest) = (first.span, Vec::new());
        while let Some(operator) =
            operator(self.peek().text).filter(|_| symbols.contains(&self.peek().text))
        {
            self.next();
            rest.push((operator, operand(self)?));
        }
        Ok(if rest.is_empty() { first } else { self.made(ExprKind::Chain(first, rest), span) })
    }

    fn operand(&mut self) -> Outcome<Expr> {
        let token = self.peek();
        if self.starts_reference() {
            return match self.place_or_measure()? {
                Term::Number(measure) => Ok(measure),
                Term::Position(_) => {
                    let hint = "add `.x`, `.y` or a property such as `.width`";
                    fail(SYNTAX, self.since(token.span), "expected a number, found a place", hint)
                }
            };
        }
        if !self.starts_expr() {
            return self.unexpected("a number", "write a length, a variable or a sum of them");
        }
        self.next();
        let kind = match (token.kind, token.text, function(token.text)) {
            (Kind::Number(value), ..) => ExprKind::Number(value),
            (_, "+", _) => return self.nested(Self::operand),
            (_, "-", _) => ExprKind::Negate(self.nested(Self::operand)?),
            (_, "(", _) => {
                let inner =
                    self.nested(|it| if it.is_setting() { it.color_or_expr() } else { it.expr() })?;
                self.expect(")", PARENTHESES)?;
                *inner.kind
            }
            (_, "dist", _) => self.nested(|parser| {
                let hint = "write `dist(A, B)`, with two positions";
                let from = parser.expect("(", hint).and_then(|()| parser.position())?;
                let to = parser.expect(",", hint).and_then(|()| parser.position())?;
                parser.expect(")", hint).map(|()| ExprKind::Distance(from, to))
            })?,
            (_, name, Some((function, count, least)))
                if least == Dialect::Pikchr || self.peek().is("(") =>
            {
                if least == Dialect::Picjs && self.dialect == Dialect::Pikchr {
                    return fail(
                        SYNTAX,
                        token.span,
                        &format!("Pikchr has no function `{name}`"),
                        FOR_PICJS,
                    );
                }
                ExprKind::Call(function, self.nested(|parser| parser.arguments(name, count))?)
            }
            (_, name, _) => ExprKind::Name(name.into()),
        };
        Ok(self.made(kind, token.span))
    }

    /// `(fill)`, `(color)` and `(thickness)` are the variables of those names.
    pub(super) fn is_setting(&self) -> bool {
        is_also_variable(self.peek().text) && self.ahead(1).is(")")
    }

    fn arguments(&mut self, name: &str, count: usize) -> Outcome<Vec<Expr>> {
        let hint =
            format!("`{name}` takes {}", pixel_dsl_core::wording::counted(count as u64, "number"));
        let argument =
            |at| self.expect(if at == 0 { "(" } else { "," }, &hint).and_then(|()| self.expr());
        let arguments = (0..count).map(argument).collect::<Outcome<_>>()?;
        self.expect(")", &hint).map(|()| arguments)
    }
}
