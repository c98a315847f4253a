//! A merge sort. Each use of the standard sorts adds much to a user's cold build.

use alloc::{vec, vec::Vec};
use core::cmp::Ordering;

/// The numbers below `count`, each before those that it `precedes`. Ties keep their order.
pub fn sorted(count: usize, precedes: &dyn Fn(usize, usize) -> bool) -> Vec<usize> {
    let mut order: Vec<usize> = (0..count).collect();
    let mut merged = order.clone();
    let mut run = 1;
    while run < count {
        let mut out = 0;
        while out < count {
            let (middle, end) = (count.min(out + run), count.min(out + 2 * run));
            let (mut left, mut right) = (out, middle);
            while out < end {
                let takes_right =
                    left == middle || (right < end && precedes(order[right], order[left]));
                let from = if takes_right { &mut right } else { &mut left };
                merged[out] = order[*from];
                *from += 1;
                out += 1;
            }
        }
        core::mem::swap(&mut order, &mut merged);
        run *= 2;
    }
    order
}

/// For each number below `count`, the least that `compare` finds equal to it.
pub fn first_copies(count: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut firsts = vec![0; count];
    let mut first = None;
    for at in sorted(count, &|a, b| compare(a, b).is_lt()) {
        first = first.filter(|&first| compare(first, at).is_eq()).or(Some(at));
        firsts[at] = first.unwrap_or(at);
    }
    firsts
}
