//! How an animation speeds up and slows down.

use crate::fault::{Outcome, unknown};
use pixel_dsl_core::Span;
use pixel_dsl_core::wording::listed;
use std::f64::consts::{PI, TAU};

/// The numbers are powers: 2 for `quad` and 3 for `cubic`.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Easing {
    Linear,
    In(u8),
    Out(u8),
    InOut(u8),
    Bounce,
}

const NAMED: [(&str, Easing); 10] = [
    ("linear", Easing::Linear),
    ("quadIn", Easing::In(2)),
    ("quadOut", Easing::Out(2)),
    ("quad", Easing::InOut(2)),
    ("quadInOut", Easing::InOut(2)),
    ("cubicIn", Easing::In(3)),
    ("cubicOut", Easing::Out(3)),
    ("cubic", Easing::InOut(3)),
    ("cubicInOut", Easing::InOut(3)),
    ("bounce", Easing::Bounce),
];

impl Easing {
    pub(crate) fn named(name: &str, span: Span) -> Outcome<Self> {
        let names = NAMED.map(|(name, _)| name);
        let found = NAMED.iter().find(|(known, _)| *known == name).map(|&(_, easing)| Ok(easing));
        found.unwrap_or_else(|| {
            unknown("easing", name, span, &names, &format!("the easings are {}", listed(&names)))
        })
    }

    pub(crate) fn apply(self, x: f64) -> f64 {
        let raised = |x: f64, power: u8| (0..power).fold(1.0, |product, _| product * x);
        match self {
            Self::Linear => x,
            Self::In(power) => raised(x, power),
            Self::Out(power) => 1.0 - raised(1.0 - x, power),
            Self::InOut(power) if x < 0.5 => raised(2.0 * x, power) / 2.0,
            Self::InOut(power) => 1.0 - raised(2.0 - 2.0 * x, power) / 2.0,
            // The formula misses its ends by a little, which would leave a shape out of place.
            Self::Bounce if x <= 0.0 || x >= 1.0 => x,
            Self::Bounce => 1.0 + libm::exp2(-10.0 * x) * libm::sin(TAU * (x - 0.075) / 0.3),
        }
    }

    /// For `draw`, where a line cannot overshoot its end and so recoils from it.
    pub(crate) fn apply_to_drawing(self, x: f64, seconds: f64) -> f64 {
        let tail = if seconds < 2.0 { 0.2 } else { 0.05f64.min(0.5 / seconds) };
        match (self, (x - 1.0 + tail) / tail) {
            (Self::Bounce, ..0.0) => Self::InOut(3).apply(x / (1.0 - tail)),
            (Self::Bounce, u) if x < 1.0 => {
                1.0 - 0.1 * libm::exp(-6.0 * u) * libm::sin(3.0 * PI * u)
            }
            _ => self.apply(x),
        }
    }
}
