//! The module form. The lints hold its expansion to the strictest rules.

#![forbid(unsafe_code, unused, missing_docs, nonstandard_style)]
#![deny(clippy::pedantic, clippy::nursery)]

use pixel_dsl::format::{Indexed, Mono};
use pixel_dsl::{Region, Rgba, Sprite, include_pix, pix};

const RED: Rgba = Rgba::new(255, 0, 0, 255);
const BLUE: Rgba = Rgba::new(0, 0, 255, 255);

macro_rules! walker {
    ($(#[$note:meta])* $visibility:vis mod $name:ident $(, $($option:tt)*)?) => {
        pix!($(#[$note])* $visibility mod $name, {
            palette day { coatColor c #f00  eye e #fff }
            palette type { coatColor c #00f  eye e #ff0 }
            sprite walk_10 1x1 { e }
            sprite walk_9 2x1 { c . }
            sprite walk_0 3x1 { c e c }
            sprite HUDIcon2x 2x1 { c . }
        }, $($($option)*)?);
    };
}

walker!(
    /// Attributes pass through.
    #[cfg(test)]
    pub mod plain
);
walker!(#[cfg(not(test))] mod plain);
walker!(pub(self) mod day, format = indexed, atlas, padding = 3);
walker!(mod night, format = indexed, palette = "type");
walker!(pub mod never_used, format = mono, atlas, align = 16);
include_pix!(pub mod things, "examples/art/things.pix", scale = 2);

#[test]
fn sprites_are_constants_and_can_be_listed_and_looked_up() {
    const FOUND: Option<Sprite> = plain::by_name("walk_9");
    assert_eq!(plain::HUD_ICON2X.pixel(0, 0), Some(RED));
    assert_eq!(plain::NAMES, ["walk_10", "walk_9", "walk_0", "HUDIcon2x"]);
    assert_eq!(plain::ALL.map(|sprite| sprite.width()), [1, 2, 3, 2]);
    assert_eq!(FOUND, Some(plain::WALK_9));
    assert_eq!(["walk", "WALK_9", "walk_90", ""].map(plain::by_name), [None; 4]);
    assert_eq!(things::NIGHT, include_pix!("examples/art/things.pix", sprite = "night", scale = 2));
}

#[test]
fn frames_are_in_numeric_order() {
    const WALK: [Sprite; 3] = plain::WALK;
    assert_eq!(WALK.map(|frame| frame.width()), [3, 2, 1]);
}

#[test]
fn palettes_are_modules_of_colours() {
    assert_eq!([plain::day::COAT_COLOR, plain::r#type::COAT_COLOR], [RED, BLUE]);
}

#[test]
fn tables_and_identical_sprites_are_stored_once() {
    assert_eq!(day::WALK_0.table().as_ptr(), day::WALK_10.table().as_ptr());
    assert_eq!(day::WALK_9.data().as_ptr(), day::HUD_ICON2X.data().as_ptr());
    assert_eq!(day::atlas::WALK_9, day::atlas::HUD_ICON2X);
}

#[test]
fn a_colour_swap_changes_only_the_table() {
    const SWAPPED: Sprite<Indexed> = pix!({
        palette day { coat c #f00 }
        palette night { coat c #00f }
        sprite solid 1x1 { c }
        sprite holed 1x1 { . }
    }, format = indexed, palette = "night");
    assert_eq!((SWAPPED.table(), SWAPPED.data()), (&[Rgba::TRANSPARENT, BLUE][..], &[0x80][..]));
    assert_eq!(night::ALL.map(|sprite| sprite.data()), day::ALL.map(|sprite| sprite.data()));
    assert_eq!(night::WALK_0.pixel(0, 0), Some(BLUE));
}

#[test]
fn the_atlas_mirrors_the_module() {
    const WALK: [Region; 3] = day::atlas::WALK;
    assert_eq!(day::atlas::by_name("walk_0"), Some(WALK[0]));
    assert_eq!(day::ATLAS.table(), day::WALK_0.table());
    for (sprite, region) in day::ALL.iter().zip(day::atlas::ALL) {
        assert_eq!((sprite.width(), sprite.height()), (region.width, region.height));
        for (x, y, color) in sprite.enumerate_pixels() {
            assert_eq!(day::ATLAS.pixel(region.x + x, region.y + y), Some(color));
        }
    }
}

#[test]
fn uvs_are_the_edges_as_fractions() {
    pix!(mod art, { sprite wide 4x3 { fill #fff } sprite low 2x1 { fill #fff } }, atlas, format = mono);
    const TEXTURE: Sprite<Mono> = art::ATLAS;
    assert_eq!((TEXTURE.width(), TEXTURE.height(), TEXTURE.mask()), (4, 4, None));
    assert_eq!(art::atlas::LOW.uv.map(f32::to_bits), [0.0, 0.75, 0.5, 1.0].map(f32::to_bits));
}

mod wrapper {
    use pixel_dsl as local;
    pub use pixel_dsl as inner;
    local::pix!(pub mod relative, "palette local { a a #000 } sprite s 1x1 { . }", crate = local, atlas);
    local::pix!(pub mod own, "sprite s 2x1 { . . }", crate = self::local);
    local::pix!(pub mod parent, "sprite s 3x1 { . . . }", crate = super::wrapper::inner);
    local::pix!(pub mod root, "sprite s 4x1 { fill . }", crate = crate::wrapper::inner);
    local::pix!(pub mod dependency, "sprite s 5x1 { fill . }", crate = pixel_dsl);
}

#[test]
fn the_crate_path_means_what_it_does_at_the_call() {
    use wrapper::{dependency, own, parent, relative, root};
    let sprites = [relative::S, own::S, parent::S, root::S, dependency::S];
    assert_eq!(sprites.map(|sprite| sprite.width()), [1, 2, 3, 4, 5]);
}

#[test]
fn groups_have_timing_unless_a_palette_has_the_name() {
    use pixel_dsl::{Direction, Sprite};
    pix!(mod art, "sprite a_0 1x1 { #f00 } sprite a_1 1x1 { #0f0 } sprite a_2 1x1 { . }", fps = 3, atlas);
    const SECOND: Sprite = art::animation::A.frame_at(1333);
    assert_eq!(SECOND, art::A_1);
    let timed = art::animation::A;
    assert_eq!((timed.durations(), timed.period()), (&[333, 334, 333][..], 1000));
    assert_eq!((timed.frames(), timed.direction()), (&art::A[..], Direction::Forward));
    assert_eq!(
        [0, 332, 333, 666, 667, 999, u32::MAX].map(|ms| timed.index_at(ms)),
        [0, 0, 1, 1, 2, 2, 0]
    );
    assert_eq!(art::atlas::animation::A.frame_at(700), art::atlas::A_2);

    pix!(mod plain, "sprite a_0 1x1 { . }");
    assert_eq!(plain::animation::A.durations(), [125]);
    pix!(mod taken, "palette animation { a a #123 } sprite a_0 1x1 { a }");
    assert_eq!(taken::animation::A.to_array(), [0x11, 0x22, 0x33, 255]);
}

#[test]
fn each_direction_has_its_order() {
    use pixel_dsl::{__private::animation, Direction::*};
    let played = |frames: &'static [char], direction| {
        let timed = animation(frames, &[1, 2, 1][..frames.len()], direction, [0, 0]);
        (0..8).map(|ms| timed.frame_at(ms)).collect::<String>()
    };
    assert_eq!(played(&['a', 'b', 'c'], Forward), "abbcabbc");
    assert_eq!(played(&['a', 'b', 'c'], Reverse), "cbbacbba");
    assert_eq!(played(&['a', 'b', 'c'], PingPong), "abbcbbab");
    assert_eq!(played(&['a', 'b', 'c'], PingPongReverse), "cbbabbcb");
    assert_eq!(played(&['a', 'b'], PingPong), "abbabbab");
    assert_eq!(played(&['a'], PingPongReverse), "aaaaaaaa");
}
