//! Variables and their defaults. A colour is the number `0xRRGGBB`, or negative for none.

use crate::Dialect;
use pixel_dsl_core::Rgba;
use std::collections::BTreeMap;
use std::f64::consts::{PI, TAU};

#[rustfmt::skip]
const DEFAULTS: [(&str, f64); 33] = [
    ("arcrad", 0.25), ("arrowhead", 2.0), ("arrowht", 0.08), ("arrowwid", 0.06),
    ("boxht", 0.5), ("boxrad", 0.0), ("boxwid", 0.75), ("charht", 0.14), ("charwid", 0.08),
    ("circlerad", 0.25), ("color", 0.0), ("cylht", 0.5), ("cylrad", 0.075), ("cylwid", 0.75),
    ("dashwid", 0.05), ("diamondht", 0.75), ("diamondwid", 1.0), ("dotrad", 0.015),
    ("ellipseht", 0.5), ("ellipsewid", 0.75), ("fileht", 0.75), ("filerad", 0.15), ("filewid", 0.5),
    ("fill", -1.0), ("lineht", 0.5), ("linewid", 0.5), ("movewid", 0.5), ("ovalht", 0.5),
    ("ovalwid", 1.0), ("scale", 1.0), ("textht", 0.5), ("textwid", 0.75), ("thickness", 0.015),
];

#[derive(Clone)]
pub(crate) enum Stored {
    Number(f64),
    /// Only a loop over a list gives a variable text.
    Text(String),
}

pub(crate) struct Variables(pub(crate) BTreeMap<String, Stored>);

impl Variables {
    pub(crate) fn new(dialect: Dialect) -> Self {
        let added = [("$pi", PI), ("$2pi", TAU), ("fontscale", 1.0)];
        let added = added.into_iter().filter(|_| dialect == Dialect::Picjs);
        Self(
            DEFAULTS
                .into_iter()
                .chain(added)
                .map(|(name, value)| (name.into(), Stored::Number(value)))
                .collect(),
        )
    }

    pub(crate) fn get(&self, name: &str) -> Option<f64> {
        match self.0.get(name)? {
            Stored::Number(number) => Some(*number),
            Stored::Text(_) => None,
        }
    }

    /// A setting, which is 0 until it is set.
    pub(crate) fn setting(&self, name: &str) -> f64 {
        self.get(name).unwrap_or(0.0)
    }

    pub(crate) fn font_scale(&self) -> f64 {
        self.get("fontscale").filter(|&scale| scale > 0.0).unwrap_or(1.0)
    }
}

pub(crate) fn color_number(Rgba { r, g, b, .. }: Rgba) -> f64 {
    u32::from_be_bytes([0, r, g, b]).into()
}

pub(crate) fn named_color(name: &str) -> Option<f64> {
    let is_none = name.eq_ignore_ascii_case("none") || name.eq_ignore_ascii_case("off");
    if is_none { Some(-1.0) } else { pixel_dsl_scene::color::named(name).map(color_number) }
}

pub(crate) fn color_of(number: f64) -> Option<Rgba> {
    let [_, r, g, b] = (number as i32).to_be_bytes();
    (number >= 0.0).then_some(Rgba::new(r, g, b, 255))
}
