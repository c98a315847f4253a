//! Diagnostics in the protocol's terms.

use super::client::Client;
use super::document::Document;
use pixel_dsl_core::tools::Findings;
use pixel_dsl_core::{Diagnostic, Severity, Span};
use serde_json::{Value, json};

const ERROR: u8 = 1;
const WARNING: u8 = 2;
const INFORMATION: u8 = 3;

pub fn all(uri: &str, text: &str, findings: &Findings, client: &Client) -> Vec<Value> {
    let document = match Document::new(uri, text) {
        Ok(document) => document,
        Err(error) => {
            return Document::new(uri, "").iter().map(|it| one(it, &error, client)).collect();
        }
    };
    let faults = findings.faults.iter().map(|fault| one(&document, fault, client));
    let notes = findings.notes.iter().map(|note| {
        let mut note = one(&document, note, client);
        note["severity"] = INFORMATION.into();
        note
    });
    faults.chain(notes).collect()
}

pub fn one(document: &Document<'_>, diagnostic: &Diagnostic, client: &Client) -> Value {
    let mut value = json!({
        "range": document.range(diagnostic.span().unwrap_or(Span::new(0, 0))),
        "severity": if diagnostic.severity() == Severity::Warning { WARNING } else { ERROR },
        "code": diagnostic.code().as_str(),
        "source": "pixel-dsl",
        "message": format!("{}\nhint: {}", diagnostic.message(), diagnostic.hint()),
    });
    if client.shows_related_places() {
        value["relatedInformation"] = (diagnostic.related().iter())
            .filter(|it| it.file.is_none())
            .map(|it| json!({ "location": document.location(it.span), "message": it.label }))
            .collect();
    }
    value
}
