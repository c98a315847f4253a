//! Which pixels of a frame must be drawn, and rectangles that hold them.

use pixel_dsl_core::__private::{Area, Order};
use pixel_dsl_core::Encoded;

/// The bytes that are compared at once. Most of a frame is the same as the last.
const BLOCK: usize = 32;

/// For each row, the columns that change, from left to right.
pub(super) struct Changes {
    rows: Vec<Vec<u32>>,
}

impl Changes {
    /// Where `frame` differs from any of the frames that may be on the screen before it.
    pub(super) fn between(earlier: &[&Encoded], frame: &Encoded, order: Order) -> Self {
        let (stride, bits) = (frame.data.len() / frame.height as usize, frame.bits as usize);
        let row = |(y, new): (usize, &[u8])| {
            let mut columns = Vec::new();
            for old in
                earlier.iter().map(|it| &it.data[y * stride..][..stride]).filter(|&it| it != new)
            {
                add_differences(old, new, bits, order, &mut columns);
            }
            if earlier.len() > 1 {
                columns.sort_unstable();
                columns.dedup();
            }
            columns
        };
        Self { rows: frame.data.chunks(stride).enumerate().map(row).collect() }
    }

    /// The columns of a row that are in an area.
    pub(super) fn in_row(&self, y: u32, area: Area) -> &[u32] {
        let row = self.rows[y as usize].as_slice();
        let row = &row[row.partition_point(|&x| x < area.left)..];
        &row[..row.partition_point(|&x| x < area.left + area.width)]
    }

    pub(super) fn count(&self, area: Area) -> usize {
        (area.top..area.top + area.height).map(|y| self.in_row(y, area).len()).sum()
    }

    /// The smallest rectangle that has all the changes of an area, if there are any.
    pub(super) fn bounds(&self, area: Area) -> Option<Area> {
        let (mut left, mut top, mut right, mut bottom) = (u32::MAX, u32::MAX, 0, 0);
        for y in area.top..area.top + area.height {
            if let columns @ [first, ..] = self.in_row(y, area) {
                (left, right) = (left.min(*first), right.max(columns[columns.len() - 1] + 1));
                (top, bottom) = (top.min(y), y + 1);
            }
        }
        (right > 0).then(|| Area { left, top, width: right - left, height: bottom - top })
    }

    /// Cuts a rectangle of [`bounds`](Self::bounds) along rows and columns that do not change, wherever that
    /// leaves out `least_saving` pixels.
    pub(super) fn islands(&self, bounds: Area, least_saving: u32) -> Vec<Area> {
        let (mut uncut, mut islands) = (vec![bounds], Vec::new());
        while let Some(area) = uncut.pop() {
            let pixels = |it: &Area| it.width * it.height;
            let cuts = self.widest_gaps(area).into_iter().flatten();
            let halves = cuts.map(|halves| halves.map(|it| self.bounds(it).unwrap_or(it)));
            match halves.min_by_key(|[first, second]| pixels(first) + pixels(second)) {
                Some([first, second])
                    if pixels(&first) + pixels(&second) + least_saving <= pixels(&area) =>
                {
                    uncut.extend([second, first]);
                }
                _ => islands.push(area),
            }
        }
        islands
    }

    /// What lies on both sides of the widest band of still rows, and of still columns.
    fn widest_gaps(&self, area: Area) -> [Option<[Area; 2]>; 2] {
        let (mut rows, mut columns) = (Vec::new(), vec![false; area.width as usize]);
        for y in area.top..area.top + area.height {
            let mut rest = self.in_row(y, area);
            rows.push(!rest.is_empty());
            while let [x, tail @ ..] = rest {
                (columns[(*x - area.left) as usize], rest) = (true, tail);
            }
        }
        let start_of_widest = |changes: &[bool]| {
            let mut end = 0;
            let runs = changes.chunk_by(|a, b| a == b).map(|run| {
                end += run.len();
                (run, (end - run.len()) as u32)
            });
            runs.filter(|(run, _)| !run[0]).max_by_key(|(run, _)| run.len()).map(|(_, start)| start)
        };
        [
            start_of_widest(&rows).map(|at| {
                [
                    Area { height: at, ..area },
                    Area { top: area.top + at, height: area.height - at, ..area },
                ]
            }),
            start_of_widest(&columns).map(|at| {
                [
                    Area { width: at, ..area },
                    Area { left: area.left + at, width: area.width - at, ..area },
                ]
            }),
        ]
    }
}

fn add_differences(old: &[u8], new: &[u8], bits: usize, order: Order, columns: &mut Vec<u32>) {
    let (mut at, length) = (0, new.len());
    while at < length {
        let end = if at + BLOCK < length { at + BLOCK } else { length };
        if old[at..end] == new[at..end] {
            at = end;
        }
        while at < end {
            if old[at] == new[at] {
                at += 1;
            } else if bits >= 8 {
                let x = at * 8 / bits;
                columns.push(x as u32);
                at = (x + 1) * bits / 8;
            } else {
                let differing = old[at] ^ new[at];
                let differing =
                    if order == Order::LowBitsFirst { differing.reverse_bits() } else { differing };
                let changed = (0..8 / bits).filter(|x| differing << (x * bits) >> (8 - bits) != 0);
                columns.extend(changed.map(|x| (at * 8 / bits + x) as u32));
                at += 1;
            }
        }
    }
}
