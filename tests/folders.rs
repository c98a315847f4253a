//! Folders, nested names and the options of one entry, in crates that are built from them.

mod support;
#[expect(dead_code, reason = "a few kinds of chunk are enough")]
#[path = "../pixel-dsl-import/tests/aseprite/writer.rs"]
mod writer;

use pixel_dsl::include_pix;
use support::{Project, manifest};
use writer::*;

fn project(name: &str) -> Project {
    Project::new(&manifest(name, "2024").replace(" }\n", ", features = [\"import\"] }\n"))
}

/// A row of greys.
fn png(levels: &[u8]) -> Vec<u8> {
    let mut file = Vec::new();
    let mut writer = png::Encoder::new(&mut file, levels.len() as u32, 1).write_header().unwrap();
    writer.write_image_data(levels).unwrap();
    drop(writer);
    file
}

/// Two frames of 500 ms, with these tags on both.
fn aseprite(level: u8, names: &[&str]) -> Vec<u8> {
    let cel = |level| on(0).image(1, 1, &[level, level, level, 255]);
    let tags = tags(&names.iter().map(|name| tag(name, 0, 1, 0)).collect::<Vec<_>>());
    let frames = [frame(500, &[LAYER.chunk(), tags, cel(level)]), frame(500, &[cel(level + 1)])];
    File { width: 1, ..RGBA }.write(&frames)
}

fn main_of(call: &str, checks: &str) -> String {
    format!("#![deny(warnings)]\npixel_dsl::include_pix!({call});\nfn main() {{ {checks} }}")
}

#[test]
fn the_games_characters_share_an_atlas_and_the_name_of_a_tag() {
    include_pix!(mod art, "examples/game/art", atlas, format = indexed);
    assert_eq!(art::NAMES[..3], ["bat/bat_0", "bat/bat_1", "slime/slime_0"]);
    assert_eq!(art::slime::by_name("slime_4"), Some(art::slime::SLIME_1));
    assert_ne!(art::atlas::bat::IDLE, art::atlas::slime::IDLE);
    let hurt = art::slime::animation::HURT;
    assert_eq!((hurt.repeats(), hurt.first_frame()), (Some(1), 2));
    assert_eq!(
        [0, 1, 2].map(|at| art::slime::slice::HIT_BOX.at(at).map(|it| it.y)),
        [Some(1), Some(2), None]
    );
}

#[test]
fn modules_mirror_a_folder() {
    let project = project("mirrored");
    for (path, contents) in [
        ("coin.png", png(&[1])),
        ("tiles.png", png(&[2, 3])),
        ("enemies/bat.png", png(&[4])),
        ("enemies/circle.png", png(&[1])),
        ("enemies/run01.png", png(&[5])),
        ("enemies/run02.png", png(&[6])),
        ("type/10.png", png(&[8])),
        ("type/9.png", png(&[7])),
        ("hero.aseprite", aseprite(10, &["idle"])),
        ("hero.png", b"an export, which is never read".into()),
        ("one.pix", b"palette p { a a #111 } sprite s 1x1 { a }".into()),
        ("two.pix", b"palette p { a a #222 } palette night { a a #333 } sprite s 1x1 { a } sprite t 1x1 { a }".into()),
        (".hidden/a.png", Vec::new()),
        ("notes.txt", Vec::new()),
    ] {
        project.write(&format!("assets/{path}"), contents);
    }
    #[cfg(unix)]
    std::os::unix::fs::symlink("..", project.path().join("assets/enemies/up")).unwrap();
    let call = r#"mod art, [
        "assets/", ("assets/tiles.png", tile = 1x1), ("assets/two.pix", palette = "night", name = "dark"),
        "assets/two.pix", ("./assets/enemies/bat.png", scale = 2),
    ], atlas, format = indexed"#;
    let checks = r#"
        let grey = |it: pixel_dsl::Sprite<_>| it.pixel(0, 0).unwrap().r;
        assert_eq!(art::ALL.map(grey), [1, 4, 1, 5, 6, 10, 11, 0x11, 2, 3, 0x33, 0x33, 0x22, 0x22, 8, 7]);
        assert_eq!([art::COIN, art::ONE, art::dark::S, art::tiles::TILES[1]].map(grey), [1, 0x11, 0x33, 3]);
        assert_eq!(art::enemies::animation::RUN.frames(), [art::enemies::RUN01, art::enemies::RUN02]);
        assert_eq!(art::r#type::TYPE.map(grey), [7, 8]);
        assert_eq!(art::hero::animation::IDLE.durations(), [500, 500]);
        assert_eq!(art::by_name("enemies/bat").unwrap().width(), 2);
        assert_eq!(art::enemies::CIRCLE.data().as_ptr(), art::COIN.data().as_ptr());
        assert_eq!(art::atlas::enemies::CIRCLE, art::atlas::COIN);
        assert_eq!(art::two::p::A.r, 0x22);
        for (sprite, region) in art::ALL.iter().zip(art::atlas::ALL) {
            assert_eq!(art::ATLAS.pixel(region.x, region.y), sprite.pixel(0, 0));
        }"#;
    project.write("src/main.rs", main_of(call, checks));
    project.succeeds("run");
}

#[test]
fn a_list_is_flat_until_it_is_nested() {
    let project = project("listed");
    for (path, level) in [("a/face.png", 1), ("b/face.png", 2), ("b/coin.png", 3)] {
        project.write(&format!("art/{path}"), png(&[level]));
    }
    project.write("art/hero.ase", aseprite(4, &["idle"]));
    project.write("art/enemy.ase", aseprite(6, &["idle"]));
    for list in [r#""art/a/face.png", "art/b/face.png""#, r#""art/hero.ase", "art/enemy.ase""#] {
        project.write("src/main.rs", main_of(&format!("mod art, [{list}]"), ""));
        assert!(project.fails("check").contains("add `nested`"));
    }
    let call = r#"mod art, ["art/a/face.png", "art/b/face.png", "art/b/coin.png", "art/hero.ase", "art/enemy.ase"], nested"#;
    let checks = r#"assert_eq!(art::NAMES[..4], ["a/face", "b/face", "coin", "hero/hero_0"]);
        assert_eq!(art::enemy::IDLE[0].data()[0], 6);"#;
    project.write("src/main.rs", main_of(call, checks));
    project.succeeds("run");
}

#[test]
fn names_stay_the_artists_and_released_ones_still_work() {
    let project = project("named");
    project.write("door.ase", aseprite(1, &["歩く", "走る", "Loop", "loop", "Été"]));
    for name in ["door_2", "héros", "run", "run1", "run2"] {
        project.write(&format!("{name}.png"), png(&[9]));
    }
    let list = r#"mod art, ["door.ase", "door_2.png", "héros.png", "run.png", "run1.png", "run2.png"], atlas"#;
    let checks = r#"
        assert_eq!(art::animation::DOOR.durations(), [500, 500]);
        assert_eq!([art::歩く, art::走る, art::LOOP, art::LOOP_2, art::ÉTÉ], [art::DOOR; 5]);
        assert_eq!((art::H_ROS, art::animation::T, art::atlas::T), (art::HÉROS, art::animation::ÉTÉ, art::atlas::ÉTÉ));
        assert_eq!(["héros", "h_ros"].map(art::by_name), [Some(art::RUN); 2]);"#;
    project.write("src/main.rs", main_of(list, checks));
    assert!(
        project.fails("check").contains("the tag `loop` comes again, and is called `loop_2` there")
    );
    project.write("src/main.rs", main_of(&format!("{list}, allow = repeated_name"), checks));
    project.succeeds("run");
}

#[test]
fn edits_and_removals_rebuild_and_a_build_script_sees_new_files() {
    let project = Project::new(&manifest("watched", "2024"));
    let dot = |name: &str, level| {
        project.write(&format!("art/{name}.pix"), format!("sprite s 1x1 {{ #0{level}0000 }}"))
    };
    dot("a", 1);
    dot("b", 2);
    project.write(
        "src/main.rs",
        main_of("mod art, \"art\"", r#"print!("{:?}", art::ALL.map(|it| it.data()[0]));"#),
    );
    let shows = |levels: &str| assert!(project.succeeds("run").contains(levels), "{levels}");
    shows("[1, 2]");
    dot("b", 3);
    shows("[1, 3]");
    std::fs::remove_file(project.path().join("art/a.pix")).unwrap();
    shows("[3]");
    project.write("build.rs", include_str!("../examples/game/assets/build.rs").replace("../", ""));
    shows("[3]");
    dot("c", 4);
    shows("[3, 4]");
}

#[test]
fn words_of_rust_and_of_the_module_get_an_underscore() {
    let project = project("reserved");
    for path in ["crate/a.png", "all.png", "atlas.png", "names.png", "atlas/b.png", "self.png"] {
        project.write(&format!("art/{path}"), png(&[1]));
    }
    project.write("art/super.ase", aseprite(1, &["all", "←", "→"]));
    let checks = r#"
        let named = [art::crate_::A, art::ALL_, art::ATLAS_, art::NAMES_, art::atlas_::B, art::SELF];
        assert_eq!(["crate/a", "all", "atlas", "names", "atlas/b", "self"].map(|it| art::by_name(it).unwrap()), named);
        assert_eq!(art::super_::animation::ALL_.frames(), art::super_::IMAGE_2);
        assert_eq!(art::atlas::crate_::A, art::atlas::ATLAS_);"#;
    project
        .write("src/main.rs", main_of(r#"mod art, "art/", atlas, allow = repeated_name"#, checks));
    project.succeeds("run");
    project.write("src/main.rs", main_of(r#"mod art, "art/""#, ""));
    assert!(project.fails("check").contains("the tags `←` and `→` would both be `IMAGE` in Rust"));
}

#[test]
fn files_that_need_a_feature_get_one_error_whose_cure_works() {
    let project = project("photographs");
    project.write("art/a.png", png(&[1]));
    for path in ["art/b.jpg", "art/far/c.JPEG"] {
        project.write(path, include_bytes!("../examples/displays/art/lake.jpg"));
    }
    project.write("src/main.rs", main_of(r#"mod art, "art/""#, ""));
    let (errors, cure) = (project.fails("check"), r#"exclude = ["*.JPEG", "*.jpg"]"#);
    assert!(errors.contains("reading `b.jpg`, `far/c.JPEG` needs the feature `jpeg`"), "{errors}");
    assert!(errors.contains(cure) && errors.contains("due to 1 previous error"), "{errors}");

    // The call's patterns are for the outer folder, and an entry's for its own.
    project.write("art/far/d.png", png(&[2]));
    project.write("art/far/e.png", png(&[3]));
    project.write("art/far/f.png", png(&[4]));
    let call = r#"mod art, ["art/", ("art/far/", exclude = ["/d.png"])], exclude = ["*.JPEG", "*.jpg", "far/e.png"]"#;
    project.write("src/main.rs", main_of(call, r#"assert_eq!(art::NAMES, ["a", "far/f"]);"#));
    project.succeeds("run");
}
