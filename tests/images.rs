//! Images through the macros.

mod support;

use pixel_dsl::{Direction, Slice, include_pix};
use support::{Project, manifest};

#[test]
fn an_aseprite_file_gives_frames_tags_and_slices() {
    include_pix!(mod hero, "examples/art/hero.aseprite", format = indexed);
    assert_eq!(hero::HERO, hero::ALL);
    assert_eq!(hero::WALK, [hero::HERO_2, hero::HERO_3, hero::HERO_4, hero::HERO_5]);
    assert_eq!(hero::HERO_0.table(), hero::HERO_5.table());
    let walk = hero::animation::WALK;
    assert_eq!(
        (walk.durations(), walk.direction()),
        (&[120, 80, 100, 140][..], Direction::PingPong)
    );
    assert_eq!(walk.frame_at(440), hero::HERO_4);
    assert_eq!(
        hero::HERO_3,
        include_pix!("examples/art/hero.aseprite", format = indexed, sprite = "hero_3")
    );
}

#[test]
fn slices_turn_and_grow_with_their_picture() {
    let parts = |slice: Slice| {
        let center = slice.center.unwrap();
        let center = (center.x, center.y, center.width, center.height);
        ((slice.x, slice.y, slice.width, slice.height), slice.pivot.unwrap(), center)
    };
    include_pix!(mod drawn, "examples/art/hero.aseprite");
    include_pix!(mod turned, "examples/art/hero.aseprite", rotate = 90, scale = 2);
    assert_eq!(parts(drawn::slice::HITBOX), ((3, 1, 10, 15), (5, 14), (2, 3, 6, 9)));
    // Its bottom edge is the canvas's, and becomes its left.
    assert_eq!(parts(turned::slice::HITBOX), ((0, 6, 30, 20), (2, 10), (6, 4, 18, 12)));
}

#[test]
fn slices_follow_a_crop_and_a_resize() {
    include_pix!(mod part, "examples/art/hero.aseprite", crop = (2, 0, 12, 16), width = 30, height = 32);
    let Slice { x, y, width, height, pivot, .. } = part::slice::HITBOX;
    // Twice the size, and three pixels of border on the left.
    assert_eq!((x, y, width, height, pivot), (5, 2, 20, 30, Some((10, 28))));
}

#[test]
fn sprites_and_images_share_a_module_and_an_atlas() {
    include_pix!(mod art, ["examples/art/hero.aseprite", "examples/game/art.pix"], atlas, fps = 5);
    assert_eq!(art::NAMES[0], "hero_0");
    assert_eq!(art::animation::IDLE.durations(), [400, 250]);
    assert_eq!(art::animation::COIN.durations(), [200; 4]);
    for (sprite, region) in art::ALL.iter().zip(art::atlas::ALL) {
        for (x, y, color) in sprite.enumerate_pixels() {
            assert_eq!(art::ATLAS.pixel(region.x + x, region.y + y), Some(color));
        }
    }
}

#[test]
fn a_method_macro_or_type_whose_feature_is_off_names_it() {
    let project = Project::new(&manifest("without-features", "2024"));
    for (code, feature) in [
        (
            "pixel_dsl::pix! { sprite s 1x1 { . } }.converted();",
            "features = [\"embedded-graphics\"]",
        ),
        ("pixel_dsl::pikchr!(\"box\");", "`pikchr` feature"),
        ("use pixel_dsl::Compressed;", "`compress` feature"),
    ] {
        project.write("src/main.rs", format!("fn main() {{ {code} }}"));
        let errors = project.fails("check");
        assert!(errors.contains(feature), "{errors}");
    }
}

#[test]
fn without_the_feature_the_error_names_it() {
    let project = Project::new(&manifest("without-import", "2024"));
    project.write("hero", include_bytes!("../examples/art/hero.aseprite"));
    project.write("a.svg", "<svg/>");
    project.write("a.jpg", b"\xff\xd8\xff\xe0");
    project.write(
        "src/main.rs",
        r#"fn main() {
            pixel_dsl::include_pix!("a.svg");
            pixel_dsl::include_pix!("a.jpg");
            pixel_dsl::include_pix!("hero", tile = 8x8);
            pixel_dsl::pix!("sprite s 1x1 { . }", format = mono, dither);
        }"#,
    );
    let errors = project.fails("check");
    assert_eq!(errors.matches("hint: add `features = [\"import\"]`").count(), 2, "{errors}");
    assert!(errors.contains("[\"svg\"]") && errors.contains("[\"jpeg\"]"), "{errors}");
}
