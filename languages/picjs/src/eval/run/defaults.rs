//! Shape defaults, such as `Box.fill = ~red`.

use super::Machine;
use super::scope::no_attribute;
use crate::fault::{BAD_ATTRIBUTE, BAD_VALUE, Outcome, fail, unknown};
use crate::model::attribute::{Attribute, Attributes, FONT_PARTS, fields};
use crate::model::value::{Value, check_name_length};
use crate::syntax::parse::font_in;
use crate::syntax::words::{Kind, flag, full_name, opposite_flag};
use pixel_dsl_core::Span;

/// One `Box.big.fill = ~red`.
pub(super) struct Preset<'a> {
    kind: Option<Kind>,
    class: Option<&'a str>,
    name: &'a str,
    value: Value,
    span: Span,
}

/// Which defaults count: a label on a shape must not take the `Shape.fill` that it stands on.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum DefaultsScope {
    FromShape,
    OwnKindOnly,
}

/// The kind itself, or for `Shape` one that has this attribute.
fn kind_with(kind: Option<Kind>, name: &str) -> Kind {
    let mut kinds = [Kind::Box, Kind::Line, Kind::Arc, Kind::Group].into_iter();
    kind.or_else(|| kinds.find(|&kind| fields(kind, name).is_some())).unwrap_or(Kind::Box)
}

/// The attribute and value of a word, such as `dashed`, that picks a style of this kind of shape.
fn style_flag(kind: Option<Kind>, word: &str) -> Option<(&'static str, Value)> {
    let (attribute, value) = flag(word)?;
    let is_style = matches!(attribute, "line_style" | "line_path" | "turn");
    (is_style && fields(kind_with(kind, attribute), attribute).is_some())
        .then(|| (attribute, (&value).into()))
}

/// The style after `Line.word = false`, unless a third style is chosen and stays.
fn flag_turned_off(word: &str, current: &Value, span: Span) -> Outcome<Option<Value>> {
    let is_on = style_flag(None, word).is_some_and(|(_, on)| on == *current);
    match opposite_flag(word).and_then(|opposite| style_flag(None, opposite)) {
        Some((_, off)) => Ok((is_on || off == *current).then_some(off)),
        None if is_on => {
            let message = format!("turning `{word}` off does not say what to draw");
            fail(BAD_VALUE, span, &message, "turn another style on, as in `Line.dashed = true`")
        }
        None => Ok(None),
    }
}

impl<'a> Machine<'a> {
    pub(super) fn set_default(
        &mut self,
        kind: Option<Kind>,
        class: Option<&'a str>,
        name: &'a str,
        value: Value,
        span: Span,
    ) -> Outcome {
        if name == "font" {
            return self.set_default_font(kind, class, &value, span);
        }
        if name == "at" {
            self.ignore(span, "a default for `at` does nothing", "give each shape its own `at`");
            return Ok(());
        }
        if let Some((attribute, on)) = style_flag(kind, name) {
            let chosen = if value.boolean(span)? {
                Some(on)
            } else {
                flag_turned_off(name, &self.read_default(kind, class, attribute, span)?, span)?
            };
            return chosen.map_or(Ok(()), |it| self.set_default(kind, class, attribute, it, span));
        }
        let name = full_name(name).unwrap_or(name);
        let like = kind_with(kind, name);
        let Some((attributes, _)) = fields(like, name) else {
            return no_attribute(like, name, span);
        };
        attributes[0].accept(value.clone(), 1.0, span)?;
        self.forget_default(kind, class, name, span)?;
        self.scopes[self.scope].defaults.push(Preset { kind, class, name, value, span });
        Ok(())
    }

    /// `Label.font = "bold 14pt Georgia"`, or `Label.font = title.font`.
    fn set_default_font(
        &mut self,
        kind: Option<Kind>,
        class: Option<&'a str>,
        font: &Value,
        span: Span,
    ) -> Outcome {
        let mismatch = || font.mismatch("a font", "\"bold 14pt serif\"", span);
        let style = match font {
            Value::Font(id) => self.text_style(*id).clone(),
            Value::Text(text) => {
                check_name_length(text, span)?;
                self.steps.take(text.len(), span)?;
                let Some(given) = font_in(text) else { return mismatch() };
                let parts = FONT_PARTS.iter().filter_map(|part| {
                    let (_, value) = given.iter().rfind(|(name, _)| *name == part.option)?;
                    Some((part.attribute, value.into()))
                });
                Attributes(parts.collect())
            }
            _ => return mismatch(),
        };
        // As in CSS, a font replaces every part of the one before it.
        for part in &FONT_PARTS {
            if part.attribute == Attribute::LineHeight && style.get(part.attribute).is_none() {
                // The usual height follows each label's own size, so it is no fixed value.
                self.forget_default(kind, class, part.option, span)?;
            } else if let Some(value) = style.in_effect(part.attribute) {
                self.set_default(kind, class, part.option, value, span)?;
            }
        }
        Ok(())
    }

    fn forget_default(
        &mut self,
        kind: Option<Kind>,
        class: Option<&str>,
        name: &str,
        span: Span,
    ) -> Outcome {
        let defaults = &mut self.scopes[self.scope].defaults;
        self.steps.take(defaults.len(), span)?;
        defaults.retain(|old| (old.kind, old.class, old.name) != (kind, class, name));
        Ok(())
    }

    /// The attributes that a new shape starts with. With no kind, those that `Shape` has.
    pub(super) fn defaults(
        &self,
        kind: Option<Kind>,
        classes: &[&str],
        inheriting: DefaultsScope,
        base: Attributes,
        span: Span,
    ) -> Outcome<Attributes> {
        let (mut attributes, scopes): (_, Vec<_>) = (base, self.visible_scopes().collect());
        let kinds = &[None, kind][usize::from(inheriting == DefaultsScope::OwnKindOnly)..];
        for scope in scopes.iter().rev() {
            self.steps.take((1 + scope.defaults.len()) * (1 + classes.len()), span)?;
            for class in [None].into_iter().chain(classes.iter().copied().map(Some)) {
                for preset in kinds.iter().flat_map(|&kind| {
                    scope.defaults.iter().filter(move |it| (it.kind, it.class) == (kind, class))
                }) {
                    let like = kind_with(kind, preset.name);
                    let (fields, factor) = fields(like, preset.name).unwrap_or((&[], 1.0));
                    for &field in fields {
                        attributes.0.insert(
                            field,
                            field.accept(preset.value.clone(), factor, preset.span)?,
                        );
                    }
                }
            }
        }
        Ok(attributes)
    }

    pub(super) fn read_default(
        &self,
        kind: Option<Kind>,
        class: Option<&str>,
        name: &str,
        span: Span,
    ) -> Outcome<Value> {
        if let Some((attribute, on)) = style_flag(kind, name) {
            return Ok(Value::Boolean(self.read_default(kind, class, attribute, span)? == on));
        }
        if name == "font" || class == Some("font") && full_name(name).is_none() {
            let hint = "read one part, as in `Label.font_size`";
            return fail(BAD_ATTRIBUTE, span, "a default font cannot be read as a whole", hint);
        }
        let like = kind_with(kind, name);
        let classes = class.as_slice();
        let built_in = Attributes::built_in(like, classes, &self.palette);
        let attributes = self.defaults(kind, classes, DefaultsScope::FromShape, built_in, span)?;
        let Some((fields, factor)) = fields(like, name) else {
            return no_attribute(like, name, span);
        };
        match attributes.in_effect(fields[0]) {
            Some(Value::Number(number)) => Ok(Value::Number(number / factor)),
            Some(value) => Ok(value),
            None => unknown("default for", name, span, &[], "set one first"),
        }
    }
}
