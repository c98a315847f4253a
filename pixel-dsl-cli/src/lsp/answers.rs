//! What the core knows of a document, in the protocol's terms.

use super::document::Document;
use crate::job::language;
use pixel_dsl_core::tools::{self, CompletionKind, Outline};
use pixel_dsl_core::wording::quoted;
use pixel_dsl_core::{Diagnostic, Rgba, Severity, Span};
use pixel_dsl_pipeline::{lint_text, thumbnail};
use serde_json::{Value, json};

const CHANNELS: [&str; 4] = ["red", "green", "blue", "alpha"];

pub fn diagnostics(uri: &str, text: &str) -> Vec<Value> {
    match Document::new(uri, text) {
        Ok(document) => {
            let found = lint_text(text, language(uri.as_ref()));
            found.as_slice().iter().map(|it| diagnostic(&document, it)).collect()
        }
        Err(error) => {
            Document::new(uri, "").iter().map(|empty| diagnostic(empty, &error)).collect()
        }
    }
}

fn diagnostic(document: &Document<'_>, diagnostic: &Diagnostic) -> Value {
    let related = (diagnostic.related().iter())
        .map(|it| json!({ "location": document.location(it.span), "message": it.label }));
    json!({
        "range": document.range(diagnostic.span().unwrap_or(Span::new(0, 0))),
        "severity": if diagnostic.severity() == Severity::Warning { 2 } else { 1 },
        "code": diagnostic.code().as_str(),
        "source": "pixel-dsl",
        "message": format!("{}\nhint: {}", diagnostic.message(), diagnostic.hint()),
        "relatedInformation": related.collect::<Vec<_>>(),
    })
}

pub fn quick_fixes(document: &Document<'_>, params: &Value) -> Option<Value> {
    let start = document.offset(&params["range"]["start"])?;
    let end = document.offset(&params["range"]["end"])?;
    let action = |fault: &Diagnostic| {
        let fix = fault.fix().filter(|fix| fix.span.start() <= end && start <= fix.span.end())?;
        let title = match fix.replacement.as_str() {
            "" => format!("Remove {}", quoted(&document.text[fix.span.range()])),
            text => format!("Change to {}", quoted(text)),
        };
        Some(json!({
            "title": title,
            "kind": "quickfix",
            "isPreferred": true,
            "diagnostics": [diagnostic(document, fault)],
            "edit": { "changes": { document.uri: [document.edit(fix.span, &fix.replacement)] } },
        }))
    };
    Some(tools::lint(document.text).as_slice().iter().filter_map(action).collect())
}

pub fn colors(document: &Document<'_>, _: &Value) -> Option<Value> {
    /// Editors show only a few hundred, and finding columns in one long line takes time.
    const MOST: usize = 2000;
    let swatch = |(span, color): (Span, Rgba)| {
        let channels = CHANNELS.into_iter().zip(color.to_array().map(|it| f64::from(it) / 255.0));
        json!({ "range": document.range(span), "color": Value::from_iter(channels) })
    };
    Some(Outline::new(document.text).colors().into_iter().take(MOST).map(swatch).collect())
}

pub fn color_spellings(_: &Document<'_>, params: &Value) -> Option<Value> {
    let channel = |name| params["color"][name].as_f64().map(|part| (part * 255.0).round() as u8);
    let [r, g, b, a] = CHANNELS.map(channel);
    Some(json!([{ "label": Rgba::new(r?, g?, b?, a?).to_string() }]))
}

pub fn completions(document: &Document<'_>, params: &Value) -> Option<Value> {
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

pub fn hover(document: &Document<'_>, params: &Value) -> Option<Value> {
    let symbol = Outline::new(document.text).symbol_at(document.offset(&params["position"])?)?;
    let picture = symbol.picture.and_then(|picture| thumbnail(&picture.into()));
    let text = symbol.description + &picture.map_or(String::new(), |url| format!("\n\n![]({url})"));
    let contents = json!({ "kind": "markdown", "value": text });
    Some(json!({ "contents": contents, "range": document.range(symbol.span) }))
}

pub fn definition(document: &Document<'_>, params: &Value) -> Option<Value> {
    let symbol = Outline::new(document.text).symbol_at(document.offset(&params["position"])?)?;
    Some(document.location(symbol.definition?))
}

pub fn formatting(document: &Document<'_>, _: &Value) -> Option<Value> {
    let formatted = tools::format_source(document.text).ok()?;
    let whole = Span::new(0, document.text.len());
    Some(
        (formatted != document.text)
            .then(|| document.edit(whole, &formatted))
            .into_iter()
            .collect(),
    )
}
