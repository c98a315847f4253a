//! Bad messages, and messages out of turn. The error codes are those of the specification.

use super::*;

#[test]
fn a_bad_message_costs_only_itself() {
    let folder = Folder::with("unused", "");
    let (mut editor, _) = Editor::open(&folder, URI, SOURCE);
    let deep = "[".repeat(100_000);
    for (body, code) in [
        (&b"{\"id\":"[..], -32700),
        (b"", -32700),
        (b"\xff\\", -32700),
        (deep.as_bytes(), -32700),
        (b"[]", -32600),
        (b"7", -32600),
        (br#"{"id":1,"method":2}"#, -32600),
    ] {
        editor.send_bytes(body);
        assert_eq!(editor.receive()["error"]["code"], code);
    }
    editor.server.0.stdin.as_mut().unwrap().write_all(b"Content-Length: x\r\n\r\n{}").unwrap();
    assert_eq!(editor.labels(1, 21), "ink");
}

#[test]
fn a_lone_surrogate_is_one_column_wide() {
    let folder = Folder::with("unused", "");
    let mut editor = Editor::greet(&folder, capabilities());
    for (escape, width) in [(r"\ud83c", 1), (r"\udfa8", 1), (r"\ud83c\ud83c\udfa8", 3)] {
        let document = json!({ "uri": URI, "text": "sprite s 2x1 { @ #12 }" });
        let open =
            json!({ "method": "textDocument/didOpen", "params": { "textDocument": document } });
        editor.send_bytes(open.to_string().replace('@', escape).as_bytes());
        let found = editor.receive()["params"]["diagnostics"].take();
        let hex = found.as_array().unwrap().last().unwrap();
        assert_eq!(hex["range"], range(0, 16 + width, 19 + width));
    }
}

#[test]
fn messages_out_of_turn_are_refused_or_dropped() {
    let folder = Folder::with("unused", "");
    let mut editor = Editor::start(&folder);
    let document = json!({ "textDocument": { "uri": URI, "text": SOURCE } });
    let open = json!({ "method": "textDocument/didOpen", "params": document });
    editor.send(open.clone());
    assert_eq!(editor.request("shutdown", Value::Null)["error"]["code"], -32002);
    editor.request("initialize", json!({ "capabilities": {} }));
    editor.open_as("pix", URI, SOURCE);
    assert_eq!(editor.labels(1, 21), "ink");
    assert_eq!(editor.request("initialize", json!({}))["error"]["code"], -32600);
    assert_eq!(editor.request("shutdown", Value::Null).get("result"), Some(&Value::Null));
    editor.send(open);
    assert_eq!(editor.request("textDocument/hover", document)["error"]["code"], -32600);
    editor.send(json!({ "method": "exit" }));
    assert!(editor.server.0.wait().unwrap().success());

    let mut editor = Editor::greet(&folder, capabilities());
    editor.send(json!({ "method": "exit" }));
    assert_eq!(editor.server.0.wait().unwrap().code(), Some(1));
}

#[test]
fn the_language_id_counts_before_the_extension() {
    let folder = Folder::with("unused", "");
    let mut editor = Editor::greet(&folder, capabilities());
    assert_eq!(editor.open_as("pikchr", "untitled:1", "box"), json!([]));
    assert_eq!(editor.open_as("pix", "file:///a.pikchr", "sprite s 1x1 { . }"), json!([]));
    assert_eq!(editor.open_as("rust", "file:///a.rs", "fn main() {}"), json!([]));
    assert_eq!(editor.open_as("other", URI, "box")[0]["code"], "parse.unexpected");
}

#[test]
fn a_plain_client_gets_plain_answers() {
    let folder = Folder::with("unused", "");
    let mut editor = Editor::greet(&folder, json!({}));
    let found = editor.open_as("pix", URI, "palette p { black k #000 } sprite s 2x1 { k black }");
    assert_eq!(found[0].get("relatedInformation"), None);
    let hover = json!({ "kind": "plaintext", "value": "k is black, #000" });
    assert_eq!(editor.ask("hover", 0, 42)["contents"], hover);
    assert_eq!(editor.ask("codeAction", 0, 45), json!([]));
    let location = json!({ "uri": URI, "range": range(0, 12, 24) });
    let symbol = json!({ "name": "black", "kind": 14, "location": location });
    assert_eq!(editor.ask("documentSymbol", 0, 0)[1], symbol);
}
