//! Refuses a file whose references would multiply it beyond reason, before they are followed.

use super::markup::{MOST_DEPTH, link, too_deep};
use pixel_dsl_core::{Code, Diagnostic, Origin};
use resvg::usvg::roxmltree::{Document, Node, NodeId};
use simplecss::{AttributeOperator, PseudoClass, Rule, StyleSheet};
use std::collections::HashMap;

/// In bytes of attributes, once every reference is replaced by what it refers to.
const MOST_SIZE: u64 = 1 << 24;
/// What an element adds to that by itself.
const ELEMENT_SIZE: u64 = 128;
/// How often a part of a selector may be tried on an element.
const MOST_MATCHING: u64 = 1 << 24;

fn too_large(what: &str) -> Diagnostic {
    let hint = "simplify it, or export a PNG";
    Diagnostic::error(Code::LIMIT_SIZE, Origin::Whole, &format!("the SVG has {what}"), hint)
}

pub(super) fn check(document: &Document<'_>) -> Result<(), Diagnostic> {
    let elements: Vec<_> = document.descendants().filter(Node::is_element).collect();
    let mut sheet = StyleSheet::new();
    for text in elements
        .iter()
        .filter(|it| it.has_tag_name("style"))
        .flat_map(Node::children)
        .filter_map(|it| it.text())
    {
        sheet.parse_more(text);
    }
    check_matching(&elements, &sheet.rules)?;
    sheet.rules.retain(|rule| rule.declarations.iter().any(|it| it.value.contains("url(")));
    let mut by_id: HashMap<_, Vec<_>> = HashMap::new();
    for &element in &elements {
        by_id.entry(element.attribute("id").unwrap_or_default()).or_default().push(element);
    }
    let mut measure = Expansion { by_id, rules: sheet.rules, known: HashMap::new() };
    measure.of(document.root_element(), 0)?;
    // A marker inherits from its own ancestors, and so could be put on its own paths.
    let mut markers = elements.iter().filter(|it| it.has_tag_name("marker"));
    if markers.any(|it| it.ancestors().any(|it| measure.references(it).iter().any(is_marker))) {
        return Err(too_large("markers that inherit markers"));
    }
    Ok(())
}

/// A selector of several parts tries each choice of that many ancestors.
fn check_matching(elements: &[Node<'_, '_>], rules: &[Rule<'_>]) -> Result<(), Diagnostic> {
    let mut at_depth = [0u64; MOST_DEPTH + 3];
    for element in elements {
        at_depth[element.ancestors().count().min(MOST_DEPTH + 2)] += 1;
    }
    let mut tries = 0u64;
    for rule in rules {
        let steps = rule.selector.to_string().matches(' ').count() as u64;
        for (depth, &count) in (0u64..).zip(&at_depth) {
            let choices = (0..steps.min(depth / 2))
                .fold(1u64, |ways, at| ways.saturating_mul(depth - at) / (at + 1));
            tries = tries.saturating_add(
                count.saturating_mul(choices.saturating_add(rule.declarations.len() as u64)),
            );
        }
        if tries > MOST_MATCHING || steps > MOST_DEPTH as u64 {
            return Err(too_large("too many style rules for its elements"));
        }
    }
    Ok(())
}

fn is_marker(element: &Node<'_, '_>) -> bool {
    element.has_tag_name("marker")
}

#[derive(Clone, Copy)]
struct ExpandedSize {
    size: u64,
    /// How many levels lie below it.
    depth: usize,
}

struct Expansion<'a, 'input> {
    /// A faulty file may give several elements one id.
    by_id: HashMap<&'a str, Vec<Node<'a, 'input>>>,
    rules: Vec<Rule<'a>>,
    known: HashMap<NodeId, ExpandedSize>,
}

impl<'a, 'input> Expansion<'a, 'input> {
    fn of(&mut self, element: Node<'a, 'input>, level: usize) -> Result<ExpandedSize, Diagnostic> {
        let known = self.known.get(&element.id()).copied();
        if level + known.map_or(0, |it| it.depth) > MOST_DEPTH {
            return Err(too_deep());
        }
        if let Some(expanded) = known {
            return Ok(expanded);
        }
        // An embedded image is never decoded.
        let attributes = element.attributes().filter(|it| it.name() != "href");
        let own = ELEMENT_SIZE + attributes.map(|it| it.value().len() as u64).sum::<u64>();
        let mut expanded = ExpandedSize { size: own, depth: 0 };
        let mut markers = 0;
        for part in element.children().filter(Node::is_element).chain(self.references(element)) {
            let ExpandedSize { size, depth } = self.of(part, level + 1)?;
            expanded.depth = expanded.depth.max(depth + 1);
            match is_marker(&part) && part.parent() != Some(element) {
                true => markers += size,
                false => expanded.size += size,
            }
        }
        // A marker may be put on each point of a path, and a point takes a few bytes.
        expanded.size = expanded.size.saturating_add(markers.saturating_mul(expanded.size / 4));
        if expanded.size > MOST_SIZE {
            return Err(too_large("too many shapes, once its references are followed"));
        }
        self.known.insert(element.id(), expanded);
        Ok(expanded)
    }

    /// What an element's link, attributes and style rules refer to. Gradients draw no shapes.
    fn references(&self, element: Node<'a, 'input>) -> Vec<Node<'a, 'input>> {
        let rules = self
            .rules
            .iter()
            .filter(|rule| element.is_element() && rule.selector.matches(&CssElement(element)));
        let styles = rules.flat_map(|rule| &rule.declarations).map(|it| it.value);
        let values = element.attributes().map(|it| it.value()).chain(styles);
        let ids = values
            .flat_map(|value| value.split("url(").skip(1))
            .filter_map(|rest| rest.split_once('#')?.1.split([')', '"', '\'', ' ']).next());
        let named =
            |id: &str| self.by_id.get(id).filter(|_| !id.is_empty()).into_iter().flatten().copied();
        let linked = link(element)
            .filter(|_| !element.has_tag_name("a"))
            .and_then(|it| it.strip_prefix('#'));
        let painted = ids.flat_map(named).filter(|it| !it.tag_name().name().ends_with("Gradient"));
        painted.chain(linked.into_iter().flat_map(named)).collect()
    }
}

struct CssElement<'a, 'input>(Node<'a, 'input>);

impl simplecss::Element for CssElement<'_, '_> {
    fn parent_element(&self) -> Option<Self> {
        self.0.parent_element().map(CssElement)
    }

    fn prev_sibling_element(&self) -> Option<Self> {
        self.0.prev_sibling_element().map(CssElement)
    }

    fn has_local_name(&self, name: &str) -> bool {
        self.0.has_tag_name(name)
    }

    fn attribute_matches(&self, name: &str, operator: AttributeOperator<'_>) -> bool {
        self.0.attribute(name).is_some_and(|value| operator.matches(value))
    }

    /// Counting a reference that is not followed does no harm.
    fn pseudo_class_matches(&self, _: PseudoClass<'_>) -> bool {
        true
    }
}
