//! Every macro and call form, and the basic options, with the types that they give.

use crate::outputs::digest;
use pixel_dsl::format::*;
use pixel_dsl::{Region, Rgba, Sprite};
use pixel_dsl::{include_dust, include_picjs, include_pikchr, include_pix, picjs, pikchr, pix};

const RED: [u8; 4] = [255, 0, 0, 255];

mod renamed {
    pub use pixel_dsl as art;
}

/// Asserts that these are the bytes that the released command builds with these arguments.
#[track_caller]
pub fn assert_built(bytes: &[u8], arguments: &str) {
    let (files, flags) = arguments.split_at(arguments.find(" -").unwrap_or(arguments.len()));
    let extension = if bytes.starts_with(b"<svg") { "svg" } else { "bin" };
    let line = format!("build {files} -o out.{extension}{flags}");
    let row = format!("{line}\t0\t{}", digest(bytes));
    let tables = [
        include_str!("sprites.tsv"),
        include_str!("diagrams.tsv"),
        include_str!("images.tsv"),
        include_str!("fonts.tsv"),
    ];
    assert!(tables.iter().any(|table| table.lines().any(|it| it == row)), "no such row: {row}");
}

pub fn joined<F>(frames: &[Sprite<F>]) -> Vec<u8> {
    frames.iter().flat_map(Sprite::data).copied().collect()
}

#[test]
fn call_forms() {
    macro_rules! forwarded {
        ($source:expr, $scale:literal, $format:ident, $path:path) => {
            pix!($source, scale = $scale, format = $format, crate = $path)
        };
    }
    const BARE: Sprite = pix! { palette p { red r #f00 } sprite a 1x1 { r } };
    static BRACED: Sprite = pix!({ sprite a 1x1 { "#f00" } });
    let forms: [Sprite<Rgba8888>; 9] = [
        BARE,
        BRACED,
        pix![sprite a 1x1 { fill #f00 }],
        pix!("sprite a 1x1 { #f00 }"),
        pix!(r"sprite a 1x1 { #f00 }", scale = 1,),
        pix!({ sprite a 1x1 { . } sprite b 1x1 { #f00 } }, sprite = "b", crate = ::pixel_dsl),
        pix!({ palette p { a fn #000 } palette q { a fn #f00 } sprite a 1x1 { fn } }, palette = "q"),
        pix! {
            /// A comment.
            sprite a 1x1 { pixel 0,0 #f00 flip h }
        },
        forwarded!("sprite a 1x1 { #f00 }", 1, rgba8888, renamed::art),
    ];
    assert_eq!(forms.map(|sprite| sprite.data()), [RED; 9]);
}

#[test]
fn paths() {
    let forms: [Sprite; 5] = [
        include_pix!("fixtures/utf16le.pix"),
        include_pix!("tests/release/fixtures/utf16be.pix"),
        include_pix!("$CARGO_MANIFEST_DIR/tests/release/fixtures/bom_cr.pix"),
        include_pix!("${CARGO_MANIFEST_DIR}/tests/release/fixtures/latin1.pix"),
        include_pix! { "fixtures/utf16le.pix", },
    ];
    for sprite in forms {
        assert_eq!(sprite.data(), [RED, [0; 4], [0, 255, 0, 0x88], RED].concat());
    }
}

#[test]
fn formats() {
    macro_rules! each {
        ($($name:ident $kind:ident)*) => {$({
            const HOLED: Sprite<$kind> = include_pix!("fixtures/four.pix", sprite = "holed", format = $name);
            assert_built(HOLED.data(), concat!("four.pix --sprite holed --format ", stringify!($name)));
        })*};
    }
    each! {
        rgba8888 Rgba8888  rgb888 Rgb888  rgb565 Rgb565  rgb565_le Rgb565Le  gray8 Gray8
        gray4 Gray4  gray2 Gray2  mono Mono  xbm Xbm  ssd1306 Ssd1306  indexed Indexed  gba4 Gba4
        gameboy GameBoy  wasm4 Wasm4
    }
}

#[test]
fn options() {
    const ARRAY: [u8; 5 * 3 * 4 * 4] = include_pix!("fixtures/alpha.pix", scale = 2, array);
    assert_built(&ARRAY, "alpha.pix --scale 2");
    let deep: Sprite<Indexed> =
        include_pix!("fixtures/plain.pix", format = indexed, compact, bits = 4);
    assert_built(deep.data(), "plain.pix --format indexed --compact --bits 4");
    let flat: Sprite<Xbm> =
        include_pix!("fixtures/alpha.pix", format = xbm, invert, background = "#fff", scale = 3);
    assert_built(flat.data(), "alpha.pix --format xbm --invert --background fff --scale 3");
    let dusk: Sprite<GameBoy> =
        include_pix!("fixtures/several.pix", palette = "dusk", format = gameboy, compact);
    assert_built(dusk.data(), "several.pix --palette dusk --format gameboy --compact");
    let aligned: Sprite = pix!({ sprite a 1x1 { . } }, align = 256);
    assert_eq!(aligned.data().as_ptr().addr() % 256, 0);
}

include_pix!(mod walker, "fixtures/frames.pix");
include_pix!(pub mod one, "fixtures/one.pix", atlas, format = indexed, compact);
include_pix!(pub(crate) mod several, "fixtures/several.pix", atlas, padding = 3, format = gba4);
include_pix!(mod plain, "fixtures/plain.pix", atlas, format = wasm4, crate = pixel_dsl);
pix!(
    /// A documented module.
    #[allow(dead_code)]
    pub mod pair, { palette p { deepRed r #f00 } sprite dot_0 2x1 { r r } sprite dot_1 2x1 { r . } },
    atlas, scale = 2
);
pix!(mod quoted, "sprite a 1x1 { #f00 }");
include_dust!(mod ramp, "fixtures/ramp.dust", input = "sprite d_1 1x1 { #f00 }");

#[test]
fn modules() {
    const WALK: [Sprite; 3] = walker::WALK;
    const ALL: [Sprite; 6] = walker::ALL;
    const NAMES: [&str; 6] = walker::NAMES;
    const FOUND: Option<Sprite> = walker::by_name("heroIdle");
    const BODY: Rgba = walker::cold::BODY;
    assert_eq!(WALK, [walker::WALK_1, walker::WALK_2, walker::WALK_10]);
    assert_eq!(NAMES, ["walk_10", "walk_2", "heroIdle", "walk_1", "blink_0", "blink_1"]);
    assert_eq!((FOUND, walker::by_name("walk")), (Some(walker::HERO_IDLE), None));
    assert_eq!((BODY, pair::p::DEEP_RED), (Rgba::new(0, 0x66, 0xee, 255), RED.into()));
    assert_built(ALL[0].data(), "frames.pix");
    assert_eq!((quoted::A.data(), ramp::D[1].data()), (&RED[..], &RED[..]));
}

#[test]
fn atlases() {
    const TEXTURE: Sprite<Indexed> = one::ATLAS;
    assert_built(TEXTURE.data(), "one.pix --atlas --format indexed --compact");
    assert_built(several::ATLAS.data(), "several.pix --atlas --padding 3 --format gba4");
    assert_built(plain::ATLAS.data(), "plain.pix --atlas --format wasm4");

    const GROUP: [Region; 2] = pair::atlas::DOT;
    const FOUND: Option<Region> = pair::atlas::by_name("dot_1");
    assert_eq!((GROUP, FOUND), (pair::atlas::ALL, Some(pair::atlas::DOT_1)));
    let Region { x, y, width, height, uv, .. } = GROUP[1];
    let (numbers, uv): ([u32; 4], [f32; 4]) = ([x, y, width, height], uv);
    assert_eq!((numbers, uv), ([0, 2, 4, 2], [0.0, 0.5, 1.0, 1.0]));
}

#[test]
fn pixiedust() {
    const TEXT: &str = include_dust!("fixtures/ramp.dust", input = "!", text);
    const RAMP: Sprite<Rgb565> = include_dust!("fixtures/ramp.dust", format = rgb565);
    const BYTES: [u8; 16] = include_dust!(
        "fixtures/ramp.dust",
        input = "sprite b 1x1 { #f00 }",
        sprite = "b",
        scale = 2,
        array
    );
    assert_eq!(TEXT, "sprite d_0 4x2{#089#089#188#386#584#881#287#683}!");
    assert_built(RAMP.data(), "ramp.dust --format rgb565");
    assert_eq!(BYTES, *[RED; 4].as_flattened());
}

#[test]
fn pikchr_diagrams() {
    const OLED: [u8; 1024] = include_pikchr!(
        "fixtures/flow.pikchr",
        width = 128,
        height = 64,
        format = ssd1306,
        invert,
        array
    );
    const TABLED: Sprite<Indexed> = include_pikchr!(
        "fixtures/flow.pikchr",
        width = 48,
        format = indexed,
        bits = 8,
        compact,
        align = 8
    );
    const CLASSIC: Sprite = include_pikchr!("fixtures/loop.pic", width = 48);
    const PAGE: &str =
        include_pikchr!("fixtures/flow.pikchr", width = 80, height = 80, background = "#036", svg);
    assert_built(&OLED, "flow.pikchr --width 128 --height 64 --format ssd1306 --invert");
    assert_built(TABLED.data(), "flow.pikchr --width 48 --format indexed --bits 8 --compact");
    assert_built(CLASSIC.data(), "loop.pic --width 48");
    assert_built(PAGE.as_bytes(), "flow.pikchr --width 80 --height 80 --background #036");

    const BOX: Sprite = pikchr!(
        "box fill red",
        dialect = pikchr,
        width = 9,
        height = 9,
        scale = 2,
        crate = pixel_dsl
    );
    const DISCS: &str = pikchr!("for i from 1 to 3 do { circle }", dialect = picjs, svg);
    assert_eq!((BOX.width(), BOX.pixel(9, 9)), (18, Some(RED.into())));
    assert_eq!(DISCS.matches("<circle").count(), 3);
}

#[test]
fn picjs_animations() {
    const START: Sprite = include_picjs!("fixtures/slide.picjs", width = 24);
    const HALFWAY: Sprite = include_picjs!("fixtures/slide.picjs", height = 24, time = 0.5);
    const FRAMES: [Sprite<Indexed>; 3] =
        include_picjs!("fixtures/slide.picjs", width = 16, fps = 2, format = indexed);
    const ARRAYS: [[u8; 32]; 5] = include_picjs!(
        "fixtures/slide.picjs",
        width = 16,
        height = 16,
        fps = 4,
        format = ssd1306,
        array
    );
    const PAGE: &str =
        include_picjs!("fixtures/slide.picjs", time = 0.75, width = 64, background = "#000", svg);
    assert_built(START.data(), "slide.picjs --width 24");
    assert_built(HALFWAY.data(), "slide.picjs --height 24 --time 0.5");
    assert_built(&joined(&FRAMES), "slide.picjs --width 16 --fps 2 --format indexed");
    assert_built(
        ARRAYS.as_flattened(),
        "slide.picjs --width 16 --height 16 --fps 4 --format ssd1306",
    );
    assert_built(PAGE.as_bytes(), "slide.picjs --time 0.75 --width 64 --background #000");

    const STILL: Sprite =
        picjs!("Box fill ~red", time = 1, width = 9, height = 9, scale = 2, crate = pixel_dsl);
    const TURN: &[Sprite<Mono>] = &picjs!(
        "b = Box  rotate b by 90 take 1",
        fps = 3,
        width = 8,
        format = mono,
        invert,
        align = 8
    );
    assert_eq!((STILL.pixel(9, 9), TURN.len()), (Some(RED.into()), 4));
}
