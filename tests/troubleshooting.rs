//! Makes each mistake of docs/troubleshooting.md and each that has a message of ours, and then follows
//! the advice. Unlike trybuild, this holds only the words that every version of rustc has.

mod support;

use support::{Project, manifest};

const PRELUDE: &str = r#"#![allow(unused)]
use embedded_graphics::{image::Image, mock_display::MockDisplay, pixelcolor::*, prelude::*, text::Text};
use pixel_dsl::{Flip, FrameBuffer, Sprite, format, include_font, include_pix};
const AT: Point = Point::zero();
"#;

/// The words of an error, and a statement in which `{wrong|right}` is the mistake and its cure.
const OURS: [(&str, &str); 15] = [
    (
        "`use pixel_dsl::{Font, format::Alpha4};`",
        r#"use pixel_dsl::{Font, format::Alpha4}; const F: Font{|<Alpha4>} = include_font!("s.pix", chars = "a", format = alpha4);"#,
    ),
    (
        "`use pixel_dsl::{Compressed, stream::Fast};`",
        r#"use pixel_dsl::{Compressed, stream::Fast}; const S: Compressed<format::Rgba8888, 32{|, Fast}> = include_pix!("s.pix", compress = fast);"#,
    ),
    ("the path of a font's file", r#"include_font!({"DejaVu Sans"|"s.pix"}, chars = "a");"#),
    (
        "write `'0'..='9'`",
        r#"#[deny(warnings)] let _ = include_font!("tiny.bdf", chars = '0'{..|..=}'9');"#,
    ),
    (
        "write `width = 8` and `height = 4`",
        r#"#[deny(warnings)] let _ = include_pix!("heart.png", width = {8x4|8px, height = 4u32});"#,
    ),
    (
        "add `.tinted(color)`",
        r#"Image::new(&include_pix!("s.pix", format = alpha4){|.tinted(Rgb565::RED)}, AT).draw(display);"#,
    ),
    (
        "add `.tinted(color)`",
        r#"Image::new(&include_pix!("s.pix", format = alpha1, compress){|.tinted(Rgb565::RED)}, AT);"#,
    ),
    (
        "write `Sprite<Mono>` as the type",
        r#"const S: Sprite{|<format::Mono>} = include_pix!("s.pix", format = mono);"#,
    ),
    (
        "change the options `format`",
        r#"const S: Sprite<format::Mono> = include_pix!("s.pix"{|, format = mono});"#,
    ),
    (
        "not the colour types",
        r#"let s: Sprite<{|format::}Rgb565> = include_pix!("s.pix", format = rgb565);"#,
    ),
    (
        "gives a `Compressed<Rgba8888, 32>`",
        r#"const S: {Sprite|pixel_dsl::Compressed<format::Rgba8888, 32>} = include_pix!("s.pix", compress);"#,
    ),
    ("add `.data()`", r#"const S: &[u8] = include_pix!("s.pix"){|.data()};"#),
    ("add the option `array`", r#"const S: [u8; 4096] = include_pix!("s.pix"{|, array});"#),
    (
        "`art::animation::HERO` is the `Animation`",
        r#"{include_pix!("s.pix")|include_pix!(mod art, "walk.pix"); art::animation::WALK}.frames();"#,
    ),
    (
        "with no `const` or `let`",
        r#"{const S: Sprite = include_pix!(|include_pix!(mod art, }"art/");"#,
    ),
];

const RUSTCS: [(&str, &str); 13] = [
    (
        "expected `&MonoFont<'_>`, found `&Font`",
        r#"const F: pixel_dsl::Font = include_font!("s.pix", chars = "a"); Text::new("a", AT, {embedded_graphics::mono_font::MonoTextStyle::new(&F, |F.tinted(}Rgb565::RED)).draw(display);"#,
    ),
    (
        "this method takes 1 argument but 2 arguments were supplied",
        r#"let s = include_pix!("s.pix", format = rgb565); {s.draw(display, AT)|Image::new(&s, AT).draw(display)};"#,
    ),
    (
        "as DrawTarget>::Color == Rgb888",
        r#"Image::new(&include_pix!("s.pix"){|.converted()}, AT).draw(display);"#,
    ),
    (
        "as DrawTarget>::Color ==",
        r#"include_pix!("s.pix", format = alpha4).tinted({BinaryColor::On|Rgb565::RED}).draw(display);"#,
    ),
    (
        "the method `draw` exists",
        r#"Text::new("a", AT, include_font!("s.pix", chars = "a"){|.tinted(Rgb565::RED)}).draw(display);"#,
    ),
    (
        "the method `tinted` exists",
        r#"include_pix!("s.pix"{|, format = alpha4}).tinted(Rgb565::RED);"#,
    ),
    (
        "the name `Rgb565` is defined multiple times",
        "use {pixel_dsl::format::Rgb565|pixel_dsl::format}; use embedded_graphics::pixelcolor::Rgb565;",
    ),
    (
        "expected `&Sprite<_>`, found `&Compressed<",
        r#"let s = include_pix!("s.pix", compress); frame.{blit|blit_compressed}(&s, 0, 0, Flip::None);"#,
    ),
    ("expected `&[u8]`, found `[u8; ", r#"const S: &[u8] = {|&}include_pix!("s.pix", array);"#),
    (
        "no method named `frame_at` found for array",
        r#"include_pix!(mod art, "walk.pix"); art::{|animation::}WALK.frame_at(0);"#,
    ),
    (
        "expected expression, found keyword `mod`",
        r#"{const S: Sprite = |}include_pix!(mod art, "art/");"#,
    ),
    (
        "ignores `'as_an_item_this_call_needs_mod_NAME_first`",
        r#"mod m { use super::*; {|const S: Sprite = }include_pix!("s.pix"); }"#,
    ),
    (
        "expected at least one digit in exponent",
        r##"pixel_dsl::pix!({ sprite s 1x1 { {#2ecc71|"#2ecc71"} } });"##,
    ),
];

/// The statement with its mistake, and with its cure.
fn both(statement: &str) -> [String; 2] {
    let (before, after) = statement.split_once('|').unwrap();
    let ((start, wrong), (right, end)) =
        (before.rsplit_once('{').unwrap(), after.split_once('}').unwrap());
    [wrong, right].map(|it| format!("const _: fn(&mut MockDisplay<Rgb565>, FrameBuffer) = |display, mut frame| {{ {start}{it}{end} }};\n"))
}

#[test]
fn each_mistake_is_named_and_its_cure_compiles() {
    let features = r#", features = ["compress", "embedded-graphics", "font"] }"#;
    let project = Project::new(
        &(manifest("troubled", "2024").replace(" }", features) + "embedded-graphics = \"0.8\""),
    );
    project.write("src/s.pix", "sprite s 32x32 { circle 9,9 8 #fff }");
    project.write("src/walk.pix", "sprite walk_0 1x1 { #fff } sprite walk_1 1x1 { #000 }");
    project.write("src/art/a.pix", "sprite a 1x1 { #fff }");
    project.write("src/tiny.bdf", include_bytes!("../examples/art/tiny.bdf"));
    project.write("src/heart.png", include_bytes!("../docs/img/heart.png"));
    let mut cured = String::from(PRELUDE);
    for (words, statement) in OURS.iter().chain(&RUSTCS) {
        let [wrong, right] = both(statement);
        project.write("src/lib.rs", String::from(PRELUDE) + &wrong);
        let errors = project.fails("check");
        assert!(errors.contains(words), "{wrong}{errors}");
        cured += &right;
    }
    project.write("src/lib.rs", cured);
    project.succeeds("check");
}

#[test]
fn the_page_is_headed_by_those_words() {
    let page = include_str!("../docs/troubleshooting.md");
    for (words, _) in RUSTCS {
        assert!(page.lines().any(|it| it.starts_with("## ") && it.contains(words)), "{words}");
    }
}
