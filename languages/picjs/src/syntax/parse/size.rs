//! A width and a height, as in `2 x 1`.

use super::cursor::{Parser, after_space, is_word_char, starts_assignment};
use super::is_reserved;
use crate::fault::Outcome;
use crate::syntax::tree::{Expr, Options, ShapeOption};

impl Parser<'_> {
    /// Whether `2x1` or `w x h` is next, on one line.
    pub(super) fn starts_size(&self) -> bool {
        let rest = self.rest();
        let is_tight =
            super::literal::number_of(rest).and_then(|(_, after)| after.strip_prefix('x'));
        let after = rest.trim_start_matches(|c| is_word_char(c) || ".%*/+".contains(c));
        let spaced = after
            .trim_start_matches(' ')
            .strip_prefix("x ")
            .filter(|_| after.len() < rest.len() && !is_reserved(self.word()));
        is_tight.is_some() || spaced.is_some_and(|height| !starts_assignment(after_space(height)))
    }

    /// The `x` and the height after a width.
    pub(super) fn size(&mut self, width: Expr, options: &mut Options) -> Outcome<bool> {
        if !self.rest().starts_with('x') {
            return self.unexpected("`x`", "write a size like `2 x 1`");
        }
        self.advance(1);
        let height = self.value()?;
        let span = width.span.to(height.span);
        options.extend([
            (ShapeOption::Set("width", width), span),
            (ShapeOption::Set("height", height), span),
        ]);
        Ok(true)
    }
}
