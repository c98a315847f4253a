//! One sort for lists of every type.
//!
//! The standard sorts are some 5 KB of code for each type and key, which the playground's visitors download.

use alloc::vec::Vec;
use core::cmp::Ordering;

/// A stable sort, which computes each key once. For pixels, the standard sorts are quicker.
pub fn sort_by_key<T, K: Ord>(items: &mut Vec<T>, key: impl Fn(&T) -> K) {
    let keys = Vec::from_iter(items.iter().map(key));
    let places = sorted_places(keys.len(), &|a, b| keys[a].cmp(&keys[b]));
    let mut unsorted = Vec::from_iter(items.drain(..).map(Some));
    items.extend(places.into_iter().filter_map(|at| unsorted[at].take()));
}

fn sorted_places(count: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut places = Vec::from_iter(0..count);
    places.sort_by(|&a, &b| compare(a, b));
    places
}

#[cfg(test)]
mod tests {
    #[test]
    fn equal_keys_keep_their_order() {
        let mut words = alloc::vec!["pear", "fig", "plum", "apple", "yam"];
        super::sort_by_key(&mut words, |it| it.len());
        assert_eq!(words, ["fig", "yam", "pear", "plum", "apple"]);
    }
}
