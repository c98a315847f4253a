//! Semantic tokens and document symbols.

use super::DocumentRequest;
use super::client::Client;
use super::document::Document;
use pixel_dsl_core::Lines;
use pixel_dsl_core::tools::{Declaration, Role, declarations, roles};
use serde_json::{Value, json};

const TOKEN_TYPES: [(Role, &str); 8] = [
    (Role::Comment, "comment"),
    (Role::Keyword, "keyword"),
    (Role::Palette, "namespace"),
    (Role::Sprite, "class"),
    (Role::LongName, "property"),
    (Role::Short, "enumMember"),
    (Role::Number, "number"),
    (Role::Hex, "string"),
];

fn legend(client: &Client) -> impl Iterator<Item = (Role, &'static str)> {
    TOKEN_TYPES.into_iter().filter(|(_, name)| client.knows_token_type(name))
}

pub fn token_types(client: &Client) -> Vec<&'static str> {
    legend(client).map(|(_, name)| name).collect()
}

/// Five numbers a token: lines down, columns across, length, type and modifiers.
pub fn semantic_tokens(
    DocumentRequest { document, client, .. }: &DocumentRequest<'_>,
) -> Option<Value> {
    /// More than a 512x512 grid has. Beyond that the reply would stall the editor.
    const MOST: usize = 300_000;
    let legend: Vec<_> = legend(client).map(|(role, _)| role).collect();
    let lines = Lines::new(document.text);
    let width = |start, end| document.text[start..end].encode_utf16().count();
    let mut data = Vec::new();
    let mut line = 1;
    // The start of the last token, or else of its line.
    let mut from = 0;
    for (span, role) in roles(document.text).into_iter().take(MOST) {
        let Some(kind) = legend.iter().position(|it| *it == role) else { continue };
        let line_before = line;
        while let Some(next) = lines.line(line + 1).filter(|it| it.start() <= span.start()) {
            line += 1;
            from = next.start();
        }
        let length = width(span.start(), span.end());
        data.extend([line - line_before, width(from, span.start()), length, kind, 0]);
        from = span.start();
    }
    Some(json!({ "data": data }))
}

pub fn symbols(DocumentRequest { document, client, .. }: &DocumentRequest<'_>) -> Option<Value> {
    /// Finding columns in one long line takes time.
    const MOST: usize = 5000;
    let found = declarations(document.text, MOST);
    if client.nests_symbols() {
        return Some(found.iter().map(|it| nested(document, it)).collect());
    }
    let all = found.iter().flat_map(|it| [it].into_iter().chain(&it.entries));
    let flat = |it: &Declaration| {
        let name = &document.text[it.name.range()];
        json!({ "name": name, "kind": kind(it), "location": document.location(it.whole) })
    };
    Some(all.map(flat).collect())
}

fn nested(document: &Document<'_>, declaration: &Declaration) -> Value {
    json!({
        "name": document.text[declaration.name.range()],
        "detail": declaration.detail.map_or("", |span| &document.text[span.range()]),
        "kind": kind(declaration),
        "range": document.range(declaration.whole),
        "selectionRange": document.range(declaration.name),
        "children": Value::from_iter(declaration.entries.iter().map(|it| nested(document, it))),
    })
}

/// The protocol's numbers for a namespace, a class and a constant, which every client knows.
fn kind(declaration: &Declaration) -> u8 {
    match declaration.role {
        Role::Palette => 3,
        Role::Sprite => 5,
        _ => 14,
    }
}
