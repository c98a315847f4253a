//! The contents of the files that the command and the playground make.

mod binary;
mod c_header;
mod listing;
mod picture;
#[cfg(feature = "font")]
mod specimen;

pub use listing::Listing;
pub use picture::{Gif, png};

use crate::{Artwork, Output, Settings};
use binary::binary;
use c_header::c_header;
use pixel_dsl_core::Diagnostic;

/// The PNG, header or data that `output` stands for. `stem` is the file's name without its extension.
pub fn file(
    output: Output,
    settings: &Settings,
    artwork: &Artwork,
    stem: &str,
) -> Result<Vec<u8>, Diagnostic> {
    if let Some(delta) = &artwork.pixels.delta {
        return Ok(delta.data.clone());
    }
    let pictures = match settings.all {
        true => artwork.pixels.sprites.iter().collect(),
        false => artwork.frames(&artwork.clips()[0]),
    };
    match output {
        Output::Png => png(pictures[0], settings.encoding().format),
        Output::Header => c_header(artwork, settings, stem).map(Vec::from),
        _ => Ok(binary(&pictures, settings)),
    }
}
