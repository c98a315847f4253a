//! Positions, places and references to objects.

use super::{Parser, attribute::property, expr::PARENTHESES};
use crate::fault::Outcome;
use crate::lex::Kind;
use crate::object::{Class, Direction, Edge};
use crate::syntax::{Expr, ExprKind, Place, Position, Reference, Step};

const POSITION: &str = "write one such as `1,2`, `A.ne` or `1cm right of A`";

/// Numbers and positions start alike, so one pass reads either.
pub(super) enum Term {
    Number(Expr),
    Position(Position),
}

impl Parser<'_, '_> {
    pub(super) fn position(&mut self) -> Outcome<Position> {
        match self.nested(Self::term)? {
            Term::Position(position) => Ok(position),
            Term::Number(_) => self.unexpected("the rest of a position", POSITION),
        }
    }

    fn inner_position(&mut self) -> Outcome<Box<Position>> {
        self.position().map(Box::new)
    }

    pub(super) fn term(&mut self) -> Outcome<Term> {
        let first = self.peek();
        let operand = if self.eat("(") {
            let inner = if self.is_setting() {
                Term::Number(self.color_or_expr()?)
            } else {
                self.nested(Self::term)?
            };
            let inner = match inner {
                Term::Position(x) if self.eat(",") => {
                    Term::Position(Position::Cross(Box::new(x), self.inner_position()?))
                }
                inner => inner,
            };
            self.expect(")", PARENTHESES)?;
            match inner {
                Term::Number(number) => self.made(*number.kind, first.span),
                position => return Ok(position),
            }
        } else if let (Some(edge), true) = (Edge::named(first.text), self.ahead(1).is("of")) {
            self.at += 2;
            let place = Place::Edge(self.reference()?, edge);
            return self.offset(place);
        } else if self.starts_reference() {
            match self.place_or_measure()? {
                Term::Number(measure) => measure,
                Term::Position(Position::Place(place)) => return self.offset(place),
                position => return Ok(position),
            }
        } else if self.starts_expr() {
            let number = self.expr()?;
            return self.after_number(number);
        } else {
            return self.unexpected("a position", POSITION);
        };
        let number = self.expr_from(operand)?;
        self.after_number(number)
    }

    fn offset(&mut self, from: Place) -> Outcome<Term> {
        let sign = match self.peek().text {
            "+" => 1.0,
            "-" => -1.0,
            _ => return Ok(Term::Position(Position::Place(from))),
        };
        self.next();
        let start = self.at;
        let Position::Pair(x, y) = self.position()? else {
            self.at = start;
            return self.unexpected("an offset", "write it like `A + (1, 0.5)`");
        };
        Ok(Term::Position(Position::Offset { from, sign, x, y }))
    }

    /// The position that starts with `number`, or else just that.
    fn after_number(&mut self, number: Expr) -> Outcome<Term> {
        let (word, is_of) = (self.peek().text, matches!(self.ahead(1).text, "of" | "from"));
        let position = match word {
            "," => {
                self.next();
                Position::Pair(number, self.expr()?)
            }
            "of" | "way" | "between" => {
                let hint = "write it like `1/3 of the way between A and B`";
                let words =
                    ["of", "the", "way", "between"].into_iter().skip_while(|&it| it != word);
                words.into_iter().try_for_each(|word| self.expect(word, hint))?;
                let from = self.inner_position()?;
                self.expect("and", hint)?;
                Position::Between(number, from, self.inner_position()?)
            }
            "<" => {
                let hint = "write it like `0.5<A, B>`";
                self.next();
                let from = self.inner_position()?;
                let to = self.expect(",", hint).and_then(|()| self.inner_position())?;
                self.expect(">", hint)?;
                Position::Between(number, from, to)
            }
            "above" | "below" => {
                self.next();
                let direction = if word == "above" { Direction::Up } else { Direction::Down };
                Position::Beside(number, direction, self.inner_position()?)
            }
            "left" | "right" | "up" | "down" if is_of => {
                self.at += 2;
                let direction = Direction::named(word).unwrap_or(Direction::Right);
                Position::Beside(number, direction, self.inner_position()?)
            }
            _ if word == "on" || word == "heading" || Edge::bearing(word).is_some() => {
                self.eat("on");
                let degrees = self.bearing()?;
                if !self.eat("from") {
                    self.expect("of", "write it like `1 ne of A` or `1 heading 30 from A`")?;
                }
                Position::Heading { distance: number, degrees, from: self.inner_position()? }
            }
            _ => return Ok(Term::Number(number)),
        };
        Ok(Term::Position(position))
    }

    pub(super) fn starts_reference(&self) -> bool {
        let token = self.peek();
        matches!(token.kind, Kind::Label | Kind::Ordinal(_))
            || matches!(token.text, "last" | "previous" | "this")
    }

    /// A place, or a number taken from it such as `A.ne.x` or `A.width`.
    pub(super) fn place_or_measure(&mut self) -> Outcome<Term> {
        let first = self.peek();
        let suffix = |parser: &Self| if parser.peek().is(".") { parser.ahead(1).text } else { "" };
        let place = if let (Kind::Ordinal(number), true) = (first.kind, self.ahead(1).is("vertex"))
        {
            self.at += 2;
            self.expect("of", "write it like `2nd vertex of A`")?;
            Place::Vertex(number, self.reference()?)
        } else {
            let object = self.reference()?;
            if let Some(property) = property(suffix(self)) {
                self.at += 2;
                return Ok(Term::Number(
                    self.made(ExprKind::Property(object, property), first.span),
                ));
            }
            let edge = Edge::named(suffix(self));
            self.at += if edge.is_some() { 2 } else { 0 };
            Place::Edge(object, edge.unwrap_or(Edge::Center))
        };
        if !self.eat(".") {
            return Ok(Term::Position(Position::Place(place)));
        }
        let coordinate = match self.peek().text {
            "x" => ExprKind::X(place),
            "y" => ExprKind::Y(place),
            _ => {
                return self.unexpected(
                    "an edge or a property",
                    "write one such as `.ne`, `.x` or `.width`",
                );
            }
        };
        self.next();
        Ok(Term::Number(self.made(coordinate, first.span)))
    }

    pub(super) fn reference(&mut self) -> Outcome<Reference> {
        if !self.starts_reference() {
            return self.unexpected(
                "an object",
                "name one by its label, or as `last box` or `2nd circle`",
            );
        }
        let first = self.next();
        let mut steps = match first.kind {
            Kind::Label => vec![(Step::Named(first.text.into()), first.span)],
            _ if first.is("this") => vec![(Step::This, first.span)],
            kind => {
                let (number, from_end) = match kind {
                    Kind::Ordinal(number) => (number, self.eat("last") || self.eat("previous")),
                    _ => (1, true),
                };
                let is_sublist = self.peek().is("[") && self.ahead(1).is("]");
                let class =
                    if is_sublist { Some(Class::Sublist) } else { Class::named(self.peek().text) };
                self.at += usize::from(class.is_some()) + usize::from(is_sublist);
                let step = (Step::Nth { number, from_end, class }, self.since(first.span));
                let is_within = self.eat("of") || self.eat("in");
                let mut steps =
                    if is_within { self.nested(Self::reference)?.steps } else { Vec::new() };
                steps.push(step);
                steps
            }
        };
        while self.peek().is(".") && self.ahead(1).kind == Kind::Label {
            steps.push((Step::Named(self.ahead(1).text.into()), self.ahead(1).span));
            self.at += 2;
        }
        Ok(Reference { steps, span: self.since(first.span) })
    }
}
