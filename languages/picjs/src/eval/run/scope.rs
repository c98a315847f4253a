//! Variables and shape defaults, which both belong to the function call or group that sets them.

use super::Machine;
use super::defaults::Preset;
use crate::eval::builtin;
use crate::fault::{BAD_ATTRIBUTE, Outcome, fail, unknown};
use crate::model::attribute::fields;
use crate::model::diagram::Variable;
use crate::model::value::Value;
use crate::syntax::easing::Easing;
use crate::syntax::words::{Kind, NAMES};
use pixel_dsl_core::Span;
use pixel_dsl_core::wording::{nearest, quoted};

#[derive(Default)]
pub(super) struct Scope<'a> {
    outer: Option<usize>,
    /// Each name, with its place among the diagram's variables.
    variables: Vec<(&'a str, usize)>,
    pub(super) defaults: Vec<Preset<'a>>,
}

pub(super) fn no_attribute<T>(kind: Kind, name: &str, span: Span) -> Outcome<T> {
    let known: Vec<_> = NAMES
        .iter()
        .map(|names| names[0])
        .filter(|known| *known != name && fields(kind, known).is_some())
        .collect();
    let hint = match (nearest(name, &known), kind, name) {
        (_, Kind::Circle | Kind::Ellipse, "width" | "height") => "size it with `radius`".into(),
        (Some(meant), ..) => format!("did you mean `{meant}`?"),
        _ => "it belongs to another kind of shape, or to none".into(),
    };
    fail(BAD_ATTRIBUTE, span, &format!("`{kind:?}` has no attribute {}", quoted(name)), &hint)
}

impl<'a> Machine<'a> {
    /// From the innermost outward.
    pub(super) fn visible_scopes(&self) -> impl Iterator<Item = &Scope<'a>> {
        std::iter::successors(Some(&self.scopes[self.scope]), |scope| {
            scope.outer.map(|outer| &self.scopes[outer])
        })
    }

    pub(super) fn in_new_scope<T>(&mut self, outer: usize, work: impl FnOnce(&mut Self) -> T) -> T {
        self.scopes.push(Scope { outer: Some(outer), ..Scope::default() });
        let before = std::mem::replace(&mut self.scope, self.scopes.len() - 1);
        let result = work(self);
        self.scope = before;
        result
    }

    pub(super) fn declare(&mut self, name: &'a str, value: Value) -> usize {
        self.diagram.variables.push(Variable { value, changes: Vec::new() });
        self.scopes[self.scope].variables.push((name, self.diagram.variables.len() - 1));
        self.diagram.variables.len() - 1
    }

    /// The place of the nearest variable of this name.
    pub(super) fn find(&self, name: &str, span: Span) -> Outcome<Option<usize>> {
        let mut searched = 0;
        let found = self.visible_scopes().find_map(|scope| {
            searched += 1 + scope.variables.len();
            scope.variables.iter().rfind(|(known, _)| *known == name)
        });
        self.steps.take(searched / 8, span).map(|()| found.map(|&(_, id)| id))
    }

    pub(super) fn variable(&self, name: &str, span: Span) -> Outcome<Value> {
        Ok(match (self.find(name, span)?, name) {
            (Some(id), _) => self.diagram.variables[id].value.clone(),
            (_, "PI") => Value::Number(std::f64::consts::PI),
            (_, "layout") => Value::NewLayout,
            (_, "Palette") => Value::Palette,
            _ => match builtin::named(name) {
                Some(builtin) => Value::Builtin(builtin),
                // For `range.ease(cubic)`.
                None if Easing::named(name, span).is_ok() => name.into(),
                None => {
                    let variables = self
                        .visible_scopes()
                        .flat_map(|scope| &scope.variables)
                        .map(|&(name, _)| name);
                    let words = [
                        "Box", "Circle", "Ellipse", "Oval", "Line", "Arc", "Label", "Face", "Gap",
                        "Goto", "move", "rotate",
                    ];
                    let known: Vec<_> =
                        variables.chain(words).chain(NAMES.map(|names| names[0])).collect();
                    let hint = match name {
                        "arrow" | "cylinder" | "define" | "diamond" | "dot" | "for" | "spline" => {
                            "this is classic picjs, which goes in a `.pic` file or in `pikchr!`"
                                .into()
                        }
                        "color" | "colour" => "colour a shape with `fill` or `stroke`".into(),
                        "sqrt" => "write `n ^ 0.5`".into(),
                        _ if pixel_dsl_scene::color::named(name).is_some() => {
                            format!("for the colour, write `~{name}`")
                        }
                        _ => format!("set it first, as in {}", quoted(&format!("{name} = 2"))),
                    };
                    return unknown(
                        "variable",
                        name,
                        span,
                        if name.len() > 2 { &known } else { &[] },
                        &hint,
                    );
                }
            },
        })
    }
}
