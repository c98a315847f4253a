//! Coverage, planes, and the options that choose between a panel's inks.

use crate::art::{bytes, grey, with_picture};

const CLEAR: [u8; 4] = [0; 4];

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
