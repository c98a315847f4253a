//! The language server over standard input and output, as an editor speaks to it.

mod features;
mod protocol;

use crate::{Folder, Running};
use serde_json::{Value, json};
use std::io::{BufRead, BufReader, Read, Write};
use std::process::{ChildStdout, Stdio};

const URI: &str = "file:///my%20art/a.pix";
const SOURCE: &str = "palette ink { black k #000  glass g #ff000080 } // 🎨\r
sprite s 2x1 palette=ink { k g }\r
sprite t 1x1 { fill  }";

struct Editor {
    server: Running,
    replies: BufReader<ChildStdout>,
}

impl Editor {
    /// Starts the server, opens a document and returns its diagnostics.
    fn open(folder: &Folder, uri: &str, text: &str) -> (Self, Value) {
        let mut editor = Self::greet(folder, capabilities());
        let opened = editor.open_as("", uri, text);
        (editor, opened)
    }

    fn start(folder: &Folder) -> Self {
        let mut command = folder.command("lsp --stdio --clientProcessId=1");
        let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
        Self { replies: BufReader::new(child.stdout.take().unwrap()), server: Running(child) }
    }

    fn greet(folder: &Folder, capabilities: Value) -> Self {
        let mut editor = Self::start(folder);
        let greeting = editor.request("initialize", json!({ "capabilities": capabilities }));
        assert_eq!(greeting["result"]["capabilities"]["hoverProvider"], true);
        editor.send(json!({ "method": "initialized", "params": {} }));
        editor
    }

    fn open_as(&mut self, language: &str, uri: &str, text: &str) -> Value {
        let document = json!({ "uri": uri, "languageId": language, "version": 1, "text": text });
        self.notify("didOpen", json!({ "textDocument": document }))
    }

    fn send(&mut self, mut message: Value) {
        message["jsonrpc"] = "2.0".into();
        self.send_bytes(message.to_string().as_bytes());
    }

    fn send_bytes(&mut self, body: &[u8]) {
        let pipe = self.server.0.stdin.as_mut().unwrap();
        write!(pipe, "Content-Length: {}\r\n\r\n", body.len()).unwrap();
        pipe.write_all(body).unwrap();
    }

    fn receive(&mut self) -> Value {
        let mut header = String::new();
        while !header.ends_with("\r\n\r\n") {
            assert!(self.replies.read_line(&mut header).unwrap() > 0, "the server has gone");
        }
        let mut body =
            vec![0; header.trim().strip_prefix("Content-Length: ").unwrap().parse().unwrap()];
        self.replies.read_exact(&mut body).unwrap();
        serde_json::from_slice(&body).unwrap()
    }

    fn request(&mut self, method: &str, params: Value) -> Value {
        self.send(json!({ "id": 1, "method": method, "params": params }));
        self.receive()
    }

    fn notify(&mut self, method: &str, params: Value) -> Value {
        self.send(json!({ "method": format!("textDocument/{method}"), "params": params }));
        self.receive()["params"]["diagnostics"].take()
    }

    fn ask(&mut self, method: &str, line: u32, character: u32) -> Value {
        let at = json!({ "line": line, "character": character });
        let params = json!({ "textDocument": { "uri": URI }, "position": at, "range": { "start": at, "end": at } });
        self.request(&format!("textDocument/{method}"), params)["result"].take()
    }

    fn labels(&mut self, line: u32, character: u32) -> String {
        let items = self.ask("completion", line, character);
        let labels = items.as_array().unwrap().iter().map(|item| item["label"].as_str().unwrap());
        labels.collect::<Vec<_>>().join(" ")
    }
}

/// Those of a full-featured editor.
fn capabilities() -> Value {
    json!({ "textDocument": {
        "codeAction": { "codeActionLiteralSupport": { "codeActionKind": { "valueSet": [] } } },
        "documentSymbol": { "hierarchicalDocumentSymbolSupport": true },
        "hover": { "contentFormat": ["markdown", "plaintext"] },
        "publishDiagnostics": { "relatedInformation": true },
        "semanticTokens": {
            "tokenTypes": ["comment", "keyword", "namespace", "class", "enumMember", "number"],
        },
    } })
}

fn range(line: u32, start: u32, end: u32) -> Value {
    json!({ "start": { "line": line, "character": start }, "end": { "line": line, "character": end } })
}

#[test]
fn diagnostics_follow_edits_and_offer_fixes_in_utf16_columns() {
    let folder = Folder::with("unused", "");
    let (mut editor, found) =
        Editor::open(&folder, URI, "palette p { black k #000 } sprite s 2x1 { 🎨 black }");
    assert_eq!((&found[0]["range"], &found[1]["range"]), (&range(0, 42, 44), &range(0, 45, 50)));
    assert_eq!(found[1]["code"], "render.unknown_palette_ref");
    let edit = json!([{ "range": range(0, 45, 50), "newText": "k" }]);
    assert_eq!(editor.ask("codeAction", 0, 46)[0]["edit"]["changes"][URI], edit);
    assert_eq!(editor.ask("formatting", 0, 0), Value::Null);

    let document = json!({ "uri": URI, "version": 2 });
    let change = json!({ "textDocument": document, "contentChanges": [{ "text": "sprite s 1x1{pixel 1,1 .}" }] });
    assert_eq!(editor.notify("didChange", change)[0]["severity"], 2);
    let edit =
        json!([{ "range": range(0, 0, 25), "newText": "sprite s 1x1 {\n  pixel 1,1 .\n}\n" }]);
    assert_eq!(editor.ask("formatting", 0, 0), edit);
    assert_eq!(editor.notify("didClose", json!({ "textDocument": document })), json!([]));

    assert_eq!(editor.request("no/such", json!({}))["error"]["code"], -32601);
    editor.request("shutdown", Value::Null);
    editor.send(json!({ "method": "exit" }));
    assert!(editor.server.0.wait().unwrap().success());
}

#[test]
fn a_half_typed_source_has_swatches_hovers_definitions_and_completions() {
    let folder = Folder::with("unused", "");
    let (mut editor, _) = Editor::open(&folder, URI, SOURCE);
    let glass = json!({ "red": 1.0, "green": 0.0, "blue": 0.0, "alpha": 128.0 / 255.0 });
    assert_eq!(
        editor.ask("documentColor", 0, 0)[1],
        json!({ "range": range(0, 36, 45), "color": glass })
    );
    let picked = editor.request(
        "textDocument/colorPresentation",
        json!({ "textDocument": { "uri": URI }, "color": glass }),
    );
    assert_eq!(picked["result"], json!([{ "label": "#ff000080" }]));

    assert_eq!(editor.ask("hover", 1, 29)["contents"]["value"], "`g` is `glass`, `#ff000080`");
    assert_eq!(editor.ask("hover", 2, 16)["contents"]["value"], "`fill COLOUR`");
    assert_eq!(editor.ask("definition", 1, 27), json!({ "uri": URI, "range": range(0, 20, 21) }));
    assert_eq!(editor.ask("definition", 1, 22)["range"], range(0, 8, 11));

    assert_eq!(editor.labels(1, 21), "ink");
    assert_eq!(editor.labels(1, 28), "k g");
    assert_eq!(editor.labels(2, 17), "k g fill rect pixel line circle flip");
    assert_eq!(editor.labels(2, 2), "palette sprite");
    assert_eq!(editor.labels(0, 52), "");
    for (line, character) in (0..5).flat_map(|line| (0..60).map(move |column| (line, column))) {
        assert!(editor.ask("completion", line, character).is_array());
        assert!(!editor.ask("hover", line, character).is_array());
    }
}

/// The macros put the same picture in a constant's documentation.
#[test]
fn a_sprites_hover_shows_its_picture() {
    use base64::prelude::{BASE64_STANDARD, Engine};
    let cells = "#f00 . #00f8 ".repeat(100);
    for body in [cells.as_str(), "fill #f00 rect 1,0 1,99 . rect 2,0 2,99 #00f8"] {
        let folder = Folder::with("unused", "");
        let (mut editor, _) = Editor::open(&folder, URI, &format!("sprite s 3x100 {{ {body} }}"));
        let hover = editor.ask("hover", 0, 7)["contents"]["value"].to_string();
        let gif = hover.split_once("base64,").unwrap().1.split('\'').next().unwrap();
        let picture = image::load_from_memory(&BASE64_STANDARD.decode(gif).unwrap()).unwrap();
        // Transparency shows a grey backdrop.
        assert_eq!(*picture.into_rgb8(), [255, 0, 0, 0xb8, 0xbc, 0xc4, 86, 88, 227].repeat(100));
    }
}
