//! Checks the manual's diagnostic codes, its links, and the examples that are not doc tests.

mod support;

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;
use support::{Project, manifest};

/// The text of every file below `folder` whose name ends in `ending`.
fn read_all(folder: &Path, ending: &str) -> String {
    let mut text = String::new();
    for path in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        if path.is_dir() && !path.ends_with("target") && !path.ends_with(".git") {
            text += &read_all(&path, ending);
        } else if path.to_string_lossy().ends_with(ending) {
            text += &fs::read_to_string(path).unwrap();
        }
    }
    text
}

fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

/// Codes are declared as `NAME = "...";` or `NAME: Code = Code::new("...");`.
fn declared_codes() -> BTreeSet<String> {
    let is_code = |text: &&str| {
        text.split('.').count() == 2 && text.bytes().all(|c| matches!(c, b'a'..=b'z' | b'_' | b'.'))
    };
    let sources = read_all(root(), ".rs");
    let declarations = sources.lines().filter(|line| {
        line.contains(": Code = Code::new(")
            || (line.trim_start().starts_with(char::is_uppercase) && line.ends_with("\";"))
    });
    declarations.filter_map(|line| line.split('"').nth(1).filter(is_code)).map(Into::into).collect()
}

#[test]
fn the_manual_lists_exactly_the_declared_codes() {
    let page = fs::read_to_string(root().join("docs/diagnostics.md")).unwrap();
    let rows = page.lines().filter_map(|line| line.strip_prefix("| `")?.split('`').next());
    assert_eq!(rows.map(String::from).collect::<BTreeSet<_>>(), declared_codes());
}

#[test]
fn every_code_of_the_macros_has_a_compile_fail_case() {
    let expected = read_all(&root().join("trybuild"), ".stderr");
    let mut missing = declared_codes();
    missing.retain(|code| !expected.contains(&format!("[{code}]")));
    let of_the_command = ["lint.unused_color", "cli.", "format.large_array", "file.unwritable"];
    missing.retain(|code| !of_the_command.iter().any(|start| code.starts_with(start)));
    // Its 51 errors would bury a reader; `cargo.rs` counts them instead.
    missing.remove("macro.too_many_errors");
    assert_eq!(missing, BTreeSet::new());
}

#[test]
fn snippets_that_are_not_run_are_taken_from_the_game() {
    let page = fs::read_to_string(root().join("docs/games.md")).unwrap();
    let game = fs::read_to_string(root().join("examples/game/src/main.rs")).unwrap();
    assert_eq!(blocks(&page, "```rust,ignore").filter(|it| game.contains(it)).count(), 2);
}

/// The code of each block that opens with `fence`.
fn blocks<'a>(page: &'a str, fence: &'a str) -> impl Iterator<Item = &'a str> {
    page.split(fence).skip(1).filter_map(|rest| rest.split("```").next())
}

/// The repository has no outline font, so DejaVu stands in for each that a reader would have.
#[test]
fn the_examples_with_a_readers_own_fonts_build() {
    let features = r#", features = ["ttf"] }"#;
    let project = Project::new(&manifest("own-fonts", "2024").replace(" }", features));
    project.write("Inter.ttf", dejavu::sans_mono::regular());
    project.write("NotoSansSC.otf", dejavu::sans::regular());
    // Only the second font has the last character.
    project.write("zh.txt", "Wi-Fi ䷀");
    let sheet = pixel_dsl::pix!({ sprite sheet 64x8 { line 0,7 63,7 #fff } });
    let mut glyphs = Vec::new();
    let mut encoder = png::Encoder::new(&mut glyphs, sheet.width(), sheet.height());
    encoder.set_color(png::ColorType::Rgba);
    encoder.write_header().unwrap().write_image_data(sheet.data()).unwrap();
    project.write("glyphs.png", glyphs);

    let rustdoc = include_str!("../pixel-dsl-macros/src/lib.rs").replace("///", "");
    let examples = blocks(include_str!("../docs/fonts.md"), "```rust,ignore")
        // examples/displays builds that one.
        .filter(|example| !example.contains("$OUT_DIR"))
        .chain(blocks(&rustdoc, "```ignore"));
    let items = Vec::from_iter(examples.map(|example| format!("const _: () = {{{example}}};\n")));
    assert_eq!(items.len(), 4);
    let prelude = "#![allow(dead_code)]\nuse pixel_dsl::{Font, include_font};\n";
    project.write("src/lib.rs", String::from(prelude) + &items.concat());
    project.succeeds("check");
}

#[test]
fn every_link_leads_to_a_file_and_a_heading() {
    let anchor = |heading: &str| {
        let kept = heading.chars().filter(|it| it.is_alphanumeric() || " -_".contains(*it));
        String::from_iter(kept).trim().to_lowercase().replace(' ', "-")
    };
    let pages = fs::read_dir(root().join("docs")).unwrap().map(|it| it.unwrap().path());
    for page in pages.filter(|it| it.is_file()).chain([root().join("README.md")]) {
        let text = fs::read_to_string(&page).unwrap();
        let links = text.split("](").skip(1).filter_map(|rest| rest.split(')').next());
        for link in links.filter(|it| !it.starts_with("https:")) {
            let (file, wanted) = link.split_once('#').unwrap_or((link, ""));
            let target = if file.is_empty() { page.clone() } else { page.with_file_name(file) };
            assert!(target.exists(), "{}: {link}", page.display());
            if !wanted.is_empty() {
                let text = fs::read_to_string(target).unwrap();
                let mut headings = text.lines().filter(|it| it.starts_with('#'));
                assert!(headings.any(|it| anchor(it) == wanted), "{}: {link}", page.display());
            }
        }
    }
}

/// Each package must hold them, and a symbolic link is one line of text in a checkout on Windows.
#[test]
fn every_published_crate_has_a_copy_of_the_licences() {
    let workspace = fs::read_to_string(root().join("Cargo.toml")).unwrap();
    let paths = workspace.split("{ path = \"").skip(1).filter_map(|rest| rest.split('"').next());
    for folder in paths.chain(["pixel-dsl-cli"]) {
        for name in ["LICENSE-APACHE", "LICENSE-MIT"] {
            let copy = root().join(folder).join(name);
            let is_same = fs::read(&copy).ok() == fs::read(root().join(name)).ok();
            assert!(is_same && !copy.is_symlink(), "{}", copy.display());
        }
    }
}
