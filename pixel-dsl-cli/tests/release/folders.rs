//! Folders, nested modules, and entries of a list that have options of their own.

use crate::macros::{assert_built, joined};
use pixel_dsl::{Animation, Region, Rgba, Slice, Sprite, include_dust, include_pix};

include_pix!(mod art, "fixtures/art/", atlas);

#[test]
fn modules_mirror_the_files() {
    use art::{enemies, hero, things};
    const ALL: [Sprite; 10] = art::ALL;
    const BAT: Option<Sprite> = art::by_name("enemies/bat");
    assert_built(&joined(&ALL), "art --all");
    assert_built(enemies::BAT.data(), "art --sprite enemies/bat");
    assert_built(&joined(&hero::HURT), "art --sprite hero/hurt");
    assert_eq!(art::NAMES[..4], ["1up", "enemies/bat", "enemies/ghost", "hero/hero_0"]);
    assert_eq!(art::NAMES[7..], ["my coin@2x", "things/key", "things/door"]);
    assert_eq!([art::IMAGE_1UP, hero::HERO_0, art::MY_COIN_2X], [ALL[0], ALL[3], ALL[7]]);
    assert_eq!((things::ALL, things::NAMES), ([things::KEY, things::DOOR], ["key", "door"]));
    assert_eq!([BAT, enemies::by_name("bat")], [Some(enemies::BAT); 2]);

    const RED: Rgba = art::colors::ink::RED;
    const IDLE: Animation = hero::animation::IDLE;
    const HIT_BOX: Slice = hero::slice::HIT_BOX;
    assert_eq!(enemies::GHOST.pixel(1, 0), Some(RED));
    assert_eq!((IDLE.frames(), HIT_BOX.width), (&hero::HERO[..2], 3));
}

#[test]
fn one_atlas_has_them_all() {
    use art::atlas::{self, enemies, hero};
    const ALL: [Region; 10] = atlas::ALL;
    const HURT: Animation<Region> = hero::animation::HURT;
    assert_built(art::ATLAS.data(), "art/ --atlas");
    assert_eq!((atlas::NAMES, atlas::IMAGE_1UP), (art::NAMES, ALL[0]));
    assert_eq!((enemies::ALL, enemies::NAMES), ([enemies::BAT, ALL[2]], ["bat", "ghost"]));
    assert_eq!(
        const { [atlas::by_name("enemies/bat"), enemies::by_name("bat")] },
        [Some(ALL[1]); 2]
    );
    assert_eq!([HURT.frames(), &hero::HURT], [&ALL[5..7]; 2]);
}

#[test]
fn numbered_files_are_frames() {
    include_pix!(mod moves, "fixtures/numbered", fps = 10);
    assert_built(&joined(&moves::RUN), "numbered --sprite run");
    assert_built(&joined(&moves::JUMP), "numbered --sprite jump");
    assert_eq!(moves::RUN, [moves::RUN_1, moves::RUN_2]);
    assert_eq!(moves::JUMP, [moves::JUMP1, moves::JUMP2]);
    assert_eq!(moves::animation::RUN.durations(), [100; 2]);
    assert_eq!(moves::animation::JUMP.frames(), moves::JUMP);
}

#[test]
fn nested_lists() {
    include_pix!(
        mod list,
        ["fixtures/art/enemies/bat.png", "fixtures/numbered/bat.png", "fixtures/art/things.pix"],
        nested
    );
    assert_eq!(list::NAMES, ["enemies/bat", "numbered/bat", "things/key", "things/door"]);
    assert_eq!([list::enemies::BAT, list::things::KEY], [art::enemies::BAT, art::things::KEY]);
    assert_built(
        list::numbered::BAT.data(),
        "art/enemies/bat.png numbered/bat.png --nested --sprite numbered/bat",
    );
}

#[test]
fn entries_with_options() {
    include_pix!(mod list, [
        "fixtures/paper.pix",
        ("fixtures/images/photo.png", name = "cover", width = 6, height = 6, fit = cover),
        ("fixtures/images/photo.png", name = "part", crop = (3, 1, 8, 6), height = 4, filter = smooth, flip = v, rotate = 90),
        ("fixtures/images/photo.png", name = "few", colors = 4, dither, gamma = 2),
        ("fixtures/images/photo.png", name = "inked", palette = "paper"),
        ("fixtures/images/tiles.png", tile = 4x4, margin = 1, spacing = 1, key = "#f0f", fps = 4),
        ("fixtures/alpha.pix", scale = 2, allow = uneven_rows),
        ("fixtures/art/hero.aseprite", layers = ["body"], name = "bare"),
    ]);
    assert_built(list::COVER.data(), "images/photo.png --width 6 --height 6 --fit cover");
    assert_built(
        list::PART.data(),
        "images/photo.png --crop 3,1,8,6 --height 4 --filter smooth --flip v --rotate 90",
    );
    assert_built(list::FEW.data(), "images/photo.png --colors 4 --dither --gamma 2");
    let inks = [list::paper::BLACK, list::paper::WHITE, list::paper::RED];
    assert!(list::INKED.pixels().all(|it| inks.contains(&it)));
    assert_built(
        &joined(&list::TILES),
        "images/tiles.png --tile 4x4 --margin 1 --spacing 1 --key #f0f --all",
    );
    assert_eq!(list::animation::TILES.durations(), [250; 6]);
    assert_built(list::ODD.data(), "alpha.pix --scale 2");
    assert_built(list::BARE_0.data(), "art/hero.aseprite --sprite hero_0 --layers body");

    include_dust!(mod program, [("fixtures/ramp.dust", input = "sprite d_1 1x1 { #f00 }")]);
    assert_eq!(program::D_1.data(), [255, 0, 0, 255]);
}

#[test]
fn an_entry_replaces_what_a_folder_found() {
    include_pix!(mod list, ["fixtures/numbered/", ("fixtures/numbered/bat.png", scale = 3)]);
    assert_eq!((list::ALL.len(), list::BAT.width()), (5, 6));
}

#[test]
fn names_keep_their_script() {
    include_pix!(mod scripts, "fixtures/images/scripts.aseprite");
    assert_eq!(
        [&scripts::歩, scripts::animation::走.frames()],
        [&scripts::SCRIPTS[..2], &scripts::SCRIPTS[1..]]
    );
}
