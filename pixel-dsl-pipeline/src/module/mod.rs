//! What only a Rust module needs: names for its items, and pictures for its documentation.

mod names;
mod thumbnail;

pub use names::{Item, Level, Names};
pub use thumbnail::thumbnail;

use crate::model::Sheet;
use crate::{Catalog, Job, Palette, Pixels, Report, encode};

/// Everything that a module holds.
#[derive(Debug)]
pub struct Module {
    /// Its sprites, animations and slices.
    pub catalog: Catalog,
    /// The palettes of the sources.
    pub palettes: Vec<Palette>,
    /// What Rust calls them all.
    pub names: Names,
    /// For each sprite, a `data:` URL that shows it, unless it has many pixels or colours.
    pub thumbnails: Vec<Option<String>>,
    /// `None` after an error.
    pub pixels: Option<Pixels>,
}

impl Module {
    pub(crate) fn new(mut sheet: Sheet, job: &Job, report: &mut Report) -> Self {
        let catalog = Catalog::take(&mut sheet, &job.settings);
        let is_drawn = job.can_make_pixels(report);
        let thumbnails =
            sheet.sprites.iter().map(|it| is_drawn.then(|| thumbnail(&it.picture))?).collect();
        let pixels = encode::apply(sheet.sprites, &catalog.namespaces, job, report);
        let names = Names::assign(&catalog, &sheet.palettes, job, report);
        Self { catalog, palettes: sheet.palettes, names, thumbnails, pixels }
    }
}
