//! Shape defaults, such as `Box.fill = ~red`.

use super::Machine;
use super::scope::no_attribute;
use crate::fault::{Outcome, unknown};
use crate::model::attribute::{Attributes, fields};
use crate::model::value::Value;
use crate::syntax::words::{Kind, full_name};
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
pub(super) enum Inheriting {
    FromShape,
    OwnKindOnly,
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
        let name = full_name(name).unwrap_or(name);
        let kinds =
            kind.map_or(vec![Kind::Box, Kind::Line, Kind::Arc, Kind::Group], |kind| vec![kind]);
        let Some((attributes, _)) = kinds.iter().find_map(|&kind| fields(kind, name)) else {
            return no_attribute(kinds[0], name, span);
        };
        attributes[0].accept(value.clone(), 1.0, span)?;
        let defaults = &mut self.scopes[self.scope].defaults;
        self.steps.take(defaults.len(), span)?;
        defaults.retain(|old| (old.kind, old.class, old.name) != (kind, class, name));
        defaults.push(Preset { kind, class, name, value, span });
        Ok(())
    }

    /// The attributes that a new shape starts with. With no kind, those that `Shape` has.
    pub(super) fn defaults(
        &self,
        kind: Option<Kind>,
        classes: &[&str],
        inheriting: Inheriting,
        base: Attributes,
        span: Span,
    ) -> Outcome<Attributes> {
        let (mut attributes, scopes): (_, Vec<_>) = (base, self.visible_scopes().collect());
        let kinds = &[None, kind][usize::from(inheriting == Inheriting::OwnKindOnly)..];
        for scope in scopes.iter().rev() {
            self.steps.take((1 + scope.defaults.len()) * (1 + classes.len()), span)?;
            for class in [None].into_iter().chain(classes.iter().copied().map(Some)) {
                for preset in kinds.iter().flat_map(|&kind| {
                    scope.defaults.iter().filter(move |it| (it.kind, it.class) == (kind, class))
                }) {
                    let (fields, factor) =
                        fields(kind.unwrap_or(Kind::Box), preset.name).unwrap_or((&[], 1.0));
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
        let (like, classes) = (kind.unwrap_or(Kind::Box), class.as_slice());
        let attributes = self.defaults(
            kind,
            classes,
            Inheriting::FromShape,
            Attributes::built_in(like, classes, &self.palette),
            span,
        )?;
        let Some((fields, factor)) = fields(like, name) else {
            return no_attribute(like, name, span);
        };
        match attributes.0.get(&fields[0]) {
            Some(Value::Number(number)) => Ok(Value::Number(number / factor)),
            Some(value) => Ok(value.clone()),
            None => unknown("default for", name, span, &[], "set one first"),
        }
    }
}
