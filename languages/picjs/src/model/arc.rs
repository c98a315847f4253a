//! The room that an arc takes.

use pixel_dsl_scene::{Bounds, Point};

/// A whole turn through two points would have no end of radius.
pub(crate) const WIDEST_TURN: f64 = 350.0;

/// An arc that turns by less is a straight line.
pub(crate) const LEAST_TURN: f64 = 1.0;

/// Around an arc that turns clockwise by `degrees`.
pub(crate) fn bounds(from: Point, to: Point, degrees: f64) -> Bounds {
    let mut bounds = Bounds::of([from, to]);
    if degrees.abs() < LEAST_TURN {
        return bounds;
    }
    let degrees = degrees.clamp(-WIDEST_TURN, WIDEST_TURN);
    let half = Point::at_degrees(degrees / 2.0);
    let center = from.towards(to, 0.5) + (to - from).perpendicular() * (half.x / half.y / 2.0);
    let spoke = from - center;
    for axis in [0.0, 90.0, 180.0, 270.0] {
        if ((axis - spoke.degrees()) * degrees.signum()).rem_euclid(360.0) < degrees.abs() {
            bounds.add(center + Point::at_degrees(axis) * spoke.length());
        }
    }
    bounds
}
