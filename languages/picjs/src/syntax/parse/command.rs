//! The statements that start with a keyword: choices, cursor moves and animations.

use super::cursor::Parser;
use crate::fault::Outcome;
use crate::syntax::easing::Easing;
use crate::syntax::literal::Literal;
use crate::syntax::tree::{Action, Animation, CursorMove, EaseExpr, Expr, ExprKind};
use crate::syntax::words::Kind;

pub(super) fn is_animation(word: &str) -> bool {
    matches!(word, "move" | "rotate" | "set" | "draw" | "pause")
}

impl Parser<'_> {
    pub(super) fn command(&mut self) -> Outcome<Option<ExprKind>> {
        Ok(Some(match self.word() {
            "if" => self.choice()?,
            "Aside" => {
                self.take_word();
                ExprKind::Aside(self.braced()?)
            }
            "Skip" if self.keyword().is_empty() => {
                self.take_word();
                while self.take_dotted().is_some() {}
                self.expect("=", "write `Skip to (1, 2)`")?;
                ExprKind::SkipDefault(self.expr()?)
            }
            "Face" | "Gap" | "Goto" | "Skip" => ExprKind::Cursor(self.cursor_move()?),
            word if word == "then" || is_animation(word) => {
                let mut chain = Vec::new();
                while chain.is_empty() || self.word() == "then" {
                    let (start, animation) = (self.at, self.animation()?);
                    chain.push(self.made(ExprKind::Animate(animation), start));
                }
                ExprKind::Block(chain)
            }
            _ => return Ok(None),
        }))
    }

    pub(super) fn choice(&mut self) -> Outcome<ExprKind> {
        let hint = "write `if (condition) ... else ...`";
        self.take_word();
        self.expect("(", hint)?;
        let condition = self.expr()?;
        self.expect(")", hint)?;
        let then = self.body()?;
        Ok(ExprKind::If {
            condition,
            then,
            otherwise: self.eat("else").then(|| self.body()).transpose()?,
        })
    }

    fn cursor_move(&mut self) -> Outcome<CursorMove> {
        let (keyword, start) = (self.take_word(), self.at);
        let coordinates = if keyword == "Skip" { self.attempt(Self::coordinates) } else { None };
        if let Some(position) = coordinates {
            return Ok(CursorMove::Goto(None, Some(self.made(position, start))));
        }
        let direction = if keyword == "Face" || self.continues() { self.direction() } else { None };
        Ok(match (keyword, direction) {
            ("Face", Some(direction)) => {
                CursorMove::Face(self.constant(Literal::Position(direction), start))
            }
            ("Face", None) => CursorMove::Face(self.value()?),
            ("Gap", None) if self.eat("same") => CursorMove::SameGap,
            ("Gap", _) => CursorMove::Gap(direction, self.optional_value()?),
            ("Skip", None) if self.eat("to") => CursorMove::Goto(None, Some(self.value()?)),
            _ => CursorMove::Goto(direction, self.optional_value()?),
        })
    }

    /// `x 1 y 2` or `y 2 x 1`.
    fn coordinates(&mut self) -> Outcome<Option<ExprKind>> {
        let other = match self.take_word() {
            "x" => "y",
            "y" => "x",
            _ => return Ok(None),
        };
        let first = self.value()?;
        if !self.eat(other) {
            return Ok(None);
        }
        let second = self.value()?;
        Ok(Some(match other {
            "y" => ExprKind::Position(first, second),
            _ => ExprKind::Position(second, first),
        }))
    }

    /// What is moved or rotated. It takes no operator, as a sign may start the place after it.
    fn subject(&mut self) -> Outcome<Expr> {
        let start = self.at;
        let is_new = Kind::named(self.keyword()).is_some() || self.rest().starts_with('{');
        if is_new || self.word() == "if" {
            return self.value();
        }
        let subject = self.operand().and_then(|left| self.assignment(left))?;
        Ok(self.made(subject, start))
    }

    fn animation(&mut self) -> Outcome<Animation> {
        self.count_node()?;
        let follows = self.eat("then");
        if !is_animation(self.word()) {
            return self.unexpected(
                "an animation",
                "`then` comes before `move`, `rotate`, `set`, `draw` or `pause`",
            );
        }
        let action = match self.take_word() {
            "move" => {
                let shape = self.subject()?;
                match self.direction() {
                    Some(direction) => Action::MoveBy(shape, direction, self.optional_value()?),
                    None if self.word() == "by" => {
                        return self.unexpected(
                            "`to` or a direction",
                            "write `move a right 2`, or `move a to a.c + (1, 1)`",
                        );
                    }
                    None => {
                        self.eat("to");
                        Action::MoveTo(shape, self.value()?)
                    }
                }
            }
            "rotate" => {
                let shape = self.subject()?;
                self.expect("by", "write `rotate shape by 90`")?;
                let degrees = self.value()?;
                Action::Rotate {
                    shape,
                    degrees,
                    pivot: self.eat("about").then(|| self.value()).transpose()?,
                }
            }
            "set" => {
                let target = self.operand()?;
                let _ = self.eat(",") || self.eat("to");
                Action::Set(target, self.value()?)
            }
            "draw" => Action::Draw(self.value()?),
            _ => {
                // The message is for a player that waits, and frames do not.
                if self.is_on_same_line() {
                    self.string()?;
                }
                Action::Pause
            }
        };
        let mut animation = Animation { action, follows, take: None, ease: None };
        while matches!(self.keyword(), "take" | "ease") {
            match (self.take_word(), self.at, self.word()) {
                ("take", ..) => animation.take = Some(self.value()?),
                (_, _, word) if word.is_empty() || word.starts_with('$') => {
                    animation.ease = Some(EaseExpr::Computed(self.value()?))
                }
                (_, start, _) => {
                    animation.ease =
                        Some(EaseExpr::Named(Easing::named(self.take_word(), self.since(start))?))
                }
            }
        }
        Ok(animation)
    }
}
