//! The playground's way to the pipeline: a request in JSON and a source go in, and JSON and bytes
//! come out. `web/worker.js` is the other side.

mod call;
mod controls;
mod download;
mod exports;
mod flash;
mod form;
mod preview;
mod problems;

use form::Form;
use serde_json::{Value, json};

/// An answer. Pixels and files are too large for JSON, so they travel beside it.
struct Reply {
    json: Value,
    bytes: Vec<u8>,
}

impl From<Value> for Reply {
    fn from(json: Value) -> Self {
        Self { json, bytes: Vec::new() }
    }
}

fn answer(request: &[u8], source: &[u8]) -> Reply {
    let request: Value = serde_json::from_slice(request).unwrap_or_default();
    let form = Form::read(&request, source);
    match request["ask"].as_str().unwrap_or_default() {
        "controls" => controls::list().into(),
        "preview" => preview::make(&form),
        "png" => download::build(&form, download::PNG),
        "bin" => download::build(&form, download::BIN),
        "h" => download::build(&form, download::HEADER),
        "pix" => download::source(&form),
        other => json!({ "failure": format!("there is no request `{other}`") }).into(),
    }
}
