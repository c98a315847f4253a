//! QOI files.

use crate::{bad_image, check_size};
use pixel_dsl_core::{Diagnostic, Image, art::Art};

/// Reads a file.
///
/// # Errors
/// It is cut short, corrupt or too large.
pub fn decode(bytes: &[u8]) -> Result<Art, Diagnostic> {
    let failed = |error| match error {
        qoi::Error::UnexpectedBufferEnd => crate::packed::cut_short(),
        error => bad_image(&error.to_string()),
    };
    let mut decoder = qoi::Decoder::new(bytes).map_err(failed)?.with_channels(qoi::Channels::Rgba);
    let qoi::Header { width, height, .. } = *decoder.header();
    check_size(width, height, 1)?;
    let mut image = Image::transparent(width, height);
    decoder.decode_to_buf(image.pixels_mut().as_flattened_mut()).map_err(failed)?;
    Ok(image.into())
}
