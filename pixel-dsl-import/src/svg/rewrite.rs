//! Writes the file again for resvg: only what is drawn, with the cascade's values as attributes.

use super::element::{self, Role, role};
use super::limits::{MOST_SIZE, too_large};
use super::style::{Styles, is_presentation_attribute, reference};
use pixel_dsl_core::Diagnostic;
use resvg::usvg::roxmltree::{Document, Node};
use std::collections::HashMap;

/// Finer noise than this changes no level, and resvg's arithmetic overflows on it.
const MOST_OCTAVES: f64 = 10.0;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Shapes {
    AsTheyAre,
    /// Each has a group to itself, so that resvg can draw a straight stroke without its neighbours.
    InGroups,
}

pub(super) fn rewrite(
    document: &Document<'_>,
    styles: &Styles,
    shapes: Shapes,
) -> Result<String, Diagnostic> {
    let mut writer =
        Writer { styles, shapes, by_id: element::by_id(document), text: String::new() };
    writer.element(document.root_element())?;
    Ok(writer.text)
}

struct Writer<'a, 'input> {
    styles: &'a Styles,
    shapes: Shapes,
    by_id: HashMap<&'a str, Vec<Node<'a, 'input>>>,
    text: String,
}

impl Writer<'_, '_> {
    fn element(&mut self, element: Node<'_, '_>) -> Result<(), Diagnostic> {
        if self.text.len() as u64 > 2 * MOST_SIZE {
            return Err(too_large("too many shapes and styles"));
        }
        let tag = element.tag_name().name();
        self.text.extend(["<", tag]);
        self.attributes(element);
        self.properties(element);
        self.text.push('>');
        for child in element::children(element).filter(|&it| role(it) != Role::Unsupported) {
            let has_group =
                self.shapes == Shapes::InGroups && role(child) == Role::Shape && tag != "clipPath";
            self.text.extend(has_group.then_some("<g>"));
            self.element(child)?;
            self.text.extend(has_group.then_some("</g>"));
        }
        self.text.extend(["</", tag, ">"]);
        Ok(())
    }

    fn attributes(&mut self, element: Node<'_, '_>) {
        let style = self.styles.of(element);
        for attribute in element.attributes().filter(|it| it.namespace().is_none()) {
            match (attribute.name(), attribute.value()) {
                ("style" | "class" | "href" | "requiredFeatures" | "requiredExtensions", _) => {}
                (name, _) if is_presentation_attribute(name) || style.get(name).is_some() => {}
                ("id", id) if self.has_earlier(id, element) => {}
                ("numOctaves", count) if count.parse().is_ok_and(|it: f64| it > MOST_OCTAVES) => {
                    self.attribute("numOctaves", &MOST_OCTAVES.to_string());
                }
                (name, value) => self.attribute(name, value),
            }
        }
        if let Some(link) = element::link(element).filter(|it| it.starts_with('#')) {
            self.attribute("href", link);
            self.size_of_symbol(element, &link[1..]);
        }
    }

    /// A browser takes the first element of an id, and resvg the last. An `xml:id` does not count.
    fn has_earlier(&self, id: &str, element: Node<'_, '_>) -> bool {
        let has_plain_id = |node: &&Node<'_, '_>| {
            node.attributes().any(|it| (it.namespace(), it.name(), it.value()) == (None, "id", id))
        };
        let first = self.by_id.get(id).and_then(|all| all.iter().find(has_plain_id));
        first.is_some_and(|first| first.id().get() < element.id().get())
    }

    /// A `<use>` with no size takes that of its symbol, which resvg passes over.
    fn size_of_symbol(&mut self, element: Node<'_, '_>, id: &str) {
        let symbol = self.by_id.get(id).map(|it| it[0]);
        let symbol = symbol.filter(|it| it.has_tag_name("symbol") && element.has_tag_name("use"));
        for name in ["width", "height"].into_iter().filter(|&it| !element.has_attribute(it)) {
            if let Some(length) = symbol.and_then(|it| it.attribute(name)) {
                self.attribute(name, length);
            }
        }
    }

    fn properties(&mut self, element: Node<'_, '_>) {
        let (style, mut css) = (self.styles.of(element), String::new());
        for (name, value, is_css_only) in style.values() {
            match name {
                _ if is_css_only => css += &format!("{name}:{value};"),
                // A browser draws the element without a filter that is not there.
                "filter"
                    if reference(value).is_some_and(|(id, _)| !self.by_id.contains_key(id)) => {}
                _ => self.attribute(name, value),
            }
        }
        if !css.is_empty() {
            self.attribute("style", &css);
        }
        // A marker inherits from its own ancestors, and so could be put on its own paths.
        for name in ["marker-start", "marker-mid", "marker-end"] {
            if element.has_tag_name("marker") && style.get(name).is_none() {
                self.attribute(name, "none");
            }
        }
    }

    fn attribute(&mut self, name: &str, value: &str) {
        self.text.extend([" ", name, "=\""]);
        // Unoptimised, a search for one character is far quicker than one for any of three.
        match value.contains('&') || value.contains('<') || value.contains('"') {
            true => {
                self.text +=
                    &value.replace('&', "&amp;").replace('<', "&lt;").replace('"', "&quot;")
            }
            false => self.text += value,
        }
        self.text.push('"');
    }
}
