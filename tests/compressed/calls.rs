//! The option in each form of call.

use pixel_dsl::format::{Indexed, Mono, Rgb565, Rgba8888};
use pixel_dsl::stream::Fast;
use pixel_dsl::{Animation, Compressed, Sprite, include_pix, picjs, pix};

#[test]
fn an_array_is_the_stream() {
    const SLIME: Compressed<Indexed, 12> =
        include_pix!("examples/art/slime.pix", format = indexed, compress, align = 64);
    let plain = include_pix!("examples/art/slime.pix", format = indexed);
    assert!(SLIME.pixels().eq(plain.pixels()));
    assert_eq!(SLIME.table(), plain.table());
    assert_eq!(
        SLIME.data(),
        include_pix!("examples/art/slime.pix", format = indexed, compress, array)
    );
    assert_eq!(SLIME.data().as_ptr().addr() % 64, 0);
}

pix!(mod art, {
    palette ink { black k #000 }
    sprite blink_0 2x1 { k . }
    sprite blink_1 2x1 { . k }
    sprite twin 2x1 { k . }
    sprite wide 30x2 { fill k }
}, format = indexed, compress, fps = 4, allow = no_saving);

#[test]
fn a_module_has_one_type_as_wide_as_its_widest_sprite() {
    let all: [Compressed<Indexed, 30>; 4] = art::ALL;
    assert_eq!(all.map(|sprite| sprite.width()), [2, 2, 2, 30]);
    let blink: Animation<Compressed<Indexed, 30>> = art::animation::BLINK;
    assert_eq!(blink.frame_at(300), art::BLINK[1]);
    assert!(art::BLINK_1.pixels().eq([pixel_dsl::Rgba::TRANSPARENT, art::ink::BLACK]));
    assert_eq!(art::by_name("wide"), Some(art::WIDE));
    assert_eq!(art::TWIN.data().as_ptr(), art::BLINK_0.data().as_ptr());
}

#[test]
fn frames_are_compressed_one_by_one() {
    const PACKED: [Compressed<Rgba8888, 32>; 5] =
        picjs!("b = Box  rotate b by 90 take 1", fps = 4, width = 32, compress);
    const PLAIN: [Sprite; 5] = picjs!("b = Box  rotate b by 90 take 1", fps = 4, width = 32);
    assert!(PACKED.iter().zip(PLAIN).all(|(packed, plain)| packed.pixels().eq(plain.pixels())));
}

#[test]
fn streams_of_frames_are_slices_as_their_lengths_differ() {
    const STREAMS: [&[u8]; 5] = picjs!(
        "b = Box  rotate b by 90 take 1",
        fps = 4,
        width = 32,
        format = mono,
        compress,
        array
    );
    let frames: [Compressed<Mono, 32>; 5] =
        picjs!("b = Box  rotate b by 90 take 1", fps = 4, width = 32, format = mono, compress);
    assert_eq!(STREAMS, frames.map(|frame| frame.data()));
}

include_pix!(mod hero, "examples/art/hero.aseprite", format = rgb565, compress = fast);
include_pix!(mod plain_hero, "examples/art/hero.aseprite", format = rgb565);

#[test]
fn fast_is_a_type_of_its_own_in_modules_and_animations() {
    let walk: Animation<Compressed<Rgb565, 16, Fast>> = hero::animation::WALK;
    assert!(walk.frame_at(130).pixels().eq(plain_hero::HERO_3.pixels()));
    let small: Compressed<Rgba8888, 1> =
        pix!({ sprite s 1x1 { . } }, compress = small, allow = no_saving);
    assert_eq!(small, pix!({ sprite s 1x1 { . } }, compress, allow = no_saving));
}
