//! How much flash artwork takes.

use pixel_dsl_pipeline::Artwork;
use serde_json::{Value, json};
use std::collections::HashSet;

const BYTES_PER_COLOR: usize = 4;

/// The bytes of pixels, masks and tables. As in a module, equal ones are stored once.
pub fn sizes(artwork: &Artwork) -> Value {
    let pictures = artwork.pixels.stored();
    let colors =
        |table: &[pixel_dsl_core::Rgba]| Vec::from_iter(table.iter().map(|it| it.to_array()));
    let tables = HashSet::<_>::from_iter(pictures.iter().map(|it| colors(&it.table)));
    let distinct = HashSet::<_>::from_iter(
        pictures.iter().map(|it| (it.width, &it.data, &it.mask, colors(&it.table))),
    );
    json!({
        "data": distinct.iter().map(|(_, data, ..)| data.len()).sum::<usize>(),
        "mask": distinct.iter().flat_map(|(_, _, mask, _)| *mask).map(Vec::len).sum::<usize>(),
        "table": tables.iter().map(Vec::len).sum::<usize>() * BYTES_PER_COLOR,
    })
}
