//! What every source is read into. Nothing that takes a sheet asks which language it came from.

pub(crate) mod name;
pub(crate) mod slice;
pub(crate) mod timing;

use crate::{Palette, Place, Slice};
use pixel_dsl_core::__private::Picture;
use pixel_dsl_core::Origin;

/// Named pictures, with their timing and palettes.
#[derive(Default)]
pub(crate) struct Sheet {
    pub(crate) items: Vec<Item>,
    pub(crate) extent: Extent,
    pub(crate) palettes: Vec<Palette>,
    pub(crate) slices: Vec<Slice>,
    #[cfg(feature = "import")]
    pub(crate) tags: Vec<Tag>,
    /// The frames a second of its groups, unless an option or a file says otherwise.
    pub(crate) usual_rate: u32,
    /// The frames of a long animation that are not in it.
    #[cfg(any(feature = "pikchr", feature = "picjs"))]
    pub(crate) rest: Option<crate::read::diagram::scenes::Scenes>,
}

/// How much of its sources a sheet holds.
#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) enum Extent {
    /// The one picture that is wanted, which is no group whatever its name.
    #[default]
    One,
    /// The pictures that are wanted.
    Wanted,
    /// Every picture, of which the wanted ones are still to be selected.
    Everything,
}

pub(crate) struct Item {
    pub(crate) name: String,
    pub(crate) place: Place,
    /// What messages call it: "sprite `hero`". Items with one subject share their errors.
    pub(crate) subject: String,
    /// What to blame for a size that does not fit the format.
    pub(crate) size_origin: Origin,
    pub(crate) picture: Picture,
    /// Only a picture that was drawn in another program has one.
    #[cfg_attr(not(feature = "import"), expect(dead_code))]
    pub(crate) frame: Option<Frame>,
}

/// The frame of an image file that a picture is, or was cut from.
#[derive(Clone)]
#[cfg_attr(not(feature = "import"), expect(dead_code))]
pub(crate) struct Frame {
    /// The file's name, as an identifier.
    pub(crate) stem: std::rc::Rc<str>,
    pub(crate) number: usize,
    pub(crate) milliseconds: Option<u32>,
}

/// A named run of a file's frames.
#[cfg(feature = "import")]
pub(crate) struct Tag {
    pub(crate) name: String,
    pub(crate) place: Place,
    pub(crate) frames: std::ops::Range<usize>,
    pub(crate) direction: crate::Direction,
}

impl Sheet {
    pub(crate) fn pixels(&self) -> u128 {
        self.items.iter().map(|item| u128::from(item.picture.area())).sum()
    }

    /// Keeps the items at these places, in this order.
    #[cfg(feature = "import")]
    pub(crate) fn keep(&mut self, places: &[usize]) {
        let mut items: Vec<_> = std::mem::take(&mut self.items).into_iter().map(Some).collect();
        self.items.extend(places.iter().filter_map(|&place| items[place].take()));
    }

    /// The items of each image file.
    #[cfg(feature = "import")]
    pub(crate) fn imported_files(&mut self) -> Vec<&mut [Item]> {
        let files = self.items.chunk_by_mut(|a, b| a.place.file == b.place.file);
        files.filter(|items| items[0].frame.is_some()).collect()
    }
}

/// The colour table of the first of these pictures, which is that of them all if they are a file's.
#[cfg(feature = "import")]
pub(crate) fn table_of(
    items: &[Item],
) -> Option<&std::rc::Rc<pixel_dsl_core::__private::ColorTable>> {
    Some(&items.first()?.picture.indexed()?.table)
}

/// Gives the indexed pictures among these another table.
#[cfg(feature = "import")]
pub(crate) fn set_table(items: &mut [Item], colors: Vec<pixel_dsl_core::Rgba>) {
    let table = pixel_dsl_core::__private::ColorTable::new(
        colors,
        pixel_dsl_core::__private::Owner::Sprite,
    );
    for item in items {
        if let Picture::Indexed(indexed) = &mut item.picture {
            indexed.table = table.clone();
        }
    }
}
