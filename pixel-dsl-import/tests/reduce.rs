//! Properties of colour reduction, and a digest that pins its bytes.

use pixel_dsl_core::{Image, Rgba};
use pixel_dsl_import::reduce::{Dither, Levels, Method, choose_colors, to_levels, to_palette};

const DITHERS: [Dither; 2] = [
    Dither { method: Method::FloydSteinberg, gamma: None },
    Dither { method: Method::Ordered, gamma: None },
];
const LEVELS: [Levels; 4] =
    [Levels::Gray { bits: 1 }, Levels::Gray { bits: 2 }, Levels::Gray { bits: 4 }, Levels::Rgb565];
const INKS: [Rgba; 3] =
    [Rgba::new(0, 0, 0, 255), Rgba::new(255, 255, 255, 255), Rgba::new(255, 0, 0, 255)];

fn picture(mut paint: impl FnMut(u8, u8) -> [u8; 4]) -> Image {
    let data = (0..4096).flat_map(|at| paint((at % 64) as u8, (at / 64) as u8));
    Image::from_rgba(64, 64, data.collect()).unwrap()
}

fn ramps() -> Image {
    picture(|x, y| [x * 4, y * 4, x.wrapping_mul(y), 255 - (x ^ y) * 3])
}

fn places(image: &Image, colors: &[Rgba], dither: Option<Dither>) -> Vec<usize> {
    to_palette(&[image], colors, 9999, dither)[0].cells().iter().map(|&it| it as usize).collect()
}

#[test]
fn flat_greys_keep_their_mean() {
    for (grey, dither) in (0..=255).step_by(15).flat_map(|it| DITHERS.map(|how| (it, how))) {
        let flat = picture(|_, _| [grey, grey, grey, 255]);
        let is_near = |sum: usize| sum.abs_diff(grey as usize * 4096) <= 4 * 4096;
        for levels in LEVELS {
            let mut image = flat.clone();
            to_levels(&mut image, levels, dither);
            assert!(is_near(image.pixels().iter().map(|it| it[0] as usize).sum()), "{grey}");
        }
        let found = places(&flat, &INKS, Some(dither));
        assert!(is_near(found.iter().map(|&it| INKS[it].g as usize).sum()), "{grey}");
    }
}

#[test]
fn levels_are_exact_and_leave_the_invisible_alone() {
    for (levels, dither) in LEVELS.into_iter().flat_map(|it| DITHERS.map(|how| (it, how))) {
        let mut image = ramps();
        to_levels(&mut image, levels, dither);
        for (new, old) in image.pixels().iter().zip(ramps().pixels()) {
            assert!(new[3] == old[3] && (old[3] >= 128 || new == old));
            if let (Levels::Gray { bits }, 128..) = (levels, old[3]) {
                assert_eq!(Rgba::from_array(*new).luma() % (255 / ((1 << bits) - 1)), 0);
            }
        }
        let mut again = image.clone();
        to_levels(&mut again, levels, dither);
        assert_eq!(again, image);
    }
}

#[test]
fn the_search_agrees_with_trying_every_entry() {
    let mut random = fastrand::Rng::with_seed(1);
    for count in [3, 40, 600] {
        let mut color = || [(); 4].map(|()| random.u8(..16) * 17);
        let colors: Vec<_> = (0..count).map(|_| Rgba::from_array(color())).collect();
        let image = picture(|_, _| color());
        for (pixel, place) in image.pixels().iter().zip(places(&image, &colors, None)) {
            let best = (0..count).filter(|&it| colors[it].a != 0).min_by_key(|&it| {
                let entry = colors[it].to_array();
                let square = |at: usize| (entry[at] as i32 - pixel[at] as i32).pow(2);
                (square(0) + square(1) + square(2), entry != *pixel)
            });
            assert_eq!(place, if pixel[3] < 128 { 9999 } else { best.unwrap() });
        }
    }
}

#[test]
fn a_colour_out_of_range_does_not_smear() {
    for dither in DITHERS {
        let beside = |color| {
            let image = picture(|_, y| if y < 32 { [0, 255, 255, 255] } else { color });
            places(&image, &INKS, Some(dither)).split_off(32 * 64)
        };
        assert!(beside([255, 0, 0, 255]).iter().all(|&it| it == 2));
        let reds = beside([255, 128, 128, 255])[..128].iter().filter(|&&it| it == 2).count();
        assert!((48..=80).contains(&reds), "{reds} of 128");
    }
}

#[test]
fn few_colours_are_kept_exactly() {
    let image = picture(|x, y| [x % 5, 0, y, if y == 0 { 128 } else { 127 }]);
    let expected: Vec<_> = (0..5).map(|it| Rgba::new(it, 0, 0, 255)).collect();
    assert_eq!(choose_colors(&[&image, &image], 5), expected);
    assert_eq!(choose_colors(&[&image], 1), [expected[2]]);
    assert_eq!(choose_colors(&[&Image::transparent(2, 2)], 4), []);
}

#[test]
fn one_pixel_of_accent_survives() {
    let accent = Rgba::new(90, 90, 150, 255);
    let image = picture(|x, y| if x + y == 0 { accent.to_array() } else { [x * 4, y * 4, 0, 255] });
    assert!(choose_colors(&[&image], 8).contains(&accent));
}

/// Not a proof of quality: it only tells that users' bytes have changed.
#[test]
fn the_bytes_never_change() {
    let mut values = Vec::new();
    for dither in DITHERS {
        for levels in LEVELS {
            let mut image = ramps();
            to_levels(&mut image, levels, dither);
            values.extend(image.data().iter().map(|&it| it as usize));
        }
        for count in [3, 16, 40, 256] {
            let colors = choose_colors(&[&ramps()], count);
            values.extend(colors.iter().flat_map(|it| it.to_array().map(usize::from)));
            values.extend(places(&ramps(), &colors, Some(dither)));
        }
    }
    let fold = |sum: u64, &it: &usize| (sum ^ it as u64).wrapping_mul(0x100_0000_01b3);
    assert_eq!(values.iter().fold(1, fold), 2_902_948_367_884_758_946);
}
