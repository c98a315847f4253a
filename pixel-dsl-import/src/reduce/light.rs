//! The quantity that dithering keeps the mean of.

use super::Color;
use crate::light::power;

/// An amount for each stored value.
#[derive(Clone)]
pub(super) struct Light {
    pub(super) amounts: [i32; 256],
    /// White is 255 times this, so that dark values stay apart.
    pub(super) unit: i32,
}

impl Light {
    /// Without a gamma, each amount is the stored value.
    pub(super) fn new(gamma: Option<f64>, unit: i32) -> Self {
        let Some(gamma) = gamma else {
            return Self { amounts: std::array::from_fn(|value| value as i32), unit: 1 };
        };
        let amount = |value| power(value as f64 / 255.0, gamma) * f64::from(255 * unit) + 0.5;
        Self { amounts: std::array::from_fn(|value| amount(value) as i32), unit }
    }

    pub(super) fn of(&self, [r, g, b]: Color) -> Color {
        [self.amounts[r as usize], self.amounts[g as usize], self.amounts[b as usize]]
    }
}
