//! The standard sort, compiled once. Each further use would add to a user's cold build.

use alloc::{vec, vec::Vec};
use core::cmp::Ordering;

/// The numbers below `count`, in the order of `compare`. Ties keep their order.
pub fn sorted(count: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut order: Vec<usize> = (0..count).collect();
    order.sort_unstable_by(|&a, &b| compare(a, b).then(a.cmp(&b)));
    order
}

/// For each number below `count`, the least that `compare` finds equal to it.
pub fn first_copies(count: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut firsts = vec![0; count];
    let mut first = None;
    for at in sorted(count, compare) {
        first = first.filter(|&first| compare(first, at).is_eq()).or(Some(at));
        firsts[at] = first.unwrap_or(at);
    }
    firsts
}
