//! Translucent art in the formats that have only a mask.

use crate::Folder;
use crate::art::with_picture;

/// A white disc with an antialiased edge, over a shadow that fades out in so many pixels.
fn disc(side: u32, blur: f64) -> Folder {
    let (middle, radius) = (f64::from(side) / 2.0, f64::from(side) / 4.0);
    with_picture(side, side, move |x, y| {
        let beyond = (f64::from(x) - middle).hypot(f64::from(y) - middle) - radius;
        let (body, shadow) =
            ((0.5 - beyond).clamp(0.0, 1.0), (0.7 * (1.0 - beyond / blur)).clamp(0.0, 0.7));
        let level = (255.0 * body) as u8;
        [level, level, level, (255.0 * body.max(shadow)) as u8]
    })
}

#[test]
fn a_shadow_is_warned_of_at_any_size_and_an_antialiased_edge_is_not() {
    for side in [32, 100, 400] {
        let folder = disc(side, f64::from(side) / 6.0);
        for format in ["rgb565", "bgr888", "gray8", "rgb565 --colors 4"] {
            folder.fails(&format!("build a.png --format {format} -o a.h"), 0, "format.lost_shadow");
        }
        for flags in ["rgb565a8", "rgb565a8 --dither", "rgb565 --allow lost_shadow", "rgba8888"] {
            folder.succeeds(&format!("build a.png --format {flags} -o a.h"));
        }
        disc(side, 0.1).succeeds("build a.png --format rgb565 -o a.h");
    }
}

#[test]
fn thin_lines_between_pixels_are_quiet_and_a_small_flat_shadow_is_not() {
    let lines = with_picture(24, 24, |_, y| [255, 255, 255, if y % 6 < 2 { 128 } else { 0 }]);
    lines.succeeds("build a.png --format rgb565 -o a.h");
    let source = "sprite s 16x16 { rect 3,12 12,14 #00000060 rect 5,2 10,11 #f80 }";
    Folder::with("a.pix", source).fails("build a.pix --format rgb565 -o a.h", 0, "lost_shadow");
}

#[test]
fn the_frames_of_a_call_share_one_warning() {
    let folder = with_picture(32, 8, |x, _| [255, 0, 8 * x as u8, 160]);
    let said = folder.run("build a.png --tile 8x8 --all --format rgb565 -o a.h").err;
    assert_eq!(said.matches("lost_shadow]").count(), 1, "{said}");
}
