//! Tokens, symbols, actions, and files that share palettes.

use super::*;

#[test]
fn semantic_tokens_use_the_types_that_the_client_knows() {
    let folder = Folder::with("unused", "");
    let source = "// 🎨\r\npalette p { ink k #000 }\n\nsprite s 1x1 { fill k flip h } // x";
    let (mut editor, _) = Editor::open(&folder, URI, source);
    let [comment, keyword, palette, sprite, short, number] = [0, 1, 2, 3, 4, 5];
    let expected = [
        [0, 0, 5, comment, 0],
        [1, 0, 7, keyword, 0],
        [0, 8, 1, palette, 0],
        [0, 8, 1, short, 0],
        [2, 0, 6, keyword, 0],
        [0, 7, 1, sprite, 0],
        [0, 2, 3, number, 0],
        [0, 6, 4, keyword, 0],
        [0, 5, 1, short, 0],
        [0, 2, 4, keyword, 0],
        [0, 5, 1, keyword, 0],
        [0, 4, 4, comment, 0],
    ];
    assert_eq!(editor.ask("semanticTokens/full", 0, 0)["data"], json!(expected.concat()));
}

#[test]
fn symbols_nest_and_outlast_a_missing_brace() {
    let folder = Folder::with("unused", "");
    let source = "palette p { ink k #000\nsprite s 1x1 palette=p { k }";
    let (mut editor, _) = Editor::open(&folder, URI, source);
    let symbols = editor.ask("documentSymbol", 0, 0);
    assert_eq!(symbols[0]["range"], range(0, 0, 22));
    assert_eq!(symbols[0]["children"][0]["detail"], "#000");
    let sprite = json!({
        "name": "s", "detail": "1x1", "kind": 5, "children": [],
        "range": range(1, 0, 28), "selectionRange": range(1, 7, 8),
    });
    assert_eq!(symbols[1], sprite);
}

fn actions(editor: &mut Editor, uri: &str, only: &str) -> Value {
    let params = json!({
        "textDocument": { "uri": uri }, "range": range(0, 0, 999), "context": { "only": [only] },
    });
    editor.request("textDocument/codeAction", params)["result"].take()
}

#[test]
fn only_the_kinds_of_action_that_are_asked_for_come() {
    let folder = Folder::with("unused", "");
    let (mut editor, _) =
        Editor::open(&folder, URI, "palette p { black k #000 } sprite s 1x1 { black }");
    assert_eq!(actions(&mut editor, URI, "quickfix")[0]["title"], "Change to `k`");
    for kind in ["refactor", "quick", "source.organizeImports"] {
        assert_eq!(actions(&mut editor, URI, kind), json!([]));
    }
}

fn uri_in(folder: &Folder, name: &str) -> String {
    let path = folder.path(name).display().to_string().replace('\\', "/");
    format!("file:///{}", path.trim_start_matches('/').replace(' ', "%20").replace('é', "%C3%A9"))
}

fn severities(found: &Value) -> Value {
    found.as_array().unwrap().iter().map(|it| it["severity"].clone()).collect()
}

#[test]
fn palettes_are_shared_with_the_files_of_the_folder() {
    const INKS: &str = "palette ink { black k #000 white w #fff }";
    let folder = Folder::with("inks.pix", INKS);
    folder.write("a.pix", "palette other { red r #f00 }");
    let hero = uri_in(&folder, "hero.pix");
    let mut editor = Editor::greet(&folder, capabilities());
    let found = editor.open_as("pix", &hero, "sprite s 1x1 palette=none { k }");
    assert_eq!(severities(&found), json!([1]));
    let found = editor.open_as("pix", &hero, "sprite s 1x1 palette=ink { black }");
    assert_eq!(severities(&found), json!([1, 3]));
    assert_eq!(actions(&mut editor, &hero, "quickfix")[0]["title"], "Change to `k`");
    let found = editor.open_as("pix", &hero, "sprite s 1x1 { k }");
    assert_eq!(severities(&found), json!([3]));
    assert!(found[0]["message"].as_str().unwrap().contains("`inks.pix`"));

    // A file of palettes is sound, and an unsaved edit to it reaches the files that use it.
    let inks = uri_in(&folder, "inks.pix");
    assert_eq!(editor.open_as("pix", &inks, "palette ink { white w #fff }"), json!([]));
    assert_eq!(severities(&editor.receive()["params"]["diagnostics"]), json!([1, 3]));
}

#[test]
fn a_colour_that_a_sibling_uses_is_not_unused() {
    let folder = Folder::with("b.pix", "sprite b 1x1 palette=p { w }");
    let source = "palette p { black k #000 white w #fff red r #f00 } sprite a 1x1 { k }";
    let (_, found) = Editor::open(&folder, &uri_in(&folder, "a.pix"), source);
    assert_eq!(severities(&found), json!([2]));
    assert!(found[0]["message"].as_str().unwrap().contains("red"));
}

#[test]
fn fix_all_mends_syntax_and_leaves_pixels() {
    let folder = Folder::with("inks.pix", "palette ink { black Line #000 }");
    let uri = uri_in(&folder, "a.pix");
    let mut editor = Editor::greet(&folder, capabilities());
    for cell in ["#12", "Line"] {
        let sound = format!("sprite s 1x1 {{ {cell} }}");
        editor.open_as("pix", &uri, &sound.replace("1x1", "1X1"));
        for only in ["source", "source.fixAll"] {
            let found = actions(&mut editor, &uri, only);
            assert_eq!(found[0]["edit"]["changes"][&uri][0]["newText"], sound);
        }
        editor.open_as("pix", &uri, &sound);
        assert_eq!(actions(&mut editor, &uri, "source"), json!([]));
    }
}
