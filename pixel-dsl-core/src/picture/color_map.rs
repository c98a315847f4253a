//! A hash table from colours to indices, quick enough to ask for each pixel when unoptimised.

use super::image::Pixel;
use alloc::{vec, vec::Vec};

#[derive(Default)]
pub(crate) struct ColorMap {
    /// Open addressing; the length is zero or a power of two. A slot is a colour and one more
    /// than its index, so that an empty one is all zero.
    slots: Vec<[u32; 2]>,
    count: usize,
}

impl ColorMap {
    /// The index of `color`, which becomes `next` if it has none.
    pub(crate) fn index_of(&mut self, [r, g, b, a]: Pixel, next: u32) -> u32 {
        if self.count * 2 >= self.slots.len() {
            self.grow();
        }
        let key = r as u32 | (g as u32) << 8 | (b as u32) << 16 | (a as u32) << 24;
        let slot = slot(&mut self.slots, key);
        if slot[1] == 0 {
            *slot = [key, next + 1];
            self.count += 1;
        }
        slot[1] - 1
    }

    fn grow(&mut self) {
        let mut slots = vec![[0; 2]; (self.slots.len() * 2).max(16)];
        for &filled in self.slots.iter().filter(|slot| slot[1] != 0) {
            *slot(&mut slots, filled[0]) = filled;
        }
        self.slots = slots;
    }
}

/// The slot that holds `key`, or the empty one where it belongs.
fn slot(slots: &mut [[u32; 2]], key: u32) -> &mut [u32; 2] {
    let (hash, mask) = (key as u64 * 0x9e37_79b1, slots.len() - 1);
    let mut at = (hash ^ hash >> 29) as usize & mask;
    while slots[at][1] != 0 && slots[at][0] != key {
        at = (at + 1) & mask;
    }
    &mut slots[at]
}
