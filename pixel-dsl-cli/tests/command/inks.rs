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
