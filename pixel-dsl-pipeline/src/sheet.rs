//! What every source is read into. Nothing that takes a sheet asks which language it came from.

use crate::{Group, Palette, Place};
use pixel_dsl_core::__private::Picture;
use pixel_dsl_core::Origin;

/// Named pictures, with their frame groups, timing and palettes.
#[derive(Default)]
pub(crate) struct Sheet {
    pub(crate) items: Vec<Item>,
    pub(crate) groups: Vec<Group>,
    pub(crate) palettes: Vec<Palette>,
    pub(crate) frames_per_second: u32,
}

pub(crate) struct Item {
    pub(crate) name: String,
    pub(crate) place: Place,
    /// What messages call it: "sprite `hero`". Items with one subject share their errors.
    pub(crate) subject: String,
    /// What to blame for a size that does not fit the format.
    pub(crate) size_origin: Origin,
    pub(crate) picture: Picture,
}
