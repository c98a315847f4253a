//! The macros as dependent crates meet them.

mod support;

use fastrand::Rng;
use std::fmt::Write;
use support::{Project, manifest};

fn printing(call: &str) -> String {
    format!("fn main() {{ print!(\"{{:?}}\", pixel_dsl::{call}.data()); }}")
}

#[test]
fn editing_the_file_rebuilds_the_crate() {
    let project = Project::new(&manifest("edited", "2024"));
    project.write("src/main.rs", printing(r#"include_pix!("art/my dot é.pix")"#));
    project.write("art/my dot é.pix", "sprite dot 1x1 { #010203 }");
    assert_eq!(project.succeeds("run"), "[1, 2, 3, 255]");
    project.write("art/my dot é.pix", "sprite dot 1x1 { #040506 }");
    assert_eq!(project.succeeds("run"), "[4, 5, 6, 255]");
}

#[test]
fn a_workspace_member_looks_beside_the_file_and_in_its_own_root() {
    let project = Project::new("[workspace]\nmembers = [\"game\"]\nresolver = \"3\"");
    project.write("game/Cargo.toml", manifest("member", "2024"));
    project.write("game/src/main.rs", printing(r#"include_pix!("dot.pix")"#));
    project.write("dot.pix", "sprite workspace_root 1x1 { #000 }");
    let missing = project.fails("run");
    assert!(missing.contains("looked beside `src/main.rs` and beside `Cargo.toml`"), "{missing}");

    project.write("game/dot.pix", "sprite root 1x1 { #111 }");
    assert_eq!(project.succeeds("run"), "[17, 17, 17, 255]");

    project.write("game/src/dot.pix", "sprite beside 1x1 { #222 }");
    project.write("game/src/main.rs", printing(r#"include_pix!("dot.pix")"#));
    assert!(project.fails("run").contains("[file.ambiguous]"));

    std::fs::remove_file(project.path().join("game/dot.pix")).unwrap();
    assert_eq!(project.succeeds("run"), "[34, 34, 34, 255]");
}

#[test]
fn variables_expand_and_are_tracked() {
    let project = Project::new(&manifest("variables", "2024"));
    let script = r#"fn main() { for (name, source) in [("day", "sprite s 1x1 { #fff }"), ("night", "sprite s 1x1 { #000 }")] {
        std::fs::write(format!("{}/{name}$.pix", std::env::var("OUT_DIR").unwrap()), source).unwrap();
    } }"#;
    project.write("build.rs", script);
    project.write("src/main.rs", printing(r#"include_pix!("$OUT_DIR/${THEME}$$.pix")"#));
    let run = |theme| project.command("run").env("THEME", theme).output().unwrap().stdout;
    assert_eq!(run("day"), b"[255, 255, 255, 255]");
    assert_eq!(run("night"), b"[0, 0, 0, 255]");
}

#[test]
fn every_edition_links_without_std_or_an_allocator() {
    for edition in ["2018", "2021", "2024"] {
        let extra = "[lib]\ncrate-type = [\"staticlib\"]\n[profile.dev]\npanic = \"abort\"";
        let project = Project::new(&(manifest(&format!("bare{edition}"), edition) + extra));
        project.write("src/dot.pix", "sprite dot 1x1 { #fff }");
        project.write("src/lib.rs", include_str!("art/no_std.rs.in"));
        project.succeeds("build");
    }
}

#[test]
fn a_renamed_dependency_is_named_with_the_crate_option() {
    let manifest =
        manifest("renamed", "2021").replace("pixel-dsl = {", "px = { package = \"pixel-dsl\",");
    let project = Project::new(&manifest);
    project.write(
        "src/main.rs",
        printing("pix!({ sprite s 1x1 { #123 } }, crate = px)").replace("pixel_dsl", "px"),
    );
    assert_eq!(project.succeeds("run"), "[17, 34, 51, 255]");

    let plain = printing("pix!({ sprite s 1x1 { #123 } })");
    project.write("src/main.rs", plain.replace("pixel_dsl", "px"));
    let errors = project.fails("run");
    assert!(errors.contains("`crate = px`") && errors.contains("1 previous error"), "{errors}");

    project.write("src/main.rs", format!("extern crate px as pixel_dsl; {plain}"));
    assert_eq!(project.succeeds("run"), "[17, 34, 51, 255]");
}

/// One source twice: as a file holds it, and as Rust tokens with the awkward colours quoted.
fn random_source(rng: &mut Rng) -> (String, String) {
    const SHORTS: [&str; 7] = ["k", "fn", "self", "_", "x8", "e", "pixels"];
    let color = |rng: &mut Rng| {
        let digits: String = (0..[3, 4, 6, 8][rng.usize(..4)]).map(|_| rng.digit(16)).collect();
        let is_awkward = digits.starts_with("0b")
            || digits.trim_start_matches(char::is_numeric).starts_with('e');
        if is_awkward || rng.u8(..8) == 0 { format!("«#{digits}»") } else { format!("#{digits}") }
    };
    let value = |rng: &mut Rng| match rng.usize(..SHORTS.len() + 4) {
        0 | 1 => ".".into(),
        2 | 3 => color(rng),
        short => SHORTS[short - 4].into(),
    };
    let (width, height) = (rng.u32(1..9), rng.u32(1..9));
    let mut source = format!("sprite s {width}x{height} {{\n");
    let is_grid = rng.bool();
    for _ in 0..if is_grid { width * height } else { rng.u32(1..8) } {
        let [a, b, c, d] = [(); 4].map(|()| rng.u32(..12));
        source += &match if is_grid { 0 } else { rng.u8(1..6) } {
            0 => value(rng),
            1 => format!("rect {a},{b} {c},{d} {}", value(rng)),
            2 => format!("line {a} , {b} {c},{d} {}", value(rng)),
            3 => format!("circle {a},{b} {c} {}", value(rng)),
            4 => format!("pixel {a},{b}."),
            _ => "flip v".into(),
        };
        source +=
            [" ", " ", "\n", " / ", " /// doc\n", " //! doc\n", " // plain\n"][rng.usize(..7)];
    }
    source += "}\npalette p {";
    for short in SHORTS {
        write!(source, " long_{short} {short} {}", color(rng)).unwrap();
    }
    source += " }";
    (source.replace(['«', '»'], ""), source.replace(['«', '»'], "\""))
}

#[test]
fn inline_tokens_give_the_pixels_of_a_file() {
    let project = Project::new(&manifest("inline-and-file", "2024"));
    let mut rng = Rng::with_seed(3);
    let mut main = String::from("use pixel_dsl::{include_pix, pix};\n");
    // Random ops often miss the canvas.
    main += "#[allow(deprecated)]\nfn main() {\n";
    for case in 0..200 {
        let (file, tokens) = random_source(&mut rng);
        project.write(&format!("art/{case}.pix"), file);
        writeln!(main, "assert_eq!(pix! {{ {tokens} }}, include_pix!(\"art/{case}.pix\"));")
            .unwrap();
    }
    project.write("src/main.rs", main + "print!(\"equal\"); }");
    assert_eq!(project.succeeds("run"), "equal");
}

#[test]
fn errors_beyond_the_cap_are_counted() {
    let project = Project::new(&manifest("capped", "2024"));
    project.write(
        "src/main.rs",
        printing(&format!("pix!({{ sprite s 1x1 {{ {} }} }})", "flip x ".repeat(60))),
    );
    let errors = project.fails("check");
    assert_eq!(errors.matches("[render.bad_axis]").count(), 50);
    assert!(errors.contains("[macro.too_many_errors] and 10 more errors"), "{errors}");
}

#[test]
fn files_as_people_save_them_keep_their_pixels_and_positions() {
    let project = Project::new(&manifest("saved", "2024"));
    project.write("src/main.rs", printing(r#"include_pix!("dot.pix")"#));
    let utf16 = |text: &str| text.encode_utf16().flat_map(u16::to_be_bytes).collect::<Vec<_>>();
    project.write("dot.pix", utf16("\u{feff}// 点\rsprite\u{a0}dot 1x1 {\t#010203 }"));
    assert_eq!(project.succeeds("run"), "[1, 2, 3, 255]");
    project.write("dot.pix", b"\xef\xbb\xbf// caf\xe9\r\nsprite dot 1x1 { \x1b }");
    let errors = project.fails("check");
    assert!(errors.contains("dot.pix:2:18") && !errors.contains('\x1b'), "{errors}");
}

#[test]
fn each_file_of_a_list_rebuilds_the_crate() {
    let project = Project::new(&manifest("listed", "2024"));
    project.write("src/main.rs", printing(r#"include_pix!(["colors.pix", "dot.pix",])"#));
    project.write("colors.pix", "palette p { a a #010203 b b #040506 }");
    project.write("dot.pix", "sprite dot 1x1 { a }");
    assert_eq!(project.succeeds("run"), "[1, 2, 3, 255]");
    project.write("dot.pix", "sprite dot 1x1 { b }");
    assert_eq!(project.succeeds("run"), "[4, 5, 6, 255]");
    project.write("colors.pix", "palette p { b b #070809 }");
    assert_eq!(project.succeeds("run"), "[7, 8, 9, 255]");
}

#[cfg(unix)]
#[test]
fn two_checkouts_with_linked_sources_give_one_rlib() {
    let project = Project::new(&manifest("checkout", "2024"));
    project.write("src/lib.rs", "");
    let messages = project.succeeds("build --message-format=json");
    let mut strings = messages.split('"');
    let facade = strings.find(|it| it.contains("/libpixel_dsl-") && it.ends_with(".rlib")).unwrap();
    let folder = std::path::Path::new(facade).parent().unwrap().display();

    // Cargo would hash each checkout's flags and path, so this calls rustc as a sandbox does.
    let rlib = |name: &str| {
        project.write(&format!("{name}-store/dot.pix"), "sprite dot 1x1 { #123 }");
        project
            .write(&format!("{name}/lib.rs"), r#"pixel_dsl::include_pix!(pub mod a, "dot.pix");"#);
        let root = project.path().canonicalize().unwrap().join(name);
        std::os::unix::fs::symlink(format!("../{name}-store/dot.pix"), root.join("dot.pix"))
            .unwrap();
        let mut rustc = std::process::Command::new("rustc");
        rustc.args(["lib.rs", "--crate-type=rlib", "--edition=2024"]);
        rustc.args([format!("--extern=pixel_dsl={facade}"), format!("-Ldependency={folder}")]);
        rustc.arg(format!("--remap-path-prefix={}=/checkout", root.display()));
        assert!(
            rustc.current_dir(&root).env("CARGO_MANIFEST_DIR", &root).status().unwrap().success()
        );
        std::fs::read(root.join("liblib.rlib")).unwrap()
    };
    assert!(rlib("first") == rlib("second"));
}

#[test]
fn a_wrapper_reads_beside_its_user_and_tracks_env() {
    let project = Project::new(&manifest("wrapped", "2024"));
    let wrapper = r#"macro_rules! art { ($frame:literal) => {
        pixel_dsl::include_pix!(concat!(env!("THEME"), $frame, ".pix"))
    } }"#;
    project.write("src/wrapper/mod.rs", wrapper);
    let main = r#"#[macro_use] mod wrapper; fn main() { print!("{:?}", art!(0x10).data()); }"#;
    project.write("src/main.rs", main);
    project.write("src/day16.pix", "sprite s 1x1 { #fff }");
    project.write("src/$HOME$$16.pix", "sprite s 1x1 { #000 }");
    let run = |theme| project.command("run").env("THEME", theme).output().unwrap().stdout;
    assert_eq!(run("day"), b"[255, 255, 255, 255]");
    assert_eq!(run("$HOME$$"), b"[0, 0, 0, 255]");
}

#[test]
fn a_variable_does_not_put_the_checkouts_path_into_the_library() {
    let project = Project::new(&manifest("remapped", "2024"));
    project.write("a.pix", "sprite s 1x1 { #f00 }");
    project.write(
        "src/lib.rs",
        r#"pub const A: pixel_dsl::Sprite = pixel_dsl::include_pix!("$CARGO_MANIFEST_DIR/a.pix");
        pixel_dsl::include_pix!(pub mod b, concat!(env!("CARGO_MANIFEST_DIR"), "/a.pix"));"#,
    );
    let mut command = project.command("rustc --lib -- --remap-path-prefix");
    assert!(command.arg(format!("{}=/here", project.path().display())).status().unwrap().success());
    let library =
        std::fs::read(concat!(env!("CARGO_TARGET_TMPDIR"), "/outside/debug/libremapped.rlib"))
            .unwrap();
    let name = project.path().file_name().unwrap().as_encoded_bytes();
    assert!(!library.windows(name.len()).any(|bytes| bytes == name));
}

#[test]
fn a_file_that_a_package_lacks_is_blamed_on_the_packaging() {
    let project = Project::new(&manifest("unpacked", "2024"));
    project.write("Cargo.toml.orig", "");
    project.write("src/lib.rs", r#"pixel_dsl::include_pix!(mod art, "../../art/a.pix");"#);
    assert!(project.fails("check").contains("`cargo package` left it out"));
}

#[test]
fn sprite_chooses_among_entries_without_the_feature_import() {
    let project = Project::new(&manifest("chosen", "2024"));
    project.write("a.pix", "sprite a 1x1 { #111 }");
    project.write("b.pix", "sprite b 1x1 { #222 }");
    let call = r#"include_pix!([("a.pix", flip = h), "b.pix"], sprite = "b")"#;
    project.write("src/main.rs", printing(call));
    assert_eq!(project.succeeds("run"), "[34, 34, 34, 255]");
}
