//! Aseprite files, flattened to what the editor shows.
//!
//! The format is read here, from its specification, because the crates for it do not suit a macro:
//! `asefile` hides the indices of an indexed file, can panic on a corrupt one and builds `image`;
//! `aseprite-loader` refuses tile maps and builds `nom`, `itertools`, `strum` and `thiserror`; and
//! `aseprite-io` allocates and inflates without bound.

mod blend;
mod budget;
mod bytes;
mod cel;
mod document;
mod flatten;
mod palette;
mod select_layers;
mod tags_and_slices;
mod validate;

use pixel_dsl_core::Diagnostic;
use pixel_dsl_core::art::Art;

/// Reads a file and flattens the visible layers of each frame.
///
/// An indexed file keeps its table unless blending makes new colours or the palette changes
/// between frames.
///
/// # Errors
/// The file is cut short, corrupt, too large or too much work, or has an external tile set.
pub fn decode(bytes: &[u8]) -> Result<Art, Diagnostic> {
    decode_layers(bytes, &[])
}

/// Like [`decode`], with the layers of these names if there are any.
///
/// # Errors
/// Also a name that no layer has.
pub fn decode_layers(bytes: &[u8], names: &[String]) -> Result<Art, Diagnostic> {
    let mut document = document::Document::read(bytes)?;
    if !names.is_empty() {
        select_layers::select(&mut document.layers, names)?;
    }
    budget::check(&document)?;
    flatten::flatten(document)
}
