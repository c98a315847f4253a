//! How much of each pixel a shape covers. All lengths here are in pixels.

use super::Style;
use crate::{Bounds, Point, Polyline};
use tiny_skia::{FillRule, LineCap, LineJoin, Mask, Path, PathBuilder, Transform};

/// Further out than this, points are drawn as if they were there, so that `f32` can hold them.
const FAR: f64 = 30_000.0;

pub(super) struct Coverage {
    left: i64,
    top: i64,
    mask: Mask,
    is_smooth: bool,
}

pub(super) fn near(point: Point) -> Point {
    let limit = |value: f64| if value.is_nan() { 0.0 } else { value.clamp(-FAR, FAR) };
    Point::new(limit(point.x), limit(point.y))
}

/// The pixels of a thin line: where it crosses each pixel's middle, along its longer axis.
fn trail(points: &[Point]) -> Vec<(i64, i64)> {
    let pixel = |point: Point| ((point.x + 1e-6).floor() as i64, (point.y + 1e-6).floor() as i64);
    let mut trail: Vec<_> = points.first().copied().map(pixel).into_iter().collect();
    for (at, ends) in points.windows(2).enumerate() {
        let (from, run) = (ends[0], ends[1] - ends[0]);
        let (start, length) =
            if run.x.abs() >= run.y.abs() { (from.x, run.x) } else { (from.y, run.y) };
        let first = (0.5 - start * length.signum()).rem_euclid(1.0);
        let distances =
            (0..).map(|count| first + f64::from(count)).take_while(|&it| it < length.abs());
        // A curve is many short lines, whose joints would show as lumps.
        let after = points.get(at + 2).map(|&next| (next - ends[1]).degrees() - run.degrees());
        let is_corner = after.is_none_or(|turn| (40.0..=320.0).contains(&turn.abs()));
        let crossings = distances.map(|distance| from + run * (distance / length.abs()));
        for next in crossings.chain(is_corner.then_some(ends[1])).map(pixel) {
            while let Some(&(x, y)) = trail.last().filter(|&&last| last != next) {
                trail.push((x + (next.0 - x).signum(), y + (next.1 - y).signum()));
            }
        }
    }
    trail
}

impl Coverage {
    /// Nothing yet, over the part of a canvas of `size` that is within `reach` of `bounds`.
    pub(super) fn new(bounds: Bounds, reach: f64, size: (u32, u32), style: Style) -> Option<Self> {
        let range = |min: f64, max: f64, side: u32| {
            let start = ((min - reach).floor() as i64).max(0);
            Some((
                start,
                u32::try_from(((max + reach).ceil() as i64).min(side.into()).checked_sub(start)?)
                    .ok()?,
            ))
        };
        let (left, width) = range(bounds.min.x, bounds.max.x, size.0)?;
        let (top, height) = range(bounds.min.y, bounds.max.y, size.1)?;
        Some(Self { left, top, mask: Mask::new(width, height)?, is_smooth: style == Style::Smooth })
    }

    pub(super) fn area(&self) -> usize {
        self.mask.data().len()
    }

    pub(super) fn fill(&mut self, outlines: &[Polyline]) {
        if let Some(path) = self.path(outlines) {
            self.mask.fill_path(&path, FillRule::Winding, self.is_smooth, Transform::identity());
        }
    }

    pub(super) fn stroke(&mut self, outlines: &[Polyline], width: f64, round_joins: bool) {
        let line_join = if round_joins { LineJoin::Round } else { LineJoin::Miter };
        let (width, line_cap) = (width.min(FAR) as f32, LineCap::Butt);
        let stroke = tiny_skia::Stroke { width, line_join, line_cap, ..Default::default() };
        if let Some(path) = self.path(outlines).and_then(|path| path.stroke(&stroke, 1.0)) {
            self.mask.fill_path(&path, FillRule::Winding, self.is_smooth, Transform::identity());
        }
    }

    /// Lines one pixel wide, with no gaps and no doubled corners. `dash` counts pixels on and off.
    pub(super) fn trace(&mut self, outlines: &[Polyline], dash: Option<(usize, usize)>) {
        for outline in outlines {
            let trail = trail(&outline.points);
            for (at, (x, y)) in trail.into_iter().enumerate() {
                if dash.is_none_or(|(on, off)| at % on.saturating_add(off) < on) {
                    self.set(x, y);
                }
            }
        }
    }

    pub(super) fn set(&mut self, x: i64, y: i64) {
        let (x, y, width) = (x - self.left, y - self.top, i64::from(self.mask.width()));
        if (0..width).contains(&x) && (0..self.mask.height().into()).contains(&y) {
            self.mask.data_mut()[(y * width + x) as usize] = 255;
        }
    }

    /// Calls `visit` with the index in the canvas and the amount of each pixel that is covered.
    pub(super) fn each(&self, canvas_width: u32, mut visit: impl FnMut(usize, u8)) {
        let width = self.mask.width() as usize;
        for (row, amounts) in self.mask.data().chunks(width).enumerate() {
            let start = (self.top as usize + row) * canvas_width as usize + self.left as usize;
            // This runs unoptimised, where a plain loop is several times faster than an iterator.
            let mut x = 0;
            while x < width {
                if amounts[x] > 0 {
                    visit(start + x, amounts[x]);
                }
                x += 1;
            }
        }
    }

    fn path(&self, outlines: &[Polyline]) -> Option<Path> {
        let mut path = PathBuilder::new();
        for outline in outlines {
            for (at, point) in outline.points.iter().enumerate() {
                let (x, y) =
                    ((point.x - self.left as f64) as f32, (point.y - self.top as f64) as f32);
                if at == 0 { path.move_to(x, y) } else { path.line_to(x, y) }
            }
            if outline.is_closed {
                path.close();
            }
        }
        path.finish()
    }
}
