//! GIF.

use crate::compose::{Area, Blend, Disposal, Pixels, StoredFrame, compose};
use crate::error::LEFT_OUT;
use crate::packed::{cut_short, rgb_table, span};
use crate::{MAX_FRAMES, bad_image, check_size};
use ::gif::{Decoder, DecodingError, DisposalMethod};
use pixel_dsl_core::art::Art;
use pixel_dsl_core::{Diagnostic, Origin, limits};

const EXTENSION: u8 = 0x21;
const IMAGE: u8 = 0x2c;
const TRAILER: u8 = 0x3b;
/// The extension that holds a frame's delay, disposal and transparent index.
const CONTROL: u8 = 0xf9;

/// Reads each frame of a GIF. The background is clear, as in browsers.
///
/// # Errors
/// The file is cut short, corrupt or too large.
pub fn decode(bytes: &[u8]) -> Result<Art, Diagnostic> {
    if !matches!(span(bytes, 0, 6)?, b"GIF87a" | b"GIF89a") {
        return Err(bad_image("it is not a GIF"));
    }
    let screen = span(bytes, 6, 7)?;
    let width = number(screen, 0);
    let height = number(screen, 2);
    check_size(width, height, 1)?;
    let essentials = essentials(bytes, width, height)?;

    let mut decoder = Decoder::new(&essentials[..]).map_err(corrupt)?;
    let global = rgb_table(decoder.global_palette().unwrap_or(&[]), &[]);
    let (mut patches, mut overhangs) = (Vec::new(), false);
    while let Some(frame) = decoder.next_frame_info().map_err(corrupt)? {
        let frame = frame.clone();
        let x = u32::from(frame.left).min(width);
        let y = u32::from(frame.top).min(height);
        let area = Area {
            x: x as usize,
            y: y as usize,
            width: u32::from(frame.width).min(width - x) as usize,
            height: u32::from(frame.height).min(height - y) as usize,
        };
        overhangs |= (area.width, area.height) != (frame.width.into(), frame.height.into());
        let indices = visible_indices(&mut decoder, &frame, area)?;
        let table = frame.palette.map_or_else(|| global.clone(), |local| rgb_table(&local, &[]));
        patches.push(StoredFrame {
            area,
            pixels: Pixels::Indices { indices, table, clear: frame.transparent },
            blend: Blend::Over,
            disposal: match frame.dispose {
                DisposalMethod::Any | DisposalMethod::Keep => Disposal::Keep,
                DisposalMethod::Background => Disposal::Clear,
                DisposalMethod::Previous => Disposal::Restore,
            },
            // Browsers take a hundredth of a second for no delay.
            milliseconds: if frame.delay == 1 { 0 } else { u32::from(frame.delay) * 10 },
        });
    }
    let mut art = compose(width, height, &patches)?;
    if overhangs {
        let message =
            format!("a frame reaches beyond the GIF's size of {width}x{height}, and is cropped");
        let hint = "mend that size, as with ImageMagick's `magick FILE +repage out.gif`";
        art.warnings.push(Diagnostic::warning(LEFT_OUT, Origin::Whole, &message, hint));
    }
    Ok(art)
}

fn number(bytes: &[u8], at: usize) -> u32 {
    u16::from_le_bytes([bytes[at], bytes[at + 1]]).into()
}

fn corrupt(error: DecodingError) -> Diagnostic {
    match error {
        DecodingError::UnexpectedEof | DecodingError::Io(_) => cut_short(),
        DecodingError::LzwError(_) => bad_image("its pixel data is corrupt"),
        _ => bad_image("a frame's header is corrupt, or it has no colour table"),
    }
}

/// Checks the number and sizes of the frames without decoding them, and returns the file without
/// its comments, profiles and other blocks that change no pixel.
fn essentials(bytes: &[u8], width: u32, height: u32) -> Result<Vec<u8>, Diagnostic> {
    let table_bytes = |flags: u8| if flags & 0x80 == 0 { 0 } else { 6 << (flags & 7) };
    let mut at = 13 + table_bytes(bytes[10]);
    let mut kept = vec![span(bytes, 0, at)?];
    let mut control: &[u8] = &[];
    let mut frames = 0;
    let mut stored_pixels = 0;
    // Some programs write no trailer.
    while at < bytes.len() || frames == 0 || !control.is_empty() {
        let start = at;
        match span(bytes, at, 1)?[0] {
            EXTENSION => {
                at = end_of_blocks(bytes, at + 2)?;
                if bytes[start + 1] == CONTROL {
                    control = &bytes[start..at];
                }
            }
            IMAGE => {
                let header = span(bytes, at, 10)?;
                stored_pixels += u128::from(number(header, 5) * number(header, 7));
                at = end_of_blocks(bytes, at + 11 + table_bytes(header[9]))?;
                frames += 1;
                if frames <= MAX_FRAMES {
                    kept.push(std::mem::take(&mut control));
                    kept.push(&bytes[start..at]);
                }
            }
            TRAILER => break,
            _ => return Err(bad_image("it has a block of an unknown kind")),
        }
    }
    check_size(width, height, frames)?;
    // Frames may overhang the canvas.
    limits::check_pixels(stored_pixels, "the frames", Origin::Whole)?;
    kept.push(&[TRAILER]);
    Ok(kept.concat())
}

/// Skips blocks that each begin with their length, up to and including the empty one.
fn end_of_blocks(bytes: &[u8], mut at: usize) -> Result<usize, Diagnostic> {
    while at < bytes.len() {
        if bytes[at] == 0 {
            return Ok(at + 1);
        }
        at += 1 + bytes[at] as usize;
    }
    Err(cut_short())
}

/// Decodes a frame only as far as its last row on the canvas.
fn visible_indices(
    decoder: &mut Decoder<&[u8]>,
    frame: &::gif::Frame,
    area: Area,
) -> Result<Vec<u8>, Diagnostic> {
    let mut indices = vec![0; area.width * area.height];
    if indices.is_empty() {
        return Ok(indices);
    }
    // The first row of each pass, and its step.
    let passes: &[_] = if frame.interlaced { &[(0, 8), (4, 8), (2, 4), (1, 2)] } else { &[(0, 1)] };
    let rows_of =
        |&(first, step): &(usize, usize)| (first..usize::from(frame.height)).step_by(step);
    let mut order: Vec<usize> = passes.iter().flat_map(rows_of).collect();
    while order.pop_if(|y| *y >= area.height).is_some() {}
    let stride = usize::from(frame.width);
    let mut rows = vec![0; order.len() * stride];
    // In one call: asked for a row at a time, the crate finds some whole frames cut short.
    if !decoder.fill_buffer(&mut rows).map_err(corrupt)? {
        return Err(bad_image("a frame is cut short"));
    }
    for (row, y) in rows.chunks(stride).zip(order) {
        if y < area.height {
            indices[y * area.width..][..area.width].copy_from_slice(&row[..area.width]);
        }
    }
    Ok(indices)
}
