//! Colour tables, and the formats that store indices into them.

use super::{
    Encoded, Encoding, Format, TileOrder, VISIBLE, is_flat,
    pack::{Layout, pack},
};
use crate::picture::grid::Grid;
use crate::picture::indexed::{ColorTable, TableSharing};
use crate::wording::counted;
use crate::{Code, Diagnostic, Origin, Rgba, Setting};
use alloc::{format, vec, vec::Vec};

const WITHOUT_A_TABLE: &str = "choose a format without a table, such as `rgb565`";
const FEWER: &str = "use fewer colours";

/// A table that fits its format.
pub(crate) struct Table {
    colors: Vec<Rgba>,
    format: Format,
    bits: u32,
    tile_order: TileOrder,
}

impl Table {
    /// The table of `pictures`, whose indices into `source` become indices into the table.
    /// `subject` names them in messages.
    pub(crate) fn new(
        pictures: &mut [Grid<u32>],
        source: &ColorTable,
        encoding: &Encoding,
        subject: &str,
    ) -> Result<Self, Diagnostic> {
        let (what, can_compact) = match &source.sharing {
            TableSharing::Palette(name) if !encoding.compact => (name.as_str(), true),
            sharing => (subject, *sharing != TableSharing::AcrossFrames),
        };
        if can_compact && encoding.compact {
            return Self::fit(&compact(pictures, &source.colors, encoding.format), encoding, what);
        }
        Self::fit(&source.colors, encoding, what).map_err(|error| {
            let used = compact(pictures, &source.colors, encoding.format);
            if !can_compact || Self::fit(&used, encoding, what).is_err() {
                return error;
            }
            let hint =
                format!("add `compact` to drop the colours that are not used; or {}", error.hint());
            Diagnostic::error(error.code(), error.origin(), error.message(), &hint)
        })
    }

    /// Chooses the depth. `what` names the owner of the colours.
    fn fit(colors: &[Rgba], encoding: &Encoding, what: &str) -> Result<Self, Diagnostic> {
        let (format, depths) = (encoding.format, encoding.format.depths());
        let least = depths.iter().copied().find(|bits| colors.len() <= 1 << bits);
        let bits = encoding.bits.or(least).unwrap_or(depths[depths.len() - 1]);
        if colors.len() <= 1 << bits {
            let tile_order = encoding.tile_order.unwrap_or_default();
            return Ok(Self { colors: colors.into(), format, bits, tile_order });
        }
        let needed = counted(colors.len() as u64, "colour")
            + if colors[0].a == 0 { " with transparency" } else { "" };
        let hint = match least {
            Some(least) => format!("set `bits` to {least}, or {FEWER}"),
            None if colors.len() <= ColorTable::MOST_STORED => {
                format!("choose the format `indexed`, or {FEWER}")
            }
            None => format!("{WITHOUT_A_TABLE}, or {FEWER}"),
        };
        Err(too_many_colors(encoding, what, &needed, &hint))
    }

    pub(crate) fn colors(&self) -> &[Rgba] {
        &self.colors
    }

    pub(crate) fn encode(&self, indices: &Grid<u32>) -> Encoded {
        let (cells, colors) = (indices.cells(), self.colors.as_slice());
        let mut values = vec![0; cells.len()];
        let (bytes, mut at, mut solid) = (values.as_mut_slice(), 0, true);
        while at < bytes.len() {
            bytes[at] = cells[at] as u8;
            solid &= colors[bytes[at] as usize].a >= VISIBLE;
            at += 1;
        }
        let (width, height, bits) = (indices.width(), indices.height(), self.bits);
        let tile_order = self.tile_order;
        let data =
            pack(&values, Layout::new(self.format, width, bits).in_order(tile_order, height));
        Encoded {
            is_flat: is_flat(&values, 1),
            data,
            table: self.colors.clone(),
            solid,
            tile_order,
            ..Encoded::empty(width, height, bits)
        }
    }
}

/// The error for pictures whose colours were too many to count.
pub(crate) fn beyond_any_table(encoding: &Encoding, what: &str) -> Diagnostic {
    let needed = format!("more than {} colours", ColorTable::MOST_STORED);
    too_many_colors(encoding, what, &needed, &format!("{WITHOUT_A_TABLE}, or {FEWER}"))
}

fn too_many_colors(encoding: &Encoding, what: &str, needed: &str, hint: &str) -> Diagnostic {
    let (name, size) = (encoding.format.name(), encoding.table_size().unwrap_or(1));
    let bits = counted(size.ilog2().into(), "bit");
    let message = format!("{what} needs {needed}, but `{name}` holds {size} at {bits}");
    let setting = if encoding.bits.is_some() { Setting::Bits } else { Setting::Format };
    Diagnostic::error(Code::TOO_MANY_COLORS, Origin::Setting(setting), &message, hint)
}

/// Renumbers `pictures` by the colours that they use, which keep their order, and returns those.
fn compact(pictures: &mut [Grid<u32>], colors: &[Rgba], format: Format) -> Vec<Rgba> {
    // A palette may be far larger than its sprite, so only the used entries are ever visited.
    let mut numbers = vec![0u32; colors.len()];
    let mut used = Vec::new();
    let is_used = numbers.as_mut_slice();
    if format.reserves_clear() {
        is_used[0] = 1;
        used.push(0);
    }
    for indices in &*pictures {
        let mut rest = indices.cells();
        while let [index, tail @ ..] = rest {
            if is_used[*index as usize] == 0 {
                is_used[*index as usize] = 1;
                used.push(*index as usize);
            }
            rest = tail;
        }
    }
    used.sort_unstable();
    for (new, &old) in (0..).zip(&used) {
        numbers[old] = new;
    }
    for indices in pictures {
        indices.renumber(&numbers);
    }
    used.iter().map(|&old| colors[old]).collect()
}
