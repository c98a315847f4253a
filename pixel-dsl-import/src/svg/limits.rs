//! The limits on a file's XML, which are checked before it is parsed.

use pixel_dsl_core::{Code, Diagnostic, Origin};

/// The deepest that elements may nest, with references followed.
pub(super) const MOST_DEPTH: usize = 100;
/// In bytes of attributes, once every entity and reference is replaced by what it stands for.
pub(super) const MOST_SIZE: u64 = 1 << 24;
/// What an element adds to that by itself.
pub(super) const ELEMENT_SIZE: u64 = 128;
/// Elements, comments and runs of text.
pub(super) const MOST_NODES: u32 = 1 << 19;
/// The parser compares each attribute of an element with every other, and with each namespace.
const MOST_COMPARISONS: u64 = 1 << 25;
/// What an attribute costs beside those.
const ATTRIBUTE_WORK: u64 = 8;

pub(super) fn too_deep() -> Diagnostic {
    let message = "the SVG's elements and references nest more than 100 deep, or in a circle";
    let hint = "ungroup some of it, or export a PNG";
    Diagnostic::error(Code::LIMIT_NESTING, Origin::Whole, message, hint)
}

pub(super) fn too_large(what: &str) -> Diagnostic {
    let hint = "simplify it, or export a PNG";
    Diagnostic::error(Code::LIMIT_SIZE, Origin::Whole, &format!("the SVG has {what}"), hint)
}

pub(super) fn check(whole: &str) -> Result<(), Diagnostic> {
    // For each open element, the namespaces that are declared in it and around it.
    let mut open: Vec<u64> = Vec::new();
    let (mut text, mut comparisons, mut entities, mut longest_entity) = (whole, 0, 0, 0);
    let mut size = 0;
    while let Some((_, tag)) = text.split_once('<') {
        text = tag;
        if let Some((_, end)) = [("!--", "-->"), ("![CDATA[", "]]>"), ("?", "?>")]
            .iter()
            .find(|it| tag.starts_with(it.0))
        {
            text = tag.split_once(end).map_or("", |(_, after)| after);
        } else if tag.starts_with('/') {
            open.pop();
        } else if let Some(entity) = tag.strip_prefix("!ENTITY") {
            (entities, longest_entity) = (entities + 1, longest_entity.max(entity_length(entity)?));
        } else if !tag.starts_with('!') {
            let StartTag { attributes, namespaces, length, is_empty } = StartTag::scan(tag);
            size += ELEMENT_SIZE + length;
            let in_scope = open.last().unwrap_or(&0) + namespaces;
            comparisons += attributes * (attributes + in_scope + ATTRIBUTE_WORK) + in_scope;
            comparisons += if namespaces > 0 { in_scope * in_scope } else { 0 };
            open.extend((!is_empty).then_some(in_scope));
        }
        if open.len() > MOST_DEPTH {
            return Err(too_deep());
        } else if comparisons > MOST_COMPARISONS {
            return Err(too_large("too many attributes"));
        } else if size > MOST_SIZE {
            return Err(too_large("over 16 MiB of shapes"));
        }
    }
    // Each use searches the entities, and copies one.
    if entities > 0 && whole.matches('&').count() as u64 * longest_entity.max(entities) > MOST_SIZE
    {
        return Err(too_large("over 16 MiB of text, once its entities are replaced"));
    }
    Ok(())
}

/// Illustrator's entities are short addresses and styles. Any other could multiply the file.
fn entity_length(declaration: &str) -> Result<u64, Diagnostic> {
    let quoted = declaration.find(['"', '\'']).map(|start| declaration.split_at(start + 1));
    let value = quoted.and_then(|(before, rest)| rest.split(&before[before.len() - 1..]).next());
    let message = "the SVG declares an entity that is long, or holds markup";
    let short = value.filter(|value| value.len() <= 256 && !value.contains(['<', '&']));
    let refuse =
        || Diagnostic::error(Code::LIMIT_SIZE, Origin::Whole, message, "save it as plain SVG");
    short.map(|it| it.len() as u64).ok_or_else(refuse)
}

#[derive(Default)]
struct StartTag {
    attributes: u64,
    namespaces: u64,
    /// That of their values. An embedded image is never decoded, and does not count.
    length: u64,
    /// Whether it ends with `/>`.
    is_empty: bool,
}

impl StartTag {
    /// `text` starts after the `<`.
    fn scan(mut text: &str) -> Self {
        let mut tag = Self::default();
        while let Some(at) = text.find(['"', '\'', '>', '<']) {
            let mark = char::from(text.as_bytes()[at]);
            if matches!(mark, '>' | '<') {
                return Self { is_empty: text[..at].ends_with('/'), ..tag };
            }
            tag.attributes += 1;
            tag.namespaces += u64::from(text[..at].contains("xmlns"));
            let (value, after) = text[at + 1..].split_once(mark).unwrap_or_default();
            tag.length += if text[..at].contains("href") { 0 } else { value.len() as u64 };
            text = after;
        }
        tag
    }
}
