//! From values to decisions, as docs/streams.md specifies.

use super::bits::Bits;
use pixel_dsl_streams::small::{
    ALPHA, GREEN, LEFT, Neighbors, RANK, RECENT, RED_BLUE, REPEATS, RUN, UNSEEN, UP, UP_RIGHT,
    WHOLE_RUN, class,
};

/// What sort of values a picture has.
#[derive(Clone, Copy)]
pub(super) struct Alphabet {
    /// The lowest bit and the width of each channel, green first. Under three bits, and for indices, none.
    pub(super) channels: &'static [[u32; 2]],
    /// The length of the list of recent values.
    pub(super) recent: usize,
    pub(super) is_two_valued: bool,
}

struct Model {
    alphabet: Alphabet,
    bits: Bits,
    recent: [u32; 256],
    seen: usize,
    searched: usize,
}

/// Codes rows of `width`. A value with channels is sought in the first `searched` recent ones.
pub(super) fn encode(values: &[u32], width: usize, alphabet: Alphabet, searched: usize) -> Vec<u8> {
    let mut model = Model { alphabet, bits: Bits::new(), recent: [0; 256], seen: 1, searched };
    if alphabet.channels.is_empty() {
        model.recent = std::array::from_fn(|value| value as u32);
    }
    let zeros = vec![0; width];
    let mut above = zeros.as_slice();
    let mut rest = values;
    while let Some((row, below)) = rest.split_at_checked(width) {
        model.row(row, above);
        rest = below;
        let mut repeats = 0;
        while rest.starts_with(row) {
            rest = &rest[width..];
            repeats += 1;
        }
        model.bits.number(REPEATS, repeats);
        above = row;
    }
    model.bits.finish()
}

impl Model {
    fn row(&mut self, row: &[u32], above: &[u32]) {
        let width = row.len();
        let mut flat_end = 0;
        let mut x = 0;
        while x < width {
            let up = above[x];
            let left = if x > 0 { row[x - 1] } else { up };
            let up_left = if x > 0 { above[x - 1] } else { up };
            let up_right = if x + 1 < width { above[x + 1] } else { up };
            let shape = (left != up_left) as usize
                | ((up != up_left) as usize) << 1
                | ((up != up_right) as usize) << 2
                | ((left != if x > 1 { row[x - 2] } else { up }) as usize) << 3
                | ((up_right != if x + 2 < width { above[x + 2] } else { up }) as usize) << 4;
            if shape == 0 {
                flat_end = flat_end.max(x);
                while flat_end < width && above[flat_end] == up {
                    flat_end += 1;
                }
                let span = if flat_end == width { width - x } else { flat_end - x - 2 };
                let mut run = 0;
                while run < span && row[x + run] == up {
                    run += 1;
                }
                x += run;
                if self.bits.decide(WHOLE_RUN + span.ilog2().min(7) as usize, run == span) {
                    continue;
                }
                self.bits.number(RUN, run);
            } else {
                let more = if self.alphabet.is_two_valued {
                    left as usize | ((left != if x > 3 { row[x - 4] } else { up }) as usize) << 1
                } else {
                    (left != up) as usize
                };
                self.bits.decide(LEFT + shape + 32 * more, row[x] == left);
            }
            if row[x] != left && !self.alphabet.is_two_valued {
                self.other(row[x], Neighbors { left, up, up_left, up_right }, shape);
            }
            x += 1;
        }
    }

    /// A value that is not the left one.
    fn other(&mut self, value: u32, near: Neighbors<u32>, shape: usize) {
        let Neighbors { left, up, up_right, .. } = near;
        if up != left && self.bits.decide(UP + shape, value == up) {
            return;
        }
        let context = UP_RIGHT + (shape & 3 | shape >> 3 << 2);
        if up_right != left && up_right != up && self.bits.decide(context, value == up_right) {
            return;
        }
        let has_channels = !self.alphabet.channels.is_empty();
        let searched = if has_channels { self.searched } else { 256 };
        let mut place = 0;
        let mut rank = 0;
        while place < searched && self.recent[place] != value {
            let entry = self.recent[place];
            rank += (entry != left && entry != up && entry != up_right) as usize;
            place += 1;
        }
        let is_recent = place < if has_channels { searched } else { self.seen };
        if self.bits.decide(RECENT + (shape & 7), is_recent) {
            self.bits.number(RANK, rank);
        } else if has_channels {
            self.differences(value, near);
            place = self.alphabet.recent - 1;
        } else {
            self.bits.number(UNSEEN, place - self.seen);
            self.seen += 1;
        }
        self.recent.copy_within(..place, 1);
        self.recent[0] = value;
    }

    /// A value as each channel's difference from what its neighbours suggest.
    fn differences(&mut self, value: u32, near: Neighbors<u32>) {
        let channels = self.alphabet.channels;
        let mut green = 0;
        let mut last = 0;
        let mut channel = 0;
        while channel < channels.len() {
            let [shift, width] = channels[channel];
            let top = (1 << width) - 1;
            let left = (near.left >> shift) as i32 & top;
            let up = (near.up >> shift) as i32 & top;
            let corner = (near.up_left >> shift) as i32 & top;
            let mut guess = median(left, up, left + up - corner);
            let set = match channel {
                0 => GREEN + class(((left - corner).abs() + (up - corner).abs()) >> 1),
                3 => ALPHA,
                _ => {
                    guess += if width == 5 { green / 2 } else { green };
                    RED_BLUE + class(last)
                }
            };
            let level = (value >> shift) as i32 & top;
            let difference = (level - guess) << (32 - width) >> (32 - width);
            if channel == 0 {
                green = difference;
            }
            last = difference << 1 ^ difference >> 31;
            self.bits.number(set, last as usize);
            channel += 1;
        }
    }
}

fn median(a: i32, b: i32, c: i32) -> i32 {
    if (a < b) == (b < c) {
        b
    } else if (a < b) == (a < c) {
        c
    } else {
        a
    }
}
