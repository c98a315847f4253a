//! The patches that turn the screen into one frame.

use super::changes::Changes;
use crate::encode::compress::{Compressor, OUTSIDE, Values};
use pixel_dsl_core::__private::Area;
use pixel_dsl_core::{Diagnostic, Encoded, Rgba};
use pixel_dsl_streams::delta::{FLAG_BITS, LAST, SOLID};

/// The bytes that set an address window on a MIPI display.
const WINDOW_BYTES: usize = 11;
/// Those of a pixel in RGB565. One of fewer bits is no quicker to draw.
const PIXEL_BYTES: usize = 2;
/// A byte of flash is spent to keep this many off the display's bus.
const BUS_BYTES_PER_BYTE: usize = 128;
/// What each `Compressed` takes beside its stream, on a 32-bit processor.
const HANDLE_BYTES: usize = 32;
/// A rectangle is cut in two if that leaves out so many pixels, which pay for the second header.
const LEAST_SAVING: u32 = 512;
/// Unchanged pixels between two changes are drawn if they are so few, or so few and of one colour.
const WIDEST_GAP: usize = 1;
const WIDEST_FLAT_GAP: usize = 16;
/// Where over a third of a frame changes, its cost is estimated from one band of rows in so many. Compressing
/// all of it in each way would slow a rebuild.
const BANDS_PER_SAMPLE: usize = 16;
const BAND_ROWS: usize = 4;

/// A rectangle of a frame. What it leaves as it is has the value of a transparent pixel.
#[derive(Clone)]
pub(super) struct Patch {
    area: Area,
    values: Values,
    is_solid: bool,
    /// What drawing it sends to a display.
    bus_bytes: usize,
}

/// Makes the patches of one frame.
#[derive(Clone, Copy)]
pub(super) struct Patcher<'a> {
    pub(super) frame: &'a Encoded,
    pub(super) compressor: Compressor<'a>,
    /// The value of a pixel that is not drawn, unless the colour table has no room for one.
    pub(super) clear: Option<u32>,
}

impl Patcher<'_> {
    /// The patches that draw the changes, which are all in `bounds`.
    pub(super) fn step(self, changes: &Changes, bounds: Area) -> Result<Vec<u8>, Diagnostic> {
        let whole = || self.bytes(vec![self.whole(bounds)]);
        if 8 * changes.count(bounds) >= 7 * (bounds.width * bounds.height) as usize {
            return whole();
        }
        // A patch that has every colour of its format has none left to stand for transparency.
        self.cheapest(changes, bounds).or_else(|_| whole())
    }

    fn cheapest(self, changes: &Changes, bounds: Area) -> Result<Vec<u8>, Diagnostic> {
        let mut ways = vec![vec![self.whole(bounds)]];
        let islands = changes.islands(bounds, LEAST_SAVING);
        if islands.len() > 1 {
            ways.push(islands.into_iter().map(|it| self.whole(it)).collect());
        }
        ways.extend(self.clear.map(|clear| vec![sparse(ways[0][0].clone(), changes, clear)]));
        let is_large = 3 * bounds.width * bounds.height > self.frame.width * self.frame.height
            && bounds.height as usize >= BANDS_PER_SAMPLE * BAND_ROWS;
        let (mut least, mut best, mut bytes) = (usize::MAX, 0, Vec::new());
        // However much it spares the bus, no way may take much more flash than the whole frame would.
        let mut most_bytes = 0;
        for (number, patches) in ways.iter().enumerate() {
            let bus_bytes: usize = patches.iter().map(|it| it.bus_bytes).sum();
            let tried = if is_large { Vec::new() } else { self.bytes(patches.clone())? };
            let length = if is_large { self.estimate(patches)? } else { tried.len() };
            let cost = length + bus_bytes / BUS_BYTES_PER_BYTE;
            if number == 0 {
                most_bytes = length + length / 32 + HANDLE_BYTES;
            }
            if cost < least && length <= most_bytes {
                (least, best, bytes) = (cost, number, tried);
            }
        }
        if is_large { self.bytes(ways.swap_remove(best)) } else { Ok(bytes) }
    }

    /// About how many bytes these patches take.
    fn estimate(self, patches: &[Patch]) -> Result<usize, Diagnostic> {
        let of_patch = |Patch { values, .. }: &Patch| {
            let bands = values.cells.chunks(values.width * BAND_ROWS);
            let middle = bands.len().min(BANDS_PER_SAMPLE) / 2;
            let cells = Vec::from_iter(bands.skip(middle).step_by(BANDS_PER_SAMPLE)).concat();
            let sample = Values { cells, ..*values };
            let rows = sample.height();
            Ok(self.compressor.stream(sample)?.len() * values.height() / rows)
        };
        patches.iter().map(of_patch).sum()
    }

    /// Every pixel of an area.
    pub(super) fn whole(self, area: Area) -> Patch {
        let values = Values::of(self.frame, area, self.compressor.format.order());
        let is_solid = self.frame.solid;
        Patch { area, bus_bytes: WINDOW_BYTES + values.cells.len() * PIXEL_BYTES, values, is_solid }
    }

    pub(super) fn bytes(self, patches: Vec<Patch>) -> Result<Vec<u8>, Diagnostic> {
        let (mut bytes, count) = (Vec::new(), patches.len());
        for (number, Patch { area, values, is_solid, .. }) in patches.into_iter().enumerate() {
            let stream = self.compressor.stream(values)?;
            let flags =
                if number + 1 == count { LAST } else { 0 } | if is_solid { SOLID } else { 0 };
            push_numbers(
                &[(stream.len() as u32) << FLAG_BITS | flags, area.left, area.top],
                &mut bytes,
            );
            bytes.extend(stream);
        }
        Ok(bytes)
    }
}

/// Keeps the pixels of a patch that change, and the gaps between them that are cheaper to draw than to leave out.
fn sparse(Patch { area, mut values, .. }: Patch, changes: &Changes, clear: u32) -> Patch {
    let (mut runs, mut skipped) = (0, 0);
    for (y, row) in (area.top..).zip(values.cells.chunks_mut(values.width)) {
        let (mut rest, mut end) = (changes.in_row(y, area), 0);
        while let [column, tail @ ..] = rest {
            let x = (*column - area.left) as usize;
            if end == 0
                || x - end > WIDEST_FLAT_GAP
                || (x - end > WIDEST_GAP && row[end..x] != row[end - 1..x - 1])
            {
                row[end..x].fill(clear);
                (runs, skipped) = (runs + 1, skipped + x - end);
            }
            (end, rest) = (x + 1, tail);
        }
        row[end..].fill(clear);
        skipped += row.len() - end;
    }
    values.has_mask = clear == OUTSIDE;
    let bus_bytes = runs * WINDOW_BYTES + (values.cells.len() - skipped) * PIXEL_BYTES;
    Patch { area, values, is_solid: false, bus_bytes }
}

/// A step that draws an area of the first frame again, or with no area nothing.
pub(super) fn from_first_frame(area: Option<Area>) -> Vec<u8> {
    let mut bytes = Vec::new();
    let [left, top, width, height] =
        area.map_or([0; 4], |it| [it.left, it.top, it.width, it.height]);
    push_numbers(&[LAST, left, top, width, height], &mut bytes);
    bytes
}

/// Seven bits a byte, the lowest first. The high bit says that more follow.
fn push_numbers(numbers: &[u32], bytes: &mut Vec<u8>) {
    for mut number in numbers.iter().copied() {
        while number >= 0x80 {
            bytes.push(number as u8 | 0x80);
            number >>= 7;
        }
        bytes.push(number as u8);
    }
}

/// The value of a pixel that is not drawn. A table gains an entry for it, if it has none and has room.
pub(super) fn clear_value(frame: &Encoded, table: &mut Vec<Rgba>) -> Option<u32> {
    if table.is_empty() {
        // The 32-bit formats have alpha, and the others a mask.
        return Some(if frame.bits == 32 { 0 } else { OUTSIDE });
    }
    if table.iter().all(|it| it.a >= 128) && table.len() < 1 << frame.bits {
        table.push(Rgba::TRANSPARENT);
    }
    table.iter().position(|it| it.a < 128).map(|it| it as u32)
}
