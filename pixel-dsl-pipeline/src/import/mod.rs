//! The parts of each stage that only the feature `import` needs. Without it, `off.rs` stands in.

#[path = "../animate/image_files.rs"]
mod animate;
#[path = "../transform/coverage.rs"]
mod coverage;
#[path = "../transform/image/cut.rs"]
mod cut;
#[path = "../transform/image/resize.rs"]
mod fit;
#[path = "../transform/image/key.rs"]
mod key;
#[path = "../read/image/load.rs"]
mod load;
#[path = "../parallel.rs"]
mod parallel;
#[path = "../read/image/mod.rs"]
mod read;
#[path = "../transform/reduce.rs"]
mod reduce;
#[path = "../read/image/duplicate_names.rs"]
mod repeats;
#[path = "../animate/select.rs"]
mod select;
#[path = "../transform/slices.rs"]
mod slices;
#[path = "../transform/color_table.rs"]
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
