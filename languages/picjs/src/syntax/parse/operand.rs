//! What operators work on: literals, names and brackets, with their calls and attributes.

use super::cursor::{Parser, is_word_char};
use super::is_reserved;
use super::shape::arrow;
use crate::fault::Outcome;
use crate::syntax::literal::Literal;
use crate::syntax::tree::{Expr, ExprKind};
use crate::syntax::words::{Kind, full_name};

impl Parser<'_> {
    /// A primary with the calls, indices and attributes that touch it.
    pub(super) fn operand(&mut self) -> Outcome<Expr> {
        let (start, depth) = (self.at, self.depth);
        self.count_node()?;
        let primary = self.primary()?;
        let mut operand = self.made(primary, start);
        while self.touches() {
            let kind = if let Some(name) = self.take_dotted() {
                ExprKind::Member(operand, name.into())
            } else if self.eat("(") {
                ExprKind::Call(operand, self.items(Vec::new(), ")")?)
            } else if self.eat("[") {
                let index = self.expr()?;
                self.expect("]", "write `list[0]`").map(|()| ExprKind::Index(operand, index))?
            } else {
                break;
            };
            self.descend()?;
            operand = self.made(kind, start);
        }
        self.depth = depth;
        Ok(operand)
    }

    /// More expressions, with or without commas, up to and with `closer`.
    fn items(&mut self, mut items: Vec<Expr>, closer: &str) -> Outcome<Vec<Expr>> {
        loop {
            let _ = !items.is_empty() && self.eat(",");
            if self.eat(closer) {
                return Ok(items);
            }
            if self.rest().is_empty() || self.rest().starts_with([')', ']', '}']) {
                return self
                    .unexpected(&format!("`{closer}`"), "a bracket before this is never closed");
            }
            items.push(self.expr()?);
        }
    }

    /// What follows `(` and an expression: nothing more, or the y of a position.
    pub(super) fn rest_of_parentheses(&mut self, first: Expr) -> Outcome<ExprKind> {
        if self.eat(")") {
            return Ok(*first.kind);
        }
        let hint = "parentheses hold one value, or the x and y of a position";
        if !self.eat(",") && !self.starts_value() {
            return self.unexpected("`)`", hint);
        }
        let y = self.expr()?;
        self.expect(")", hint).map(|()| ExprKind::Position(first, y))
    }

    pub(super) fn starts_value(&self) -> bool {
        let rest = self.rest();
        let starts_fraction =
            rest.strip_prefix('.').is_some_and(|it| it.starts_with(|c: char| c.is_ascii_digit()));
        let is_sign = rest.starts_with(['-', '+', '~']) && arrow(rest).is_none();
        starts_fraction
            || is_sign
            || rest.starts_with(|c| is_word_char(c) || "([\"'#@!".contains(c))
    }

    fn primary(&mut self) -> Outcome<ExprKind> {
        if let Some(reference) = self.nth().map_or_else(|| self.default(), |nth| Ok(Some(nth)))? {
            return Ok(reference);
        }
        if let Some(literal) = self.literal()? {
            return Ok(literal);
        }
        Ok(match self.word() {
            "true" | "false" => ExprKind::Literal(Literal::Boolean(self.take_word() == "true")),
            "" if self.eat("(") => self.expr().and_then(|first| self.rest_of_parentheses(first))?,
            "" if self.eat("[") => self.list_or_range()?,
            "" if self.eat("@@") => ExprKind::CatchUp,
            "" if self.eat("@") => {
                let property = self.attempt(Self::timeline_property);
                ExprKind::Timeline(property.unwrap_or("now".into()))
            }
            word if word.is_empty() || is_reserved(word) => {
                return self.unexpected("a value", "write a number, a string, a name or a shape");
            }
            _ => ExprKind::Variable(self.take_word().into()),
        })
    }

    /// `.now` or `["now"]`, where it touches an `@`.
    fn timeline_property(&mut self) -> Outcome<Option<String>> {
        if !self.touches() {
            return Ok(None);
        }
        if !self.eat("[") {
            return Ok(self.take_dotted().map(String::from));
        }
        Ok(match self.string()? {
            Some(ExprKind::Literal(Literal::Text(name))) if self.eat("]") => Some(name.to_string()),
            _ => None,
        })
    }

    fn list_or_range(&mut self) -> Outcome<ExprKind> {
        if self.eat("]") {
            return Ok(ExprKind::List(Vec::new()));
        }
        let first = self.expr()?;
        if !self.eat("..") {
            return self.items(vec![first], "]").map(ExprKind::List);
        }
        let last = self.expr()?;
        self.expect("]", "write a range like `[1..10]`").map(|()| ExprKind::Range(first, last))
    }

    /// `Box.fill` or `Shape.big.fill`.
    fn default(&mut self) -> Outcome<Option<ExprKind>> {
        let kind = Kind::named(self.word());
        if (kind.is_none() && self.word() != "Shape") || !self.keyword().is_empty() {
            return Ok(None);
        }
        self.take_word();
        let Some(first) = self.take_dotted() else {
            return self.unexpected("an attribute", "write it like `Box.fill`");
        };
        // `Box.r.fill` names a class, but `Group.pad.x` a part of a value.
        let names_attribute =
            self.dotted().and_then(full_name).is_some_and(|it| !matches!(it, "x" | "y" | "length"));
        let is_class = (full_name(first).is_none() || names_attribute) && self.touches();
        Ok(Some(match is_class.then(|| self.take_dotted()).flatten() {
            Some(name) => ExprKind::Default { kind, class: Some(first.into()), name: name.into() },
            None => ExprKind::Default { kind, class: None, name: first.into() },
        }))
    }
}
