//! The call forms and options. Clippy holds their expansion to its strictest lints.

#![forbid(unsafe_code)]
#![deny(clippy::pedantic, clippy::nursery)]

use pixel_dsl::{Rgba, Sprite, include_pix, pix};

const K: [u8; 4] = [0, 0, 0, 255];
const W: [u8; 4] = [255; 4];
const CLEAR: [u8; 4] = [0; 4];

#[test]
fn every_source_form_works_in_const_static_and_let() {
    const BARE: Sprite = pix! { sprite s 2x1 { #000 #fff } };
    static BRACED: Sprite = pix!({ sprite s 2x1 { #000 #fff } },);
    let string = pix!("sprite s 2x1 { #000 #fff }");
    let beside = include_pix!("art/pair.pix");
    let from_root = include_pix!("tests/art/pair.pix");
    for sprite in [BARE, BRACED, string, beside, from_root] {
        assert_eq!((sprite.width(), sprite.height()), (2, 1));
        assert_eq!(sprite.data(), [K, W].as_flattened());
        assert_eq!(sprite.data().as_ptr().addr() % 4, 0);
    }
}

#[test]
fn options_pick_scale_and_unwrap() {
    const BYTES: [u8; 32] = include_pix!("art/pair.pix", sprite = "second", scale = 2, array);
    assert_eq!(BYTES, [W, W, W, W, CLEAR, CLEAR, CLEAR, CLEAR].as_flattened());
}

#[test]
fn pixels_can_be_read_while_compiling() {
    const PAIR: Sprite = include_pix!("art/pair.pix");
    const READ: [Option<Rgba>; 3] = [PAIR.pixel(1, 0), PAIR.pixel(2, 0), PAIR.pixel(0, u32::MAX)];
    assert_eq!(READ, [Some(W.into()), None, None]);
}

#[test]
fn colours_that_rust_reads_as_numbers_keep_their_spelling() {
    let sprite = pix! { sprite s 7x1 { #1e1e2e #7E2553 #1f32 #0b0 #000 "#2ecc71" r"#0bf" } };
    let expected =
        [0x1e1e_2eff, 0x7e25_53ff, 0x11ff_3322, 0x00bb_00ff, 0xff, 0x2ecc_71ff, 0x00bb_ffff];
    assert_eq!(sprite.data(), expected.map(u32::to_be_bytes).as_flattened());
}

#[test]
fn tokens_that_rust_joins_come_apart_again() {
    let sprite = pix! {
        //! An inner doc comment.
        palette p { a fn #000  b self #fff  c _ #000  red r#fff }
        /// An outer one.
        sprite s 8x1 { fn self _ ... r#fff }
    };
    assert_eq!(sprite.data(), [K, W, K, CLEAR, CLEAR, CLEAR, W, W].as_flattened());
    let erased = pix! { sprite s 2x1 { fill #fff pixel 1,0. } };
    assert_eq!(erased.data(), [W, CLEAR].as_flattened());
}

mod facade {
    pub use pixel_dsl as inner;
}

macro_rules! swatch {
    ($(#[$note:meta])* $name:ident, $size:tt, $x:literal, $hex:tt, $scale:expr, $facade:path) => {
        pix!({ $(#[$note])* sprite $name $size { pixel $x,0 #$hex } }, scale = $scale, crate = $facade)
    };
}

macro_rules! load {
    ($path:expr, $name:literal) => {
        include_pix!($path, sprite = $name, crate = $crate::facade::inner)
    };
}

#[test]
fn macro_rules_wrappers_pass_their_fragments() {
    let swatch = swatch!(
        /// A comment.
        dot, 2x1, 1, fff, 1, ::pixel_dsl
    );
    assert_eq!(swatch.data(), [CLEAR, W].as_flattened());
    assert_eq!(load!("art/pair.pix", "second").data(), [W, CLEAR].as_flattened());
}

#[test]
fn flips_come_before_clockwise_rotations() {
    macro_rules! levels {
        ($($option:tt)*) => {{
            let sprite = pix!("sprite s 3x2 { #111 #222 #333 / #444 #555 #666 }", format = gray8, $($option)*);
            let rows = sprite.data().chunks(sprite.stride());
            rows.map(|row| row.iter().map(|luma| (luma / 17).to_string()).collect()).collect::<Vec<String>>()
        }};
    }
    assert_eq!(levels!(flip = h), ["321", "654"]);
    assert_eq!(levels!(flip = v), ["456", "123"]);
    assert_eq!(levels!(flip = both), ["654", "321"]);
    assert_eq!(levels!(rotate = 90), ["41", "52", "63"]);
    assert_eq!(levels!(rotate = 180), ["654", "321"]);
    assert_eq!(levels!(rotate = 270), ["36", "25", "14"]);
    assert_eq!(levels!(rotate = 90, flip = h), ["63", "52", "41"]);
    assert_eq!(levels!(rotate = 270, flip = v, scale = 2)[..3], ["6633", "6633", "5522"]);
}

#[test]
fn paths_are_built_with_the_macros_of_std() {
    macro_rules! art {
        ($folder:expr, $name:ident) => {
            include_pix!([::core::concat!($folder, '/', stringify!($name), concat![".", "pix",])])
        };
    }
    let relative = art!("art", pair);
    let absolute = art!(concat!(std::env!("CARGO_MANIFEST_DIR"), "/tests/art"), pair);
    let named = include_pix!(concat!(
        env!(concat!("CARGO_", "MANIFEST_DIR"), "unset"),
        "/tests/art/pair.pix"
    ));
    let dollar = include_pix!(concat!("$CARGO_MANIFEST_DIR", "/tests/art/pair.pix"), scale = 1);
    for sprite in [relative, absolute, named, dollar] {
        assert_eq!(sprite.data(), [K, W].as_flattened());
    }
}

#[test]
fn one_fragment_is_the_type_and_the_format() {
    use pixel_dsl::format::{self, GameBoy, Rgb565};
    macro_rules! red {
        ($name:ident, $kind:tt, $dollar:tt) => {
            macro_rules! $name {
                ($dollar f:$kind) => {{
                    let red: Sprite<$dollar f> = pix!({ sprite s 8x8 { fill #f00 } }, format = $dollar f);
                    red.data()
                }};
            }
        };
    }
    red!(by_ident, ident, $);
    red!(by_type, ty, $);
    red!(by_path, path, $);
    assert_eq!(by_ident!(Rgb565)[..2], [0xf8, 0]);
    assert_eq!(by_type!(format::Rgb565Le)[..2], [0, 0xf8]);
    assert_eq!(by_path!(::pixel_dsl::format::Rgb888)[..3], [255, 0, 0]);
    assert_eq!(by_type!(GameBoy).len(), 16);
}

#[test]
fn a_borrowed_call_can_outlive_its_statement() {
    const IN_CONST: Option<&Sprite> = Some(&include_pix!("art/pair.pix"));
    let in_function: &'static _ = &include_pix!("art/pair.pix", compress, allow = no_saving);
    assert_eq!(IN_CONST.map(Sprite::width), Some(in_function.width()));
}
