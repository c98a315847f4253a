//! Several files as one sheet.

use crate::Folder;

fn folder() -> Folder {
    let folder = Folder::with("colors.pix", "palette day { a a #111 } palette night { a a #222 }");
    folder.write("plain.pix", "sprite plain 1x1 { a }\nsprite dark 1x1 palette=night { a }");
    folder.write("own.pix", "sprite own 1x1 { a } palette own { a a #333 }");
    folder
}

#[test]
fn a_sprite_takes_its_files_first_palette_or_else_the_lists() {
    let folder = folder();
    for (sprite, luma) in [("plain", 0x11), ("dark", 0x22), ("own", 0x33)] {
        let files = "colors.pix plain.pix own.pix";
        folder.succeeds(&format!("build {files} -o a.bin --format gray8 --sprite {sprite}"));
        assert_eq!(folder.read("a.bin"), [luma]);
    }
    folder.succeeds("build colors.pix own.pix plain.pix -o a.bin --format gray8 --atlas");
    let mut lumas = folder.read("a.bin");
    lumas.sort();
    assert_eq!(lumas, [0x11, 0x22, 0x33]);
}

#[test]
fn errors_name_their_file_and_a_repeated_name_both() {
    let folder = folder();
    folder.write("again.pix", "\n\nsprite dark 1x1 { b }");
    let run = folder.run("show colors.pix plain.pix again.pix");
    assert!(run.err.contains("again.pix:3:8: error[render.duplicate_sprite]"), "{}", run.err);
    assert!(run.err.contains("the first is on line 2 of `plain.pix`"), "{}", run.err);
    assert!(run.err.contains("again.pix:3:19: error[render.unknown_palette_ref]"), "{}", run.err);
    let json = folder.run("show colors.pix plain.pix again.pix --message-format json").err;
    let first: serde_json::Value = serde_json::from_str(json.lines().next().unwrap()).unwrap();
    let related = &first["related"][0];
    assert_eq!((related["file"].as_str(), related["line"].as_u64()), (Some("plain.pix"), Some(2)));
    folder.write("a.pikchr", "box");
    folder.fails("show own.pix a.pikchr", 2, "a diagram cannot be one of several files");
}

#[test]
fn check_joins_files_only_when_they_need_each_other() {
    let folder = folder();
    folder.fails("check plain.pix", 1, "render.no_palette");
    folder.succeeds("check colors.pix plain.pix");
    folder.succeeds("check own.pix own.pix");
}

#[test]
fn every_file_is_watched() {
    let folder = folder();
    let _running = folder.start("build colors.pix plain.pix -o a.bin -w");
    folder.wait_for("a.bin", &[0x11; 3]);
    folder.write("colors.pix", "palette night { a a #444 }");
    folder.wait_for("a.bin", &[0x44; 3]);
}
