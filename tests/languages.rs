//! The macros of the optional languages.

#![deny(clippy::pedantic, clippy::nursery)]

use pixel_dsl::format::{Indexed, Mono};
use pixel_dsl::{Rgba, Sprite, include_dust, picjs, pikchr};

const RED: Rgba = Rgba::new(255, 0, 0, 255);

#[test]
fn a_diagram_is_fitted_and_centred() {
    // The box is 0.75 by 0.5 inches, and has a margin of its line's thickness.
    const NATURAL: Sprite = pikchr!("box fill red");
    const FITTED: Sprite<Indexed> =
        pikchr!("box fill red", width = 40, height = 8, format = indexed, scale = 2);
    assert_eq!((NATURAL.width(), NATURAL.height(), NATURAL.pixel(50, 30)), (113, 77, Some(RED)));
    assert_eq!((FITTED.width(), FITTED.height()), (80, 16));
    assert_eq!([FITTED.pixel(20, 8), FITTED.pixel(40, 8)], [Some(Rgba::TRANSPARENT), Some(RED)]);
}

#[test]
fn frames_share_a_canvas_a_table_and_what_is_identical() {
    const FRAMES: [Sprite<Indexed>; 5] = picjs!(
        "b = Box fill ~red  move b right 2 take 1 then move b left 2 take 1",
        fps = 2,
        width = 34,
        format = indexed
    );
    let left_edge = |frame: Sprite<Indexed>| (0..34).find(|&x| frame.pixel(x, 5) == Some(RED));
    assert_eq!(FRAMES.map(left_edge), [2, 12, 22, 12, 2].map(Some));
    assert_eq!(FRAMES[1].data().as_ptr(), FRAMES[3].data().as_ptr());
    assert_eq!(FRAMES[0].table().as_ptr(), FRAMES[2].table().as_ptr());
}

#[test]
fn one_bit_pages_are_white_for_pikchr_and_black_for_picjs() {
    const PAGES: [Sprite<Mono>; 2] =
        [pikchr!("circle", width = 16, format = mono), picjs!("Circle", width = 16, format = mono)];
    assert_eq!(PAGES.map(|page| (page.data()[0] >> 7, page.mask())), [(1, None), (0, None)]);
}

include_dust!(mod echoed, "art/echo.dust", input = "sprite a_0 1x1 { #f00 } sprite a_1 2x1 { . . }", atlas);

#[test]
fn what_a_program_prints_takes_every_form() {
    assert_eq!(echoed::A.map(|frame| frame.width()), [1, 2]);
    assert_eq!(include_dust!("art/echo.dust", input = "\"}; \\", text), "\"}; \\");

    let ripples = include_dust!("examples/art/ripples.dust");
    for (x, y, color) in ripples.enumerate_pixels() {
        let ring = (x.abs_diff(16).pow(2) + y.abs_diff(16).pow(2)) / 10 % 10;
        assert_eq!(color.to_array().map(u32::from), [x / 4 * 17, ring * 17, 255, 255]);
    }
}
