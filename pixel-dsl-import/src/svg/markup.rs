//! What is looked for in the XML itself.

use crate::error::{BAD_IMAGE, LEFT_OUT};
use pixel_dsl_core::{Code, Diagnostic, Origin};
use resvg::usvg::roxmltree::{self, Document, Node};

/// The deepest that elements may nest, with references followed.
pub(super) const MOST_DEPTH: usize = 100;

pub(super) fn too_deep() -> Diagnostic {
    let message = "the SVG's elements and references nest more than 100 deep, or in a circle";
    let hint = "ungroup some of it, or export a PNG";
    Diagnostic::error(Code::LIMIT_NESTING, Origin::Whole, message, hint)
}

/// The XML parser recurses, so tags are counted before it runs.
pub(super) fn check_nesting(mut text: &str) -> Result<(), Diagnostic> {
    let mut depth = 0usize;
    while let Some((_, tag)) = text.split_once('<') {
        text = tag;
        if let Some((_, end)) = [("!--", "-->"), ("![CDATA[", "]]>"), ("?", "?>")]
            .iter()
            .find(|it| tag.starts_with(it.0))
        {
            text = tag.split_once(end).map_or("", |(_, after)| after);
        } else if tag.starts_with('/') {
            depth = depth.saturating_sub(1);
        } else if let Some(entity) = tag.strip_prefix("!ENTITY") {
            check_entity(entity)?;
        } else if !tag.starts_with('!') && !is_empty_element(tag) {
            depth += 1;
        }
        if depth > MOST_DEPTH {
            return Err(too_deep());
        }
    }
    Ok(())
}

/// Illustrator's entities are short addresses and styles. Any other could multiply the file.
fn check_entity(declaration: &str) -> Result<(), Diagnostic> {
    let quoted = declaration.find(['"', '\'']).map(|start| declaration.split_at(start + 1));
    let value = quoted.and_then(|(before, rest)| rest.split(&before[before.len() - 1..]).next());
    if value.is_some_and(|value| value.len() <= 256 && !value.contains(['<', '&'])) {
        return Ok(());
    }
    let message = "the SVG declares an entity that is long, or holds markup";
    Err(Diagnostic::error(Code::LIMIT_SIZE, Origin::Whole, message, "save it as plain SVG"))
}

/// Whether the tag that this text starts in ends with `/>`.
fn is_empty_element(mut tag: &str) -> bool {
    while let Some(at) = tag.find(['"', '\'', '>', '<']) {
        let (mark, rest) = tag[at..].split_at(1);
        if matches!(mark, ">" | "<") {
            return tag[..at].ends_with('/');
        }
        tag = rest.split_once(mark).map_or("", |(_, after)| after);
    }
    false
}

pub(super) fn malformed(error: roxmltree::Error) -> Diagnostic {
    let message = format!("cannot read the SVG: {error}");
    Diagnostic::error(BAD_IMAGE, Origin::Whole, &message, "mend its XML there, or save it again")
}

pub(super) fn link<'a>(element: Node<'a, '_>) -> Option<&'a str> {
    element.attributes().find(|it| it.name() == "href").map(|it| it.value().trim())
}

/// A warning for each kind of thing that is not drawn, at its first place.
pub(super) fn left_out(document: &Document<'_>) -> Vec<Diagnostic> {
    let mut kinds = Vec::new();
    let mut warnings = Vec::new();
    for element in document.descendants() {
        if let Some((what, hint)) = undrawn(element).filter(|(what, _)| !kinds.contains(what)) {
            kinds.push(what);
            let line = document.text_pos_at(element.range().start).row;
            let message = format!("{what}, as on line {line}, is left out of the SVG");
            warnings.push(Diagnostic::warning(LEFT_OUT, Origin::Whole, &message, hint));
        }
    }
    warnings
}

fn undrawn(element: Node<'_, '_>) -> Option<(&'static str, &'static str)> {
    let has_words = || {
        element
            .descendants()
            .any(|it| it.is_text() && it.text().is_some_and(|it| !it.trim().is_empty()))
    };
    let is_hidden = || element.ancestors().any(|it| it.attribute("display") == Some("none"));
    let found = match element.tag_name().name() {
        "text" | "flowRoot" | "foreignObject" if has_words() => (
            "text",
            "no font is read, so turn it into paths: in Inkscape with Path > Object to Path, or \
             `inkscape --export-text-to-path`",
        ),
        "image" | "feImage" if link(element).is_some_and(|it| !it.starts_with('#')) => (
            "a linked or embedded image",
            "only shapes are drawn; include that image by itself, or export all of it as a PNG",
        ),
        "use" if link(element).is_some_and(|it| !it.starts_with('#')) => {
            ("a shape from another file", "no other file is read; copy the shape into this one")
        }
        _ if element.attributes().any(|it| it.value().contains("var(--")) => {
            ("a CSS variable", "write its value in its place")
        }
        _ => return None,
    };
    (!is_hidden()).then_some(found)
}
