//! From text to expressions.

mod command;
mod cursor;
mod font;
mod label;
mod literal;
mod operand;
mod ordinal;
mod route;
mod shape;
mod size;
mod tag;

use crate::fault::{Outcome, SYNTAX, fail};
use crate::syntax::operator::{LEVELS, Operator};
use crate::syntax::tree::{Expr, ExprKind, Function};
use crate::syntax::words::Kind;
use cursor::{Parser, after_space, starts_assignment, word_of};
pub(crate) use font::{font_in, font_size_in};
use pixel_dsl_core::wording::quoted;

const RESERVED: [&str; 16] = [
    "Aside", "Face", "Gap", "Goto", "Shape", "Skip", "draw", "else", "false", "if", "move",
    "pause", "rotate", "set", "then", "true",
];

pub(crate) fn parse(source: &str) -> Outcome<Vec<Expr>> {
    let mut parser = Parser::new(source);
    let statements = parser.statements()?;
    if parser.rest().is_empty() {
        Ok(statements)
    } else {
        parser.unexpected("a statement", "this brace closes nothing")
    }
}

fn is_reserved(word: &str) -> bool {
    RESERVED.contains(&word) || Kind::named(word).is_some()
}

impl Parser<'_> {
    fn made(&self, kind: ExprKind, start: usize) -> Expr {
        Expr { kind: Box::new(kind), span: self.since(start) }
    }

    fn statements(&mut self) -> Outcome<Vec<Expr>> {
        let mut statements = Vec::new();
        loop {
            while self.eat(";") {}
            if self.rest().is_empty() || self.rest().starts_with('}') {
                return Ok(statements);
            }
            statements.push(self.expr()?);
        }
    }

    fn braced(&mut self) -> Outcome<Vec<Expr>> {
        self.expect("{", "its statements go in braces")?;
        let statements = self.statements()?;
        self.expect("}", "a `{` before this is never closed").map(|()| statements)
    }

    /// The body of a function or an `if`, where braces make no group.
    fn body(&mut self) -> Outcome<Expr> {
        let start = self.at;
        if !self.rest().starts_with('{') {
            return self.expr();
        }
        let statements = self.braced()?;
        Ok(self.made(ExprKind::Block(statements), start))
    }

    fn expr(&mut self) -> Outcome<Expr> {
        self.descend()?;
        let (start, word) = (self.at, self.word());
        if is_reserved(word) && starts_assignment(after_space(&self.rest()[word.len()..])) {
            self.take_word();
            return fail(
                SYNTAX,
                self.since(start),
                &format!("{} is a reserved word", quoted(word)),
                "choose another name",
            );
        }
        let kind = if let Some(parameters) = self.parameters() {
            ExprKind::Function(Function { parameters, body: self.body()? })
        } else if self.eat("??") {
            ExprKind::Inspect(self.expr()?)
        } else if let Some(command) = self.command()? {
            command
        } else {
            let left = self.plain_value()?;
            self.after_value(left)?
        };
        self.depth -= 1;
        Ok(self.made(kind, start))
    }

    /// An assignment to `left`, a choice on it, or just it.
    fn after_value(&mut self, left: Expr) -> Outcome<ExprKind> {
        if self.rest().starts_with('?') && !self.rest().starts_with("??") {
            self.advance(1);
            let then = self.expr()?;
            self.expect(":", "write `condition ? one : other`")?;
            return Ok(ExprKind::If { condition: left, then, otherwise: Some(self.expr()?) });
        }
        self.assignment(left)
    }

    /// An assignment to `left`, or just it.
    fn assignment(&mut self, left: Expr) -> Outcome<ExprKind> {
        if !starts_assignment(self.rest()) {
            return Ok(*left.kind);
        }
        if let ExprKind::Variable(_) = *left.kind {
            self.variables.insert(&self.source[left.span.range()]);
        }
        let operator =
            LEVELS.concat().into_iter().find(|(symbol, _)| self.eat(symbol)).map(|(_, it)| it);
        self.advance(1);
        Ok(ExprKind::Assign { target: left, operator, value: self.expr()? })
    }

    /// Takes `name =>`, `(a, b) =>` or `=>`, if that is next.
    fn parameters(&mut self) -> Option<Vec<String>> {
        let (mut rest, mut names) = (self.rest(), Vec::new());
        let is_list = rest.starts_with('(');
        rest = after_space(&rest[usize::from(is_list)..]);
        while !word_of(rest).is_empty()
            && !is_reserved(word_of(rest))
            && (is_list || names.is_empty())
        {
            names.push(word_of(rest));
            rest = after_space(&rest[word_of(rest).len()..]);
            rest = after_space(rest.strip_prefix(',').filter(|_| is_list).unwrap_or(rest));
        }
        let rest =
            if is_list { after_space(rest.strip_prefix(')')?) } else { rest }.strip_prefix("=>")?;
        self.advance(self.rest().len() - rest.len());
        self.variables.extend(&names);
        Some(names.into_iter().map(String::from).collect())
    }

    /// What an option or a command takes: an expression that is no command or `?` choice.
    fn value(&mut self) -> Outcome<Expr> {
        let start = self.at;
        let kind = match self.parameters() {
            Some(parameters) => ExprKind::Function(Function { parameters, body: self.body()? }),
            None => self.plain_value().and_then(|left| self.assignment(left))?,
        };
        Ok(self.made(kind, start))
    }

    /// An expression that is no assignment, function or command.
    fn plain_value(&mut self) -> Outcome<Expr> {
        self.descend()?;
        let start = self.at;
        let value = match self.shape()? {
            Some(shape) => self.made(ExprKind::Shape(shape), start),
            None if self.word() == "if" => self.choice().map(|it| self.made(it, start))?,
            None if self.eat("??") => {
                self.value().map(|it| self.made(ExprKind::Inspect(it), start))?
            }
            None => self.binary(0)?,
        };
        self.depth -= 1;
        Ok(value)
    }

    fn binary(&mut self, level: usize) -> Outcome<Expr> {
        let Some(operators) = LEVELS.get(level) else { return self.unary() };
        let (start, first, mut rest) =
            (self.at, self.binary(level + 1)?, Vec::<(Operator, Expr)>::new());
        while let Some(&(symbol, operator)) =
            operators.iter().find(|(symbol, _)| self.rest().starts_with(symbol))
        {
            let arrow = shape::arrow(self.rest());
            let is_minus_o = arrow == Some(["", "-", "o"]) && self.variables.contains("o");
            if arrow.is_some() && !is_minus_o || starts_assignment(self.rest()) {
                break;
            }
            self.advance(symbol.len());
            rest.push((operator, self.binary(level + 1)?));
        }
        Ok(if rest.is_empty() { first } else { self.made(ExprKind::Chain(first, rest), start) })
    }

    fn unary(&mut self) -> Outcome<Expr> {
        let start = self.at;
        let wrap = if self.eat("-") {
            ExprKind::Negate
        } else if self.eat("!") {
            ExprKind::Not
        } else {
            self.eat("+");
            return self.operand();
        };
        let inner = self.operand()?;
        Ok(self.made(wrap(inner), start))
    }
}
