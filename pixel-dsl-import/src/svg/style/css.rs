//! Splits CSS into rules and declarations.

/// `name: value`.
pub(super) struct Declaration<'a> {
    pub(super) name: &'a str,
    pub(super) value: &'a str,
    pub(super) is_important: bool,
}

/// `prelude { block }`, or an at-rule that ends in `;`.
pub(super) struct Rule<'a> {
    pub(super) prelude: &'a str,
    pub(super) block: &'a str,
}

/// The place of the first of `marks` that is outside strings and brackets.
pub(super) fn find_outside(text: &str, marks: &[u8]) -> Option<usize> {
    let (bytes, mut at, mut depth, mut quote) = (text.as_bytes(), 0, 0usize, None);
    while at < bytes.len() {
        match (bytes[at], quote) {
            (b'\\', _) => at += 1,
            (byte, Some(open)) if byte == open => quote = None,
            (_, Some(_)) => {}
            (byte, None) if depth == 0 && marks.contains(&byte) => return Some(at),
            (byte @ (b'"' | b'\''), None) => quote = Some(byte),
            (b'(' | b'[' | b'{', None) => depth += 1,
            (b')' | b']' | b'}', None) => depth = depth.saturating_sub(1),
            _ => {}
        }
        at += 1;
    }
    None
}

/// The text before and after the first `mark` that is outside strings and brackets.
pub(super) fn split_outside(text: &str, mark: u8) -> (&str, Option<&str>) {
    match find_outside(text, &[mark]) {
        Some(at) => (text[..at].trim(), Some(text[at + 1..].trim())),
        None => (text.trim(), None),
    }
}

/// The parts between those marks.
pub(super) fn parts(text: &str, mark: u8) -> impl Iterator<Item = &str> {
    let mut rest = Some(text);
    std::iter::from_fn(move || {
        let part;
        (part, rest) = split_outside(rest?, mark);
        Some(part)
    })
}

/// The name, the arguments and what follows, if the text starts with a function.
pub(super) fn function(text: &str) -> Option<(&str, &str, &str)> {
    let (name, rest) = text.split_once('(')?;
    let (arguments, after) = split_outside(rest, b')');
    let is_name = name.bytes().all(|it| it.is_ascii_alphanumeric() || it == b'-');
    is_name.then_some((name, arguments, after?))
}

pub(super) fn without_comments(text: &str) -> String {
    let (mut kept, mut rest) = (String::new(), text);
    while let Some((before, comment)) = rest.split_once("/*") {
        kept += before;
        rest = comment.split_once("*/").map_or("", |(_, after)| after);
    }
    kept + rest
}

pub(super) fn declarations(block: &str) -> impl Iterator<Item = Declaration<'_>> {
    parts(block, b';').filter_map(|part| {
        let (name, value) = part.split_once(':')?;
        let important =
            value.rsplit_once('!').filter(|it| it.1.trim().eq_ignore_ascii_case("important"));
        let value = important.map_or(value, |(before, _)| before).trim();
        Some(Declaration { name: name.trim(), value, is_important: important.is_some() })
    })
}

pub(super) fn rules(mut sheet: &str) -> impl Iterator<Item = Rule<'_>> {
    std::iter::from_fn(move || {
        let end = find_outside(sheet, b"{;")?;
        let (prelude, has_block, after) =
            (sheet[..end].trim(), sheet[end..].starts_with('{'), &sheet[end + 1..]);
        let (block, rest) = if has_block { split_outside(after, b'}') } else { ("", Some(after)) };
        sheet = rest.unwrap_or_default();
        Some(Rule { prelude, block })
    })
}
