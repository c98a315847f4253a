//! `pixel-dsl import`.

mod source;

use crate::files;
use crate::flags::Import;
use crate::report::{Outcome, Reporter};
use image::codecs::{gif::GifDecoder, png::PngDecoder};
use image::{
    AnimationDecoder, DynamicImage, ImageDecoder, ImageError, ImageFormat, ImageReader, RgbaImage,
};
use pixel_dsl_core::{Code, Diagnostic, Diagnostics, Image, Origin, limits};
use std::io::Cursor;

const BAD_IMAGE: Code = Code::new("import.bad_image");
const UNEVEN_TILES: Code = Code::new("import.uneven_tiles");

/// Room for the most pixels at 16 bits a channel, uncompressed.
const MOST_BYTES: u64 = limits::MAX_PIXELS * 9;

pub fn run(flags: &Import, reporter: &Reporter) -> Outcome {
    let output = flags.output.as_deref().unwrap_or("-".as_ref());
    files::check_distinct(&flags.image, output, reporter)?;
    let bytes = files::read(&flags.image, MOST_BYTES).map_err(|it| it.report(reporter))?;
    let source = convert(&bytes, flags)
        .map_err(|it| reporter.fail_in(&files::name(&flags.image), "", it))?;
    files::write(output, source.as_bytes(), reporter)
}

fn convert(bytes: &[u8], flags: &Import) -> Result<String, Diagnostics> {
    let mut sprites = Vec::new();
    for frame in frames(bytes)? {
        sprites.extend(cut(&frame, flags.tile.unwrap_or(frame.dimensions()))?);
    }
    if sprites.is_empty() {
        return Err(bad_image("it has no pixels").into());
    }
    let stem = flags.image.file_stem().unwrap_or_default().to_string_lossy();
    source::write_source(
        flags.name.as_deref().unwrap_or(&stem),
        &sprites,
        &palette(bytes).unwrap_or_default(),
    )
}

fn bad_image(why: &str) -> Diagnostic {
    let message = format!("cannot read the image: {why}");
    Diagnostic::error(BAD_IMAGE, Origin::Whole, &message, "give a whole PNG, GIF or BMP file")
}

/// The picture, or each frame of an animation as it is seen.
fn frames(bytes: &[u8]) -> Result<Vec<RgbaImage>, Diagnostic> {
    let undecodable = |error: ImageError| bad_image(&error.to_string());
    let format = (image::guess_format(bytes).ok())
        .filter(|format| [ImageFormat::Png, ImageFormat::Gif, ImageFormat::Bmp].contains(format))
        .ok_or_else(|| bad_image("it is not a PNG, GIF or BMP"))?;
    let decoder =
        ImageReader::with_format(Cursor::new(bytes), format).into_decoder().map_err(undecodable)?;
    let area = u128::from(decoder.dimensions().0) * u128::from(decoder.dimensions().1);
    limits::check_pixels(area, "the image", Origin::Whole)?;
    if area == 0 {
        return Ok(Vec::new());
    }

    let animated_png =
        PngDecoder::new(Cursor::new(bytes)).ok().filter(|png| png.is_apng().unwrap_or(false));
    let animation = match animated_png {
        Some(png) => png.apng().map_err(undecodable)?.into_frames(),
        None if format == ImageFormat::Gif => {
            let mut gif = GifDecoder::new(Cursor::new(bytes)).map_err(undecodable)?;
            gif.set_limits(image::Limits::default()).map_err(undecodable)?;
            gif.into_frames()
        }
        None => {
            return Ok(vec![
                DynamicImage::from_decoder(decoder).map_err(undecodable)?.into_rgba8(),
            ]);
        }
    };
    let mut frames = Vec::new();
    for (count, frame) in (1..).zip(animation) {
        limits::check_pixels(area * count, "the frames", Origin::Whole)?;
        frames.push(frame.map_err(undecodable)?.into_buffer());
    }
    Ok(frames)
}

/// The colours of an indexed PNG or GIF in their author's order, which consoles depend on.
fn palette(bytes: &[u8]) -> Option<Vec<[u8; 4]>> {
    let with_alpha = |colors: &[u8], alphas: &[u8]| {
        let alphas = alphas.iter().copied().chain(std::iter::repeat(255));
        colors.as_chunks().0.iter().zip(alphas).map(|(&[r, g, b], a)| [r, g, b, a]).collect()
    };
    if let Ok(png) = png::Decoder::new(Cursor::new(bytes)).read_info() {
        return Some(with_alpha(
            png.info().palette.as_ref()?,
            png.info().trns.as_deref().unwrap_or(&[]),
        ));
    }
    Some(with_alpha(gif::Decoder::new(bytes).ok()?.global_palette()?, &[]))
}

fn cut(sheet: &RgbaImage, (width, height): (u32, u32)) -> Result<Vec<Image>, Diagnostic> {
    let (across, down) = sheet.dimensions();
    if across % width != 0 || down % height != 0 {
        let message = format!(
            "the image is {across}x{down}, which is no whole number of {width}x{height} tiles"
        );
        let hint = "choose a size that divides both sides, or crop the sheet's margins";
        return Err(Diagnostic::error(UNEVEN_TILES, Origin::Whole, &message, hint));
    }
    let tile =
        |x, y| image::imageops::crop_imm(sheet, x * width, y * height, width, height).to_image();
    let tiles = (0..down / height).flat_map(|y| (0..across / width).map(move |x| tile(x, y)));
    Ok(tiles.filter_map(|tile| Image::from_rgba(width, height, tile.into_raw())).collect())
}
