//! A hash table from names to numbers.
//!
//! `alloc` has no hash map, and an unoptimised `BTreeMap` is too slow to ask once per cell: it adds
//! half a second to a grid of a million hex colours.

use alloc::{vec, vec::Vec};

/// Maps each name to the number it was first inserted with.
#[derive(Default)]
pub(crate) struct NameTable<'a> {
    /// Open addressing; the length is zero or a power of two. A slot is one more than a place in
    /// `entries`, or 0. Small slots keep millions of names within memory.
    slots: Vec<u32>,
    entries: Vec<Entry<'a>>,
}

type Entry<'a> = (&'a [u8], u32);

impl<'a> NameTable<'a> {
    pub(crate) fn get(&self, name: &str) -> Option<usize> {
        let (slots, entries) = (self.slots.as_slice(), self.entries.as_slice());
        if slots.is_empty() {
            return None;
        }
        match slots[find(slots, entries, name.as_bytes())] {
            0 => None,
            place => Some(entries[place as usize - 1].1 as usize),
        }
    }

    /// Inserts a name. If it is there already, returns its number instead.
    pub(crate) fn insert(&mut self, name: &'a str, number: usize) -> Option<usize> {
        if self.entries.len() * 2 >= self.slots.len() {
            self.grow();
        }
        let (slots, entries) = (self.slots.as_mut_slice(), self.entries.as_slice());
        let at = find(slots, entries, name.as_bytes());
        if slots[at] != 0 {
            return Some(entries[slots[at] as usize - 1].1 as usize);
        }
        slots[at] = entries.len() as u32 + 1;
        self.entries.push((name.as_bytes(), number as u32));
        None
    }

    fn grow(&mut self) {
        self.slots = vec![0; (self.slots.len() * 4).max(8)];
        for (place, (name, _)) in (1..).zip(&self.entries) {
            let at = find(&self.slots, &self.entries, name);
            self.slots[at] = place;
        }
    }
}

/// The slot that holds `name`, or the empty one where it belongs.
fn find(slots: &[u32], entries: &[Entry<'_>], name: &[u8]) -> usize {
    let mut hash = 0u64;
    let mut rest = name;
    while let [byte, tail @ ..] = rest {
        hash = ((hash ^ hash >> 32) as u32 ^ *byte as u32) as u64 * 0x9e37_79b1;
        rest = tail;
    }
    let mask = slots.len() - 1;
    let mut at = (hash ^ hash >> 29) as usize & mask;
    while slots[at] != 0 && entries[slots[at] as usize - 1].0 != name {
        at = (at + 1) & mask;
    }
    at
}
