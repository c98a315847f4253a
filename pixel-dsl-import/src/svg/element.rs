//! What kind of thing each element is, and which elements refer to which.

use resvg::usvg::roxmltree::{Document, Node};
use std::collections::HashMap;

const SVG: &str = "http://www.w3.org/2000/svg";
const XHTML: &str = "http://www.w3.org/1999/xhtml";

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Role {
    Shape,
    /// Drawn where it stands, or a part of something that is.
    Content,
    /// Drawn only where something refers to it.
    Definition,
    /// It changes no picture.
    Metadata,
    Unsupported,
}

pub(super) fn role(node: Node<'_, '_>) -> Role {
    if !node.is_element() || !matches!(node.tag_name().namespace(), None | Some(SVG)) {
        return Role::Metadata;
    }
    match node.tag_name().name() {
        "path" | "rect" | "circle" | "ellipse" | "line" | "polyline" | "polygon" => Role::Shape,
        "svg" | "g" | "a" | "switch" | "use" | "stop" => Role::Content,
        name if name.starts_with("fe") => Role::Content,
        "defs" | "symbol" | "clipPath" | "mask" | "marker" | "pattern" | "filter"
        | "linearGradient" | "radialGradient" => Role::Definition,
        // A browser runs no script of an image either.
        "title" | "desc" | "metadata" | "style" | "script" | "view" | "cursor"
        | "color-profile" | "font" | "font-face" | "namedview" => Role::Metadata,
        _ => Role::Unsupported,
    }
}

/// The children that a browser would consider, which in a `<switch>` is one at most.
pub(super) fn children<'a, 'input>(
    element: Node<'a, 'input>,
) -> impl Iterator<Item = Node<'a, 'input>> {
    let most = if element.has_tag_name("switch") { 1 } else { usize::MAX };
    element.children().filter(|&it| role(it) != Role::Metadata && meets_conditions(it)).take(most)
}

/// The language is taken to be English.
fn meets_conditions(element: Node<'_, '_>) -> bool {
    let is_english = |language: &str| language.trim().split('-').next() == Some("en");
    element.attribute("requiredExtensions").is_none_or(|it| it == XHTML)
        && element.attribute("systemLanguage").is_none_or(|it| it.split(',').any(is_english))
}

/// Its `href`, or else its `xlink:href`.
pub(super) fn link<'a>(element: Node<'a, '_>) -> Option<&'a str> {
    let links = element.attributes().filter(|it| it.name() == "href");
    links.min_by_key(|it| it.namespace().is_some()).map(|it| it.value().trim())
}

/// A faulty file may give several elements one id.
pub(super) fn by_id<'a, 'input>(
    document: &'a Document<'input>,
) -> HashMap<&'a str, Vec<Node<'a, 'input>>> {
    let mut by_id: HashMap<_, Vec<_>> = HashMap::new();
    for node in document.descendants() {
        if let Some(id) = node.attribute("id") {
            by_id.entry(id).or_default().push(node);
        }
    }
    by_id
}

/// The ids in the `url(#id)`s of a value that the cascade has given.
pub(super) fn ids_in(value: &str) -> impl Iterator<Item = &str> {
    let rest = if value.starts_with('#') { "" } else { value };
    rest.split("url(#").skip(1).filter_map(|rest| rest.split(')').next())
}
