//! Transforms as CSS writes them, with units, as the attribute that resvg reads.

use super::css::{function, parts};
use std::f64::consts::TAU;
use std::str::FromStr;

const LENGTHS: &[(&str, f64)] = &[
    ("", 1.0),
    ("px", 1.0),
    ("in", 96.0),
    ("cm", 96.0 / 2.54),
    ("mm", 96.0 / 25.4),
    ("pt", 96.0 / 72.0),
    ("pc", 16.0),
];
const ANGLES: &[(&str, f64)] =
    &[("", 1.0), ("deg", 1.0), ("rad", 360.0 / TAU), ("grad", 0.9), ("turn", 360.0)];
const FACTORS: &[(&str, f64)] = &[("", 1.0), ("%", 0.01)];

/// `None` if it needs a box to be measured against, or a third dimension.
pub(super) fn normalize(text: &str) -> Option<String> {
    if svgtypes::Transform::from_str(text).is_ok() {
        return Some(text.into());
    }
    let (text, mut result) = (text.to_ascii_lowercase(), String::new());
    let mut rest = if text == "none" { "scale(1)" } else { &text };
    while !rest.is_empty() {
        let (name, arguments, after) = function(rest)?;
        let units = match name {
            _ if name.starts_with("translate") => LENGTHS,
            _ if name.starts_with("rotate") || name.starts_with("skew") => ANGLES,
            _ => FACTORS,
        };
        let numbers: Option<Vec<f64>> =
            parts(arguments, b',').map(|it| number(it, units)).collect();
        result += &match (name, &numbers?[..]) {
            ("translate" | "translatex", [x]) => format!("translate({x})"),
            ("translatey", [y]) => format!("translate(0 {y})"),
            ("translate", [x, y]) | ("translate3d", [x, y, _]) => format!("translate({x} {y})"),
            ("translatez", [_]) => String::new(),
            ("scale", [both]) => format!("scale({both})"),
            ("scalex", [x]) => format!("scale({x} 1)"),
            ("scaley", [y]) => format!("scale(1 {y})"),
            ("scale", [x, y]) | ("scale3d", [x, y, _]) => format!("scale({x} {y})"),
            ("rotate" | "rotatez", [angle]) => format!("rotate({angle})"),
            ("skew" | "skewx", [angle]) => format!("skewX({angle})"),
            ("skewy", [angle]) => format!("skewY({angle})"),
            ("matrix", [a, b, c, d, e, f]) => format!("matrix({a} {b} {c} {d} {e} {f})"),
            _ => return None,
        };
        rest = after;
    }
    Some(result)
}

fn number(text: &str, units: &[(&str, f64)]) -> Option<f64> {
    let digits = text.trim_end_matches(|it: char| it.is_ascii_alphabetic() || it == '%');
    let (_, factor) = units.iter().find(|(unit, _)| *unit == &text[digits.len()..])?;
    Some(digits.parse::<f64>().ok()? * factor)
}
