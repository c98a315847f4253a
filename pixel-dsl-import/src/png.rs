//! PNG and APNG.

use crate::compose::{Area, Blend, Disposal, Pixels, StoredFrame, compose, still};
use crate::error::{MAX_SHRUNK_PIXELS, bad_image, check_size, check_still_size};
use crate::packed::{rgb_table, span, unpack};
use ::png::{
    BitDepth, BlendOp, ColorType, DecodingError, DisposeOp, FrameControl, InterlaceInfo,
    OutputInfo, Reader,
};
use pixel_dsl_core::__private::Pixel;
use pixel_dsl_core::art::Art;
use pixel_dsl_core::{Diagnostic, Rgba};
use std::io::Cursor;
use std::rc::Rc;

const SIGNATURE: &[u8] = b"\x89PNG\r\n\x1a\n";

/// Reads a PNG, or each frame of an APNG.
///
/// # Errors
/// The file is cut short, corrupt or too large.
pub fn decode(bytes: &[u8]) -> Result<Art, Diagnostic> {
    if span(bytes, 0, SIGNATURE.len())? != SIGNATURE {
        return Err(bad_image("it is not a PNG"));
    }
    let width = number(bytes, 16)?;
    let height = number(bytes, 20)?;
    if &bytes[12..16] != b"IHDR" {
        return Err(bad_image("it has no header"));
    }
    check_still_size(width, height, MAX_SHRUNK_PIXELS)?;
    let pixel_chunks = pixel_chunks(bytes, width, height)?;

    let mut options = ::png::DecodeOptions::default();
    // A damaged tRNS chunk would otherwise give an opaque picture.
    options.set_skip_ancillary_crc_failures(false);
    let mut decoder =
        ::png::Decoder::new_with_options(Cursor::new(&pixel_chunks.bytes[..]), options);
    // The checks on size have bounded all that is left.
    decoder.set_limits(::png::Limits { bytes: usize::MAX });
    let indexed = decoder.read_header_info().map_err(corrupt)?.color_type == ColorType::Indexed;
    if !indexed {
        decoder.set_transformations(::png::Transformations::EXPAND);
    }
    let mut reader = decoder.read_info().map_err(corrupt)?;
    let table = if indexed { Some(table(reader.info())?) } else { None };
    let animation = reader.info().animation_control;
    if animation.is_some_and(|it| u64::from(it.num_frames) != pixel_chunks.frames) {
        return Err(bad_image("it does not have the number of frames that it claims"));
    }

    let mut patches = Vec::new();
    for number in 0..animation.map_or(1, |it| it.num_frames) {
        // A default image with no frame header is only for viewers that cannot animate.
        if number > 0 || (animation.is_some() && reader.info().frame_control.is_none()) {
            reader.next_frame_info().map_err(corrupt)?;
        }
        let (rows, layout) = rows(&mut reader).map_err(corrupt)?;
        let pixels = match &table {
            Some(table) => Pixels::Indices {
                indices: indices(rows.as_flattened(), &layout),
                table: table.clone(),
                clear: None,
            },
            None => {
                let mut colors = colors(rows, &layout);
                apply_overlong_key(reader.info(), &mut colors);
                Pixels::Colors(colors)
            }
        };
        patches.push(match &reader.info().frame_control {
            Some(control) => placed(pixels, control),
            None if animation.is_none() => return still(width, height, pixels),
            None => StoredFrame::whole(width, height, pixels),
        });
    }
    compose(width, height, &patches)
}

/// The packed rows of the frame that the reader has reached, in fours, so that RGBA needs no copy.
fn rows(reader: &mut Reader<Cursor<&[u8]>>) -> Result<(Vec<Pixel>, OutputInfo), DecodingError> {
    let length = reader.output_buffer_size().ok_or(DecodingError::LimitsExceeded)?;
    let mut rows = vec![[0; 4]; length.div_ceil(4)];
    let layout = if reader.info().interlaced {
        deinterlace(reader, rows.as_flattened_mut())?
    } else {
        reader.next_frame(rows.as_flattened_mut())?
    };
    rows.truncate(layout.buffer_size().div_ceil(4));
    Ok((rows, layout))
}

/// Versions of the crate differ in how `next_frame` spaces the rows of a narrow interlaced frame.
fn deinterlace(
    reader: &mut Reader<Cursor<&[u8]>>,
    rows: &mut [u8],
) -> Result<OutputInfo, DecodingError> {
    let info = reader.info();
    let (width, height) = info.frame_control.map_or(info.size(), |it| (it.width, it.height));
    let (color_type, bit_depth) = reader.output_color_type();
    let line_size = reader.output_line_size(width).ok_or(DecodingError::LimitsExceeded)?;
    let bits = color_type.samples() as u8 * bit_depth as u8;
    while let Some(row) = reader.next_interlaced_row()? {
        if let InterlaceInfo::Adam7(pass) = row.interlace() {
            ::png::expand_interlaced_row(rows, line_size, row.data(), pass, bits);
        }
    }
    Ok(OutputInfo { width, height, color_type, bit_depth, line_size })
}

fn number(bytes: &[u8], at: usize) -> Result<u32, Diagnostic> {
    span(bytes, at, 4).map(|it| u32::from_be_bytes([it[0], it[1], it[2], it[3]]))
}

/// Whether it is an APNG, which says so before its first pixels.
pub(crate) fn is_animated(bytes: &[u8]) -> bool {
    let next = |&at: &usize| at.checked_add(number(bytes, at).ok()? as usize)?.checked_add(12);
    let kinds = std::iter::successors(Some(SIGNATURE.len()), next)
        .map_while(|at| span(bytes, at + 4, 4).ok());
    kinds.take_while(|kind| kind != b"IDAT").any(|kind| kind == b"acTL")
}

fn corrupt(error: DecodingError) -> Diagnostic {
    // The crate has no public kinds of format error, and its messages hold debug output.
    bad_image(match error {
        DecodingError::IoError(_) => "it is cut short",
        DecodingError::LimitsExceeded => "it is too large",
        _ if error.to_string().contains("CRC") => "a checksum is wrong",
        _ => "its header or its pixel data is corrupt",
    })
}

/// A file without its profiles, text and other chunks that change no pixel.
struct PixelChunks {
    bytes: Vec<u8>,
    /// How many frame headers it has.
    frames: u64,
}

fn pixel_chunks(bytes: &[u8], width: u32, height: u32) -> Result<PixelChunks, Diagnostic> {
    let mut kept = PixelChunks { bytes: SIGNATURE.to_vec(), frames: 0 };
    let mut at = SIGNATURE.len();
    loop {
        let length = number(bytes, at)? as usize;
        let kind = span(bytes, at + 4, 4)?;
        if kind == b"IEND" {
            kept.bytes.extend_from_slice(span(bytes, at, 8)?);
            return Ok(kept);
        }
        if kind == b"acTL" && length == 8 {
            check_size(width, height, number(bytes, at + 8)?.max(1).into())?;
        }
        let chunk = span(bytes, at, length.saturating_add(12))?;
        let critical = kind[0] & 0x20 == 0;
        if critical || matches!(kind, b"tRNS" | b"acTL" | b"fcTL" | b"fdAT") {
            kept.bytes.extend_from_slice(chunk);
        }
        kept.frames += u64::from(kind == b"fcTL");
        at += chunk.len();
    }
}

fn table(info: &::png::Info) -> Result<Rc<[Rgba]>, Diagnostic> {
    let colors = info.palette.as_deref().ok_or_else(|| bad_image("it has no colour table"))?;
    // As in libpng, a list of alphas that is longer than the table is void.
    let alphas = info.trns.as_deref().filter(|alphas| alphas.len() <= colors.len() / 3);
    Ok(rgb_table(colors, alphas.unwrap_or(&[])))
}

fn indices(rows: &[u8], layout: &OutputInfo) -> Vec<u8> {
    let width = layout.width as usize;
    let mut indices = vec![0; width * layout.height as usize];
    for (row, indices) in rows.chunks(layout.line_size).zip(indices.chunks_mut(width)) {
        unpack(row, layout.bit_depth as usize, indices);
    }
    indices
}

fn colors(mut rows: Vec<Pixel>, layout: &OutputInfo) -> Vec<Pixel> {
    if layout.bit_depth == BitDepth::Sixteen {
        let count = layout.buffer_size() / 2;
        let samples = rows.as_flattened_mut();
        let mut at = 0;
        while at < count {
            let sample = (samples[at * 2] as u32) << 8 | samples[at * 2 + 1] as u32;
            samples[at] = ((sample + 128) / 257) as u8;
            at += 1;
        }
        rows.truncate(count.div_ceil(4));
        rows.shrink_to_fit();
    }
    let step = layout.color_type.samples();
    if step == 4 {
        return rows;
    }
    let count = layout.width as usize * layout.height as usize;
    let mut colors = vec![[0; 4]; count];
    let (pixels, samples) = (&mut colors[..], rows.as_flattened());
    let mut at = 0;
    while at < count {
        let from = at * step;
        let first = samples[from];
        pixels[at] = match step {
            3 => [first, samples[from + 1], samples[from + 2], 255],
            2 => [first, first, first, samples[from + 1]],
            _ => [first, first, first, 255],
        };
        at += 1;
    }
    colors
}

/// Bits of a grey key beyond the depth do not count, but in the crate they make it match nothing.
fn apply_overlong_key(info: &::png::Info, pixels: &mut [Pixel]) {
    let most = u16::MAX >> (16 - info.bit_depth as u32);
    let (ColorType::Grayscale, Some(&[key])) = (info.color_type, info.trns.as_deref()) else {
        return;
    };
    if u16::from(key) <= most {
        return;
    }
    let grey = ((u16::from(key) & most) * (255 / most)) as u8;
    let mut at = 0;
    while at < pixels.len() {
        if pixels[at][0] == grey {
            pixels[at][3] = 0;
        }
        at += 1;
    }
}

/// The crate has checked that the frame lies within the canvas.
fn placed(pixels: Pixels, control: &FrameControl) -> StoredFrame {
    let numerator = u32::from(control.delay_num);
    let denominator = if control.delay_den == 0 { 100 } else { u32::from(control.delay_den) };
    let rounded = (numerator * 1000 + denominator / 2) / denominator;
    StoredFrame {
        area: Area {
            x: control.x_offset as usize,
            y: control.y_offset as usize,
            width: control.width as usize,
            height: control.height as usize,
        },
        pixels,
        blend: if control.blend_op == BlendOp::Over { Blend::Over } else { Blend::Replace },
        disposal: match control.dispose_op {
            DisposeOp::None => Disposal::Keep,
            DisposeOp::Background => Disposal::Clear,
            DisposeOp::Previous => Disposal::Restore,
        },
        milliseconds: if numerator == 0 { 0 } else { rounded.max(1) },
    }
}
