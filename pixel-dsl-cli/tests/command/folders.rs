//! Folders, and the artist's names in JSON and C.

use crate::Folder;
use crate::art::bytes;
use crate::writer::*;
use serde_json::{Value, json};

/// Four frames of one pixel each.
fn aseprite(level: u8, labels: &[Chunk]) -> Vec<u8> {
    let cel = |at| on(0).image(1, 1, &[level + at, 0, 0, 255]);
    let mut frames: Vec<_> = (0..4).map(|at| frame(100, &[cel(at)])).collect();
    frames[0] = frame(100, &[&[LAYER.chunk(), cel(0)], labels].concat());
    File { width: 1, ..RGBA }.write(&frames)
}

fn two_characters() -> Folder {
    let mut walk = tag("Walk Left", 1, 3, 2);
    walk[5] = 3;
    let keys = dwords(&[2, 0, 0, 1, 1, 3, 5, 0, 1, 1]);
    let hit_box = block(0x2022, &[&dwords(&[2, 0, 0]), &string("Hit Box"), &keys]);
    let file = |level| aseprite(level, &[tags(&[walk.clone()]), hit_box.clone()]);
    let folder = Folder::with("art/foes/big bat.ase", file(10));
    folder.write("art/hero.ase", file(20));
    folder
}

fn meta(folder: &Folder) -> Value {
    serde_json::from_slice::<Value>(&folder.read("a.json")).unwrap()["meta"].take()
}

#[test]
fn json_has_names_as_written_with_repeats_and_every_key() {
    let folder = two_characters();
    folder.succeeds("build art -o a.json");
    let meta = meta(&folder);
    let tag = json!({ "name": "hero/Walk Left", "from": 5, "to": 7, "direction": "pingpong", "repeat": "3" });
    assert_eq!(
        (&meta["frameTags"][0]["name"], &meta["frameTags"][3]),
        (&json!("foes/big bat/big bat"), &tag)
    );
    let key = |frame, x| json!({ "frame": frame, "bounds": { "x": x, "y": 0, "w": 1, "h": 1 } });
    assert_eq!(meta["slices"][1]["name"], "hero/Hit Box");
    assert_eq!(meta["slices"][1]["keys"], json!([key(6, 0), key(7, 5)]));
}

#[test]
fn flat_json_does_not_hold_one_name_twice_in_silence() {
    let folder = two_characters();
    folder.write("twin.ase", folder.read("art/hero.ase"));
    folder.fails("build art/hero.ase twin.ase -o a.json", 0, "add `--nested`");
    folder.succeeds("build art/hero.ase twin.ase -o a.json --nested");
    folder.write("twin.ase", aseprite(0, &[tags(&[tag("Loop", 0, 0, 0), tag("Loop", 1, 1, 0)])]));
    folder.fails("build twin.ase -o a.json", 0, "import.repeated_name");
    assert_eq!(meta(&folder)["frameTags"][2]["name"], "Loop_2");
}

#[test]
fn a_header_has_nested_names_and_each_tags_order_of_play() {
    let folder = two_characters();
    folder
        .write("art/cjk.ase", aseprite(0, &[tags(&[tag("歩く", 0, 1, 1), tag("走る", 2, 3, 3)])]));
    folder.succeeds("build art --all -o a.h");
    let header = String::from_utf8(folder.read("a.h")).unwrap();
    for part in [
        "foes_big_bat_big_bat_0_data",
        "HERO_WALK_LEFT_DIRECTION 2",
        "HERO_WALK_LEFT_REPEATS 3",
        "CJK_U8D70U308B_DIRECTION 3",
    ] {
        assert!(header.contains(part), "{part}");
    }
}

#[test]
fn one_picture_of_a_folder_is_taken_by_its_path() {
    let folder = two_characters();
    assert_eq!(bytes(&folder, "art --sprite hero/hero_1"), [21, 0, 0, 255]);
    folder.fails("build art -o a.bin", 0, "the first of 8 pictures");
    folder.succeeds("check art");
}

#[test]
fn a_folder_must_have_something_to_read_and_not_the_output() {
    let folder = two_characters();
    folder.write("empty/notes.txt", "");
    folder.fails("build empty -o a.json", 1, "the folder has nothing to read");
    folder.fails("build art -o art/foes/a.json", 2, "would become an input");
}

#[cfg(unix)]
#[test]
fn a_watched_folder_notices_a_new_file() {
    let folder = Folder::with("art/a.pix", "sprite s 1x1 { #010203 }");
    let _running = folder.start("build art --all --watch -o a.bin");
    folder.wait_for("a.bin", &[1, 2, 3]);
    folder.write("art/deep/b.pix", "sprite s 1x1 { #040506 }");
    folder.wait_for("a.bin", &[1, 2, 3, 255, 4, 5, 6]);
}

#[test]
fn fps_in_a_folder_does_not_depend_on_how_files_are_spelt() {
    let first_duration = |others: &[&str]| {
        let folder = Folder::with("art/hero.ase", aseprite(0, &[]));
        for name in others {
            folder.write(&format!("art/{name}.png"), crate::art::indexed(1, 1, &[[0; 3]], &[0]));
        }
        folder.succeeds("build art -o a.json --fps 20");
        let sheet: Value = serde_json::from_slice(&folder.read("a.json")).unwrap();
        let frames = sheet["frames"].as_array().unwrap();
        frames.iter().find(|it| it["filename"] == "hero/hero_0").unwrap()["duration"].clone()
    };
    for others in [["run_1", "run_2"], ["run1", "run2"], ["run_a", "run_b"]] {
        assert_eq!(first_duration(&others), 100, "{others:?}");
    }
    assert_eq!(first_duration(&[]), 50);
}

#[test]
fn fps_in_a_list_retimes_a_file_unless_numbered_files_take_it() {
    let folder = Folder::with("hero.ase", aseprite(0, &[]));
    for name in ["logo", "run_1", "run_2"] {
        folder.write(&format!("{name}.png"), crate::art::indexed(1, 1, &[[0; 3]], &[0]));
    }
    for (others, duration) in [("logo.png", 50), ("run_1.png run_2.png", 100)] {
        folder.succeeds(&format!("build hero.ase {others} -o a.json --fps 20"));
        let sheet: Value = serde_json::from_slice(&folder.read("a.json")).unwrap();
        assert_eq!(sheet["frames"][0]["duration"], duration, "{others}");
    }
}

#[test]
fn a_lone_numbered_file_is_no_tag() {
    let dot = crate::art::indexed(1, 1, &[[0; 3]], &[0]);
    let folder = Folder::with("art/tree_1.png", &dot);
    folder.write("art/run_1.png", &dot);
    folder.write("art/run_2.png", &dot);
    folder.succeeds("build art -o a.json");
    assert_eq!(
        meta(&folder)["frameTags"],
        json!([{ "name": "run", "from": 0, "to": 1, "direction": "forward" }])
    );
}

#[test]
fn a_gif_plays_as_often_as_its_tag() {
    use gif::Repeat::{Finite, Infinite};
    for (direction, repeats, again, reds) in [
        (0, 0, Infinite, &[1, 2, 3][..]),
        (0, 1, Finite(0), &[1, 2, 3]),
        (1, 3, Finite(2), &[3, 2, 1]),
        (2, 0, Infinite, &[1, 2, 3, 2]),
        (2, 3, Finite(0), &[1, 2, 3, 2, 1, 2, 3]),
    ] {
        let mut walk = tag("walk", 1, 3, direction);
        walk[5] = repeats;
        let folder = Folder::with("a.ase", aseprite(0, &[tags(&[walk])]));
        folder.succeeds("build a.ase --sprite walk -o a.gif");
        let (bytes, mut options) = (folder.read("a.gif"), gif::DecodeOptions::new());
        options.set_color_output(gif::ColorOutput::RGBA);
        let decoder = options.read_info(&bytes[..]).unwrap();
        assert_eq!(decoder.repeat(), again);
        assert_eq!(Vec::from_iter(decoder.into_iter().map(|it| it.unwrap().buffer[0])), reds);
    }
}
