//! What only a Rust module needs: names for its items, and pictures for its documentation.

mod names;
mod thumbnail;

pub use names::{Item, Level, Names};
pub use thumbnail::{base64, thumbnail};

use crate::{Catalog, Palette, Pixels};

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
