//! RLE4 and RLE8.

use super::Header;
use crate::bad_image;
use crate::compose::Pixels;
use crate::packed::{span, unpack};
use pixel_dsl_core::{Diagnostic, Rgba};

/// The colour of pixels that the runs skip.
const BLACK: Rgba = Rgba::new(0, 0, 0, 255);

pub(super) fn decode(
    data: &[u8],
    header: &Header,
    mut table: Vec<Rgba>,
) -> Result<Pixels, Diagnostic> {
    let black = table.iter().position(|&it| it == BLACK).unwrap_or(table.len());
    let mut indices = vec![black as u8; header.width * header.height];
    let painted = paint(data, header, table.len(), &mut indices)?;
    if painted < indices.len() && black == table.len() {
        if black == 256 {
            // No index is free for black. The skipped pixels are those that follow the fill.
            let mut refilled = vec![1; indices.len()];
            paint(data, header, table.len(), &mut refilled)?;
            let mut colors = Vec::with_capacity(indices.len());
            for (&index, again) in indices.iter().zip(refilled) {
                let color = if index == again { table[usize::from(index)] } else { BLACK };
                colors.push(color.to_array());
            }
            return Ok(Pixels::Colors(colors));
        }
        table.push(BLACK);
    }
    Ok(Pixels::Indices { indices, table: table.into(), clear: None })
}

/// Returns how many pixels the runs cover.
fn paint(
    data: &[u8],
    header: &Header,
    entries: usize,
    indices: &mut [u8],
) -> Result<usize, Diagnostic> {
    let outside = || bad_image("a run of pixels leaves the picture");
    let mut painted = 0;
    let mut at = 0;
    let mut x = 0;
    let mut row = 0;
    while row < header.height {
        let code = span(data, at, 2)?;
        at += 2;
        let repeated = [code[1]; 255];
        let room = header.width - x;
        let (packed, count) = match (code[0] as usize, code[1] as usize) {
            (0, 0) => {
                x = 0;
                row += 1;
                continue;
            }
            (0, 1) => break,
            (0, 2) => {
                let jump = span(data, at, 2)?;
                at += 2;
                x += jump[0] as usize;
                row += jump[1] as usize;
                if x > header.width || row >= header.height {
                    return Err(outside());
                }
                continue;
            }
            (0, count) => {
                let literal = span(data, at, (count * header.bits).div_ceil(16) * 2)?;
                at += literal.len();
                (literal, count)
            }
            // Some writers of RLE8 encode a row's padding too.
            (count, _) if header.bits == 8 => (&repeated[..], count.min(room)),
            (count, _) => (&repeated[..], count),
        };
        if count > room {
            return Err(outside());
        }
        let run = &mut indices[header.y(row) * header.width + x..][..count];
        unpack(packed, header.bits, run);
        // Checked here, since black may yet be added to the table.
        if entries < 1 << header.bits && run.iter().any(|&index| index as usize >= entries) {
            return Err(bad_image("a pixel has an index beyond its table"));
        }
        x += count;
        painted += count;
    }
    Ok(painted)
}
