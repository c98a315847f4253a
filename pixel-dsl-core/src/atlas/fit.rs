//! Chooses a texture's size within what a GPU takes.

use super::Arrangement;
use super::skyline::{self, Packing, Pair};
use crate::{Code, Diagnostic, Origin};
use alloc::{format, vec::Vec};

const TOO_LARGE: Code = Code::new("atlas.too_large");

/// Packs `sizes`, which include `padding` on their right and below, into a texture without it.
pub(super) fn pack(
    sizes: &[Pair],
    padding: u64,
    tile: u64,
    arrangement: &Arrangement,
) -> Result<Packing, Diagnostic> {
    let finish = |mut packing: Packing| {
        let side = |padded: u64| match padded.saturating_sub(padding).max(tile) {
            side if arrangement.power_of_two => side.next_power_of_two(),
            side => side,
        };
        packing.size = (side(packing.size.0), side(packing.size.1));
        packing
    };
    let longest = |packing: &Packing| packing.size.0.max(packing.size.1);
    let most = arrangement.max_size.map_or(u64::MAX, u64::from);
    let mut best = finish(skyline::pack(sizes));
    if !arrangement.power_of_two && longest(&best) <= most {
        return Ok(best);
    }
    // The least area that fits, or else the least that would.
    let rank = |it: &Packing| {
        (longest(it).max(most), u128::from(it.size.0) * u128::from(it.size.1), longest(it))
    };
    for width in widths(longest(&best), arrangement) {
        let other = finish(skyline::pack_to_width(sizes, width + padding));
        if rank(&other) < rank(&best) {
            best = other;
        }
    }
    if longest(&best) <= most {
        return Ok(best);
    }
    let (width, height) = best.size;
    let message = format!("the atlas needs {width}x{height} pixels, but a side may have {most}");
    let hint = format!("raise `max_size` to {}, or make two atlases", longest(&best));
    Err(Diagnostic::error(TOO_LARGE, Origin::Named("max_size"), &message, &hint))
}

/// The widths to try. They do not depend on `max_size`, so the size that an error names does fit.
fn widths(longest: u64, arrangement: &Arrangement) -> Vec<u64> {
    match arrangement.power_of_two {
        true => (0..4).map(|step| (2 * longest) >> step).collect(),
        false => (0..16).map(|step| longest - longest * step / 32).collect(),
    }
}
