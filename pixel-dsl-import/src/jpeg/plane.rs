//! The samples of one component, from its blocks of coefficients by the inverse cosine transform.
//!
//! A block gives 8, 4, 2 or 1 samples each way, so a picture that is to be shrunk is never made at
//! its full size. Only the operations that IEEE 754 defines exactly are used.

use super::segments::FrameHeader;

/// For each place in zigzag order, that in the block's rows.
const NATURAL: [u8; 64] = {
    let (mut order, mut at, mut diagonal) = ([0; 64], 0, 0);
    while diagonal < 15 {
        let mut step = 0;
        while step <= diagonal {
            let y = if diagonal % 2 == 1 { step } else { diagonal - step };
            if y < 8 && diagonal - y < 8 {
                order[at] = y * 8 + diagonal - y;
                at += 1;
            }
            step += 1;
        }
        diagonal += 1;
    }
    order
};

// Half the cosine of so many sixteenths of a half turn.
const C1: f32 = 0.490_392_64;
const C2: f32 = 0.461_939_77;
const C3: f32 = 0.415_734_8;
const C4: f32 = 0.353_553_4;
const C5: f32 = 0.277_785_12;
const C6: f32 = 0.191_341_72;
const C7: f32 = 0.097_545_16;

/// In a photograph, few blocks have a greater standard deviation of luma, or of a difference of colour.
const USUAL_CONTRAST: f32 = 36.0;
const USUAL_CONTRAST_IN_BLACK: f32 = 8.0;
const USUAL_COLOR_CONTRAST: f32 = 12.0;

/// Quantised coefficients, in zigzag order.
#[derive(Clone, Copy)]
pub(super) struct Block {
    pub(super) values: [i16; 64],
    /// A bit for each AC coefficient that is not zero.
    pub(super) nonzero: u64,
}

impl Block {
    pub(super) const EMPTY: Self = Self { values: [0; 64], nonzero: 0 };
}

pub(super) struct Plane {
    pub(super) samples: Box<[u8]>,
    pub(super) stride: usize,
    /// The samples of each block, across and down.
    pub(super) block_size: [usize; 2],
    /// That of the component's first scan, in zigzag order.
    pub(super) quantizer: Option<[f32; 64]>,
    /// Whether its samples are amounts of light, and not differences of colour.
    pub(super) is_light: bool,
    /// Those of a progressive file, which its scans add to.
    blocks: Box<[Block]>,
    blocks_across: usize,
    /// The samples that lie within the picture, at its full size.
    size: [usize; 2],
    /// Over the blocks that have been drawn, the sum of their contrast beyond that of a photograph.
    excess_contrast: f32,
}

impl Plane {
    /// For a picture that is `reduction` times smaller each way. A subsampled component is reduced less.
    pub(super) fn new(frame: &FrameHeader, component: usize, reduction: usize) -> Self {
        let (sampling, units) = (frame.components[component].sampling, frame.units());
        let block_size = [0, 1].map(|axis| match frame.most_sampling(axis) / sampling[axis] {
            ratio @ (2 | 4) => (8 / reduction * ratio).min(8),
            _ => 8 / reduction,
        });
        let [across, down] = [0, 1].map(|axis| units[axis] * sampling[axis]);
        let stride = across * block_size[0];
        Self {
            samples: vec![0; if frame.is_progressive { 0 } else { stride * down * block_size[1] }]
                .into(),
            stride,
            block_size,
            quantizer: None,
            is_light: false,
            blocks: vec![Block::EMPTY; if frame.is_progressive { across * down } else { 0 }].into(),
            blocks_across: across,
            size: frame.samples(component),
            excess_contrast: 0.0,
        }
    }

    #[inline(always)]
    pub(super) fn coefficients(&mut self, x: usize, y: usize) -> &mut Block {
        &mut self.blocks[y * self.blocks_across + x]
    }

    /// Draws the blocks that a progressive file's scans have left.
    pub(super) fn finish(&mut self) {
        if !self.blocks.is_empty() {
            self.samples =
                vec![0; self.blocks.len() * self.block_size[0] * self.block_size[1]].into();
        }
        for (at, block) in std::mem::take(&mut self.blocks).iter().enumerate() {
            self.draw(at % self.blocks_across, at / self.blocks_across, block);
        }
    }

    /// How many levels of contrast its blocks have beyond that of a photograph, on average.
    pub(super) fn sharpness(&self) -> f32 {
        self.excess_contrast / (self.size[0].div_ceil(8) * self.size[1].div_ceil(8)) as f32
    }

    pub(super) fn draw(&mut self, x: usize, y: usize, block: &Block) {
        let Some(quantizer) = &self.quantizer else { return };
        // What fills a block beyond the picture may be anything, so it must not be averaged in.
        let is_at_edge = 8 * x + 8 > self.size[0] || 8 * y + 8 > self.size[1];
        let [wide, high] = if is_at_edge { [8, 8] } else { self.block_size };
        let (mut data, mut left, mut columns) = ([0.0; 64], block.nonzero, 1u8);
        let (mut kept, mut lost) = (0.0f32, 0.0f32);
        data[0] = block.values[0] as f32 * quantizer[0] + 128.0 * 8.0;
        while left != 0 {
            let at = left.trailing_zeros() as usize;
            let (value, place) = (block.values[at] as f32 * quantizer[at], NATURAL[at] as usize);
            if place & 7 < wide && place >> 3 < high {
                data[place] = value;
                kept += value * value;
                columns |= 1 << (place & 7);
            } else {
                lost += value * value;
            }
            left &= left - 1;
        }
        // The same contrast is more light lost in a dark block. Its mean is an eighth of the first coefficient.
        let usual = match USUAL_CONTRAST_IN_BLACK + data[0] / 32.0 {
            _ if !self.is_light => USUAL_COLOR_CONTRAST,
            in_dark @ ..USUAL_CONTRAST => in_dark,
            _ => USUAL_CONTRAST,
        };
        if kept + lost > 64.0 * usual * usual {
            self.excess_contrast += (kept + lost).sqrt() / 8.0 - usual;
        }
        // Fine detail is brighter than its mean, as light is about the 2.2th power of a sample. The
        // coefficients that are left out give its variance.
        if lost > 0.0 && self.is_light {
            data[0] = (data[0] * data[0] + 1.2 * lost).sqrt();
        }
        // Most blocks of a shrunk photograph are one sample, which needs no transform.
        if wide * high == 1 {
            self.samples[y * self.stride + x] = (data[0] * C4 * C4 + 0.5) as u8;
            return;
        }
        while columns != 0 {
            transform(&mut data, columns.trailing_zeros() as usize, 8, high);
            columns &= columns - 1;
        }
        let mut row = 0;
        while row < high {
            transform(&mut data, row * 8, 1, wide);
            row += 1;
        }
        if is_at_edge && self.block_size != [8, 8] {
            data = self.averaged(&data, [x, y]);
        }
        let ([wide, high], mut row) = (self.block_size, 0);
        while row < high {
            let (mut from, mut to) = (row * 8, (y * high + row) * self.stride + x * wide);
            let end = from + wide;
            while from < end {
                self.samples[to] = (data[from] + 0.5) as u8;
                (from, to) = (from + 1, to + 1);
            }
            row += 1;
        }
    }

    /// Reduces the 64 samples of the block at a place, of which only those in the picture count.
    fn averaged(&self, samples: &[f32; 64], place: [usize; 2]) -> [f32; 64] {
        let [wide, high] =
            [0, 1].map(|axis| self.size[axis].saturating_sub(8 * place[axis]).min(8));
        let [step_x, step_y] = self.block_size.map(|it| 8 / it);
        let (mut sums, mut counts) = ([0.0f32; 64], [0.0f32; 64]);
        for at in (0..8 * high).filter(|at| at % 8 < wide) {
            let (to, sample) =
                (at / 8 / step_y * 8 + at % 8 / step_x, samples[at].clamp(0.0, 255.0));
            sums[to] += if self.is_light { sample * sample } else { sample };
            counts[to] += 1.0;
        }
        let mean = |at: usize| sums[at] / counts[at].max(1.0);
        std::array::from_fn(|at| if self.is_light { mean(at).sqrt() } else { mean(at) })
    }
}

/// Turns the `count` coefficients that lie `step` apart from `start` into as many samples.
fn transform(data: &mut [f32; 64], start: usize, step: usize, count: usize) {
    let mean = data[start] * C4;
    if count == 1 {
        return data[start] = mean;
    }
    let at1 = start + step;
    if count == 2 {
        let slope = data[at1] * C4;
        return (data[start], data[at1]) = (mean + slope, mean - slope);
    }
    let (at2, at3) = (at1 + step, at1 + 2 * step);
    let (at4, at6) = (at3 + step, at3 + 3 * step);
    // The even coefficients of eight make the same four sums as all those of four.
    let (low, middle, top) = if count == 4 {
        (data[at1], data[at2], data[at3])
    } else {
        (data[at2], data[at4], data[at6])
    };
    let (outer, inner) = (mean + middle * C4, mean - middle * C4);
    let (far, near) = (low * C2 + top * C6, low * C6 - top * C2);
    let (even0, even1, even2, even3) = (outer + far, inner + near, inner - near, outer - far);
    if count == 4 {
        return (data[start], data[at1], data[at2], data[at3]) = (even0, even1, even2, even3);
    }
    let (at5, at7) = (at4 + step, at6 + step);
    let (f1, f3, f5, f7) = (data[at1], data[at3], data[at5], data[at7]);
    let odd0 = f1 * C1 + f3 * C3 + f5 * C5 + f7 * C7;
    let odd1 = f1 * C3 - f3 * C7 - f5 * C1 - f7 * C5;
    let odd2 = f1 * C5 - f3 * C1 + f5 * C7 + f7 * C3;
    let odd3 = f1 * C7 - f3 * C5 + f5 * C3 - f7 * C1;
    (data[start], data[at7]) = (even0 + odd0, even0 - odd0);
    (data[at1], data[at6]) = (even1 + odd1, even1 - odd1);
    (data[at2], data[at5]) = (even2 + odd2, even2 - odd2);
    (data[at3], data[at4]) = (even3 + odd3, even3 - odd3);
}
