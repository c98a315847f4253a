//! Warns of whatever a browser would draw and resvg does not. All that is not known to be drawn, or
//! to change nothing, counts as that.

mod differences;

use super::element::{self, Role, ids_in, link, role};
use super::style::{Style, Styles, is_css_length};
use crate::error::LEFT_OUT;
use pixel_dsl_core::wording::{printable, quoted};
use pixel_dsl_core::{Diagnostic, Origin};
use resvg::usvg;
use resvg::usvg::roxmltree::{Document, Node};
use std::collections::HashSet;

const MOST_WARNINGS: usize = 12;

const EXPORT: &str =
    "remove it, or export a PNG from a browser or from the program that made the file";

const LENGTHS: [&str; 19] = [
    "x",
    "y",
    "width",
    "height",
    "r",
    "cx",
    "cy",
    "rx",
    "ry",
    "x1",
    "y1",
    "x2",
    "y2",
    "fx",
    "fy",
    "refX",
    "refY",
    "markerWidth",
    "markerHeight",
];

/// What an element has from those around it, as far as that decides whether something shows.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
struct Inherited {
    has_stroke: bool,
    has_dashes: bool,
    has_font_size: bool,
}

impl Inherited {
    fn with(self, style: &Style) -> Self {
        let is_on = |name, inherited| {
            style.get(name).filter(|it| *it != "inherit").map_or(inherited, |it| it != "none")
        };
        Self {
            has_stroke: is_on("stroke", self.has_stroke),
            has_dashes: is_on("stroke-dasharray", self.has_dashes),
            has_font_size: self.has_font_size || style.get("font-size").is_some(),
        }
    }
}

/// A warning for each kind of thing that is not drawn, at its first place.
pub(super) fn warnings(
    document: &Document<'_>,
    styles: &Styles,
    tree: &usvg::Tree,
) -> Vec<Diagnostic> {
    let mut found = Warnings::default();
    for instruction in document
        .root()
        .children()
        .filter(|it| it.pi().is_some_and(|it| it.target == "xml-stylesheet"))
    {
        found.add(
            instruction,
            "a style sheet from another file",
            "copy its rules into a `<style>` element",
        );
    }
    for (element, prelude) in &styles.unsupported_rules {
        let hint =
            "select by name, class or id alone, or set the properties on the elements themselves";
        let element = document.get_node(*element).unwrap_or(document.root());
        found.add(element, &format!("the style rule {}", shown(prelude)), hint);
    }

    let by_id = element::by_id(document);
    let (mut pending, mut seen) =
        (vec![(document.root_element(), Inherited::default())], HashSet::new());
    while let Some((element, inherited)) = pending.pop() {
        let style = styles.of(element);
        let is_hidden = style.get("display") == Some("none") && role(element) != Role::Definition;
        if is_hidden || !seen.insert((element.id(), inherited)) {
            continue;
        }
        if role(element) == Role::Unsupported {
            found.check_unsupported(element);
            continue;
        }
        let inherited = inherited.with(style);
        found.check_style(element, style, inherited);
        found.check_attributes(element, inherited);
        found.check_differences(element, style, inherited);
        let linked = link(element)
            .filter(|_| !element.has_tag_name("a"))
            .and_then(|it| it.strip_prefix('#'));
        let ids = style.values().flat_map(|(_, value, _)| ids_in(value)).chain(linked);
        let referred = ids.filter_map(|id| Some(by_id.get(id)?[0]));
        let next = pending.len();
        let children = element::children(element).filter(|&it| role(it) != Role::Definition);
        pending.extend(referred.chain(children).map(|it| (it, inherited)));
        pending[next..].reverse();
    }
    found.check_background(document.root_element(), styles, tree);
    found.check_erosion(tree, &by_id);
    found.list
}

fn shown(text: &str) -> String {
    quoted(&printable(&text.chars().take(64).collect::<String>()))
}

#[derive(Default)]
struct Warnings {
    kinds: Vec<String>,
    list: Vec<Diagnostic>,
}

impl Warnings {
    fn add(&mut self, node: Node<'_, '_>, what: &str, hint: &str) {
        self.warn(node, what, "is left out of the SVG", hint);
    }

    fn warn(&mut self, node: Node<'_, '_>, what: &str, fault: &str, hint: &str) {
        // Values of one property are one kind.
        let kind = what.split(':').next().unwrap_or(what);
        if self.list.len() < MOST_WARNINGS && !self.kinds.iter().any(|it| it == kind) {
            self.kinds.push(kind.into());
            let line = node.document().text_pos_at(node.range().start).row;
            let message = format!("{what}, as on line {line}, {fault}");
            self.list.push(Diagnostic::warning(LEFT_OUT, Origin::Whole, &message, hint));
        }
    }

    fn animation(&mut self, element: Node<'_, '_>) {
        let hint =
            "the shapes are drawn as they are without it; for frames, export a GIF or an APNG";
        self.add(element, "an animation", hint);
    }

    fn image(&mut self, element: Node<'_, '_>) {
        let hint =
            "only shapes are drawn; include that image by itself, or export all of it as a PNG";
        self.add(element, "a linked or embedded image", hint);
    }

    fn check_unsupported(&mut self, element: Node<'_, '_>) {
        let has_words = || {
            element
                .descendants()
                .any(|it| it.is_text() && it.text().is_some_and(|it| !it.trim().is_empty()))
        };
        match element.tag_name().name() {
            // Inkscape cannot turn HTML into paths, and draw.io writes its labels so.
            "foreignObject" if has_words() => self.add(
                element,
                "text",
                "it is HTML, which cannot be turned into paths; export a PNG from a browser or from the \
                 program that made the file, as with File > Export as > PNG in draw.io",
            ),
            "text" | "flowRoot" if has_words() => self.add(
                element,
                "text",
                "no font is read, so export a PNG, or turn it into paths: in Inkscape with Path > Object \
                 to Path, or `inkscape --export-text-to-path`",
            ),
            "foreignObject" if element.first_element_child().is_some() => {
                self.add(element, "HTML in a `<foreignObject>`", EXPORT);
            }
            "image" if link(element).is_some() => self.image(element),
            "text" | "flowRoot" | "foreignObject" | "image" => {}
            "set" | "animate" | "animateColor" | "animateMotion" | "animateTransform" => self.animation(element),
            name => self.add(element, &format!("the element {}", shown(&format!("<{name}>"))), EXPORT),
        }
    }

    fn check_style(&mut self, element: Node<'_, '_>, style: &Style, inherited: Inherited) {
        for (name, value) in style.unsupported() {
            let hint = match name {
                _ if name.starts_with("animation") => {
                    self.animation(element);
                    continue;
                }
                _ if value.contains("var(") => "write the CSS variable's value in its place",
                _ if value.contains("url(") => {
                    "only one `url(#id)` of this file is read; copy what it refers to into this file"
                }
                "fill" | "stroke" | "color" | "stop-color" | "flood-color" => {
                    "write a plain colour, such as `#ff3b30`"
                }
                "transform" => "write lengths in `px` and angles in `deg`, in two dimensions",
                _ => EXPORT,
            };
            self.add(element, &shown(&format!("{name}: {value}")), hint);
        }
        let is_stroked =
            inherited.has_stroke && role(element) == Role::Shape || element.has_tag_name("use");
        if style.get("vector-effect") == Some("non-scaling-stroke") && is_stroked {
            let hint = "strokes grow and shrink with the picture; remove it, and set the `stroke-width` that gives the same look";
            self.add(element, "`vector-effect: non-scaling-stroke`", hint);
        }
        if style.get("transform-box").is_some_and(|it| it != "view-box")
            && style.get("transform").is_some()
        {
            self.add(
                element,
                "`transform-box`",
                "remove it, and give `transform-origin` in the units of the `viewBox`",
            );
        }
        let is_gradient = element.tag_name().name().ends_with("Gradient");
        if style.get("color-interpolation") == Some("linearRGB")
            && (is_gradient || element.has_tag_name("mask"))
        {
            self.add(element, "`color-interpolation: linearRGB`", EXPORT);
        }
    }

    fn check_attributes(&mut self, element: Node<'_, '_>, inherited: Inherited) {
        let is_root = element.parent_element().is_none();
        for attribute in element.attributes() {
            match (attribute.name(), attribute.value().trim()) {
                ("href", link)
                    if link.is_empty() || link.starts_with('#') || element.has_tag_name("a") => {}
                ("href", _) if element.has_tag_name("feImage") => self.image(element),
                ("href", _) => self.add(
                    element,
                    "a shape from another file",
                    "no other file is read; copy the shape into this one",
                ),
                _ if attribute.namespace().is_some() => {}
                ("pathLength", _) if inherited.has_stroke && inherited.has_dashes => {
                    self.add(
                        element,
                        "`pathLength`",
                        "remove it, and give the dashes in the units of the path",
                    );
                }
                (name, value) if !is_root && LENGTHS.contains(&name) && is_css_length(value) => {
                    self.add(element, &shown(&format!("{name}: {value}")), "write a plain number");
                }
                _ => {}
            }
        }
    }
}
