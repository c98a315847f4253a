//! The exact area of each pixel that polygons cover.

use super::{PixelBox, Point};

/// Rows from the top. Each edge adds its height to all that is on its right, so a cell holds the
/// change from the pixel on its left, and a running sum gives the areas.
pub(super) fn fill(
    contours: &[Vec<Point>],
    PixelBox { origin, size: [width, height] }: PixelBox,
) -> Vec<u8> {
    let stride = width + 2;
    let mut changes = vec![0.0; stride * height];
    let place = |point: Point| {
        [
            (point[0] - origin[0]).clamp(0.0, width as f64),
            (origin[1] + height as f64 - point[1]).clamp(0.0, height as f64),
        ]
    };
    for contour in contours {
        let (mut from, mut rest) = (place(contour[0]), &contour[1..]);
        while let [point, tail @ ..] = rest {
            let to = place(*point);
            edge(&mut changes, stride, from, to);
            (from, rest) = (to, tail);
        }
    }
    let mut coverage = vec![0; width * height];
    for (row, changes) in coverage.chunks_mut(width.max(1)).zip(changes.chunks(stride)) {
        let (mut area, mut x) = (0.0f64, 0);
        while x < width {
            area += changes[x];
            // The cast stops at 255, where contours overlap.
            row[x] = (area.abs() * 255.0 + 0.5) as u8;
            x += 1;
        }
    }
    coverage
}

fn edge(changes: &mut [f64], stride: usize, from: Point, to: Point) {
    let (sign, top, bottom) = if from[1] < to[1] { (1.0, from, to) } else { (-1.0, to, from) };
    let slope = (bottom[0] - top[0]) / (bottom[1] - top[1]);
    let [mut x, mut y] = top;
    while y < bottom[1] {
        let row = y as usize;
        let next_y = bottom[1].min(row as f64 + 1.0);
        let next_x =
            if next_y == bottom[1] { bottom[0] } else { top[0] + (next_y - top[1]) * slope };
        let (left, right) = if x < next_x { (x, next_x) } else { (next_x, x) };
        // The part of the edge in each pixel of the row.
        let mut start = left;
        loop {
            let column = start as usize;
            let end = right.min(column as f64 + 1.0);
            let share = if right > left { (end - start) / (right - left) } else { 1.0 };
            let (height, middle) =
                (sign * (next_y - y) * share, (start + end) / 2.0 - column as f64);
            changes[row * stride + column] += height * (1.0 - middle);
            changes[row * stride + column + 1] += height * middle;
            if end >= right {
                break;
            }
            start = end;
        }
        (x, y) = (next_x, next_y);
    }
}
