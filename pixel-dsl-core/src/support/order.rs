//! The one sort of the default build. The library's is compiled anew for each type and key, and
//! together those added a twentieth to a cold build.

use alloc::vec::Vec;
use core::cmp::Ordering;

/// The places below `count` in the order of `compare`, and in their own where that ties.
pub fn sorted_places(count: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut places: Vec<usize> = (0..count).collect();
    places.sort_unstable_by(|&a, &b| compare(a, b).then(a.cmp(&b)));
    places
}

/// A stable sort.
pub fn sorted<T: Clone>(items: &[T], compare: &dyn Fn(&T, &T) -> Ordering) -> Vec<T> {
    let mut result = Vec::with_capacity(items.len());
    for at in sorted_places(items.len(), &|a, b| compare(&items[a], &items[b])) {
        result.push(items[at].clone());
    }
    result
}
