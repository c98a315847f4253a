//! Each section of the picjs reference, against values and geometry worked out by hand.

mod animation;
mod defaults;
mod faults;
mod grammar;
mod layout;
mod lines;
mod steps;
mod tags;
mod text;
mod values;
mod variables;

use pixel_dsl_picjs::{Film, Sampling, compile};
use pixel_dsl_scene::{Bounds, Item, Point, Shape, flatten};

#[track_caller]
fn film(source: &str, time: f64) -> Film {
    compile(source, Sampling::At(time)).unwrap_or_else(|fault| panic!("{source}\n{fault}"))
}

/// The parts of a program that it is warned about.
#[track_caller]
fn ignored(source: &str) -> Vec<&str> {
    let warnings = film(source, 0.0).warnings;
    assert!(warnings.iter().all(|it| it.code().as_str() == "picjs.ignored_option"));
    warnings.iter().map(|it| &source[it.span().unwrap().range()]).collect()
}

/// Rounds every number in a text to three decimals.
fn rounded(text: &str) -> String {
    let is_digit = |c: char| c.is_ascii_digit() || c == '.' || c == '-';
    let chars: Vec<char> = text.chars().collect();
    let part =
        |part: &[char]| match (String::from_iter(part), String::from_iter(part).parse::<f64>()) {
            (text, Ok(number)) if text.contains('.') => {
                ((number * 1000.0).round() / 1000.0 + 0.0).to_string()
            }
            (text, _) => text,
        };
    chars.chunk_by(|a, b| is_digit(*a) == is_digit(*b)).map(part).collect()
}

/// Each case is a program whose last `?? [...]` must print a list of these values.
#[track_caller]
fn prints(cases: &[(&str, &str)]) {
    for (source, expected) in cases {
        let printed = film(source, 0.0).printed.pop().unwrap();
        assert_eq!(rounded(&printed), format!("[{expected}]"), "{source}");
    }
}

fn items(source: &str, time: f64) -> Vec<Item> {
    film(source, time).frames.remove(0).items
}

fn points(item: &Item) -> Vec<Point> {
    let points = match &item.shape {
        Shape::Path(path) => {
            flatten(path, 1e-5).into_iter().flat_map(|outline| outline.points).collect()
        }
        Shape::Marker(points) => points.clone(),
        Shape::Circle { center, .. } | Shape::Ellipse { center, .. } => vec![*center],
        Shape::Text(text) => vec![text.at],
    };
    points.into_iter().map(|point| item.rotation.map_or(point, |turn| turn.apply(point))).collect()
}

fn spelled(points: impl IntoIterator<Item = Point>) -> String {
    let pair = |point: Point| format!("{:.4},{:.4}", point.x, point.y);
    rounded(&points.into_iter().map(pair).collect::<Vec<_>>().join(" "))
}

/// Each item: the points of a line or marker, the corners around a curve, a centre, or a text.
fn sketch(source: &str, time: f64) -> String {
    let describe = |item: &Item| match (&item.shape, points(item)) {
        (Shape::Text(text), at) => format!(
            "{} {}",
            text.runs.iter().map(|run| &*run.text).collect::<String>(),
            spelled(at)
        ),
        (_, points) if points.len() <= 8 => spelled(points),
        (_, points) => {
            format!("~ {}", spelled([Bounds::of(points.clone()).min, Bounds::of(points).max]))
        }
    };
    items(source, time).iter().map(describe).collect::<Vec<_>>().join(" | ")
}

#[track_caller]
fn draws(cases: &[(&str, &str)]) {
    for (source, expected) in cases {
        assert_eq!(sketch(source, 0.0), *expected, "{source}");
    }
}
