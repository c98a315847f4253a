//! Reads `value.name` and `value[index]`.

use super::Machine;
use crate::fault::{BAD_VALUE, Outcome, fail, unknown};
use crate::model::attribute::{Attributes, FONT_PARTS};
use crate::model::palette::Palette;
use crate::model::value::{ShapeId, Value};
use crate::syntax::words::NAMES;
use pixel_dsl_core::Span;
use pixel_dsl_core::wording::counted;

/// A value that has an identity, and so can be given attributes.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum PropertyHolder {
    List(usize),
    Function(usize),
    Layout(usize),
    Shape(ShapeId),
    Tagged(usize),
}

impl PropertyHolder {
    pub(super) fn of(value: &Value) -> Option<Self> {
        Some(match *value {
            Value::List(at) => Self::List(at),
            Value::Function(at) => Self::Function(at),
            Value::Layout(at) => Self::Layout(at),
            Value::Shape(id) => Self::Shape(id),
            Value::Tagged(at) => Self::Tagged(at),
            _ => return None,
        })
    }
}

/// A place among `length` items. Negative ones count from the end.
pub(super) fn place(index: &Value, length: usize, span: Span) -> Outcome<usize> {
    let index = index.whole(span)?;
    match usize::try_from(if index < 0 { index + length as i64 } else { index }) {
        Ok(at) if at < length => Ok(at),
        _ => fail(
            BAD_VALUE,
            span,
            &format!("there is no item {index}"),
            &format!("it has {}", counted(length as u64, "item")),
        ),
    }
}

impl Machine<'_> {
    pub(super) fn extra(&self, base: &Value, name: &str) -> Option<Value> {
        self.extras.get(&PropertyHolder::of(base)?)?.get(name).cloned()
    }

    pub(super) fn find_member(
        &mut self,
        base: &Value,
        name: &str,
        span: Span,
    ) -> Outcome<Option<Value>> {
        self.steps.take(1 + name.len() / 16, span)?;
        if let Some(extra) = self.extra(base, name) {
            return Ok(Some(extra));
        }
        Ok(Some(match (self.plain(base.clone()), name) {
            (Value::Shape(id), _) => return self.layout().read(id, name, self.flow.group),
            (Value::Font(id), _) => return Ok(self.font(id, name)),
            (Value::List(list), "length") => Value::Number(self.lists[list].len() as f64),
            (Value::Text(text), "length") => {
                self.steps.take(text.len() / 64, span)?;
                Value::Number(text.chars().count() as f64)
            }
            (Value::Position(point), "x") => Value::Number(point.x),
            (Value::Position(point), "y") => Value::Number(point.y),
            (Value::Position(_), "length") => Value::Number(2.0),
            (Value::Palette, "current") => self.palette.name.into(),
            (Value::Palette, "names") => {
                self.new_list(Palette::names().map(Value::from).into(), span)?
            }
            (Value::Palette, _) => {
                return Ok(self.palette.slot(name).map(|color| color.to_string().as_str().into()));
            }
            _ => return Ok(None),
        }))
    }

    pub(super) fn member(&mut self, base: &Value, name: &str, span: Span) -> Outcome<Value> {
        if let Some(value) = self.find_member(base, name, span)? {
            return Ok(value);
        }
        let own = PropertyHolder::of(base)
            .and_then(|owner| self.extras.get(&owner))
            .into_iter()
            .flatten();
        let known: Vec<&str> =
            own.map(|(name, _)| &**name).chain(NAMES.map(|names| names[0])).collect();
        let hint =
            format!("this is {}; a method needs `()` after it", self.plain(base.clone()).kind());
        unknown("attribute", name, span, &known, &hint)
    }

    /// The attributes of a shape's text.
    pub(super) fn text_style(&self, id: ShapeId) -> &Attributes {
        let pose = &self.diagram.shapes[id].pose;
        pose.blocks.first().map_or(&pose.attributes, |block| &block.style)
    }

    fn font(&self, id: ShapeId, name: &str) -> Option<Value> {
        let part = FONT_PARTS.iter().find(|part| part.property == name)?;
        self.text_style(id).in_effect(part.attribute)
    }

    pub(super) fn index(&mut self, base: &Value, index: &Value, span: Span) -> Outcome<Value> {
        match (self.plain(base.clone()), index) {
            (_, Value::Text(name)) => self.member(base, name, span),
            (Value::List(list), _) => {
                Ok(self.lists[list][place(index, self.lists[list].len(), span)?].clone())
            }
            (Value::Position(point), _) => {
                Ok(Value::Number([point.x, point.y][place(index, 2, span)?]))
            }
            (Value::Text(text), _) => {
                self.steps.take(text.len() / 4, span)?;
                let letters: Vec<char> = text.chars().collect();
                Ok(crate::model::value::letter(letters[place(index, letters.len(), span)?].into()))
            }
            (other, _) => other.mismatch("a list", "[1, 2]", span),
        }
    }
}
