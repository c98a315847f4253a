//! Pixels of 16, 24 or 32 bits, with a run of bits for each channel.

use crate::bad_image;
use pixel_dsl_core::Diagnostic;

pub(super) struct Fields {
    bytes: usize,
    /// For each channel, where its highest eight bits, or fewer, begin.
    shifts: [u32; 4],
    /// For each channel, its level for each byte that begins there.
    levels: [[u8; 256]; 4],
}

impl Fields {
    pub fn new(masks: [u32; 4], bits: usize) -> Result<Self, Diagnostic> {
        let mut fields = Self { bytes: bits / 8, shifts: [0; 4], levels: [[255; 256]; 4] };
        for (channel, mask) in masks.into_iter().enumerate() {
            if channel == 3 && mask == 0 {
                break;
            }
            let end = 32 - mask.leading_zeros();
            if mask.trailing_zeros() + mask.count_ones() != end || end as usize > bits {
                return Err(bad_image("its bit fields are corrupt"));
            }
            let kept = mask.count_ones().min(8);
            let most = (1 << kept) - 1;
            fields.shifts[channel] = end - kept;
            for byte in 0..256 {
                fields.levels[channel][byte] = (((byte & most) * 255 + most / 2) / most) as u8;
            }
        }
        Ok(fields)
    }

    /// Fills `colors` with four bytes a pixel.
    pub fn convert(&self, row: &[u8], colors: &mut [u8]) {
        let Self { bytes, shifts, levels } = self;
        let colors = colors.as_chunks_mut().0;
        let mut at = 0;
        while at < colors.len() {
            let mut word = 0;
            let mut byte = 0;
            while byte < *bytes {
                word |= (row[at * *bytes + byte] as usize) << (8 * byte);
                byte += 1;
            }
            colors[at] = [
                levels[0][word >> shifts[0] & 255],
                levels[1][word >> shifts[1] & 255],
                levels[2][word >> shifts[2] & 255],
                levels[3][word >> shifts[3] & 255],
            ];
            at += 1;
        }
    }
}
