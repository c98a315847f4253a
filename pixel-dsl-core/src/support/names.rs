//! A hash table from names to numbers.
//!
//! `alloc` has no hash map, and an unoptimised `BTreeMap` is too slow to ask once per cell: it adds
//! half a second to a grid of a million hex colours.

use alloc::{vec, vec::Vec};

/// Maps each name to the number it was first inserted with.
#[derive(Default)]
pub(crate) struct Names<'a> {
    /// Open addressing; the length is zero or a power of two. Empty slots have an empty name.
    slots: Vec<(&'a [u8], u32)>,
    count: usize,
}

impl<'a> Names<'a> {
    pub(crate) fn get(&self, name: &str) -> Option<usize> {
        if self.count == 0 {
            return None;
        }
        let slots = self.slots.as_slice();
        match slots[find(slots, name.as_bytes())] {
            ([], _) => None,
            (_, number) => Some(number as usize),
        }
    }

    /// Inserts a name that is not empty. If it is there already, returns its number instead.
    pub(crate) fn insert(&mut self, name: &'a str, number: usize) -> Option<usize> {
        let name = name.as_bytes();
        if self.count * 2 >= self.slots.len() {
            self.grow();
        }
        let slots = self.slots.as_mut_slice();
        let at = find(slots, name);
        if let ([_, ..], earlier) = slots[at] {
            return Some(earlier as usize);
        }
        slots[at] = (name, number as u32);
        self.count += 1;
        None
    }

    fn grow(&mut self) {
        let mut slots = vec![(&[][..], 0); (self.slots.len() * 4).max(8)];
        for &slot in &self.slots {
            if let ([_, ..], _) = slot {
                let at = find(&slots, slot.0);
                slots[at] = slot;
            }
        }
        self.slots = slots;
    }
}

/// The slot that holds `name`, or the empty one where it belongs.
fn find(slots: &[(&[u8], u32)], name: &[u8]) -> usize {
    let mut hash = 0u64;
    let mut rest = name;
    while let [byte, tail @ ..] = rest {
        hash = ((hash ^ hash >> 32) as u32 ^ *byte as u32) as u64 * 0x9e37_79b1;
        rest = tail;
    }
    let mask = slots.len() - 1;
    let mut at = (hash ^ hash >> 29) as usize & mask;
    while !matches!(slots[at].0, []) && slots[at].0 != name {
        at = (at + 1) & mask;
    }
    at
}
