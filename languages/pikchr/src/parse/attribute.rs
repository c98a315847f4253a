//! What follows an object's class.

use super::Parser;
use crate::fault::Outcome;
use crate::lex::Kind;
use crate::object::{Direction, Edge};
use crate::syntax::{Amount, Attribute, Property};
use crate::text::TextAttributes;
use pixel_dsl_core::Span;

pub(super) fn property(word: &str) -> Option<Property> {
    Some(match word {
        "width" | "wid" => Property::Width,
        "height" | "ht" => Property::Height,
        "radius" | "rad" => Property::Radius,
        "diameter" => Property::Diameter,
        "thickness" => Property::Thickness,
        "dashed" => Property::Dashed,
        "dotted" => Property::Dotted,
        "fill" => Property::Fill,
        "color" => Property::Color,
        _ => return None,
    })
}

impl Parser<'_, '_> {
    pub(super) fn attributes(&mut self) -> Outcome<Vec<(Attribute, Span)>> {
        let mut attributes = Vec::new();
        loop {
            let first = self.peek().span;
            let attribute = if attributes.is_empty() && self.starts_bare_length() {
                let amount = self.amount()?;
                if self.peek().is("heading") {
                    self.heading(amount)?
                } else {
                    Attribute::Go(None, amount)
                }
            } else if let Some(attribute) = self.attribute()? {
                attribute
            } else {
                return Ok(attributes);
            };
            attributes.push((attribute, self.since(first)));
        }
    }

    /// A word with a value after it is more likely a misspelt attribute.
    fn starts_bare_length(&self) -> bool {
        let next = self.ahead(1);
        let is_value = matches!(next.kind, Kind::Number(_) | Kind::Label)
            || (next.kind == Kind::Word && !super::is_keyword(next.text));
        property(self.peek().text).is_none()
            && self.starts_expr()
            && !(self.is_variable() && is_value)
    }

    fn attribute(&mut self) -> Outcome<Option<Attribute>> {
        let token = self.peek();
        if token.kind == Kind::String {
            let (pieces, mut placing) = (self.string()?, TextAttributes::default());
            while placing.take(self.peek().text) {
                self.next();
            }
            return Ok(Some(Attribute::Text(pieces, placing)));
        }
        if token.is("heading") {
            return self.heading(Amount::Default).map(Some);
        }
        self.next();
        if let Some(direction) = Direction::named(token.text) {
            return self.go(direction).map(Some);
        }
        Ok(Some(match (property(token.text), token.text) {
            (Some(dash @ (Property::Dashed | Property::Dotted)), _) => {
                Attribute::Dash(dash, self.starts_expr().then(|| self.expr()).transpose()?)
            }
            (Some(color @ (Property::Fill | Property::Color)), _) => {
                Attribute::Set(color, Amount::Exactly(self.color_or_expr()?))
            }
            (Some(length), _) if self.starts_expr() => Attribute::Set(length, self.amount()?),
            (Some(_), _) => {
                return self.unexpected("a length", "write one such as `0.5`, `2cm` or `150%`");
            }
            (_, "go") => match Direction::named(self.peek().text) {
                Some(direction) => {
                    self.next();
                    self.go(direction)?
                }
                None => self.amount().and_then(|amount| self.heading(amount))?,
            },
            (_, "then") if self.starts_expr() || self.starts_heading() => {
                self.amount().and_then(|amount| self.heading(amount))?
            }
            (_, "then") => Attribute::Then,
            (_, "from") => Attribute::From(self.position()?),
            (_, "to") => Attribute::To(self.position()?),
            (_, "at") => Attribute::At(Edge::Center, self.position()?),
            (_, "with") => {
                let hint = "write it like `with .nw at 0,0`";
                self.eat(".");
                let Some(edge) = Edge::named(self.peek().text) else {
                    return self.unexpected("an edge", hint);
                };
                self.next();
                self.expect("at", hint)?;
                Attribute::At(edge, self.position()?)
            }
            (_, "same") => Attribute::Same(self.eat("as").then(|| self.reference()).transpose()?),
            (_, "behind") => Attribute::Behind(self.reference()?),
            (_, "close") => Attribute::Close,
            (_, "chop") => Attribute::Chop,
            (_, "fit") => Attribute::Fit,
            (_, "cw" | "ccw") => Attribute::Clockwise(token.is("cw")),
            (_, "->" | "<-" | "<->") => {
                Attribute::Arrows { at_start: !token.is("->"), at_end: !token.is("<-") }
            }
            (_, "thick") => Attribute::Thicken(1.5),
            (_, "thin") => Attribute::Thicken(0.67),
            (_, "solid") => Attribute::Solid,
            (_, "invis" | "invisible") => Attribute::Invisible,
            _ => {
                self.at -= 1;
                return Ok(None);
            }
        }))
    }

    fn amount(&mut self) -> Outcome<Amount> {
        if !self.starts_expr() {
            return Ok(Amount::Default);
        }
        let expr = self.expr()?;
        Ok(if self.eat("%") { Amount::Percent(expr) } else { Amount::Exactly(expr) })
    }

    fn go(&mut self, direction: Direction) -> Outcome<Attribute> {
        if !self.eat("until") && !self.peek().is("even") {
            return Ok(Attribute::Go(Some(direction), self.amount()?));
        }
        self.expect("even", "write it like `right until even with A`")?;
        self.eat("with");
        Ok(Attribute::GoUntil(direction, self.position()?))
    }

    fn starts_heading(&self) -> bool {
        self.peek().is("heading") || Edge::bearing(self.peek().text).is_some()
    }

    fn heading(&mut self, amount: Amount) -> Outcome<Attribute> {
        Ok(Attribute::GoHeading(amount, self.bearing()?))
    }
}
