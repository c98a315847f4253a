//! From cells and ops to pixels. Shapes are clipped first, so cost follows the canvas.

use crate::parse::syntax::{Op, Point, Shape};
use crate::picture::grid::{Cell, Grid};
use alloc::vec::Vec;

// What a row and a line's step cost in an unoptimised build, measured in copied pixels.
const ROW_COST: u64 = 128;
const STEP_COST: u64 = 32;

/// A canvas size and what goes on it: a cell for each pixel, or else ops.
#[derive(Debug)]
pub(crate) struct Drawing {
    pub(crate) width: u32,
    pub(crate) height: u32,
    pub(crate) cells: Vec<u32>,
    pub(crate) ops: Vec<Op>,
}

/// The part of the canvas that a shape can touch. All four edges are included.
#[derive(Clone, Copy)]
pub(crate) struct Bounds {
    left: u32,
    top: u32,
    right: u32,
    bottom: u32,
}

impl Drawing {
    pub(crate) const BLANK: Self = Self { width: 1, height: 1, cells: Vec::new(), ops: Vec::new() };

    pub(crate) fn area(&self) -> u64 {
        self.width as u64 * self.height as u64
    }

    /// Draws it on `ground`, with `paints[n]` for value `n`.
    pub(crate) fn paint<T: Cell>(&self, paints: &[T], ground: T) -> Grid<T> {
        let mut grid =
            Grid::new(self.width, self.height, alloc::vec![ground; self.area() as usize]);
        let (pixels, cells) = (grid.cells_mut(), self.cells.as_slice());
        let (mut at, count) = (0, cells.len());
        while at < count {
            pixels[at] = paints[cells[at] as usize];
            at += 1;
        }

        // A flip moves no pixels: each op is drawn mirrored by the flips that come after it.
        let (width, height) = (self.width as usize, self.height as usize);
        let mut canvas = Canvas { pixels, width, height, mirror_x: false, mirror_y: false };
        for op in &self.ops {
            canvas.flip(op.shape);
        }
        for op in &self.ops {
            canvas.flip(op.shape);
            let Some(bounds) = self.bounds(op.shape) else { continue };
            let paint = paints[op.value as usize];
            match op.shape {
                Shape::Line(from, to) => canvas.line(&LineWalk::new(from, to, bounds), paint),
                Shape::Disc(center, radius) => canvas.disc(center, radius, bounds, paint),
                _ => canvas.rect(bounds, paint),
            }
        }
        grid
    }

    /// The work of painting one op, in the units of [`MAX_PAINT`](crate::limits::MAX_PAINT).
    pub(crate) fn cost(&self, shape: Shape) -> u64 {
        let Some(Bounds { left, top, right, bottom }) = self.bounds(shape) else { return 0 };
        let (columns, rows) = ((right - left + 1) as u64, (bottom - top + 1) as u64);
        match shape {
            Shape::Line(from, to) => STEP_COST * if is_steep(from, to) { rows } else { columns },
            _ => rows * (ROW_COST + columns),
        }
    }

    pub(crate) fn bounds(&self, shape: Shape) -> Option<Bounds> {
        let (left, top, right, bottom) = match shape {
            Shape::Fill => (0, 0, u32::MAX, u32::MAX),
            Shape::Rect(a, b) | Shape::Line(a, b) => {
                let (left, right) = if a.x < b.x { (a.x, b.x) } else { (b.x, a.x) };
                let (top, bottom) = if a.y < b.y { (a.y, b.y) } else { (b.y, a.y) };
                (left, top, right, bottom)
            }
            // Numbers are below 2^31, so their sums fit.
            Shape::Disc(Point { x, y }, r) => {
                (x.saturating_sub(r), y.saturating_sub(r), x + r, y + r)
            }
            Shape::FlipHorizontal | Shape::FlipVertical => return None,
        };
        if left >= self.width || top >= self.height {
            return None;
        }
        Some(Bounds {
            left,
            top,
            right: right.min(self.width - 1),
            bottom: bottom.min(self.height - 1),
        })
    }
}

fn is_steep(from: Point, to: Point) -> bool {
    from.y.abs_diff(to.y) > from.x.abs_diff(to.x)
}

struct Canvas<'a, T> {
    pixels: &'a mut [T],
    width: usize,
    height: usize,
    mirror_x: bool,
    mirror_y: bool,
}

impl<T: Cell> Canvas<'_, T> {
    fn flip(&mut self, shape: Shape) {
        self.mirror_x ^= matches!(shape, Shape::FlipHorizontal);
        self.mirror_y ^= matches!(shape, Shape::FlipVertical);
    }

    /// The index of the first stored pixel among `left..=right` of row `y`.
    fn index(&self, left: u32, right: u32, y: u32) -> usize {
        let x = if self.mirror_x { self.width - 1 - right as usize } else { left as usize };
        let y = if self.mirror_y { self.height - 1 - y as usize } else { y as usize };
        y * self.width + x
    }

    fn rect(&mut self, Bounds { left, top, right, bottom }: Bounds, paint: T) {
        let brush = Brush::new(paint, right - left + 1);
        for y in top..bottom + 1 {
            brush.stroke(self.pixels, self.index(left, right, y), right - left + 1);
        }
    }

    fn disc(&mut self, center: Point, radius: u32, bounds: Bounds, paint: T) {
        let brush = Brush::new(paint, bounds.right - bounds.left + 1);
        let (cx, cy, radius) = (center.x as i64, center.y as i64, radius as i64);
        for y in bounds.top..bounds.bottom + 1 {
            let dy = y as i64 - cy;
            let half_width = (radius * radius - dy * dy).isqrt();
            let left = if cx > half_width { cx - half_width } else { 0 };
            let right = if cx + half_width < bounds.right as i64 {
                cx + half_width
            } else {
                bounds.right as i64
            };
            if left <= right {
                let (left, right) = (left as u32, right as u32);
                brush.stroke(self.pixels, self.index(left, right, y), right - left + 1);
            }
        }
    }

    fn line(&mut self, walk: &LineWalk, paint: T) {
        let mut at = walk.first;
        while at <= walk.last {
            let side = walk.side_at(at);
            if side <= walk.last_side {
                let index =
                    if walk.steep { self.index(side, side, at) } else { self.index(at, at, side) };
                self.pixels[index] = paint;
            }
            at += 1;
        }
    }
}

/// Bresenham's walk in closed form, so that it can start at the canvas's edge: after `n` steps
/// along the long axis, it has taken `n * short / long` to the side, rounded half up.
pub(crate) struct LineWalk {
    steep: bool,
    /// The ends, as a place along the long axis and one to the side.
    from: (u32, u32),
    to: (u32, u32),
    long: u64,
    short: u64,
    /// The part of the long axis that is on the canvas, and the canvas's last place to the side.
    pub(crate) first: u32,
    pub(crate) last: u32,
    pub(crate) last_side: u32,
}

impl LineWalk {
    pub(crate) fn new(from: Point, to: Point, bounds: Bounds) -> Self {
        let steep = is_steep(from, to);
        let along = |x, y| if steep { (y, x) } else { (x, y) };
        let (from, to) = (along(from.x, from.y), along(to.x, to.y));
        let (first, _) = along(bounds.left, bounds.top);
        let (last, last_side) = along(bounds.right, bounds.bottom);
        let (long, short) = (from.0.abs_diff(to.0).max(1) as u64, from.1.abs_diff(to.1) as u64);
        Self { steep, from, to, long, short, first, last, last_side }
    }

    #[inline(always)]
    pub(crate) fn side_at(&self, at: u32) -> u32 {
        let (start, side) = self.from;
        let steps = at.abs_diff(start) as u64;
        let drift = ((2 * steps * self.short + self.long) / (2 * self.long)) as u32;
        if self.to.1 > side { side + drift } else { side - drift }
    }
}

/// Paints runs of one colour by copying from a row of it, which is fast even unoptimised.
struct Brush<T> {
    paint: T,
    row: Vec<T>,
}

impl<T: Cell> Brush<T> {
    /// Up to this length, setting each pixel beats a copy.
    const SHORT_RUN: u32 = 8;

    fn new(paint: T, longest: u32) -> Self {
        let row =
            if longest > Self::SHORT_RUN { [paint].repeat(longest as usize) } else { Vec::new() };
        Self { paint, row }
    }

    fn stroke(&self, pixels: &mut [T], mut at: usize, length: u32) {
        let end = at + length as usize;
        if length > Self::SHORT_RUN {
            pixels[at..end].copy_from_slice(&self.row[..length as usize]);
            return;
        }
        while at < end {
            pixels[at] = self.paint;
            at += 1;
        }
    }
}
