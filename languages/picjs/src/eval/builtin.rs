//! The built-in functions. Angles are in degrees.

use crate::fault::{BAD_VALUE, Outcome, fail};
use crate::model::color::Color;
use crate::model::value::{Builtin, Value};
use pixel_dsl_core::Span;
use pixel_dsl_core::wording::counted;
use pixel_dsl_scene::{Point, color};

#[derive(Clone, Copy)]
enum Body {
    One(fn(f64) -> f64),
    Two(fn(f64, f64) -> Value),
    /// Takes an alpha too. Its name may be in any case, and may end in `a`.
    Color(fn([f64; 3]) -> Color),
}

const FUNCTIONS: [(&str, Body); 15] = [
    ("sin", Body::One(|angle| Point::at_degrees(angle).y)),
    ("cos", Body::One(|angle| Point::at_degrees(angle).x)),
    ("tan", Body::One(|angle| libm::tan(angle.to_radians()))),
    ("asin", Body::One(|ratio| libm::asin(ratio).to_degrees())),
    ("acos", Body::One(|ratio| libm::acos(ratio).to_degrees())),
    ("ln", Body::One(libm::log)),
    ("log10", Body::One(libm::log10)),
    ("d2r", Body::One(f64::to_radians)),
    ("r2d", Body::One(f64::to_degrees)),
    ("atan2", Body::Two(|dy, dx| Value::Number(Point::new(dx, dy).degrees()))),
    ("polar", Body::Two(|radius, angle| Value::Position(Point::at_degrees(angle) * radius))),
    ("rgb", Body::Color(|it| color::rgb(it).into())),
    ("hsl", Body::Color(|it| color::hsl(as_percent(it)).into())),
    ("hsv", Body::Color(|it| color::hsv(as_percent(it)).into())),
    ("oklch", Body::Color(Color::oklch)),
];

/// `hsl(210, 80%, 60%)` arrives as fractions, which read as percentages would be all but black.
fn as_percent([hue, a, b]: [f64; 3]) -> [f64; 3] {
    if a <= 1.0 && b <= 1.0 { [hue, a * 100.0, b * 100.0] } else { [hue, a, b] }
}

pub(super) fn named(name: &str) -> Option<Builtin> {
    let is_named = |&(known, body): &(&str, Body)| match body {
        Body::Color(_) => name.strip_suffix(['a', 'A']).unwrap_or(name).eq_ignore_ascii_case(known),
        _ => name == known,
    };
    FUNCTIONS.iter().position(is_named).map(Builtin)
}

pub(super) fn call(builtin: Builtin, arguments: &[Value], span: Span) -> Outcome<Value> {
    let number = |at: usize| arguments[at].number(span);
    match FUNCTIONS[builtin.0].1 {
        Body::One(body) => {
            check_arguments(arguments, 1, span).and_then(|()| Ok(Value::Number(body(number(0)?))))
        }
        Body::Two(body) => {
            check_arguments(arguments, 2, span).and_then(|()| Ok(body(number(0)?, number(1)?)))
        }
        Body::Color(body) => {
            check_arguments(arguments, 3, span)?;
            let alpha = arguments.get(3).map_or(Ok(1.0), |alpha| alpha.number(span))?;
            let color = body([number(0)?, number(1)?, number(2)?]);
            Ok(Value::Color(color.with_alpha((alpha * 255.0).round() as u8)))
        }
    }
}

/// Arguments beyond those that are wanted are ignored.
pub(super) fn check_arguments(arguments: &[Value], wanted: usize, span: Span) -> Outcome {
    if arguments.len() >= wanted {
        return Ok(());
    }
    let message = format!(
        "this takes {}, but is given {}",
        counted(wanted as u64, "argument"),
        arguments.len()
    );
    fail(BAD_VALUE, span, &message, "add the rest")
}
