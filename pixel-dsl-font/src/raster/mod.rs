//! From a glyph's outline to its pixels.

mod grey;
mod mono;

use crate::{Glyph, MOST_METRIC};
use skrifa::{DropoutControl, PathSink};

/// How far a curve may be from the lines that stand for it, in pixels.
const FLATNESS: f64 = 1.0 / 128.0;
/// The most pixels that all the lines of a glyph may pass through.
const MOST_LENGTH: f64 = 1e6;

/// Across, and then up, in pixels.
type Point = [f64; 2];

/// An outline as closed polygons, whose last points are their first.
#[derive(Default)]
pub(crate) struct Polygons {
    contours: Vec<Vec<Point>>,
    /// The least and the greatest of each coordinate, control points included.
    bounds: Option<(Point, Point)>,
    length: f64,
}

/// A rectangle of pixels: its left and its bottom edge, and its width and height.
#[derive(Clone, Copy)]
struct PixelBox {
    origin: Point,
    size: [usize; 2],
}

impl Polygons {
    /// Each pixel is covered by its share of the outline's area. `None` if it is too large.
    pub(crate) fn grey(self) -> Option<Glyph> {
        let pixel_box = self.pixel_box(|low, high| (low.floor(), high.ceil()))?;
        Some(pixel_box.glyph(grey::fill(&self.contours, pixel_box)))
    }

    /// Each pixel is on or off. `None` if it is too large.
    pub(crate) fn mono(self, dropout: DropoutControl) -> Option<Glyph> {
        // The pixels whose centres are within the bounds, or else the one that is nearest to them.
        let pixel_box =
            self.pixel_box(|low, high| match ((low - 0.5).ceil(), (high + 0.5).floor()) {
                (first, end) if first < end => (first, end),
                _ => (((low + high) / 2.0).floor(), ((low + high) / 2.0).floor() + 1.0),
            })?;
        Some(pixel_box.glyph(mono::fill(&self.contours, pixel_box, dropout)))
    }

    fn pixel_box(&self, to_pixels: impl Fn(f64, f64) -> (f64, f64)) -> Option<PixelBox> {
        let Some((low, high)) = self.bounds else {
            return Some(PixelBox { origin: [0.0; 2], size: [0; 2] });
        };
        let fits = low.iter().chain(&high).all(|it| it.abs() <= f64::from(MOST_METRIC));
        let [(left, right), (bottom, top)] = [0, 1].map(|axis| to_pixels(low[axis], high[axis]));
        let size = [(right - left) as usize, (top - bottom) as usize];
        (fits && self.length <= MOST_LENGTH).then_some(PixelBox { origin: [left, bottom], size })
    }

    fn control(&mut self, x: f32, y: f32) -> Point {
        let (x, y) = (x as f64, y as f64);
        let (low, high) = self.bounds.get_or_insert(([x, y], [x, y]));
        (*low, *high) = ([low[0].min(x), low[1].min(y)], [high[0].max(x), high[1].max(y)]);
        [x, y]
    }

    fn last(&self) -> Point {
        self.contours.last().and_then(|it| it.last()).copied().unwrap_or_default()
    }

    fn add(&mut self, point: Point) {
        if let Some(contour) = self.contours.last_mut()
            && self.length <= MOST_LENGTH
        {
            let last = contour[contour.len() - 1];
            self.length += 1.0 + (point[0] - last[0]).abs() + (point[1] - last[1]).abs();
            contour.push(point);
        }
    }

    /// Adds a cubic curve from the last point.
    fn curve(&mut self, [b, c, d]: [Point; 3]) {
        let a = self.last();
        let bend = |a: Point, b: Point, c: Point| {
            (a[0] - 2.0 * b[0] + c[0]).abs().max((a[1] - 2.0 * b[1] + c[1]).abs())
        };
        let steps =
            (0.75 * bend(a, b, c).max(bend(b, c, d)) / FLATNESS).sqrt().ceil().clamp(1.0, 256.0);
        let mut step = 1.0;
        while step < steps {
            let (t, s) = (step / steps, 1.0 - step / steps);
            let (wa, wb, wc, wd) = (s * s * s, 3.0 * s * s * t, 3.0 * s * t * t, t * t * t);
            // Measured from the start, a coordinate that does not change stays exact.
            let at = |n: usize| {
                a[n] + (wb * (b[n] - a[n]) + wc * (c[n] - a[n]) + wd * (d[n] - a[n]))
                    / (wa + wb + wc + wd)
            };
            self.add([at(0), at(1)]);
            step += 1.0;
        }
        self.add(d);
    }
}

impl PathSink for Polygons {
    fn move_to(&mut self, x: f32, y: f32) {
        self.close();
        let start = self.control(x, y);
        self.contours.push(vec![start]);
    }

    fn line_to(&mut self, x: f32, y: f32) {
        let end = self.control(x, y);
        self.add(end);
    }

    fn quad_to(&mut self, control_x: f32, control_y: f32, x: f32, y: f32) {
        let (start, control, end) =
            (self.last(), self.control(control_x, control_y), self.control(x, y));
        let towards = |from: Point| {
            [
                from[0] + (control[0] - from[0]) * 2.0 / 3.0,
                from[1] + (control[1] - from[1]) * 2.0 / 3.0,
            ]
        };
        self.curve([towards(start), towards(end), end]);
    }

    fn curve_to(
        &mut self,
        first_x: f32,
        first_y: f32,
        second_x: f32,
        second_y: f32,
        x: f32,
        y: f32,
    ) {
        let points =
            [self.control(first_x, first_y), self.control(second_x, second_y), self.control(x, y)];
        self.curve(points);
    }

    fn close(&mut self) {
        if let Some(start) = self.contours.last().map(|it| it[0]).filter(|&it| it != self.last()) {
            self.add(start);
        }
    }
}

impl PixelBox {
    /// `coverage` has its rows from the top.
    fn glyph(self, coverage: Vec<u8>) -> Glyph {
        let top = -(self.origin[1] as i32 + self.size[1] as i32);
        Glyph { advance: 0, left: self.origin[0] as i32, top, width: self.size[0], coverage }
    }
}
