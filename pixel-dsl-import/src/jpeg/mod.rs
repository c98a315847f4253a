//! JPEG files.

mod exif;

use crate::{MAX_PHOTO_PIXELS, bad_image};
use pixel_dsl_core::__private::{Reshape, Turn};
use pixel_dsl_core::{Code, Diagnostic, Image, Origin, art::Art};
use zune_jpeg::zune_core::{bytestream::ZCursor, colorspace::ColorSpace, options::DecoderOptions};
use zune_jpeg::{JpegDecoder, errors::DecodeErrors};

/// Reads a file of up to `most_pixels`, and turns it upright.
///
/// # Errors
/// It is cut short, corrupt or too large, or of a rare kind such as lossless.
pub fn decode(bytes: &[u8], most_pixels: u64) -> Result<Art, Diagnostic> {
    // Without strictness, a file that is cut short would be finished in grey.
    let options = DecoderOptions::new_safe()
        .set_strict_mode(true)
        .set_max_width(u16::MAX.into())
        .set_max_height(u16::MAX.into());
    let mut decoder = JpegDecoder::new_with_options(ZCursor::new(bytes), options);
    decoder.decode_headers().map_err(failed)?;
    let (width, height) = decoder.info().map_or((0, 0), |it| (it.width.into(), it.height.into()));
    check_size(width, height, most_pixels)?;
    let turn = decoder.exif().and_then(|block| exif::turn(block)).unwrap_or_default();
    // The crate gives the right alpha only for the two usual kinds.
    let is_rgb = !matches!(decoder.input_colorspace(), Some(ColorSpace::YCbCr | ColorSpace::Luma));
    let output = if is_rgb { ColorSpace::RGB } else { ColorSpace::RGBA };

    let mut decoder =
        JpegDecoder::new_with_options(ZCursor::new(bytes), options.jpeg_set_out_colorspace(output));
    let mut image = Image::transparent(width, height);
    let data = image.pixels_mut().as_flattened_mut();
    let length = data.len() / 4 * output.num_components();
    decoder.decode_into(&mut data[..length]).map_err(failed)?;
    drop(decoder);
    if is_rgb {
        spread(data);
    }
    if turn != Turn::default() {
        image.grid = turn.apply(&image.grid);
    }
    Ok(image.into())
}

/// Turns the RGB at the start of `data` into RGBA that fills it.
fn spread(data: &mut [u8]) {
    let mut pixel = data.len() / 4;
    while pixel > 0 {
        pixel -= 1;
        data.copy_within(pixel * 3..pixel * 3 + 3, pixel * 4);
        data[pixel * 4 + 3] = 255;
    }
}

fn check_size(width: u32, height: u32, most_pixels: u64) -> Result<(), Diagnostic> {
    let hint = match u64::from(width) * u64::from(height) {
        0 => return Err(bad_image("it has no pixels")),
        pixels if pixels <= most_pixels => return Ok(()),
        1..=MAX_PHOTO_PIXELS => {
            "a result has at most 16,777,216 pixels; shrink it with a `width` or a `height`, or `crop` it"
        }
        _ => "a JPEG has at most 67,108,864 pixels; shrink it in another program first",
    };
    let message = format!("the photograph is {width}x{height}, which is too large");
    Err(Diagnostic::error(Code::LIMIT_PIXELS, Origin::Whole, &message, hint))
}

fn failed(error: DecodeErrors) -> Diagnostic {
    match error {
        DecodeErrors::ExhaustedData | DecodeErrors::IoErrors(_) => crate::packed::cut_short(),
        error => bad_image(error.to_string().trim().trim_matches('"')),
    }
}
