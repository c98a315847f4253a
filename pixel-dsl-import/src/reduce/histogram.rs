//! Counts the visible colours of pictures in a bounded number of bins.

use super::{Color, VISIBLE, color_of};
use pixel_dsl_core::Image;

/// Enough for every colour at five bits a channel.
const MAX_BINS: usize = 1 << 15;

/// A colour and the number of pixels that it stands for.
#[derive(Clone, Copy)]
pub(super) struct Bin {
    pub(super) color: Color,
    pub(super) weight: i64,
}

/// A running total of colours.
#[derive(Clone, Copy, Default)]
pub(super) struct Sum {
    pub(super) channels: [i64; 3],
    pub(super) weight: i64,
}

impl Sum {
    pub(super) fn add(&mut self, bin: Bin) {
        self.channels[0] += bin.color[0] as i64 * bin.weight;
        self.channels[1] += bin.color[1] as i64 * bin.weight;
        self.channels[2] += bin.color[2] as i64 * bin.weight;
        self.weight += bin.weight;
    }

    pub(super) fn mean(&self) -> Color {
        self.channels.map(|it| ((it + self.weight / 2) / self.weight) as i32)
    }
}

/// Bins in order of appearance: one for each colour, at least if there are no more than `exact`.
pub(super) fn histogram(images: &[&Image], exact: usize) -> Vec<Bin> {
    let mut mask = 0xff;
    let mut limit = exact.clamp(MAX_BINS, 1 << 24);
    loop {
        if let Some(sums) = count(images, mask, limit) {
            return sums.iter().map(|it| Bin { color: it.mean(), weight: it.weight }).collect();
        }
        mask <<= 1;
        limit = MAX_BINS;
    }
}

/// Sums the colours that agree in the bits of `mask`. `None` if that takes over `limit` sums.
fn count(images: &[&Image], mask: u8, limit: usize) -> Option<Vec<Sum>> {
    // Each pair of red and green has a row of blues, made at need, with places in `sums` plus one.
    let mut rows: Box<[u32]> = vec![0; 1 << 16].into();
    let mut places: Vec<[u32; 256]> = Vec::new();
    let mut sums = Vec::new();
    for image in images {
        let mut pixels = image.pixels();
        while let [pixel, rest @ ..] = pixels {
            pixels = rest;
            if pixel[3] < VISIBLE {
                continue;
            }
            let row = &mut rows[((pixel[0] & mask) as usize) << 8 | (pixel[1] & mask) as usize];
            if *row == 0 {
                places.push([0; 256]);
                *row = places.len() as u32;
            }
            let place = &mut places[*row as usize - 1][(pixel[2] & mask) as usize];
            if *place == 0 {
                if sums.len() == limit {
                    return None;
                }
                sums.push(Sum::default());
                *place = sums.len() as u32;
            }
            sums[*place as usize - 1].add(Bin { color: color_of(*pixel), weight: 1 });
        }
    }
    Some(sums)
}
