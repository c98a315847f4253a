//! BMP.

mod fields;
mod runs;

use crate::compose::{Pixels, still};
use crate::error::{MAX_SHRUNK_PIXELS, bad_image, check_still_size};
use crate::packed::{span, unpack};
use fields::Fields;
use pixel_dsl_core::__private::Pixel;
use pixel_dsl_core::art::Art;
use pixel_dsl_core::{Diagnostic, Rgba};

/// Where the picture's header begins, after the file's.
const HEADER_START: usize = 14;
/// The length of the oldest header, whose sides have 16 bits.
const CORE: usize = 12;
/// That of OS/2's later header, which may stop after 16 bytes. It has no masks.
const OS2: usize = 64;

/// Reads a BMP. It has alpha only if it has an alpha mask.
///
/// # Errors
/// The file is cut short, corrupt, too large, or wraps a JPEG or a PNG.
pub fn decode(bytes: &[u8]) -> Result<Art, Diagnostic> {
    let header = Header::read(bytes)?;
    let data = span(bytes, header.data_start, bytes.len().saturating_sub(header.data_start))?;
    let pixels = match (header.compression, header.bits) {
        (0, 1 | 2 | 4 | 8) => {
            let indices = header.rows(data, |row, out| unpack(row, header.bits, out))?;
            Pixels::Indices { indices, table: header.table(bytes)?.into(), clear: None }
        }
        (1, 8) | (2, 4) => runs::decode(data, &header, header.table(bytes)?)?,
        (0, 16 | 24 | 32) | (3 | 6, 16 | 32) => {
            Pixels::Colors(header.colors(data, header.masks(bytes)?)?)
        }
        (0..=3, bits) => return Err(bad_image(&format!("it claims {bits} bits a pixel"))),
        _ => return Err(bad_image("its kind of compression is not supported")),
    };
    let width = header.width as u32;
    let height = header.height as u32;
    still(width, height, pixels)
}

/// A little-endian number of `length` bytes.
fn number(bytes: &[u8], at: usize, length: usize) -> Result<u32, Diagnostic> {
    let mut padded = [0; 4];
    padded[..length].copy_from_slice(span(bytes, at, length)?);
    Ok(u32::from_le_bytes(padded))
}

struct Header {
    length: usize,
    data_start: usize,
    width: usize,
    height: usize,
    top_down: bool,
    bits: usize,
    compression: u32,
    /// Zero for as many as `bits` can tell apart.
    entries: usize,
}

impl Header {
    fn read(bytes: &[u8]) -> Result<Self, Diagnostic> {
        if span(bytes, 0, 2)? != b"BM" {
            return Err(bad_image("it is not a BMP"));
        }
        let length = number(bytes, HEADER_START, 4)? as usize;
        if !matches!(length, CORE | 16 | 40 | 52 | 56 | OS2 | 108 | 124) {
            return Err(bad_image("its kind of header is not supported"));
        }
        let side = if length == CORE { 2 } else { 4 };
        let width = number(bytes, 18, side)? as i32;
        let height = number(bytes, 18 + side, side)? as i32;
        if width < 0 || number(bytes, 18 + 2 * side, 2)? != 1 {
            return Err(bad_image("its header is corrupt"));
        }
        check_still_size(width.unsigned_abs(), height.unsigned_abs(), MAX_SHRUNK_PIXELS)?;
        let optional = |at| if length <= 16 { Ok(0) } else { number(bytes, at, 4) };
        let header = Self {
            length,
            data_start: number(bytes, 10, 4)? as usize,
            width: width as usize,
            height: height.unsigned_abs() as usize,
            top_down: height < 0,
            bits: number(bytes, 20 + 2 * side, 2)? as usize,
            compression: optional(30)?,
            entries: optional(46)? as usize,
        };
        if length == OS2 && header.compression > 2 {
            return Err(bad_image("its kind of compression is not supported"));
        }
        if header.data_start < header.earliest_data_start() {
            return Err(bad_image("its header is corrupt"));
        }
        Ok(header)
    }

    /// After the header, any masks, and one entry of any table.
    fn earliest_data_start(&self) -> usize {
        let length = match (self.compression, self.bits) {
            (3, _) => self.length.max(52),
            (6, _) => self.length.max(56),
            (_, 1..=8) => self.length + 3,
            _ => self.length,
        };
        HEADER_START + length
    }

    fn table(&self, bytes: &[u8]) -> Result<Vec<Rgba>, Diagnostic> {
        let start = HEADER_START + self.length;
        let step = if self.length == CORE { 3 } else { 4 };
        let most = 1 << self.bits;
        // A table may be short, whatever its count says: it ends where the pixels begin.
        let room = self.data_start.saturating_sub(start) / step;
        let entries = if self.entries == 0 { room.min(most) } else { self.entries };
        if entries > most {
            return Err(bad_image("its colour table is too long"));
        }
        let table = span(bytes, start, entries.min(room) * step)?.chunks(step);
        Ok(table.map(|it| Rgba::new(it[2], it[1], it[0], 255)).collect())
    }

    /// The bits of red, green, blue and alpha.
    fn masks(&self, bytes: &[u8]) -> Result<[u32; 4], Diagnostic> {
        let mask = |channel: usize| number(bytes, 54 + 4 * channel, 4);
        let has_alpha = matches!(self.length, 56 | 108..) || self.compression == 6;
        let alpha = if has_alpha { mask(3)? } else { 0 };
        // Unlike the others, the alpha mask counts without bit fields too, as in browsers.
        let if_spare = |spare: u32| if alpha == spare { alpha } else { 0 };
        Ok(match (self.compression, self.bits) {
            (0, 16) => [0x7c00, 0x3e0, 0x1f, if_spare(0x8000)],
            (0, 24) => [0xff_0000, 0xff00, 0xff, 0],
            (0, _) => [0xff_0000, 0xff00, 0xff, if_spare(0xff00_0000)],
            _ => [mask(0)?, mask(1)?, mask(2)?, alpha],
        })
    }

    /// Four bytes a pixel, from the top.
    fn colors(&self, data: &[u8], masks: [u32; 4]) -> Result<Vec<Pixel>, Diagnostic> {
        let fields = Fields::new(masks, self.bits)?;
        let colors =
            self.rows(data, |row, out: &mut [Pixel]| fields.convert(row, out.as_flattened_mut()))?;
        // Some writers without bit fields set the mask, but leave the spare bits zero.
        if self.compression == 0 && colors.iter().all(|pixel| pixel[3] == 0) {
            return self.colors(data, [masks[0], masks[1], masks[2], 0]);
        }
        Ok(colors)
    }

    /// How far from the top the file's row number `row` is.
    fn y(&self, row: usize) -> usize {
        if self.top_down { row } else { self.height - 1 - row }
    }

    /// Uncompressed rows from the top. `convert` fills each from the file's.
    fn rows<T: Clone + Default>(
        &self,
        data: &[u8],
        convert: impl Fn(&[u8], &mut [T]),
    ) -> Result<Vec<T>, Diagnostic> {
        let stride = (self.width * self.bits).div_ceil(32) * 4;
        let data = span(data, 0, stride * self.height)?;
        let line = self.width;
        let mut pixels = vec![T::default(); line * self.height];
        for row in 0..self.height {
            convert(&data[row * stride..], &mut pixels[self.y(row) * line..][..line]);
        }
        Ok(pixels)
    }
}
