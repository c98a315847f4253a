//! Finds the things that stand more than once.

use alloc::{vec, vec::Vec};
use core::cmp::Ordering;

/// For each item, the place of the first that has the same key.
pub fn first_copies<'a, T, K: Ord>(items: &'a [T], key: impl Fn(&'a T) -> K) -> Vec<usize> {
    by_order(items.len(), &|a, b| key(&items[a]).cmp(&key(&items[b])))
}

/// Not generic, as a map or a sort for each kind of key would add a twentieth to a cold build.
fn by_order(count: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut order: Vec<usize> = (0..count).collect();
    order.sort_unstable_by(|&a, &b| compare(a, b).then(a.cmp(&b)));
    let mut firsts = vec![0; count];
    for copies in order.chunk_by(|&a, &b| compare(a, b).is_eq()) {
        for &copy in copies {
            firsts[copy] = copies[0];
        }
    }
    firsts
}
