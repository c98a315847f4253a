//! Refuses a file whose references or arcs would multiply it beyond reason, before resvg reads it.

use super::arcs::Radii;
use super::element::{self, ids_in, link};
use super::limits::{ELEMENT_SIZE, MOST_DEPTH, MOST_SIZE, too_deep, too_large};
use super::style::is_presentation_attribute;
use pixel_dsl_core::Diagnostic;
use resvg::usvg::roxmltree::{Document, Node, NodeId};
use std::collections::HashMap;

/// What is added to the size for each curve that a huge arc is split into.
const CURVE_SIZE: u64 = 24;

/// `document` has been rewritten, so that its attributes hold all of its styles.
pub(super) fn check(document: &Document<'_>) -> Result<(), Diagnostic> {
    let mut expansion = Expansion {
        by_id: element::by_id(document),
        radii: Radii::of(document),
        known: HashMap::new(),
    };
    expansion.of(document.root_element(), 0).map(drop)
}

#[derive(Clone, Copy)]
struct ExpandedSize {
    size: u64,
    /// How many levels lie below it.
    depth: usize,
}

struct Expansion<'a, 'input> {
    by_id: HashMap<&'a str, Vec<Node<'a, 'input>>>,
    radii: Radii,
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
        let arcs = self.radii.extra_curves(element) * CURVE_SIZE as f64;
        if arcs > MOST_SIZE as f64 / 16.0 {
            return Err(too_large("an arc or a circle of an enormous radius"));
        }
        let attributes: u64 = element.attributes().map(|it| it.value().len() as u64).sum();
        let mut expanded = ExpandedSize { size: ELEMENT_SIZE + attributes + arcs as u64, depth: 0 };
        let mut markers = 0;
        let children = element.children().map(|it| (it, false));
        let referred =
            self.references(element).into_iter().map(|it| (it, it.has_tag_name("marker")));
        for (part, is_marker) in children.chain(referred) {
            let ExpandedSize { size, depth } = self.of(part, level + 1)?;
            expanded.depth = expanded.depth.max(depth + 1);
            *(if is_marker { &mut markers } else { &mut expanded.size }) += size;
        }
        // A value is read again for each shape that inherits it.
        let values = element
            .attributes()
            .filter(|_| element.has_children() || link(element).is_some())
            .filter(|it| is_presentation_attribute(it.name()));
        let longest = values.map(|it| it.value().len() as u64).max().unwrap_or(0);
        expanded.size +=
            longest.saturating_sub(ELEMENT_SIZE) * ((expanded.size - attributes) / ELEMENT_SIZE);
        // A marker may be put on each point of a path, and a point takes a few bytes.
        expanded.size = expanded.size.saturating_add(markers.saturating_mul(expanded.size / 4));
        if expanded.size > MOST_SIZE {
            return Err(too_large("too many shapes, once its references are followed"));
        }
        self.known.insert(element.id(), expanded);
        Ok(expanded)
    }

    /// What an element's link and properties refer to. Gradients draw no shapes.
    fn references(&self, element: Node<'a, 'input>) -> Vec<Node<'a, 'input>> {
        let values = element.attributes().filter(|it| it.name() != "d").map(|it| it.value());
        let named = |id: &str| self.by_id.get(id).into_iter().flatten().copied();
        let linked = link(element)
            .filter(|_| !element.has_tag_name("a"))
            .and_then(|it| it.strip_prefix('#'));
        let painted = values
            .flat_map(ids_in)
            .flat_map(named)
            .filter(|it| !it.tag_name().name().ends_with("Gradient"));
        painted.chain(linked.into_iter().flat_map(named)).collect()
    }
}
