//! From tokens to statements.

mod attribute;
mod expr;
mod position;

use crate::Dialect;
use crate::fault::{FAILED_ASSERT, Outcome, SYNTAX, fail};
use crate::lex::{Kind, Token, lex};
use crate::object::{Class, Direction, Edge};
use crate::syntax::{Base, Sequence, Statement, StringPart, Value};
use pixel_dsl_core::Span;
use pixel_dsl_core::wording::{nearest, quoted};
use pixel_dsl_scene::budget::{MAX_NESTING, check_depth};
use position::Term;

/// The keywords that are not classes or edges.
const KEYWORDS: &str = "above abs aligned and as assert at behind below between big bold ccw chop close color cos cw \
    dashed define diameter dist dotted down even fill fit from go heading height ht in int invis invisible italic \
    last ljust max min mono monospace of previous print rad radius rjust same sin small solid sqrt the then thick \
    thickness thin this to until up vertex way wid width with x y";

const FOR_PICJS: &str =
    "only classic picjs has this: name the file `.pic`, or choose the dialect `picjs`";

pub(crate) fn is_keyword(word: &str) -> bool {
    Class::named(word).is_some() || Edge::named(word).is_some() || keywords().any(|it| it == word)
}

/// Whether a keyword names a variable too.
fn is_also_variable(word: &str) -> bool {
    matches!(word, "fill" | "color" | "thickness")
}

pub(crate) fn keywords() -> impl Iterator<Item = &'static str> {
    KEYWORDS.split_ascii_whitespace()
}

pub(crate) fn parse<'a>(
    source: &'a str,
    tokens: &[Token<'a>],
    dialect: Dialect,
) -> Outcome<Vec<Statement>> {
    let mut parser = Parser { source, tokens, at: 0, depth: 0, dialect, freed: Vec::new() };
    parser.statements("")
}

struct Parser<'t, 'a> {
    source: &'a str,
    tokens: &'t [Token<'a>],
    at: usize,
    depth: usize,
    dialect: Dialect,
    /// Keywords, such as `x` and `width`, that classic picjs has been given as variables.
    freed: Vec<&'a str>,
}

impl<'a> Parser<'_, 'a> {
    fn ahead(&self, count: usize) -> Token<'a> {
        self.tokens[(self.at + count).min(self.tokens.len() - 1)]
    }

    fn peek(&self) -> Token<'a> {
        self.ahead(0)
    }

    fn next(&mut self) -> Token<'a> {
        self.at += 1;
        self.tokens[(self.at - 1).min(self.tokens.len() - 1)]
    }

    fn eat(&mut self, text: &str) -> bool {
        let is_there = self.peek().is(text);
        self.at += usize::from(is_there);
        is_there
    }

    fn expect(&mut self, text: &str, hint: &str) -> Outcome {
        if self.eat(text) { Ok(()) } else { self.unexpected(&format!("`{text}`"), hint) }
    }

    /// From the start of `first` to the last token taken. A macro may have put them far apart.
    fn since(&self, first: Span) -> Span {
        let last = self.tokens[self.at.clamp(1, self.tokens.len()) - 1].span;
        if first.start() <= last.start() { first.to(last) } else { first }
    }

    fn unexpected<T>(&self, wanted: &str, hint: &str) -> Outcome<T> {
        let token = self.peek();
        let found = match token.kind {
            Kind::End => "the end of the source".into(),
            Kind::Break if !token.is(";") => "the end of the line".into(),
            _ => quoted(token.text),
        };
        let known: Vec<_> =
            keywords().chain(Class::NAMES.map(|(name, _)| name)).chain(["left", "right"]).collect();
        let slip =
            nearest(token.text, &known).filter(|_| token.text.len() > 2 && !is_keyword(token.text));
        let hint = match (token.kind, slip) {
            (Kind::Faulty(hint), _) => hint.into(),
            (Kind::Word | Kind::Label, Some(meant)) => format!("did you mean `{meant}`?"),
            _ => hint.into(),
        };
        fail(SYNTAX, token.span, &format!("expected {wanted}, found {found}"), &hint)
    }

    fn nested<T>(&mut self, parse: impl FnOnce(&mut Self) -> Outcome<T>) -> Outcome<T> {
        self.depth += 1;
        check_depth(self.depth, MAX_NESTING, self.peek().span)?;
        let parsed = parse(self);
        self.depth -= 1;
        parsed
    }

    fn skip_breaks(&mut self) {
        while self.peek().kind == Kind::Break {
            self.at += 1;
        }
    }

    /// Statements up to and with `closer`, which is empty for the end of the source.
    fn statements(&mut self, closer: &str) -> Outcome<Vec<Statement>> {
        let mut statements = Vec::new();
        loop {
            self.skip_breaks();
            if self.eat(closer) {
                return Ok(statements);
            }
            if self.peek().kind == Kind::End {
                return self
                    .unexpected(&format!("`{closer}`"), "a bracket before this is never closed");
            }
            statements.push(self.statement()?);
            if !matches!(self.peek().kind, Kind::Break | Kind::End) && !self.peek().is(closer) {
                let hint = "statements are separated by a new line or `;`";
                return self.unexpected("an attribute or the statement's end", hint);
            }
        }
    }

    fn statement(&mut self) -> Outcome<Statement> {
        let (first, second) = (self.peek(), self.ahead(1));
        if let Some(assignment) = self.assignment()? {
            return Ok(assignment);
        }
        if let Some(direction) = Direction::named(first.text) {
            self.next();
            return Ok(Statement::Face(direction));
        }
        match first.text {
            "print" => {
                self.next();
                Ok(Statement::Print(self.values()?))
            }
            "assert" => self.assert(),
            "for" if self.dialect == Dialect::Picjs => self.nested(Self::for_loop),
            "for" => fail(SYNTAX, first.span, "Pikchr has no loops", FOR_PICJS),
            "error" if second.kind == Kind::String => {
                let message = format!("the diagram reports the error {}", quoted(second.text));
                fail(
                    FAILED_ASSERT,
                    first.span,
                    &message,
                    "remove this statement once it no longer holds",
                )
            }
            _ if first.kind == Kind::Label && second.is(":") => {
                self.at += 2;
                let label = first.text.into();
                if self.starts_object() {
                    return self.object(Some(label));
                }
                Ok(Statement::Place { label, position: self.position()?, span: first.span })
            }
            _ if self.starts_object() => self.object(None),
            _ => self.unexpected(
                "a statement",
                "write an object such as `box`, a direction, or `name = value`",
            ),
        }
    }

    fn assignment(&mut self) -> Outcome<Option<Statement>> {
        // Classic picjs programs spell one name both as `a_b` and, where it is set, as `a-b`.
        let is_hyphen = |at| self.ahead(at).is("-") && self.ahead(at + 1).kind == Kind::Word;
        let length = if self.dialect == Dialect::Picjs {
            (1..).step_by(2).find(|&at| !is_hyphen(at))
        } else {
            Some(1)
        };
        let length = length.unwrap_or(1);
        let operator = match self.ahead(length).text {
            _ if !matches!(self.peek().kind, Kind::Word | Kind::Label) => return Ok(None),
            "=" => None,
            "+=" | "-=" | "*=" | "/=" => expr::operator(&self.ahead(length).text[..1]),
            _ => return Ok(None),
        };
        let name = match length {
            1 => self.variable()?,
            _ => (0..length).map(|_| self.next().text.replace('-', "_")).collect(),
        };
        self.next();
        Ok(Some(Statement::Assign { name, operator, value: self.color_or_expr()? }))
    }

    /// The name of a variable that is about to be set.
    fn variable(&mut self) -> Outcome<String> {
        let name = self.peek();
        let is_reserved = is_keyword(name.text) && !is_also_variable(name.text);
        let is_freeable = name.text.len() == 1 || attribute::property(name.text).is_some();
        if is_reserved && self.dialect == Dialect::Picjs && is_freeable {
            self.freed.retain(|&freed| freed != name.text);
            self.freed.push(name.text);
        } else if is_reserved || name.kind != Kind::Word {
            let message = format!("{} cannot be a variable", quoted(name.text));
            let hint = "a variable starts with a small letter, `$` or `@`, and is no keyword";
            return fail(SYNTAX, name.span, &message, hint);
        }
        Ok(self.next().text.into())
    }

    fn starts_object(&self) -> bool {
        let token = self.peek();
        token.kind == Kind::String || token.is("[") || Class::named(token.text).is_some()
    }

    fn object(&mut self, label: Option<String>) -> Outcome<Statement> {
        let first = self.peek();
        let base = if first.kind == Kind::String {
            Base::Class(Class::Text)
        } else if let Some(class) = Class::named(self.next().text) {
            Base::Class(class)
        } else {
            Base::Sublist(self.nested(|parser| parser.statements("]"))?)
        };
        Ok(Statement::Object { label, base, attributes: self.attributes()?, span: first.span })
    }

    fn assert(&mut self) -> Outcome<Statement> {
        let hint = "write `assert( a == b )`, with two numbers or two positions";
        self.next();
        self.expect("(", hint)?;
        let first = self.peek().span;
        let left = self.term()?;
        self.expect("==", hint)?;
        let statement = match left {
            Term::Number(left) => Statement::AssertNumbers(left, self.expr()?, self.since(first)),
            Term::Position(left) => {
                Statement::AssertPositions(left, self.position()?, self.since(first))
            }
        };
        self.expect(")", hint).map(|()| statement)
    }

    fn for_loop(&mut self) -> Outcome<Statement> {
        let hint = "write `for i from 1 to 5 do { ... }` or `for i in [1, 2] do { ... }`";
        let span = self.next().span;
        let name = self.variable()?;
        let over = if self.eat("in") {
            self.expect("[", hint)?;
            self.skip_breaks();
            let values = if self.peek().is("]") { Vec::new() } else { self.values()? };
            self.skip_breaks();
            self.expect("]", hint)?;
            Sequence::List(values)
        } else {
            self.expect("from", hint)?;
            let from = self.expr()?;
            self.expect("to", hint)?;
            let to = self.expr()?;
            Sequence::Range { from, to, step: self.eat("step").then(|| self.expr()).transpose()? }
        };
        self.expect("do", hint)?;
        self.skip_breaks();
        self.expect("{", hint)?;
        Ok(Statement::For { name, over, body: self.statements("}")?, span })
    }

    fn values(&mut self) -> Outcome<Vec<Value>> {
        let mut values = Vec::new();
        loop {
            values.push(match self.peek().kind {
                Kind::String => Value::String(self.string()?),
                _ => Value::Number(self.color_or_expr()?),
            });
            if !self.eat(",") {
                return Ok(values);
            }
            self.skip_breaks();
        }
    }

    fn string(&mut self) -> Outcome<Vec<StringPart>> {
        let span = self.next().span;
        let (mut plain, mut at, end, mut pieces) =
            (span.start() + 1, span.start() + 1, span.end() - 1, Vec::new());
        while self.dialect == Dialect::Picjs && at < end {
            match self.source.as_bytes()[at..end] {
                [b'\\', ..] => at += 2,
                [b'$', b'{', ..] => {
                    let hint = "write `${expression}`, or `\\${` for those characters";
                    let Some(close) = self.source[at..end].find('}').map(|length| at + length)
                    else {
                        return fail(
                            SYNTAX,
                            Span::new(at, at + 2),
                            "this `${` is never closed",
                            hint,
                        );
                    };
                    let tokens = lex(self.source, at + 2..close)?;
                    let mut inner =
                        Parser { tokens: &tokens, at: 0, freed: self.freed.clone(), ..*self };
                    pieces.extend([
                        StringPart::Plain(self.source[plain..at].into(), span),
                        StringPart::Computed(inner.expr()?),
                    ]);
                    if inner.peek().kind != Kind::End {
                        return inner.unexpected("`}`", hint);
                    }
                    (plain, at) = (close + 1, close + 1);
                }
                _ => at += 1,
            }
        }
        pieces.push(StringPart::Plain(self.source[plain..end].replace("\r\n", "\n"), span));
        Ok(pieces)
    }
}
