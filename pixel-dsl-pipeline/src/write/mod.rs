//! The contents of the files that the command and the playground make.

mod binary;
mod c_header;
mod listing;
mod picture;

pub use listing::Listing;
pub use picture::Gif;

use crate::{Job, Outcome, Output};
use binary::binary;
use c_header::c_header;
use picture::png;
use pixel_dsl_core::Diagnostic;

/// The PNG, header, data or text of a job that had no errors. `stem` is the file's name without
/// its extension.
pub fn file(job: &Job, made: &Outcome, stem: &str) -> Result<Vec<u8>, Diagnostic> {
    let artwork = &made.artwork;
    match (job.output, artwork.clips().first()) {
        (Output::Png, Some(clip)) => png(clip.frames[0], job.settings.encoding().format),
        (Output::Header, _) => c_header(artwork, &job.settings, stem).map(Vec::from),
        _ if job.settings.all => Ok(binary(&Vec::from_iter(&artwork.encoded), &job.settings)),
        (_, Some(clip)) => Ok(binary(&clip.frames, &job.settings)),
        (_, None) => Ok(made.text.clone().into()),
    }
}
