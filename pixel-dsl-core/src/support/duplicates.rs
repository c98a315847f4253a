//! Finds the things that stand more than once.

use alloc::{collections::BTreeMap, vec::Vec};

/// For each key, the place of the first that equals it.
pub fn first_copies<K: Ord>(keys: impl IntoIterator<Item = K>) -> Vec<usize> {
    let mut firsts = BTreeMap::new();
    keys.into_iter().enumerate().map(|(at, key)| *firsts.entry(key).or_insert(at)).collect()
}
