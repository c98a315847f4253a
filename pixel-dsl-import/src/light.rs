//! Between stored values and amounts of light.
//!
//! Only the operations that IEEE 754 defines exactly are used, so every machine gets the same tables.

use std::sync::LazyLock;

/// The light of white.
pub(crate) const WHITE: u32 = 0xffff;

/// A curve from the 256 stored values to light.
pub(crate) struct Curve {
    /// The light of each value.
    pub(crate) light: [u32; 256],
    /// The value nearest to each amount of light.
    pub(crate) value: Box<[u8]>,
}

pub(crate) static SRGB: LazyLock<Curve> = LazyLock::new(|| {
    Curve::new(|it| if it <= 0.04045 { it / 12.92 } else { power((it + 0.055) / 1.055, 2.4) })
});

impl Curve {
    /// `shape` rises from 0 to 1.
    pub(crate) fn new(shape: impl Fn(f64) -> f64) -> Self {
        let light_at = |value: f64| shape(value / 255.0) * f64::from(WHITE);
        let mut value = Vec::new();
        for stored in 0..255 {
            value.resize(light_at(f64::from(stored) + 0.5) as usize + 1, stored);
        }
        value.resize(WHITE as usize + 1, 255);
        Self {
            light: std::array::from_fn(|at| (light_at(at as f64) + 0.5) as u32),
            value: value.into(),
        }
    }
}

/// `base`, from 0 to 1, to a small positive power.
pub(crate) fn power(base: f64, exponent: f64) -> f64 {
    let mut result = (0..exponent as u32).fold(1.0, |product, _| product * base);
    let (mut root, mut fraction) = (base, exponent.fract());
    for _ in 0..32 {
        (root, fraction) = (root.sqrt(), fraction * 2.0);
        if fraction >= 1.0 {
            (result, fraction) = (result * root, fraction - 1.0);
        }
    }
    result
}
