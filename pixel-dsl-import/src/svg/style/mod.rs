//! The CSS cascade: from attributes, style sheets and `style` to one value for each property.

mod color;
mod css;
mod property;
mod sheet;
mod transform;
mod variables;

pub(super) use property::{is_css_length, reference};

use super::limits::too_large;
use pixel_dsl_core::Diagnostic;
use property::{Property, Syntax, Value};
use resvg::usvg::roxmltree::{Document, Node, NodeId};
use sheet::{CssElement, Sheet};
use std::collections::{HashMap, HashSet};
use std::rc::Rc;
use variables::Variables;

const MOST_DECLARATIONS: usize = 1 << 19;

/// What the cascade gives each element.
pub(super) struct Styles {
    by_node: Vec<Style>,
    /// The preludes of the rules that are not understood, each with its `<style>`.
    pub(super) unsupported_rules: Vec<(NodeId, String)>,
}

#[derive(Default)]
pub(super) struct Style {
    values: Vec<(&'static Property, Rc<str>)>,
    /// The declarations that a browser would draw, and that nothing overrides.
    unsupported: Vec<Rc<Declaration>>,
}

struct Declaration {
    name: Rc<str>,
    text: Rc<str>,
    is_important: bool,
    has_variable: bool,
    /// `None` for a variable, or a property that is not drawn.
    drawn: Option<(&'static Property, Value)>,
}

impl Declaration {
    fn new(name: &str, text: &str, is_important: bool) -> Rc<Self> {
        let (drawn, has_variable) =
            (Property::named(name).map(|it| (it, it.read(text))), text.contains("var("));
        Rc::new(Self { name: name.into(), text: text.into(), is_important, has_variable, drawn })
    }

    /// Those of a block that may change the picture, with shorthands spelt out.
    fn all_in(block: &str) -> Rc<[Rc<Self>]> {
        let mut all = Vec::new();
        for css::Declaration { name, value, is_important } in css::declarations(block) {
            let lower = name.to_ascii_lowercase();
            let names: &[&str] = match lower.strip_prefix("-webkit-").unwrap_or(&lower) {
                _ if name.starts_with("--") => &[name],
                "marker" => &["marker-start", "marker-mid", "marker-end"],
                "background" => &["background-color"],
                name if Property::named(name).is_some()
                    || property::has_effect(name, value, true) =>
                {
                    &[name]
                }
                _ => &[],
            };
            all.extend(names.iter().map(|name| Self::new(name, value, is_important)));
        }
        all.into()
    }
}

impl Styles {
    /// # Errors
    /// Matching the rules would be too much work.
    pub(super) fn compute(document: &Document<'_>) -> Result<Self, Diagnostic> {
        let (texts, mut sheet, mut unsupported_rules) =
            (sheet::texts(document), Sheet::default(), Vec::new());
        let inline = document.descendants().filter_map(|it| it.attribute("style"));
        check_count(texts.iter().map(|(_, text)| text.as_str()).chain(inline))?;
        for (element, text) in &texts {
            sheet.add(text, 0);
            let rules = std::mem::take(&mut sheet.unsupported).into_iter();
            let mut rules = rules.filter(|it| {
                it.prelude.starts_with('@') || !Declaration::all_in(it.block).is_empty()
            });
            unsupported_rules.extend(rules.next().map(|it| (element.id(), it.prelude.into())));
        }
        sheet.rules.sort_by_cached_key(|(selector, _)| selector.specificity());
        let blocks: Vec<_> = sheet.blocks.iter().map(|it| Declaration::all_in(it)).collect();
        sheet.check_matching(document, |block| blocks[block].len())?;

        let (mut by_node, mut variables, mut deferred) =
            (Vec::new(), Variables::default(), Vec::new());
        // Editors write the same long `style` on many elements.
        let mut inline_styles = HashMap::new();
        for node in document.descendants() {
            let mut style = Style::default();
            if node.is_element() {
                let matching =
                    sheet.rules.iter().filter(|(selector, _)| selector.matches(&CssElement(node)));
                let inline = node.attribute("style").map(|text| {
                    let read = || Declaration::all_in(&css::without_comments(text));
                    inline_styles.entry(text).or_insert_with(read).clone()
                });
                let mut declarations = presentation_attributes(node);
                declarations.extend(matching.flat_map(|&(_, block)| blocks[block].iter()).cloned());
                declarations.extend(inline.iter().flat_map(|it| it.iter()).cloned());
                declarations.sort_by_key(|it| it.is_important);
                for declaration in declarations {
                    match declaration.name.starts_with("--") {
                        true => variables.declare(
                            node,
                            declaration.name.clone(),
                            declaration.text.clone(),
                        ),
                        false => style.apply(declaration, node),
                    }
                }
                deferred.extend(style.unsupported.iter().any(|it| it.has_variable).then_some(node));
            }
            by_node.push(style);
        }
        variables.note_uses(document.root_element());
        for element in deferred {
            let style = &mut by_node[element.id().get_usize()];
            for declaration in style.unsupported.clone().iter().filter(|it| it.has_variable) {
                if let Some(text) = variables.substitute(element, &declaration.text) {
                    style.unsupported.retain(|it| it.name != declaration.name);
                    style.apply(Declaration::new(&declaration.name, &text, false), element);
                }
            }
        }
        Ok(Self { by_node, unsupported_rules })
    }

    pub(super) fn of(&self, element: Node<'_, '_>) -> &Style {
        &self.by_node[element.id().get_usize()]
    }
}

/// Each declaration has a colon, and those of equal texts are read once.
fn check_count<'a>(texts: impl Iterator<Item = &'a str>) -> Result<(), Diagnostic> {
    let count: usize =
        HashSet::<_>::from_iter(texts).iter().map(|it| it.matches(':').count()).sum();
    if count > MOST_DECLARATIONS { Err(too_large("too many style declarations")) } else { Ok(()) }
}

/// Whether an attribute has been taken for a declaration.
pub(super) fn is_presentation_attribute(name: &str) -> bool {
    Property::named(name).is_some_and(Property::is_presentation_attribute)
}

fn presentation_attributes(element: Node<'_, '_>) -> Vec<Rc<Declaration>> {
    let attributes = element.attributes().filter(|it| it.namespace().is_none());
    let declared =
        attributes.filter(|it| is_presentation_attribute(it.name()) || it.name() == "clip");
    declared.map(|it| Declaration::new(it.name(), it.value().trim(), false)).collect()
}

impl Style {
    /// Only the first few are told.
    const MOST_UNSUPPORTED: usize = 64;

    pub(super) fn get(&self, name: &str) -> Option<&str> {
        self.values.iter().find(|(property, _)| property.name == name).map(|(_, value)| &**value)
    }

    /// Each property's name and value, and whether resvg reads it only in `style`.
    pub(super) fn values(&self) -> impl Iterator<Item = (&'static str, &str, bool)> {
        self.values
            .iter()
            .map(|(property, value)| (property.name, &**value, property.is_css_only()))
    }

    /// The name and the value of each declaration that is not drawn.
    pub(super) fn unsupported(&self) -> impl Iterator<Item = (&str, &str)> {
        self.unsupported.iter().map(|it| (&*it.name, &*it.text))
    }

    /// Lays a declaration over the earlier ones.
    fn apply(&mut self, declaration: Rc<Declaration>, element: Node<'_, '_>) {
        let is_root = element.parent_element().is_none();
        let value = match &declaration.drawn {
            None if property::has_effect(&declaration.name, &declaration.text, is_root) => {
                &Value::Unsupported
            }
            Some((property, _)) if !applies_to(property, element) => return,
            Some(_) if declaration.has_variable => &Value::Unsupported,
            Some((property, Value::Misspelt)) if self.get(property.name).is_some() => return,
            Some((_, Value::Invalid)) | None => return,
            Some((_, value)) => value,
        };
        self.unsupported.retain(|it| it.name != declaration.name);
        let (Some((property, _)), Value::Drawn(_) | Value::Unset) = (&declaration.drawn, value)
        else {
            if self.unsupported.len() < Self::MOST_UNSUPPORTED {
                self.unsupported.push(declaration);
            }
            return;
        };
        let earlier = self.get(property.name).filter(|_| declaration.text.starts_with("color("));
        if earlier.is_some_and(|earlier| color::is_same_in_display_p3(earlier, &declaration.text)) {
            return;
        }
        self.values.retain(|(it, _)| it.name != property.name);
        if let Value::Drawn(value) = value {
            self.values.push((property, value.clone()));
        }
    }
}

fn applies_to(property: &Property, element: Node<'_, '_>) -> bool {
    match property.syntax {
        Syntax::Geometry => matches!(element.tag_name().name(), "rect" | "circle" | "ellipse"),
        Syntax::PathData => element.has_tag_name("path"),
        _ => property.name != "background-color" || element.parent_element().is_none(),
    }
}
