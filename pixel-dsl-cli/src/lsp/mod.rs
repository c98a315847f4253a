//! `pixel-dsl lsp`: follows the protocol's life cycle and routes messages.

mod actions;
mod answers;
mod client;
mod diagnostics;
mod document;
mod structure;
mod transport;
mod workspace;

use crate::report::{Failure, Outcome, Reporter};
use client::Client;
use document::Document;
use pixel_dsl_pipeline::Language;
use serde_json::{Value, json};
use std::io;
use workspace::Workspace;

#[derive(Clone, Copy)]
enum ErrorCode {
    Parse = -32700,
    InvalidRequest = -32600,
    MethodNotFound = -32601,
    NotInitialized = -32002,
}

enum Server {
    Starting,
    Serving(Client, Workspace),
    ShutDown,
}

/// A request about a document.
struct DocumentRequest<'a> {
    document: Document<'a>,
    params: &'a Value,
    client: &'a Client,
    workspace: &'a Workspace,
}

pub fn run(reporter: &Reporter) -> Outcome {
    serve().map_err(|error| {
        reporter.note(&format!("the language server stopped: {error}"));
        Failure::Fault
    })
}

fn serve() -> io::Result<()> {
    let mut input = io::stdin().lock();
    let mut output = io::stdout().lock();
    let mut server = Server::Starting;
    while let Some(body) = transport::read(&mut input)? {
        let replies = match transport::parse(&body) {
            Ok(message) if message["method"] == "exit" => break,
            Ok(message) => server.receive(&message),
            Err(error) => vec![refusal(&Value::Null, ErrorCode::Parse, &error.to_string())],
        };
        for reply in replies {
            transport::write(&mut output, reply)?;
        }
    }
    match server {
        Server::ShutDown => Ok(()),
        _ => Err(io::Error::other("the editor left without asking it to shut down")),
    }
}

impl Server {
    fn receive(&mut self, message: &Value) -> Vec<Value> {
        let params = &message["params"];
        let is_response = message.get("result").or(message.get("error")).is_some();
        match (message["method"].as_str(), message.get("id"), self) {
            (Some(method), Some(id), server) => vec![server.respond(id, method, params)],
            (Some(method), None, Self::Serving(client, workspace)) => {
                workspace.update(method, params, client)
            }
            (None, _, _) if !is_response => {
                vec![refusal(&message["id"], ErrorCode::InvalidRequest, "no method is named")]
            }
            _ => Vec::new(),
        }
    }

    fn respond(&mut self, id: &Value, method: &str, params: &Value) -> Value {
        let result = match (&*self, method) {
            (Self::Starting, "initialize") => {
                let client = Client::new(params);
                let greeting = greeting(&client);
                *self = Self::Serving(client, Workspace::default());
                greeting
            }
            (Self::Starting, _) => {
                return refusal(id, ErrorCode::NotInitialized, "`initialize` must come first");
            }
            (Self::ShutDown, _) => {
                return refusal(id, ErrorCode::InvalidRequest, "the server has shut down");
            }
            (_, "initialize") => {
                return refusal(id, ErrorCode::InvalidRequest, "the server has already started");
            }
            (_, "shutdown") => {
                *self = Self::ShutDown;
                Value::Null
            }
            (Self::Serving(client, workspace), _) => {
                let Some(answer) = route(method) else {
                    return refusal(id, ErrorCode::MethodNotFound, &format!("no method {method}"));
                };
                let uri = params["textDocument"]["uri"].as_str().unwrap_or_default();
                // The other languages get only diagnostics.
                (workspace.text(uri, Language::Pix))
                    .and_then(|text| Document::new(uri, text).ok())
                    .and_then(|document| {
                        answer(&DocumentRequest { document, params, client, workspace })
                    })
                    .unwrap_or_default()
            }
        };
        json!({ "id": id, "result": result })
    }
}

fn refusal(id: &Value, code: ErrorCode, message: &str) -> Value {
    json!({ "id": id, "error": { "code": code as i32, "message": message } })
}

fn greeting(client: &Client) -> Value {
    let mut capabilities = json!({
        "positionEncoding": "utf-16",
        // 1 asks for the whole text at each change.
        "textDocumentSync": { "openClose": true, "change": 1 },
        "colorProvider": true,
        "completionProvider": { "triggerCharacters": ["="] },
        "definitionProvider": true,
        "documentFormattingProvider": true,
        "documentSymbolProvider": true,
        "hoverProvider": true,
    });
    if client.takes_edits_in_actions() {
        capabilities["codeActionProvider"] = json!({ "codeActionKinds": actions::KINDS });
    }
    let types = structure::token_types(client);
    if !types.is_empty() {
        let legend = json!({ "tokenTypes": types, "tokenModifiers": [] });
        capabilities["semanticTokensProvider"] = json!({ "legend": legend, "full": true });
    }
    let info = json!({ "name": "pixel-dsl", "version": env!("CARGO_PKG_VERSION") });
    json!({ "capabilities": capabilities, "serverInfo": info })
}

fn route(method: &str) -> Option<fn(&DocumentRequest<'_>) -> Option<Value>> {
    Some(match method.strip_prefix("textDocument/")? {
        "codeAction" => actions::code_actions,
        "colorPresentation" => answers::color_spellings,
        "completion" => answers::completions,
        "definition" => answers::definition,
        "documentColor" => answers::colors,
        "documentSymbol" => structure::symbols,
        "formatting" => answers::formatting,
        "hover" => answers::hover,
        "semanticTokens/full" => structure::semantic_tokens,
        _ => return None,
    })
}
