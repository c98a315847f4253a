//! The contents of the files that the command and the playground make.

mod binary;
mod c_header;
mod listing;
mod picture;

pub use listing::Listing;
pub use picture::Gif;

use crate::{Artwork, Job, Output};
use binary::binary;
use c_header::c_header;
use picture::png;
use pixel_dsl_core::Diagnostic;

/// The PNG, header or data that a job is for. `stem` is the file's name without its extension.
pub fn file(job: &Job, artwork: &Artwork, stem: &str) -> Result<Vec<u8>, Diagnostic> {
    let settings = &job.settings;
    let pictures = match settings.all {
        true => artwork.pixels.sprites.iter().collect(),
        false => artwork.frames(&artwork.clips()[0]),
    };
    match job.output {
        Output::Png => png(pictures[0], settings.encoding().format),
        Output::Header => c_header(artwork, settings, stem).map(Vec::from),
        _ => Ok(binary(&pictures, settings)),
    }
}
