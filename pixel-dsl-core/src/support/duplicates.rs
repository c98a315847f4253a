//! Finds the things that stand more than once.

use super::order::sorted_places;
use alloc::{vec, vec::Vec};
use core::cmp::Ordering;

/// For each item, the place of the first that has the same key.
pub fn first_copies<'a, T, K: Ord>(items: &'a [T], key: impl Fn(&'a T) -> K) -> Vec<usize> {
    by_order(items.len(), &|a, b| key(&items[a]).cmp(&key(&items[b])))
}

fn by_order(count: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let order = sorted_places(count, compare);
    let mut firsts = vec![0; count];
    for copies in order.chunk_by(|&a, &b| compare(a, b).is_eq()) {
        for &copy in copies {
            firsts[copy] = copies[0];
        }
    }
    firsts
}
