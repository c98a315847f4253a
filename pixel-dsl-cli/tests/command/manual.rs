//! Keeps the manual's examples sound and its pictures current. `BLESS=1` makes the pictures again.

use crate::{Folder, ROOT};
use std::{env, fs};

fn page(path: &str) -> String {
    fs::read_to_string(format!("{ROOT}/{path}")).unwrap()
}

#[test]
fn the_examples_of_the_grammar_and_the_manual_are_sound_and_tidy() {
    let folder = Folder::with("unused", "");
    let text = folder.succeeds("grammar") + &page("docs/language.md");
    let examples: Vec<_> =
        text.split("```pix\n").skip(1).filter_map(|rest| rest.split("```").next()).collect();
    assert_eq!(examples.len(), 3);
    for example in examples {
        folder.write("a.pix", example);
        folder.succeeds("check a.pix");
        folder.succeeds("fmt --check a.pix");
    }
}

#[test]
fn the_pictures_are_what_the_command_builds() {
    let readme = page("README.md");
    let heart = readme.split_once("pix! {").unwrap().1.split_once("};").unwrap().0;
    for (picture, name, source, flags) in [
        ("heart.png", "a.pix", heart, "-s 16"),
        ("coin.gif", "a.pix", &page("examples/game/art.pix"), "-s 8 --sprite coin"),
        (
            "wiring.png",
            "a.pikchr",
            &page("examples/diagrams/wiring.pikchr"),
            "--width 128 --height 64 --format ssd1306 --invert -s 2",
        ),
        (
            "hanoi.gif",
            "a.picjs",
            &page("examples/diagrams/hanoi.picjs"),
            "--width 192 --fps 10 --format indexed",
        ),
        ("ripples.png", "a.dust", &page("examples/art/ripples.dust"), "-s 4"),
        ("dial.png", "a.pic", &page("examples/diagrams/dial.pic"), "--height 128 --background fff"),
    ] {
        let (folder, kept) = (Folder::with(name, source), format!("{ROOT}/docs/img/{picture}"));
        folder.succeeds(&format!("build {name} -o {picture} {flags}"));
        if env::var_os("BLESS").is_some() {
            fs::copy(folder.path(picture), &kept).unwrap();
        }
        // Compared as source, which holds every frame's pixels and nothing of the compression.
        let import = |path: &str| folder.command("import").arg(path).output().unwrap().stdout;
        let built = import(picture);
        assert!(!built.is_empty() && built == import(&kept), "{picture} is out of date");
    }
}
