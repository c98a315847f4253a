//! A width and a height, as in `2 x 1`.

use super::cursor::{Checkpoint, Parser, after_space, is_word_char, starts_assignment, word_of};
use super::is_reserved;
use super::shape::arrow;
use crate::fault::Outcome;
use crate::syntax::tree::{Expr, Options, ShapeOption};

/// How many characters of a line are searched for the `x` after a sum.
const LONGEST_WIDTH: usize = 200;

/// Whether `text` starts with the sign between a width and a height.
fn starts_times(text: &str) -> bool {
    text.strip_prefix(['x', '×']).is_some_and(|rest| {
        text.starts_with('×') || word_of(rest).is_empty() && !starts_assignment(after_space(rest))
    })
}

impl Parser<'_> {
    /// Takes a width such as `f(n) - 1`, if it has a height after it on its line.
    pub(super) fn computed_width(&mut self) -> Option<Expr> {
        let line: String =
            self.rest().chars().take(LONGEST_WIDTH).take_while(|&c| c != '\n').collect();
        let may_be_size = self.is_on_same_line()
            && self.rest().starts_with(|c| is_word_char(c) || c == '.')
            && line.contains(['x', '×']);
        // Anything else is most likely the next statement, which is not worth parsing twice.
        let before_sign = line.split_once(" x ").or(line.split_once('×')).map(|(width, _)| width);
        if !may_be_size && before_sign.is_none_or(|width| width.contains(['=', '{'])) {
            return None;
        }
        self.attempt(|parser| {
            let width = parser.binary(0)?;
            let is_statement = parser.word() == "x" && parser.keyword().is_empty();
            let has_height = parser.is_on_same_line() && starts_times(parser.rest());
            Ok((has_height && !is_statement).then_some(width))
        })
    }

    /// Takes all of a width such as `(n + 1) * 2`, whose parentheses were read from `start`.
    pub(super) fn longer_width(&mut self, start: Checkpoint) -> Option<Expr> {
        if !self.rest().starts_with(['+', '-', '*', '/', '%', '^']) || arrow(self.rest()).is_some()
        {
            return None;
        }
        self.attempt(|parser| {
            parser.go_to(start);
            Ok(parser.computed_width())
        })
    }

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
        let has_sign = after.len() < rest.len() && after.trim_start_matches(' ').starts_with('×');
        has_sign
            || is_tight.is_some()
            || spaced.is_some_and(|height| !starts_assignment(after_space(height)))
    }

    /// In `2x1` it is no word of its own.
    fn eat_letter_x(&mut self) -> bool {
        self.rest().starts_with('x') && self.advance(1) == "x"
    }

    /// The `x` and the height after a width.
    pub(super) fn size(&mut self, width: Expr, options: &mut Options) -> Outcome<bool> {
        if !self.eat("×") && !self.eat_letter_x() {
            return self.unexpected("`x`", "write a size like `2 x 1`");
        }
        let height = self.value()?;
        let span = width.span.to(height.span);
        options.extend([
            (ShapeOption::Set("width", width), span),
            (ShapeOption::Set("height", height), span),
        ]);
        Ok(true)
    }
}
