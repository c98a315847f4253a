//! Decodes the data of one scan into coefficients.

use super::huffman::{Bits, Ending, Table};
use super::plane::{Block, Plane};
use super::segments::{FrameHeader, Scan, Segments, corrupt, next_marker};
use crate::packed::cut_short;
use pixel_dsl_core::Diagnostic;

/// One component of a scan.
struct Part<'a> {
    component: usize,
    /// Its blocks in each unit of the scan, across and down.
    blocks: [usize; 2],
    dc: Table<'a>,
    ac: Table<'a>,
    last_dc: i16,
}

/// What came of a scan.
pub(super) struct Decoded {
    pub(super) blocks: usize,
    /// Whether its data does not add up. A wrong bit shifts all that follows, and rarely ends well.
    pub(super) is_damaged: bool,
}

pub(super) fn decode<'a>(
    segments: &mut Segments<'a>,
    frame: &FrameHeader,
    scan: &Scan<'a>,
    planes: &mut [Plane],
) -> Result<Decoded, Diagnostic> {
    // A scan of one component has one block in each unit, and none beyond the picture.
    let (is_interleaved, [across, down]) = match scan.components[..] {
        [(only, _)] => (false, frame.samples(only).map(|it| it.div_ceil(8))),
        _ => (true, frame.units()),
    };
    let part = |&(component, [dc, ac]): &(usize, [Option<&'a [u8]>; 2])| {
        let table = |stored: Option<&'a [u8]>, is_used| {
            Table::new(if is_used { stored? } else { &[0; 16] })
        };
        let (dc, ac) =
            (table(dc, scan.band.0 == 0 && !scan.refines())?, table(ac, scan.band.1 > 0)?);
        let blocks = if is_interleaved { frame.components[component].sampling } else { [1, 1] };
        Some(Part { component, blocks, dc, ac, last_dc: 0 })
    };
    let mut parts =
        scan.components.iter().map(part).collect::<Option<Box<[_]>>>().ok_or_else(corrupt)?;
    let mut reader = Reader {
        bits: Bits::new(segments.rest),
        band: scan.band,
        shift: scan.shift,
        empty_blocks: 0,
        is_damaged: false,
    };
    let refines = scan.refines();
    let (interval, mut unit, mut blocks) = (segments.restart_interval, 0, 0);
    while unit < across * down {
        if interval > 0 && unit > 0 && unit % interval == 0 {
            reader.restart((unit / interval - 1) % 8)?;
            parts.iter_mut().for_each(|part| part.last_dc = 0);
        }
        let mut rest = &mut *parts;
        while let [part, tail @ ..] = rest {
            let (plane, [wide, high], mut at) = (&mut planes[part.component], part.blocks, 0);
            while at < wide * high {
                let (x, y) = (unit % across * wide + at % wide, unit / across * high + at / wide);
                if frame.is_progressive {
                    reader.progressive(part, plane.coefficients(x, y), refines);
                } else {
                    let mut block = Block::EMPTY;
                    reader.first_dc(part, &mut block);
                    reader.first_ac(&part.ac, &mut block, 1);
                    plane.draw(x, y, &block);
                }
                at += 1;
            }
            (blocks, rest) = (blocks + at, tail);
        }
        if reader.bits.has_run_out() {
            return Err(cut_short());
        } else if reader.bits.is_corrupt {
            return Err(corrupt());
        }
        unit += 1;
    }
    match reader.bits.ending() {
        Ending::Clean => {}
        Ending::Untidy => reader.is_damaged = true,
        Ending::Zeros => return Err(cut_short()),
    }
    segments.rest = reader.bits.rest;
    Ok(Decoded { blocks, is_damaged: reader.is_damaged })
}

struct Reader<'a> {
    bits: Bits<'a>,
    band: (usize, usize),
    shift: u8,
    /// How many of the next blocks have no new coefficient in the band.
    empty_blocks: i32,
    is_damaged: bool,
}

impl Reader<'_> {
    fn restart(&mut self, number: usize) -> Result<(), Diagnostic> {
        self.is_damaged |= self.bits.ending() != Ending::Clean;
        let mut rest = self.bits.rest;
        match next_marker(&mut rest) {
            Some(marker) if usize::from(marker) == 0xd0 + number => {}
            None | Some(0xd9) => return Err(cut_short()),
            Some(_) => return Err(corrupt()),
        }
        (self.bits, self.empty_blocks) = (Bits::new(rest), 0);
        Ok(())
    }

    fn progressive(&mut self, part: &mut Part<'_>, block: &mut Block, refines: bool) {
        match (self.band.0, refines) {
            (0, false) => self.first_dc(part, block),
            (0, true) => block.values[0] |= (self.bits.bit() as i16) << self.shift,
            (_, false) if self.empty_blocks > 0 => self.empty_blocks -= 1,
            (first, false) => {
                if let Some(size) = self.first_ac(&part.ac, block, first) {
                    self.empty_blocks = (1 << size) + self.bits.unsigned(size) - 1;
                }
            }
            (_, true) => self.refine_ac(&part.ac, block),
        }
    }

    fn first_dc(&mut self, part: &mut Part<'_>, block: &mut Block) {
        let size = self.bits.symbol(&part.dc);
        self.bits.is_corrupt |= size > 15;
        part.last_dc = (part.last_dc as i32 + self.bits.signed(size & 15)) as i16;
        block.values[0] = part.last_dc << self.shift;
    }

    /// If the block ends early, returns how many bits count the blocks that end with it.
    fn first_ac(&mut self, table: &Table<'_>, block: &mut Block, mut at: usize) -> Option<u8> {
        while at <= self.band.1 {
            let symbol = self.bits.symbol(table);
            if symbol & 15 == 0 && symbol != 0xf0 {
                return Some(symbol >> 4);
            }
            at += (symbol >> 4) as usize;
            if symbol != 0xf0 {
                self.is_damaged |= at > self.band.1;
                let place = if at < 64 { at } else { 63 };
                block.values[place] = (self.bits.signed(symbol & 15) << self.shift) as i16;
                block.nonzero |= 1 << place;
            }
            at += 1;
        }
        None
    }

    fn refine_ac(&mut self, table: &Table<'_>, block: &mut Block) {
        // The coefficients of the band that are still to come.
        let mut ahead = (u64::MAX << self.band.0) & (u64::MAX >> (63 - self.band.1));
        while self.empty_blocks == 0 && ahead != 0 {
            let symbol = self.bits.symbol(table);
            let (mut run, is_new) = (symbol >> 4, symbol & 15 != 0);
            if !is_new && run != 15 {
                self.empty_blocks = (1 << run) + self.bits.unsigned(run);
                break;
            }
            self.is_damaged |= symbol & 15 > 1;
            let is_positive = is_new && self.bits.bit();
            let mut zeros = ahead & !block.nonzero;
            while run > 0 && zeros != 0 {
                (zeros, run) = (zeros & (zeros - 1), run - 1);
            }
            let passed = if zeros == 0 { ahead } else { ahead & (zeros ^ (zeros - 1)) };
            self.correct(block, passed);
            ahead &= !passed;
            if is_new && zeros != 0 {
                let place = zeros.trailing_zeros() as usize;
                block.values[place] = if is_positive { 1 } else { -1 } << self.shift;
                block.nonzero |= 1 << place;
            }
        }
        if self.empty_blocks > 0 {
            self.correct(block, ahead);
            self.empty_blocks -= 1;
        }
    }

    /// Reads one more bit of each of these coefficients that is not zero.
    fn correct(&mut self, block: &mut Block, places: u64) {
        let (mut left, step) = (places & block.nonzero, 1 << self.shift);
        while left != 0 {
            if self.bits.bit() {
                let value = &mut block.values[left.trailing_zeros() as usize];
                if *value & step == 0 {
                    *value = (*value as i32 + if *value > 0 { step } else { -step } as i32) as i16;
                }
            }
            left &= left - 1;
        }
    }
}
