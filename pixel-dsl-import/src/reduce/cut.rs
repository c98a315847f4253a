//! Divides colours into groups, always by the cut that removes the most variance.

use super::Color;
use super::histogram::{Bin, Sum};

struct Group {
    bins: Vec<Bin>,
    total: Sum,
    /// The squared error that the best cut removes, in 256ths; 0 if there is no cut.
    gain: i128,
    channel: usize,
    /// The highest value of `channel` on the lower side of that cut.
    last_low: i32,
}

/// The means of at most `count` groups of `bins`, which is not empty.
pub(super) fn cut(bins: &[Bin], count: usize) -> Vec<Color> {
    let mut groups = vec![Group::new(bins.to_vec())];
    while groups.len() < count {
        let best = (0..groups.len()).max_by_key(|&at| groups[at].gain).unwrap_or(0);
        let group = &groups[best];
        if group.gain == 0 {
            break;
        }
        let (low, high) =
            group.bins.iter().partition(|bin| bin.color[group.channel] <= group.last_low);
        groups[best] = Group::new(low);
        groups.push(Group::new(high));
    }
    groups.iter().map(|it| it.total.mean()).collect()
}

impl Group {
    fn new(bins: Vec<Bin>) -> Self {
        let mut total = Sum::default();
        let mut slices = [[total; 256]; 3];
        let mut rest = bins.as_slice();
        while let [bin, after @ ..] = rest {
            total.add(*bin);
            slices[0][bin.color[0] as usize].add(*bin);
            slices[1][bin.color[1] as usize].add(*bin);
            slices[2][bin.color[2] as usize].add(*bin);
            rest = after;
        }
        let mut group = Self { bins, total, gain: 0, channel: 0, last_low: 0 };
        for (channel, slices) in slices.iter().enumerate() {
            group.try_cuts(channel, slices);
        }
        group
    }

    fn try_cuts(&mut self, channel: usize, slices: &[Sum; 256]) {
        let mut low = Sum::default();
        for (value, slice) in slices.iter().enumerate().filter(|(_, it)| it.weight > 0) {
            low.weight += slice.weight;
            let high_weight = self.total.weight - low.weight;
            if high_weight == 0 {
                return;
            }
            let mut spread = 0;
            for at in 0..3 {
                low.channels[at] += slice.channels[at];
                let high = self.total.channels[at] - low.channels[at];
                let gap = high * 16 / high_weight - low.channels[at] * 16 / low.weight;
                spread += (gap * gap) as i128;
            }
            let gain =
                spread * low.weight as i128 * high_weight as i128 / self.total.weight as i128;
            if gain > self.gain {
                self.gain = gain;
                self.channel = channel;
                self.last_low = value as i32;
            }
        }
    }
}
