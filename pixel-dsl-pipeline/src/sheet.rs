//! What every source is read into. Nothing that takes a sheet asks which language it came from.

use crate::{Palette, Place};
use pixel_dsl_core::__private::Picture;
use pixel_dsl_core::Origin;

/// Named pictures, with their timing and palettes.
#[derive(Default)]
pub(crate) struct Sheet {
    pub(crate) items: Vec<Item>,
    pub(crate) extent: Extent,
    pub(crate) palettes: Vec<Palette>,
    /// The frames a second of its groups, unless an option or a file says otherwise.
    pub(crate) usual_rate: u32,
}

/// How much of its sources a sheet holds.
#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) enum Extent {
    /// The one picture that is wanted, which is no group whatever its name.
    #[default]
    One,
    /// The pictures that are wanted.
    Wanted,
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
