//! A shape's `id` and `attr`s.

use super::Machine;
use crate::fault::{BAD_ATTRIBUTE, Outcome, fail};
use crate::syntax::tree::ShapeOption;
use pixel_dsl_core::Span;
use pixel_dsl_core::wording::quoted;
use pixel_dsl_scene::Tag;
use std::sync::Arc;

impl<'a> Machine<'a> {
    pub(super) fn tag(&mut self, options: &'a [(ShapeOption, Span)]) -> Outcome<Option<Arc<Tag>>> {
        let mut tag = Tag::default();
        for (option, span) in options {
            let ShapeOption::Tag { name, value } = option else { continue };
            let key = self.operand(name)?.text(name.span)?;
            let text = self.operand(value)?.text(value.span)?;
            self.steps.take(key.len() + text.len(), *span)?;
            if key.eq_ignore_ascii_case("id") && !self.ids.insert(text.clone()) {
                let message = format!("the id {} is already used", quoted(&text));
                let hint = "give each shape its own, as in `id \"box#{n}\"`";
                return fail(BAD_ATTRIBUTE, value.span, &message, hint);
            }
            if !tag.set(&key, &text) {
                let message =
                    format!("{} is left out, as it could be more than text in SVG", quoted(&key));
                let hint =
                    "style the shape with its own options, or give it a `class` or a `data-` name";
                self.ignore(name.span, &message, hint);
            }
        }
        Ok((tag != Tag::default()).then(|| Arc::new(tag)))
    }
}
