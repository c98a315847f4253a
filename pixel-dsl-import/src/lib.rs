//! Pictures that were drawn in other programs, and ways to give them fewer colours. This crate
//! serves `pixel-dsl`'s pipeline, and has no stable API of its own.

pub mod aseprite;
pub mod bmp;
mod compose;
mod error;
pub mod gif;
mod packed;
pub mod png;
pub mod reduce;

pub use error::{BAD_IMAGE, MAX_FRAMES, bad_image, check_size};

use pixel_dsl_core::{__private::ImageKind, Diagnostic, art::Art};

/// Decodes a file of any kind that can be read.
///
/// # Errors
/// It is of another kind, cut short, corrupt or too large.
pub fn decode(bytes: &[u8]) -> Result<Art, Diagnostic> {
    match ImageKind::of(bytes) {
        Some(ImageKind::Png) => png::decode(bytes),
        Some(ImageKind::Gif) => gif::decode(bytes),
        Some(ImageKind::Bmp) => bmp::decode(bytes),
        Some(ImageKind::Aseprite) => aseprite::decode(bytes),
        Some(ImageKind::Other(_)) | None => {
            Err(bad_image(&format!("it is not a {} file", ImageKind::listed())))
        }
    }
}
