//! `pixel-dsl lsp`: keeps the open documents and routes messages.

mod answers;
mod document;

use crate::job::language;
use crate::report::{Failure, Outcome, Reporter};
use document::Document;
use lsp_server::{Connection, ErrorCode, Message, Notification, Request, Response};
use pixel_dsl_pipeline::Language;
use serde_json::{Value, json};
use std::collections::HashMap;
use std::error::Error;

pub fn run(reporter: &Reporter) -> Outcome {
    let (connection, threads) = Connection::stdio();
    let served = serve(&connection);
    drop(connection);
    // After a fault the reading thread may wait for input for ever.
    served.and_then(|()| Ok(threads.join()?)).map_err(|error| {
        reporter.note(&format!("the language server stopped: {error}"));
        Failure::Fault
    })
}

fn serve(connection: &Connection) -> Result<(), Box<dyn Error>> {
    connection.initialize(json!({
        "positionEncoding": "utf-16",
        // 1 asks for the whole text at each change.
        "textDocumentSync": { "openClose": true, "change": 1 },
        "codeActionProvider": { "codeActionKinds": ["quickfix"] },
        "colorProvider": true,
        "completionProvider": { "triggerCharacters": ["="] },
        "definitionProvider": true,
        "documentFormattingProvider": true,
        "hoverProvider": true,
    }))?;
    let mut texts = HashMap::new();
    for message in &connection.receiver {
        let reply = match message {
            Message::Request(request) if connection.handle_shutdown(&request)? => return Ok(()),
            Message::Request(request) => Some(respond(request, &texts).into()),
            Message::Notification(notice) if notice.method == "exit" => break,
            Message::Notification(notice) => update(&notice, &mut texts).map(Message::from),
            Message::Response(_) => None,
        };
        if let Some(reply) = reply {
            connection.sender.send(reply)?;
        }
    }
    Err("the editor left without asking it to shut down".into())
}

fn uri(params: &Value) -> &str {
    params["textDocument"]["uri"].as_str().unwrap_or_default()
}

fn respond(Request { id, method, params }: Request, texts: &HashMap<String, String>) -> Response {
    let answer = match method.strip_prefix("textDocument/") {
        Some("codeAction") => answers::quick_fixes,
        Some("colorPresentation") => answers::color_spellings,
        Some("completion") => answers::completions,
        Some("definition") => answers::definition,
        Some("documentColor") => answers::colors,
        Some("formatting") => answers::formatting,
        Some("hover") => answers::hover,
        _ => {
            return Response::new_err(
                id,
                ErrorCode::MethodNotFound as i32,
                format!("no method {method}"),
            );
        }
    };
    // The other languages get only diagnostics.
    let text = texts.get(uri(&params)).filter(|_| language(uri(&params).as_ref()) == Language::Pix);
    let document = text.and_then(|text| Document::new(uri(&params), text).ok());
    Response::new_ok(id, document.and_then(|document| answer(&document, &params)))
}

/// Takes in a change to a document, and returns its diagnostics.
fn update(notice: &Notification, texts: &mut HashMap<String, String>) -> Option<Notification> {
    let (params, uri) = (&notice.params, uri(&notice.params));
    match notice.method.strip_prefix("textDocument/")? {
        "didOpen" => texts.insert(uri.into(), params["textDocument"]["text"].as_str()?.into()),
        "didChange" => {
            let whole = &params["contentChanges"].as_array()?.last()?["text"];
            texts.insert(uri.into(), whole.as_str()?.into())
        }
        "didClose" => texts.remove(uri),
        _ => return None,
    };
    let diagnostics = texts.get(uri).map_or(Vec::new(), |text| answers::diagnostics(uri, text));
    let mut published = json!({ "uri": uri, "diagnostics": diagnostics });
    if let Some(version) = params["textDocument"].get("version") {
        published["version"] = version.clone();
    }
    Some(Notification::new("textDocument/publishDiagnostics".into(), published))
}
