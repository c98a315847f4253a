//! The path of a line, as its attributes extend it.

use crate::object::Direction;
use pixel_dsl_scene::Point;

/// Moves along different axes share one leg, as in `right 1 up 1`, until `then` ends it.
pub(super) struct Path {
    pub(super) points: Vec<Point>,
    /// Which coordinates of the last point have been given: x and y.
    given: [bool; 2],
    /// A `then` is waiting.
    pub(super) breaks: bool,
    /// The points came from `same`, and any move replaces them.
    is_copy: bool,
}

impl Path {
    pub(super) fn new(start: Point) -> Self {
        Self { points: vec![start], given: [false; 2], breaks: false, is_copy: false }
    }

    pub(super) fn copy(&mut self, other: &[Point]) {
        let shift = self.points[0] - other[0];
        self.points.truncate(1);
        self.points.extend(other[1..].iter().map(|&point| point + shift));
        (self.given, self.is_copy) = ([true; 2], true);
    }

    pub(super) fn start_at(&mut self, start: Point) {
        let shift = start - self.points[0];
        self.points.iter_mut().for_each(|point| *point = *point + shift);
        (self.points[0], self.given) = (start, [true; 2]);
    }

    /// The point to change: a new one if `is_new`, or if the last leg is complete.
    fn end(&mut self, is_new: bool) -> &mut Point {
        if std::mem::take(&mut self.is_copy) {
            self.points.truncate(1);
        }
        if is_new || self.breaks || self.given == [true; 2] || self.points.len() == 1 {
            self.points.push(self.points[self.points.len() - 1]);
            self.given = [false; 2];
        }
        let last = self.points.len() - 1;
        &mut self.points[last]
    }

    /// Changes the coordinate that `direction` runs along.
    pub(super) fn along(&mut self, direction: Direction, change: impl FnOnce(f64) -> f64) {
        let axis = usize::from(direction.is_vertical());
        let end = self.end(self.given[axis]);
        let coordinate = if direction.is_vertical() { &mut end.y } else { &mut end.x };
        *coordinate = change(*coordinate);
        (self.given[axis], self.breaks) = (true, false);
    }

    pub(super) fn step(&mut self, offset: Point) {
        let end = self.end(true);
        *end = *end + offset;
        self.given = [false, true];
    }

    pub(super) fn go_to(&mut self, point: Point) {
        *self.end(false) = point;
        self.given = [true; 2];
    }
}
