//! Colours as values: their blends and adjustments.

use pixel_dsl_core::Rgba;
use pixel_dsl_scene::color;

/// A colour that may lie outside sRGB, or between its bytes, until it is drawn.
#[derive(Clone, Copy)]
pub(crate) struct Color {
    /// How it is drawn, printed and compared.
    pub(crate) rgba: Rgba,
    /// The lightness, chroma and hue that it was made from.
    exact: Option<[f32; 3]>,
}

impl PartialEq for Color {
    fn eq(&self, other: &Self) -> bool {
        self.rgba == other.rgba
    }
}

impl From<Rgba> for Color {
    fn from(rgba: Rgba) -> Self {
        Self { rgba, exact: None }
    }
}

impl Color {
    /// Lightness runs from 0 to 1, or to 100 if it is above 1.
    pub(crate) fn oklch([lightness, chroma, hue]: [f64; 3]) -> Self {
        let rgba = color::oklch([lightness, chroma, hue]);
        let lightness = if lightness > 1.0 { lightness / 100.0 } else { lightness };
        let exact = [lightness.clamp(0.0, 1.0), chroma.max(0.0), hue.rem_euclid(360.0)];
        Self { rgba, exact: Some(exact.map(|it| it as f32)) }
    }

    pub(crate) fn with_alpha(self, a: u8) -> Self {
        Self { rgba: Rgba { a, ..self.rgba }, ..self }
    }

    fn to_oklch(self) -> [f64; 3] {
        self.exact.map_or_else(|| color::to_oklch(self.rgba), |exact| exact.map(f64::from))
    }

    /// Blends in OKLCH, the short way round. A grey or a clear colour has no say in the hue.
    pub(crate) fn mix(self, to: Self, part: f64) -> Self {
        if part == 0.0 {
            return self;
        }
        let tint = |own: Self, other: Self| if own.rgba.a == 0 { other } else { own }.to_oklch();
        let [l0, c0, h0] = tint(self, to);
        let [l1, c1, h1] = tint(to, self);
        let start = if c0 < 1e-3 { h1 } else { h0 };
        let end = if c1 < 1e-3 { h0 } else { h1 };
        let turn = (end - start + 180.0).rem_euclid(360.0) - 180.0;
        let blend = |from: f64, to: f64| from + (to - from) * part;
        Self::oklch([blend(l0, l1).clamp(0.0, 1.0), blend(c0, c1), blend(start, start + turn)])
            .with_alpha(blend(self.rgba.a.into(), to.rgba.a.into()).round() as u8)
    }

    /// What a method such as `lighten` gives, which is always within sRGB.
    pub(crate) fn adjusted(self, method: &str, amount: f64) -> Self {
        let Rgba { r, g, b, a } = self.rgba;
        let [lightness, chroma, hue] = self.to_oklch();
        let wanted = match method {
            "brighten" => {
                let channels = [r, g, b].map(|it| f64::from(it) + amount * 255.0);
                return Self::from(color::rgb(channels)).with_alpha(a);
            }
            "lighten" | "darken" => {
                let change = if method == "lighten" { amount } else { -amount };
                let lightness = (lightness + change).clamp(0.0, 1.0);
                [lightness, if lightness.fract() == 0.0 { 0.0 } else { chroma }, hue]
            }
            "desaturate" => [lightness, chroma * (1.0 - amount), hue],
            "saturate" => [lightness, chroma + 0.4 * amount, hue],
            "spin" => [lightness, chroma, hue + amount],
            _ => [lightness, 0.0, hue],
        };
        let exact = color::within_srgb(wanted).map(|it| it as f32);
        Self { rgba: Rgba { a, ..color::oklch(wanted) }, exact: Some(exact) }
    }
}
