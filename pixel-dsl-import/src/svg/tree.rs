//! Questions about the shapes that resvg has read.

use resvg::usvg::{self, Group, Node, Paint, Path};

/// Whether `test` holds for any node, also in a clip, a mask, a pattern or a filter.
pub(super) fn any_node(group: &Group, test: &mut dyn FnMut(&Node) -> bool) -> bool {
    group.children().iter().any(|node| {
        let mut is_found = test(node);
        node.subroots(|root| is_found = is_found || any_node(root, test));
        is_found || matches!(node, Node::Group(inner) if any_node(inner, test))
    })
}

/// Whether it is drawn by itself first, as a clip, a mask, a filter or opacity needs.
pub(super) fn is_layer(node: &Node) -> bool {
    matches!(node, Node::Group(group) if group.should_isolate())
}

/// Whether it is a stroke with no width or no height, which resvg draws only as part of a group.
pub(super) fn is_straight_stroke(node: &Node) -> bool {
    matches!(node, Node::Path(path) if path.stroke().is_some())
        && node.abs_layer_bounding_box().is_none()
}

/// That of its fill and that of its stroke.
pub(super) fn paints(path: &Path) -> impl Iterator<Item = &Paint> {
    path.fill().map(|it| it.paint()).into_iter().chain(path.stroke().map(|it| it.paint()))
}

/// Whether all that a group draws has one colour, which is left in `found`, and no rectangle fills
/// the `canvas`, which is an area.
pub(super) fn is_plain_shape(group: &Group, canvas: f32, found: &mut Option<usvg::Color>) -> bool {
    let is_plain = group.filters().is_empty() && group.blend_mode() == usvg::BlendMode::Normal;
    let mut is_plain_node = |node: &Node| match node {
        Node::Group(inner) => is_plain_shape(inner, canvas, found),
        Node::Path(path) => {
            let may_fill = path.fill().is_some()
                && path.data().points().len() <= 5
                && path
                    .abs_bounding_box()
                    .is_some_and(|it| it.width() * it.height() > 0.9 * canvas);
            let is_same =
                |it: &Paint| matches!(it, Paint::Color(it) if found.get_or_insert(*it) == it);
            !may_fill && paints(path).all(is_same)
        }
        Node::Image(_) | Node::Text(_) => true,
    };
    is_plain && group.children().iter().all(&mut is_plain_node)
}
