//! What the core knows of a place in a document, in the protocol's terms.

use super::DocumentRequest;
use pixel_dsl_core::__private::Picture;
use pixel_dsl_core::tools::{self, CompletionKind, Outline};
use pixel_dsl_core::{Rgba, Span};
use pixel_dsl_pipeline::thumbnail;
use serde_json::{Value, json};

const CHANNELS: [&str; 4] = ["red", "green", "blue", "alpha"];

pub fn colors(DocumentRequest { document, .. }: &DocumentRequest<'_>) -> Option<Value> {
    /// Editors show only a few hundred, and finding columns in one long line takes time.
    const MOST: usize = 2000;
    let swatch = |(span, color): (Span, Rgba)| {
        let channels = CHANNELS.into_iter().zip(color.to_array().map(|it| f64::from(it) / 255.0));
        json!({ "range": document.range(span), "color": Value::from_iter(channels) })
    };
    Some(Outline::new(document.text).colors().into_iter().take(MOST).map(swatch).collect())
}

pub fn color_spellings(DocumentRequest { params, .. }: &DocumentRequest<'_>) -> Option<Value> {
    let channel = |name| params["color"][name].as_f64().map(|part| (part * 255.0).round() as u8);
    let [r, g, b, a] = CHANNELS.map(channel);
    Some(json!([{ "label": Rgba::new(r?, g?, b?, a?).to_string() }]))
}

pub fn completions(
    DocumentRequest { document, params, .. }: &DocumentRequest<'_>,
) -> Option<Value> {
    let found = Outline::new(document.text).completions(document.offset(&params["position"])?);
    let items = found.into_iter().map(|completion| {
        // The protocol's numbers for a keyword, a module and a colour.
        let (kind, color) = match completion.kind {
            CompletionKind::Keyword => (14, None),
            CompletionKind::Palette => (9, None),
            CompletionKind::Color(color) => (16, color),
        };
        let mut item =
            json!({ "label": completion.text, "kind": kind, "detail": completion.detail });
        if let Some(color) = color {
            // Editors take the swatch from here.
            item["documentation"] = Rgba { a: 255, ..color }.to_string().into();
        }
        item
    });
    Some(items.collect())
}

pub fn hover(
    DocumentRequest { document, params, client, .. }: &DocumentRequest<'_>,
) -> Option<Value> {
    let symbol = Outline::new(document.text).symbol_at(document.offset(&params["position"])?)?;
    let contents = if client.shows_markdown() {
        let picture = symbol.picture.and_then(|picture| thumbnail(&Picture::Colors(picture)));
        let picture = picture.map_or(String::new(), |url| format!("\n\n![]({url})"));
        json!({ "kind": "markdown", "value": symbol.description + &picture })
    } else {
        json!({ "kind": "plaintext", "value": symbol.description.replace('`', "") })
    };
    Some(json!({ "contents": contents, "range": document.range(symbol.span) }))
}

pub fn definition(DocumentRequest { document, params, .. }: &DocumentRequest<'_>) -> Option<Value> {
    let symbol = Outline::new(document.text).symbol_at(document.offset(&params["position"])?)?;
    Some(document.location(symbol.definition?))
}

pub fn formatting(DocumentRequest { document, .. }: &DocumentRequest<'_>) -> Option<Value> {
    let formatted = tools::format_source(document.text).ok()?;
    let whole = Span::new(0, document.text.len());
    Some(
        (formatted != document.text)
            .then(|| document.edit(whole, &formatted))
            .into_iter()
            .collect(),
    )
}
