//! One table of colours for all the pictures of an atlas.

use crate::picture::indexed::{ColorTable, Indexed, IndexedImages, SharedTable, TableSharing};
use crate::picture::{Picture, color_map::ColorMap, grid::Grid};
use crate::{Format, Image, Rgba};
use alloc::{vec, vec::Vec};

/// Indexes the pictures alike. Those that share a table keep it, sprites with colours of their own
/// join their tables, and any other mix is listed in order of appearance. `None` if that
/// list would be longer than any table.
pub(super) fn unite(
    pictures: Vec<Picture>,
    format: Format,
) -> Option<(Vec<Grid<u32>>, SharedTable)> {
    let tables: Option<Vec<_>> =
        pictures.iter().map(|picture| Some(picture.indexed()?.table.clone())).collect();
    let tables = tables.unwrap_or_default();
    let is_shared = tables.iter().all(|table| *table == tables[0]);
    let are_own = tables.iter().all(|table| table.sharing == TableSharing::PerSprite);
    if tables.is_empty() || !(is_shared || are_own) {
        let images: Vec<Image> = pictures.into_iter().map(Picture::into_colors).collect();
        let IndexedImages { colors, indices } = IndexedImages::of(
            &Vec::from_iter(&images),
            format.reserves_clear(),
            ColorTable::MOST_STORED,
        )?;
        return Some((indices, ColorTable::new(colors, TableSharing::AcrossFrames)));
    }
    let indices = |picture| match picture {
        Picture::Indexed(Indexed { indices, .. }) => Some(indices),
        Picture::Colors(_) => None,
    };
    let mut grids: Vec<_> = pictures.into_iter().filter_map(indices).collect();
    let table = if is_shared { Some(tables[0].clone()) } else { covering(&tables) };
    let table = table
        .unwrap_or_else(|| ColorTable::new(join(&mut grids, &tables), TableSharing::PerSprite));
    Some((grids, table))
}

/// The table that all the others are the start of, as with files that use less of one table.
fn covering(tables: &[SharedTable]) -> Option<SharedTable> {
    let longest = tables.iter().max_by_key(|table| table.colors.len())?;
    tables.iter().all(|table| longest.colors.starts_with(&table.colors)).then(|| longest.clone())
}

/// Renumbers each grid from its own table to the colours of them all, with transparency first.
fn join(grids: &mut [Grid<u32>], tables: &[SharedTable]) -> Vec<Rgba> {
    let starts_clear = tables.iter().any(|table| table.colors.iter().any(|color| color.a == 0));
    let mut colors = vec![Rgba::TRANSPARENT; starts_clear.into()];
    let mut known = ColorMap::default();
    for (grid, table) in grids.iter_mut().zip(tables) {
        let joined_index = |&color: &Rgba| {
            let next = colors.len() as u32;
            let index = if color.a == 0 { 0 } else { known.index_of(color.to_array(), next) };
            if index == next {
                colors.push(color);
            }
            index
        };
        grid.renumber(&table.colors.iter().map(joined_index).collect::<Vec<_>>());
    }
    colors
}
