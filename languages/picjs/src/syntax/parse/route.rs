//! The ends and legs of a line.

use super::command::is_animation;
use super::cursor::{Parser, after_space, word_of};
use crate::fault::Outcome;
use crate::syntax::literal::Literal;
use crate::syntax::tree::{Expr, ExprKind, Leg, Options, ShapeOption};
use crate::syntax::words::{Kind, direction};
use pixel_dsl_scene::Point;

impl Parser<'_> {
    /// Takes a direction's name, if that is next.
    pub(super) fn direction(&mut self) -> Option<Point> {
        direction(self.keyword()).inspect(|_| _ = self.take_word())
    }

    /// Takes a position that is a line's start or end with no `from` or `to`, as in
    /// `Line (0, 0) (2, 1)`. After other options, a position is the line's centre.
    pub(super) fn bare_end(&mut self, kind: Kind, options: &mut Options) -> bool {
        let is_marker = |(option, _): &(ShapeOption, _)| {
            matches!(option, ShapeOption::Set("line_start" | "line_end" | "line_path", _))
        };
        let is_end = matches!(options.last(), Some((ShapeOption::From(_), _)));
        if !self.rest().starts_with('(') || !is_end && !options.iter().all(is_marker) {
            return false;
        }
        let start = self.at;
        let position = self.attempt(|parser| {
            parser.advance(1);
            let first = parser.expr()?;
            // In `(text fill ~red)` or `(text 9pt)`, a label's option comes next.
            let is_label =
                matches!(*first.kind, ExprKind::Join(_) | ExprKind::Literal(Literal::Text(_)))
                    || parser.word().len() != 1 && parser.style_option(&mut Options::new())?;
            if is_label {
                return Ok(None);
            }
            let inner = parser.rest_of_parentheses(first)?;
            // An arc takes both ends or neither.
            let has_end = parser.rest().starts_with('(') || parser.keyword() == "to";
            let is_wanted = matches!(inner, ExprKind::Position(..))
                && (kind == Kind::Line || is_end || has_end);
            Ok(is_wanted.then(|| parser.made(inner, start)))
        });
        let Some(position) = position else { return false };
        let option =
            if is_end { ShapeOption::Leg(Leg::To(position)) } else { ShapeOption::From(position) };
        options.push((option, self.since(start)));
        true
    }

    pub(super) fn route_option(&mut self, options: &mut Options) -> Outcome<bool> {
        let (start, word) = (self.at, self.keyword());
        let next = word_of(after_space(&self.rest()[word.len()..]));
        let option = match word {
            "from" | "to" | "close" => match self.take_word() {
                "from" => ShapeOption::From(self.value()?),
                "to" => ShapeOption::Leg(Leg::To(self.value()?)),
                _ => ShapeOption::Close,
            },
            "then" if !is_animation(next) => {
                self.take_word();
                let is_directed = !self.eat("to") && direction(self.keyword()).is_some();
                ShapeOption::Leg(if is_directed {
                    self.directed_leg()?
                } else {
                    Leg::To(self.value()?)
                })
            }
            _ if direction(word).is_some() && (word.len() > 2 || self.continues()) => {
                ShapeOption::Leg(self.directed_leg()?)
            }
            _ => return Ok(false),
        };
        options.push((option, self.since(start)));
        Ok(true)
    }

    /// `south 2`, `right 2 up 1` or `east until even with b`.
    fn directed_leg(&mut self) -> Outcome<Leg<Expr>> {
        let mut parts = Vec::new();
        while let Some(direction) =
            (parts.is_empty() || self.is_on_same_line()).then(|| self.direction()).flatten()
        {
            if parts.is_empty() && self.eat("until") {
                let _ = (self.eat("even") || self.eat("level")) && self.eat("with");
                return Ok(Leg::Until(direction, self.value()?));
            }
            self.count_node()?;
            parts.push((direction, self.optional_value()?));
        }
        Ok(Leg::By(parts))
    }
}
