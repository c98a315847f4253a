//! Coverage, planes, and the options that choose between a panel's inks.

use crate::art::{bytes, grey, with_picture};

use crate::Folder;

const CLEAR: [u8; 4] = [0; 4];
const RED: [u8; 4] = [255, 0, 0, 255];

/// Black, white, red and one more, with a palette of the first three.
pub fn inks(last: [u8; 4]) -> Folder {
    let folder = with_picture(4, 1, |x, _| [grey(0), grey(255), RED, last][x as usize]);
    folder.write("p.pix", "palette paper { black k #000  white w #fff  red r #f00 }");
    folder
}

#[test]
fn a_palettes_order_chooses_the_bits_of_each_plane() {
    let (folder, flags) = (inks(grey(255)), "p.pix a.png --palette paper --format planes");
    assert_eq!(bytes(&folder, flags), [0x50, 0x20]);
    folder
        .write("p.pix", "palette paper { black k #000  white w #fff  unused u #fff  red r #f00 }");
    assert_eq!(bytes(&folder, flags), [0x70, 0x20]);
}

#[test]
fn all_of_a_file_covers_in_one_way() {
    let glyphs = with_picture(4, 1, |x, _| if x < 3 { grey(0) } else { CLEAR });
    assert_eq!(bytes(&glyphs, "a.png --format alpha8 --tile 2x1 --all"), [255, 255, 255, 0]);
    let opaque = with_picture(2, 1, |x, _| grey([255, 55][x as usize]));
    let flags = "a.png --format alpha8 --width 4 --height 1";
    assert_eq!(bytes(&opaque, flags), [0, 255, 55, 0]);
    assert_eq!(bytes(&opaque, &format!("{flags} --invert")), [0, 0, 200, 0]);
}

#[test]
fn coverage_is_dithered() {
    let veil = with_picture(8, 8, |_, _| [9, 9, 9, 64]);
    let data = bytes(&veil, "a.png --format alpha1 --dither=ordered");
    assert_eq!(data.iter().map(|byte| byte.count_ones()).sum::<u32>(), 16);
}

#[test]
fn with_a_gamma_dithering_keeps_the_mean_light() {
    let light = |value: u8| (f64::from(value) / 255.0).powf(2.2);
    for level in [32, 100, 200] {
        let folder = with_picture(96, 96, |_, _| grey(level));
        folder.write("p.pix", "palette paper { black k #000  white w #fff  red r #f00 }");
        for target in
            ["--format mono", "--format gray2", "--format rgb565", "p.pix --palette paper"]
        {
            for method in ["floyd_steinberg", "ordered"] {
                folder.run(&format!("build a.png {target} --dither={method} --gamma 2.2 -o b.png"));
                let sum: f64 = folder.picture("b.png").pixels().map(|it| light(it[1])).sum();
                let error = sum / 96.0 / 96.0 - light(level);
                // A pattern has 64 steps, and a few errors fall off the edges.
                assert!(error.abs() < 0.01, "{level} {target} {method}: {error}");
            }
        }
    }
}

#[test]
fn a_crop_does_not_change_what_covers() {
    let glyph = with_picture(4, 1, |x, _| if x < 2 { CLEAR } else { grey(0) });
    assert_eq!(bytes(&glyph, "a.png --format alpha4 --crop 2,0,2,1"), [0xff]);
    assert_eq!(bytes(&glyph, "a.png --format alpha4 --crop 0,0,2,1"), [0]);
    let opaque = with_picture(4, 1, |x, _| grey(if x < 2 { 255 } else { 0 }));
    assert_eq!(bytes(&opaque, "a.png --format alpha4 --crop 2,0,2,1"), [0]);
    let keyed = "a.png --format alpha4 --key fff --crop 2,0,2,1 --allow unused_key";
    assert_eq!(bytes(&opaque, keyed), [0xff]);
}

#[test]
fn one_opaque_colour_alone_covers_fully() {
    assert_eq!(bytes(&with_picture(2, 1, |_, _| RED), "a.png --format alpha4"), [0xff]);
    assert_eq!(
        bytes(&Folder::with("a.pix", "sprite s 2x1 { fill #000 }"), "a.pix --format alpha4"),
        [0xff]
    );
    let on_black = "a.png --format alpha8 --background 000";
    assert_eq!(bytes(&with_picture(1, 1, |_, _| grey(9)), on_black), [9]);
}

#[test]
fn the_frames_of_an_animation_cover_in_one_way() {
    // Dark ink on nothing, and light ink on black.
    for (ink, ground, words) in
        [(grey(0), CLEAR, ["#000", "."]), (grey(255), grey(0), ["#fff", "#000"])]
    {
        let (folder, mut source) = (Folder::with("bar/.keep", ""), String::new());
        for (number, full) in [0, 4, 8].into_iter().enumerate() {
            let bar = image::RgbaImage::from_fn(8, 1, |x, _| {
                (if x < full { ink } else { ground }).into()
            });
            bar.save(folder.path(&format!("bar/bar_{number}.png"))).unwrap();
            let cells = Vec::from_iter((0..8).map(|x| words[usize::from(x >= full)]));
            source += &format!("sprite bar_{number} 8x1 {{ {} }}\n", cells.join(" "));
        }
        folder.write("bar.pix", source);
        for source in ["bar", "bar.pix"] {
            assert_eq!(bytes(&folder, &format!("{source} --format alpha1 --all")), [0, 0xf0, 0xff]);
            let one = |name| bytes(&folder, &format!("{source} --format alpha1 --sprite {name}"));
            assert_eq!([one("bar_0"), one("bar_2")], [[0], [0xff]]);
        }
    }
}

#[test]
fn an_svg_covers_in_one_way_at_every_size() {
    let svg = |body| Folder::with("a.svg", format!(r#"<svg viewBox="0 0 3 3">{body}</svg>"#));
    let square = svg(r#"<rect width="3" height="3" rx="0.06"/>"#);
    let flag =
        svg(r##"<path d="M0 0h1.49v3H0z" fill="#fff"/><path d="M1.49 0H3v3H1.49z" fill="#444"/>"##);
    for side in [4, 8, 12, 24, 25] {
        let flags = format!("a.svg --format alpha8 --height {side}");
        assert!(bytes(&square, &flags).iter().all(|&it| it > 200), "{side}");
        let stripes = bytes(&flag, &flags);
        assert_eq!((stripes[0], stripes[side - 1]), (255, 0x44));
        assert!(stripes.iter().all(|&it| it >= 0x44), "{side}");
    }
    assert_eq!(bytes(&square, "a.svg --format alpha4 --height 12"), [255; 72]);
}

#[test]
fn a_face_that_becomes_a_disc_is_not_silent() {
    let disc = |x: u32, y: u32| x.abs_diff(8).pow(2) + y.abs_diff(8).pow(2) < 50;
    let face = with_picture(16, 16, |x, y| match (x, y) {
        (5 | 11, 6) | (6..=10, 11) => grey(0),
        _ if disc(x, y) => [255, 200, 0, 255],
        _ => CLEAR,
    });
    face.fails("build a.png --format alpha4 -o a.bin", 0, "warning[format.silhouette]");
    face.succeeds("build a.png --format alpha4 --background 000 -o a.bin");
    let shaded = with_picture(16, 16, |x, y| if disc(x, y) { grey(y as u8 * 16) } else { CLEAR });
    shaded.succeeds("build a.png --format alpha4 -o a.bin");
}
