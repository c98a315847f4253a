//! The text of a `Label`, and the options that may stand before or beside it.

use super::cursor::{Parser, word_of};
use super::is_reserved;
use super::shape::is_option_word;
use crate::fault::Outcome;
use crate::syntax::tree::{LabelExpr, Options, ShapeOption};
use crate::syntax::words::{Kind, full_name};

impl Parser<'_> {
    /// What follows `Label`, up to and with its text. `start` is where that word was.
    pub(super) fn label_text(&mut self, start: usize, options: &mut Options) -> Outcome {
        let styled = if self.may_start_option() { self.attempt(Self::styled_text) } else { None };
        let text = match styled {
            Some(label) => {
                options.extend(label.options);
                label.text
            }
            None => self.value()?,
        };
        options.push((ShapeOption::Set("text", text), self.since(start)));
        Ok(())
    }

    /// In `Label x` and `Label x at p`, the `x` is the text.
    fn may_start_option(&self) -> bool {
        let after = self.after_word();
        let next = word_of(after);
        let lacks_value = after.starts_with(['\n', '\r'])
            || after.starts_with("//")
            || is_reserved(next) && next != "if"
            || is_option_word(next);
        let is_variable = full_name(self.word()).is_some() && lacks_value;
        !is_variable && !self.rest().starts_with(['"', '\''])
    }

    /// A text with all the options before it and in its parentheses, if there are any.
    fn styled_text(&mut self) -> Outcome<Option<LabelExpr>> {
        let mut options = Options::new();
        while self.option(Kind::Label, &mut options)? {
            self.count_node()?;
            match options.pop() {
                Some((ShapeOption::Label(mut label), _)) => {
                    options.append(&mut label.options);
                    return Ok((!options.is_empty()).then_some(LabelExpr { options, ..label }));
                }
                other => options.extend(other),
            }
        }
        Ok(None)
    }
}
