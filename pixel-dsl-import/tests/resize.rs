//! Resizing, against the definition in floating point.

use pixel_dsl_core::Image;
use pixel_dsl_import::resize::{Placement, Span, smooth};

fn light(value: u8) -> f64 {
    let value = f64::from(value) / 255.0;
    if value <= 0.04045 { value / 12.92 } else { ((value + 0.055) / 1.055).powf(2.4) }
}

fn stored(light: f64) -> f64 {
    255.0 * if light <= 0.003_130_8 { light * 12.92 } else { 1.055 * light.powf(1.0 / 2.4) - 0.055 }
}

/// How much of the pixel `to` comes from the pixel `from`: by a box, or by a tent when enlarging.
fn share(from: u32, to: u32, span: Span) -> f64 {
    let (from, to) = (f64::from(from), f64::from(to));
    let step = f64::from(span.original) / f64::from(span.result);
    if step >= 1.0 {
        return (((to + 1.0) * step).min(from + 1.0) - (to * step).max(from)).max(0.0) / step;
    }
    let centre = ((to + 0.5) * step - 0.5).clamp(0.0, f64::from(span.original - 1));
    (1.0 - (centre - from).abs()).max(0.0)
}

#[test]
fn every_pixel_is_the_weighted_mean_of_the_light_under_it() {
    let mut random = fastrand::Rng::with_seed(23);
    for _ in 0..150 {
        let [across, down] = [(); 2].map(|()| {
            let result = random.u32(1..14);
            Span { original: random.u32(1..20), resized: result.into(), result }
        });
        let data = (0..across.original * down.original * 4).map(|_| random.u8(..)).collect();
        let image = Image::from_rgba(across.original, down.original, data).unwrap();
        let resized = smooth(&image, &Placement { across, down });
        for (at, found) in (0..).zip(resized.pixels()) {
            let mut sum = [0.0; 4];
            for (from, &[r, g, b, a]) in (0..).zip(image.pixels()) {
                let weight = f64::from(a)
                    * share(from % across.original, at % across.result, across)
                    * share(from / across.original, at / across.result, down);
                let parts = [light(r), light(g), light(b), 1.0];
                sum = std::array::from_fn(|channel| sum[channel] + parts[channel] * weight);
            }
            let [r, g, b] = [0, 1, 2].map(|channel| stored(sum[channel] / sum[3]));
            let is_near = |(&found, exact): (&u8, f64)| (f64::from(found) - exact).abs() < 1.0;
            assert!(
                sum[3] < 8.0 || found.iter().zip([r, g, b, sum[3]]).all(is_near),
                "{across:?} {down:?}"
            );
        }
    }
}
