//! The ends and legs of a line.

use super::command::is_animation;
use super::cursor::{Parser, after_space, word_of};
use crate::fault::Outcome;
use crate::syntax::tree::{Expr, Leg, Options, ShapeOption};
use crate::syntax::words::direction;
use pixel_dsl_scene::Point;

impl Parser<'_> {
    /// Takes a direction's name, if that is next.
    pub(super) fn direction(&mut self) -> Option<Point> {
        direction(self.keyword()).inspect(|_| _ = self.take_word())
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
            _ if direction(word).is_some() && (word.len() > 2 || self.is_on_same_line()) => {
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
