//! Packs rectangles tightly, and the same way every time.

use crate::support::sort::sort_by_key;
use alloc::{vec, vec::Vec};
use core::cmp::Reverse;

/// Sizes and places are `(x, y)`. Padding can take them beyond `u32`.
pub(crate) type Pair = (u64, u64);

pub(crate) struct Packing {
    pub(crate) size: Pair,
    pub(crate) places: Vec<Pair>,
}

/// Tries several widths and keeps the least area, with a slight preference for squares.
pub(crate) fn pack(sizes: &[Pair]) -> Packing {
    let order = tallest_first(sizes);
    let (mut area, mut widest) = (0u64, 0);
    for &(width, height) in sizes {
        (area, widest) = (area.saturating_add(width * height), widest.max(width));
    }
    let cost = |Packing { size: (width, height), .. }: &Packing| {
        let longest = u128::from(*width.max(height));
        32 * u128::from(*width) * u128::from(*height) + longest * longest
    };
    let side = area.isqrt();
    let mut best = pack_within(sizes, &order, widest.max(side));
    // Many rectangles fill any width well, and each try takes longer.
    let tries = if sizes.len() > 1000 { 2 } else { 12 };
    for step in 1..=tries {
        let other = pack_within(sizes, &order, widest.max(side * 3 / 4 + side * step / tries));
        if cost(&other) < cost(&best) {
            best = other;
        }
    }
    best
}

/// Packs within `width`, or within the widest rectangle if that is more.
pub(crate) fn pack_to_width(sizes: &[Pair], width: u64) -> Packing {
    let width = sizes.iter().map(|size| size.0).fold(width, u64::max);
    pack_within(sizes, &tallest_first(sizes), width)
}

fn tallest_first(sizes: &[Pair]) -> Vec<usize> {
    let mut order: Vec<usize> = (0..sizes.len()).collect();
    sort_by_key(&mut order, |&at| Reverse((sizes[at].1, sizes[at].0)));
    order
}

/// Puts each rectangle as near the top as it can go, on the outline of those before it.
fn pack_within(sizes: &[Pair], order: &[usize], limit: u64) -> Packing {
    let mut packing = Packing { size: (0, 0), places: vec![(0, 0); sizes.len()] };
    // Each step of the outline starts at an x and is filled down to a y. The last is a wall.
    let mut outline: Vec<Pair> = vec![(0, 0), (limit, u64::MAX)];
    for &next in order {
        let ((width, height), steps) = (sizes[next], outline.as_slice());
        let (mut top, mut covered, mut first) = (u64::MAX, (0, 0), 0);
        while steps[first].0 + width <= limit {
            let (mut end, mut y) = (first, 0);
            while y < top && steps[end].0 < steps[first].0 + width {
                y = if steps[end].1 > y { steps[end].1 } else { y };
                end += 1;
            }
            if y < top {
                (top, covered) = (y, (first, end));
            }
            first += 1;
        }
        let (first, end) = covered;
        let (left, bottom) = (steps[first].0, top + height);
        if steps[end].0 > left + width {
            outline.insert(end, (left + width, outline[end - 1].1));
        }
        outline[first].1 = bottom;
        let joins_left = first > 0 && outline[first - 1].1 == bottom;
        outline.drain(first + usize::from(!joins_left)..end);
        packing.places[next] = (left, top);
        packing.size = (packing.size.0.max(left + width), packing.size.1.max(bottom));
    }
    packing
}
