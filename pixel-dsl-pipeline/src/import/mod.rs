//! The parts of each stage that only the feature `import` needs. Without it, `off.rs` stands in.

mod animate;
mod coverage;
mod cut;
mod fit;
mod key;
mod load;
mod parallel;
mod read;
mod reduce;
mod repeats;
mod select;
mod slices;
mod table;

pub(crate) use animate::animate;
pub(crate) use parallel::map as map_in_parallel;
pub(crate) use pixel_dsl_import::BAD_IMAGE;
pub(crate) use read::{put_in_order, read};
pub use reduce::MOVED_INDICES;
pub(crate) use reduce::reduce;
pub(crate) use select::select;
pub(crate) use slices::{scale_slices, turn_slices};

use crate::model::{Sheet, Sprite};

pub(crate) const IS_ON: bool = true;

/// The sprites of each image file.
fn each_image(sheet: &mut Sheet) -> impl Iterator<Item = &mut [Sprite]> {
    let files = sheet.sprites.chunk_by_mut(|a, b| a.place.file == b.place.file);
    files.filter(|sprites| sprites[0].frame.is_some())
}
