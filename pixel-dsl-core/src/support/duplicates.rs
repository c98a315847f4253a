//! Finds the things that stand more than once.

use alloc::collections::BTreeMap;
use alloc::vec::Vec;

/// For each item, the place of the first that has the same key.
pub fn first_copies<'a, T, K: Ord>(items: &'a [T], key: impl Fn(&'a T) -> K) -> Vec<usize> {
    let mut firsts = BTreeMap::new();
    items.iter().enumerate().map(|(at, item)| *firsts.entry(key(item)).or_insert(at)).collect()
}
