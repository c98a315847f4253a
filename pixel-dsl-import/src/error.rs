//! The errors that every decoder shares.

use pixel_dsl_core::__private::ImageKind;
use pixel_dsl_core::wording::counted;
use pixel_dsl_core::{Code, Diagnostic, Origin, limits};

/// A file is cut short, corrupt, or of a kind that cannot be read.
pub const BAD_IMAGE: Code = Code::new("import.bad_image");

/// Something in a file is not drawn.
pub(crate) const LEFT_OUT: Code = Code::new("import.left_out");

/// A file can be drawn, but its data does not add up.
#[cfg(feature = "jpeg")]
pub(crate) const DAMAGED: Code = Code::new("import.damaged_data");

/// A picture takes an unoptimised macro long to make. Other callers drop this warning.
pub const SLOW_PHOTO: Code = Code::new("import.slow_photo");

/// The most frames or tiles of one file.
pub const MAX_FRAMES: u64 = 16_384;

/// The most pixels of a still image that is shrunk or cropped. Decoding takes up to 12 bytes for each.
pub const MAX_SHRUNK_PIXELS: u64 = 1 << 26;

/// `why` follows "cannot read the image: ".
pub fn bad_image(why: &str) -> Diagnostic {
    let message = format!("cannot read the image: {why}");
    let hint = format!("save it again as a whole {} file", ImageKind::listed());
    Diagnostic::error(BAD_IMAGE, Origin::Whole, &message, &hint)
}

/// Like [`check_size`], for one frame of up to `most` pixels.
pub(crate) fn check_still_size(width: u32, height: u32, most: u64) -> Result<(), Diagnostic> {
    let hint = match u64::from(width) * u64::from(height) {
        0 => return Err(bad_image("it has no pixels")),
        pixels if pixels <= most => return Ok(()),
        1..=MAX_SHRUNK_PIXELS => {
            "a result has at most 16,777,216 pixels; shrink it with a `width` or a `height`, or `crop` it"
        }
        _ => "an image has at most 67,108,864 pixels; shrink it in another program first",
    };
    let message = format!("the image is {width}x{height}, which is too large");
    Err(Diagnostic::error(Code::LIMIT_PIXELS, Origin::Whole, &message, hint))
}

/// Refuses what a header claims, before anything is decoded or allocated.
///
/// # Errors
/// No pixels, too many frames or too many pixels.
pub fn check_size(width: u32, height: u32, frames: u64) -> Result<(), Diagnostic> {
    if width == 0 || height == 0 || frames == 0 {
        return Err(bad_image("it has no pixels"));
    }
    if frames > MAX_FRAMES {
        let message = format!("the image has {}", counted(frames, "frame"));
        let hint = "the limit is 16,384 frames; split the file";
        return Err(Diagnostic::error(Code::LIMIT_SIZE, Origin::Whole, &message, hint));
    }
    let pixels = u128::from(width) * u128::from(height) * u128::from(frames);
    limits::check_pixels(
        pixels,
        if frames == 1 { "the image" } else { "the frames" },
        Origin::Whole,
    )
}
