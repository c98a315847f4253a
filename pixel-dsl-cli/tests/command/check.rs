//! `check`, `fmt` and the forms of diagnostics.

use crate::Folder;
use serde_json::{Value, json};

#[test]
fn every_file_is_checked_and_warnings_fail_only_on_request() {
    let folder = Folder::with("warn.pix", "sprite s 1x1 {\n  pixel 5,5 #000\n}");
    folder.write("bad.pix", "sprite s 1x1 { #12 }\nsprite t 1x1 { flip x }");
    let run = folder.run("check warn.pix");
    let expected = "warn.pix:2:3: warning[lint.off_canvas]: this op is wholly off the canvas\n  \
                    hint: the canvas runs from 0,0 to 0,0\n";
    assert_eq!((run.status, run.out.as_str(), run.err.as_str()), (0, "", expected));
    folder.fails("check warn.pix --deny-warnings", 1, "lint.off_canvas");
    for part in ["file.not_found", "bad.pix:1:16: error", "bad.pix:2:21: error", "warn.pix:2:3"] {
        folder.fails("check gone.pix bad.pix warn.pix", 1, part);
    }
}

#[test]
fn json_has_the_place_and_the_fix() {
    let folder = Folder::with("a.pix", "palette p { black k #000 }\nsprite s 1x1 { black }");
    let run = folder.run("check a.pix gone.pix --message-format json");
    let lines: Vec<Value> =
        run.err.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    let expected = json!({
        "file": "a.pix", "severity": "error", "code": "render.unknown_palette_ref",
        "message": "palette `p` has no short name `black`", "hint": "`black` is a long name, write `k`",
        "line": 2, "column": 16, "end_line": 2, "end_column": 21, "related": [],
        "fix": { "replacement": "k", "line": 2, "column": 16, "end_line": 2, "end_column": 21 },
    });
    assert_eq!((&lines[0], &lines[1]["code"]), (&expected, &json!("file.not_found")));
}

fn utf16(text: &str, bytes_of: fn(u16) -> [u8; 2]) -> Vec<u8> {
    format!("\u{feff}{text}").encode_utf16().flat_map(bytes_of).collect()
}

/// A text as people save it. `é` stands only in comments.
fn saved_forms(text: &str) -> [Vec<u8>; 7] {
    [
        text.into(),
        format!("\u{feff}{text}").into(),
        text.replace('\n', "\r\n").into(),
        text.replace('\n', "\r").into(),
        utf16(&text.replace('\n', "\r\n"), u16::to_le_bytes),
        utf16(text, u16::to_be_bytes),
        text.chars().map(|c| c as u8).collect(),
    ]
}

#[test]
fn saved_forms_give_the_same_pixels_and_positions() {
    let source = "// café\nsprite s 2x1 { // é\n\t#123 #456 }";
    let spaced = source.replace(' ', "\u{a0}").replace('\t', "\u{3000}").into_bytes();
    for bytes in saved_forms(source).into_iter().chain([spaced]) {
        let folder = Folder::with("a.pix", bytes);
        folder.succeeds("build a.pix -o a.bin --format rgb888");
        assert_eq!(folder.read("a.bin"), [0x11, 0x22, 0x33, 0x44, 0x55, 0x66]);
    }
    for bytes in saved_forms(&source.replace("#456", "#45")) {
        Folder::with("a.pix", bytes).fails(
            "check a.pix",
            1,
            "a.pix:3:7: error[render.invalid_hex]",
        );
    }
}

#[test]
fn control_characters_never_reach_the_terminal() {
    let folder = Folder::with("a\x1b.pix", "sprite s 1x1 { \x1b[2J \u{9b} \u{202e} }");
    let run = folder.run("check a\x1b.pix gone\x07.pix");
    assert!(run.err.contains(r"a\u{1b}.pix:1:16"), "{}", run.err);
    assert!(run.err.chars().all(|c| c == '\n' || c == ' ' || c.is_ascii_graphic()));
}

#[test]
fn fmt_rewrites_a_file_in_its_own_encoding() {
    let (untidy, tidy) = ("// café\nsprite s 1x1{.}", "// café\nsprite s 1x1 {\n  .\n}\n");
    for (before, after) in saved_forms(untidy).into_iter().zip(saved_forms(tidy)) {
        let folder = Folder::with("a.pix", &before);
        let run = folder.run("fmt --check a.pix");
        assert_eq!((run.status, run.out.as_str(), folder.read("a.pix")), (1, "a.pix\n", before));
        folder.succeeds("fmt a.pix");
        assert_eq!(folder.read("a.pix"), after);
        assert_eq!(folder.succeeds("fmt --check a.pix"), "");
    }
}

#[test]
fn fmt_leaves_a_faulty_file_and_goes_on() {
    let folder = Folder::with("bad.pix", "sprite s {");
    folder.write("good.pix", "sprite s 1x1{.}");
    folder.fails("fmt bad.pix good.pix", 1, "parse.unexpected");
    assert_eq!(folder.read("bad.pix"), b"sprite s {");
    let input = std::fs::File::open(folder.path("good.pix")).unwrap();
    let piped = folder.command("fmt -").stdin(input).output().unwrap().stdout;
    assert_eq!([piped, folder.read("good.pix")], [b"sprite s 1x1 {\n  .\n}\n"; 2]);
}

#[test]
fn fix_keeps_the_encoding_and_reports_what_remains() {
    let source = |op: &str| format!("sprite s 2x2 {{\r\n  {op} // é\r\n  fill #12\r\n}}\r\n");
    let encodings: [fn(String) -> Vec<u8>; 3] = [
        String::into_bytes,
        |text| text.chars().map(|c| c as u8).collect(),
        |text| format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_be_bytes).collect(),
    ];
    for encode in encodings {
        let folder = Folder::with("a.pix", encode(source("pixel(1, 1, #000);")));
        folder.fails("check --fix a.pix", 1, "made 1 correction\na.pix:3:8: error");
        assert_eq!(folder.read("a.pix"), encode(source("pixel 1,1 #000")));
    }
}

#[test]
fn fix_passes_standard_input_on() {
    let folder = Folder::with("a.pix", "Sprite s 1x1 { . }");
    let input = std::fs::File::open(folder.path("a.pix")).unwrap();
    let output = folder.command("check --fix -").stdin(input).output().unwrap();
    assert!(output.status.success());
    assert_eq!(output.stdout, b"sprite s 1x1 { . }");
}
