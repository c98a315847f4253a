//! What resvg draws, but not as a browser does.

use super::{EXPORT, Inherited, LENGTHS, Warnings, shown};
use crate::svg::element::ids_in;
use crate::svg::style::{Style, Styles};
use crate::svg::tree::any_node;
use resvg::usvg::filter::{Kind, MorphologyOperator};
use resvg::usvg::roxmltree::Node;
use resvg::usvg::{self, Group};
use std::collections::HashMap;

impl Warnings {
    pub(super) fn check_differences(
        &mut self,
        element: Node<'_, '_>,
        style: &Style,
        inherited: Inherited,
    ) {
        let tag = element.tag_name().name();
        let filter = style.get("filter").unwrap_or_default();
        if let Some(name) =
            ["drop-shadow", "blur"].iter().find(|it| filter.contains(&format!("{it}(")))
        {
            let hint =
                "write it as a `<filter>` with `filterUnits=\"userSpaceOnUse\"`, or export a PNG";
            self.differs(element, &format!("the CSS filter `{name}()`"), hint);
        }
        let mode =
            style.get("mix-blend-mode").or(element.attribute("mode").filter(|_| tag == "feBlend"));
        if let Some(mode @ ("hue" | "saturation" | "color" | "luminosity")) = mode {
            self.differs(element, &format!("the blend mode `{mode}`"), EXPORT);
        }
        let mut ids = style.values().flat_map(|(_, value, _)| ids_in(value));
        if let Some(id) = ids.find(|it| it.contains(char::is_whitespace)) {
            self.add(
                element,
                &format!("what has the id {}", shown(id)),
                "take the spaces out of that id, and out of each `url()` that names it",
            );
        }
        let is_paint = tag.ends_with("Gradient") || tag == "pattern";
        if is_paint && style.get("transform").is_some() && !element.has_attribute("transform") {
            let hint = "write it as the attribute `gradientTransform` or `patternTransform`";
            self.add(element, "the CSS `transform` of a gradient or a pattern", hint);
        }
        // The size of the outermost element is only the picture's default size.
        let lengths = LENGTHS.iter().filter(|_| element.parent_element().is_some());
        let is_relative = |length: &str| {
            let number = length.strip_suffix("em").or(length.strip_suffix("ex"));
            number.is_some_and(|it| it.parse::<f32>().is_ok())
        };
        let has_unit = element.attributes().any(|it| it.value().ends_with(['m', 'x']));
        let attributes = lengths.filter(|_| has_unit).filter_map(|&it| element.attribute(it));
        if !inherited.has_font_size && attributes.chain(style.get("stroke-width")).any(is_relative)
        {
            let hint = "give the outermost element a `font-size`, which is 16 in a browser";
            self.differs(element, "a length in `em` or `ex`", hint);
        }
    }

    /// resvg paints a background only as far as the `viewBox`.
    pub(super) fn check_background(
        &mut self,
        root: Node<'_, '_>,
        styles: &Styles,
        tree: &usvg::Tree,
    ) {
        let color = styles.of(root).get("background-color").and_then(|it| it.parse().ok());
        if color.is_some_and(|it: svgtypes::Color| it.alpha > 0)
            && let Some(Ok(view)) = root.attribute("viewBox").map(str::parse::<svgtypes::ViewBox>)
            && let ratio = f64::from(tree.size().width() / tree.size().height())
            && (view.w / view.h / ratio - 1.0).abs() > 0.01
            && root
                .attribute("preserveAspectRatio")
                .is_none_or(|it| it != "none" && !it.contains("slice"))
        {
            let hint = "remove it, and give that colour as the option `background`";
            self.add(root, "the background beyond the `viewBox`", hint);
        }
    }

    pub(super) fn check_erosion(
        &mut self,
        tree: &usvg::Tree,
        by_id: &HashMap<&str, Vec<Node<'_, '_>>>,
    ) {
        any_node(tree.root(), &mut |node| {
            if let usvg::Node::Group(group) = node
                && let Some(filter) = erodes_at_edge(group).and_then(|id| by_id.get(id))
            {
                let hint = "enlarge the filter's `x`, `y`, `width` and `height` by the radius, or export a PNG";
                self.add(filter[0], "the erosion of a shape at the edge of its filter", hint);
            }
            false
        });
    }

    fn differs(&mut self, node: Node<'_, '_>, what: &str, hint: &str) {
        self.warn(node, what, "may not be drawn as in a browser", hint);
    }
}

/// The id of a filter that erodes a shape which touches its edge. resvg sees nothing beyond that
/// edge, where a browser sees transparency. Figma writes an inner shadow with a spread so.
fn erodes_at_edge(group: &Group) -> Option<&str> {
    let erodes = |step: &Kind| matches!(step, Kind::Morphology(it) if it.operator() == MorphologyOperator::Erode);
    let filter =
        group.filters().iter().find(|it| it.primitives().iter().any(|it| erodes(it.kind())))?;
    let (shape, region) = (group.stroke_bounding_box()?, filter.rect());
    let gaps = [
        shape.left() - region.left(),
        shape.top() - region.top(),
        region.right() - shape.right(),
        region.bottom() - shape.bottom(),
    ];
    gaps.iter().any(|&gap| gap < region.width() / 1000.0).then(|| filter.id())
}
