//! Images, lists of files and built paths in macro calls, and the options that change a picture.

use crate::macros::{assert_built, joined};
use pixel_dsl::format::{Gba4, Indexed, Mono};
use pixel_dsl::{Rgba, Sprite, include_pix, pix};

#[test]
fn lists() {
    const STAMP: Sprite = include_pix!(["fixtures/paper.pix", "fixtures/stamp.pix",]);
    include_pix!(
        mod art, ["fixtures/stamp.pix", "fixtures/paper.pix", "fixtures/images/glass.png"], atlas
    );
    assert_built(STAMP.data(), "paper.pix stamp.pix");
    assert_built(&joined(&art::ALL), "stamp.pix paper.pix images/glass.png --all");
    assert_built(art::ATLAS.data(), "stamp.pix paper.pix images/glass.png --atlas");
    assert_eq!((art::NAMES, art::ALL), (["stamp", "glass"], [art::STAMP, art::GLASS]));
    assert_eq!(art::paper::RED, Rgba::new(255, 0, 0, 255));
}

#[test]
fn built_paths() {
    const KNIGHT: Sprite = include_pix!(concat!(
        env!("CARGO_MANIFEST_DIR"),
        "/tests/release/fixtures/images/",
        stringify!(knight),
        ".aseprite"
    ));
    assert_built(KNIGHT.data(), "images/knight.aseprite");
}

#[test]
fn images() {
    const TABLE: Sprite<Gba4> = include_pix!("fixtures/images/table.png", format = gba4);
    const RUNS: [u8; 4] = include_pix!("fixtures/images/runs.bmp", format = indexed, array);
    const FRAME: Sprite = include_pix!("fixtures/images/knight.aseprite", sprite = "knight_3");
    include_pix!(mod spin, "fixtures/images/spin.gif", format = indexed);
    include_pix!(mod mage, "fixtures/images/mage.aseprite");
    assert_built(TABLE.data(), "images/table.png --format gba4");
    assert_built(&RUNS, "images/runs.bmp --format indexed");
    assert_built(FRAME.data(), "images/knight.aseprite --sprite knight_3");
    assert_built(&joined(&spin::SPIN), "images/spin.gif --all --format indexed");
    assert_built(&joined(&mage::MAGE), "images/mage.aseprite --all");
    assert_eq!(mage::CAST, [mage::MAGE_1, mage::MAGE_2]);
}

#[test]
fn tiles() {
    include_pix!(
        mod art, "fixtures/images/tiles.png",
        tile = 4x4, margin = 1, spacing = 1, key = "#f0f", flip = v, rotate = 270, colors = 4, scale = 2
    );
    const TILES: [Sprite; 6] = art::TILES;
    assert_built(
        &joined(&TILES),
        "images/tiles.png --tile 4x4 --margin 1 --spacing 1 --key f0f --flip v --rotate 270 --colors 4 --scale 2 --all",
    );
    assert_eq!((TILES[4], art::animation::TILES.frames()), (art::TILES_4, &TILES[..]));
}

#[test]
fn flips_and_turns() {
    assert_built(include_pix!("fixtures/alpha.pix", flip = h).data(), "alpha.pix --flip h");
    assert_built(include_pix!("fixtures/alpha.pix", flip = both).data(), "alpha.pix --flip both");
    assert_built(include_pix!("fixtures/alpha.pix", rotate = 90).data(), "alpha.pix --rotate 90");
    assert_built(include_pix!("fixtures/alpha.pix", rotate = 180).data(), "alpha.pix --rotate 180");
}

#[test]
fn fewer_colors() {
    const DITHERED: [Sprite<Mono>; 3] = [
        include_pix!("fixtures/images/photo.png", format = mono, dither),
        include_pix!("fixtures/images/photo.png", format = mono, dither = floyd_steinberg),
        include_pix!("fixtures/images/photo.png", format = mono, dither = ordered),
    ];
    for (sprite, method) in DITHERED.iter().zip(["", "=floyd_steinberg", "=ordered"]) {
        assert_built(sprite.data(), &format!("images/photo.png --format mono --dither{method}"));
    }
    const PAPER: Sprite<Indexed> = include_pix!(
        ["fixtures/paper.pix", "fixtures/images/photo.png"],
        palette = "paper",
        dither,
        format = indexed
    );
    assert_built(
        PAPER.data(),
        "paper.pix images/photo.png --palette paper --dither --format indexed",
    );
}

#[test]
#[deny(deprecated, reason = "that is how a macro warns")]
fn allowed_warnings() {
    let one = pix!({ sprite a 1x1 { pixel 5,5 #fff } }, allow = off_canvas);
    let list = include_pix!(
        "fixtures/faulty/warnings.pix",
        sprite = "b",
        allow = [uneven_rows, off_canvas, lost_mask, unused_key, hidden_color]
    );
    assert_eq!([one.data(), list.data()], [[0; 4]; 2]);
}

#[test]
fn qoi() {
    assert_built(include_pix!("fixtures/images/sheer.qoi").data(), "images/sheer.qoi");
}

#[test]
fn sizes() {
    const FITTED: [Sprite; 3] = [
        include_pix!("fixtures/images/photo.png", width = 6, height = 6, fit = contain),
        include_pix!("fixtures/images/photo.png", width = 6, height = 6, fit = cover),
        include_pix!("fixtures/images/photo.png", width = 6, height = 6, fit = stretch),
    ];
    for (sprite, fit) in FITTED.iter().zip(["contain", "cover", "stretch"]) {
        assert_built(sprite.data(), &format!("images/photo.png --width 6 --height 6 --fit {fit}"));
    }
    let part = include_pix!("fixtures/images/photo.png", crop = (3, 1, 8, 6));
    assert_built(part.data(), "images/photo.png --crop 3,1,8,6");
    let sharp =
        include_pix!("fixtures/images/table.png", width = 5, filter = nearest, format = indexed);
    assert_built(sharp.data(), "images/table.png --width 5 --filter nearest --format indexed");
}

#[test]
fn layers_and_gamma() {
    let some = include_pix!(
        "fixtures/art/hero.aseprite",
        sprite = "hero_0",
        layers = ["gear/hat", "shadow"]
    );
    assert_built(some.data(), "art/hero.aseprite --sprite hero_0 --layers gear/hat,shadow");
    let light = include_pix!("fixtures/images/photo.png", format = mono, dither, gamma = 2.2);
    assert_built(light.data(), "images/photo.png --format mono --dither --gamma 2.2");
}

#[test]
#[deny(deprecated, reason = "that is how a macro warns")]
fn allowed_warnings_of_pictures() {
    let flat = include_pix!(
        "fixtures/faulty/flat.pix",
        format = mono,
        allow = [flat_picture, blank_picture, left_out, slow_photo, moved_indices, first_frame]
    );
    include_pix!(mod twice, "fixtures/faulty/twice.aseprite", allow = repeated_name);
    assert_eq!(flat.data(), [0]);
    assert_eq!([twice::GO, twice::GO_2], [[twice::TWICE_0], [twice::TWICE_1]]);
}
