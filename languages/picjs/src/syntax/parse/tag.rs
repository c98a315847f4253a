//! `id` and `attr`, which name a shape in SVG.

use super::cursor::{Parser, after_space};
use crate::fault::Outcome;
use crate::syntax::tree::{Expr, ShapeOption};

fn is_bare(c: char) -> bool {
    c.is_ascii_alphanumeric() || "_.-".contains(c)
}

impl Parser<'_> {
    /// Where the word is a variable too, it counts only with a value on its line.
    pub(super) fn starts_tag(&self) -> bool {
        let after = self.after_word();
        let after = if self.names_variable() { after } else { after_space(after) };
        matches!(self.keyword(), "id" | "attr")
            && !after.starts_with("- ")
            && after.starts_with(|c| is_bare(c) || c == '"' || c == '\'')
    }

    pub(super) fn tag(&mut self) -> Outcome<ShapeOption> {
        let start = self.at;
        let name = match self.take_word() {
            "id" => self.constant("id", start),
            _ => self.word_or_string()?,
        };
        Ok(ShapeOption::Tag { name, value: self.word_or_string()? })
    }

    /// A bare word stands for itself, not for a variable.
    fn word_or_string(&mut self) -> Outcome<Expr> {
        let start = self.at;
        if let Some(text) = self.string()? {
            return Ok(self.made(text, start));
        }
        match self.rest().find(|c| !is_bare(c)).unwrap_or(self.rest().len()) {
            0 => self.unexpected("a word or a string", "write it like `attr data-tip \"Hello\"`"),
            length => {
                let word = self.advance(length);
                Ok(self.constant(word, start))
            }
        }
    }
}
