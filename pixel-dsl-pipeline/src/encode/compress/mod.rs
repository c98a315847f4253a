//! From the bytes of a format to a stream of docs/streams.md.

mod fast;
mod small;

use crate::{Caller, Compression, Key, parallel};
use pixel_dsl_core::__private::{Area, Order, ValueKind};
use pixel_dsl_core::{Code, Diagnostic, Encoded, Format};
use pixel_dsl_streams::flag::MASKED;

const CANNOT_COMPRESS: Code = Code::new("format.cannot_compress");

/// Stands for a pixel outside the mask until a value is chosen. No format with a mask has it.
pub(super) const OUTSIDE: u32 = u32::MAX;

/// Each pixel's bits as a number, row by row.
#[derive(Clone)]
pub(super) struct Values {
    pub(super) cells: Vec<u32>,
    pub(super) width: usize,
    pub(super) bits: usize,
    /// Whether cells may be [`OUTSIDE`].
    pub(super) has_mask: bool,
}

/// How to compress, and what to say if that fails.
#[derive(Clone, Copy)]
pub(super) struct Compressor<'a> {
    pub(super) method: Compression,
    pub(super) format: Format,
    /// What messages call the picture.
    pub(super) subject: &'a str,
    pub(super) caller: Caller,
}

impl Compressor<'_> {
    /// Replaces the data and the mask with a stream.
    pub(super) fn apply(self, mut picture: Encoded) -> Result<Encoded, Diagnostic> {
        let whole = Area { left: 0, top: 0, width: picture.width, height: picture.height };
        picture.data = self.stream(Values::of(&picture, whole, self.format.order()))?;
        picture.mask = None;
        Ok(picture)
    }

    pub(super) fn stream(self, mut values: Values) -> Result<Vec<u8>, Diagnostic> {
        let Self { method, format, subject, caller } = self;
        let error = |fault: &str, hint: &str| {
            let message = format!("{subject} cannot be compressed, as {fault}");
            Diagnostic::error(
                CANNOT_COMPRESS,
                Key::Compress.origin(),
                &message,
                &caller.fill_in(hint, Key::Compress),
            )
        };
        let (Ok(width), Ok(height)) = (u16::try_from(values.width), u16::try_from(values.height()))
        else {
            return Err(error("a side is over 65535 pixels", "make it smaller, or remove {}"));
        };
        let version = match method {
            Compression::Small => pixel_dsl_streams::small::VERSION,
            Compression::Fast => pixel_dsl_streams::fast::VERSION,
        };
        let mut stream = vec![version << 4, variant(format) << 6 | values.bits as u8];
        stream.extend_from_slice(&width.to_le_bytes());
        stream.extend_from_slice(&height.to_le_bytes());
        let mut blank = 0;
        if values.has_mask {
            let Some(clear) = choose_clear(&mut values.cells, values.bits) else {
                let fault = "it has every colour of its format, and transparency too";
                return Err(error(fault, "add {background}, or remove {}"));
            };
            blank = clear;
            stream[0] |= MASKED;
            stream.extend_from_slice(&clear.to_le_bytes());
        }
        match method {
            Compression::Small => small::append(&mut stream, &values, format, blank),
            Compression::Fast => fast::append(&mut stream, &values, blank),
        }
        Ok(stream)
    }
}

/// What tells a format from the others of its depth, in a stream's header.
fn variant(format: Format) -> u8 {
    match format.value_kind() {
        ValueKind::Index => 2,
        ValueKind::Bgr | ValueKind::Bgra => 1,
        ValueKind::Rgb
        | ValueKind::Rgba
        | ValueKind::Rgb565
        | ValueKind::Rgb565Alpha
        | ValueKind::Luma
        | ValueKind::Coverage => {
            matches!(format.order(), Order::LittleEndian | Order::LowBitsFirst).into()
        }
    }
}

/// Shares out the work on a picture of so many `pixels`, if that is worth some threads.
fn map_if_large<T: Send, R: Send>(
    pixels: usize,
    items: Vec<T>,
    work: impl Fn(T) -> R + Sync,
) -> Vec<R> {
    if pixels > 1 << 18 {
        parallel::map(items, work)
    } else {
        items.into_iter().map(work).collect()
    }
}

impl Values {
    /// Those of a part of a picture.
    pub(super) fn of(picture: &Encoded, area: Area, order: Order) -> Self {
        let (left, width, bits) = (area.left as usize, area.width as usize, picture.bits as usize);
        let (stride, mask_stride) =
            ((picture.width as usize * bits).div_ceil(8), picture.width.div_ceil(8) as usize);
        let mut cells = vec![0; width * area.height as usize];
        map_if_large(
            cells.len(),
            (area.top as usize..).zip(cells.chunks_mut(width)).collect(),
            |(y, row)| {
                let bytes = &picture.data[y * stride..];
                let mask = picture.mask.as_ref().map(|mask| &mask[y * mask_stride..]);
                let (mut x, right) = (left, left + width);
                while x < right {
                    let mut at = x * bits / 8;
                    let mut value = bytes[at] as u32;
                    match order {
                        Order::LowBitsFirst => value = value >> (x * bits % 8) & ((1 << bits) - 1),
                        Order::HighBitsFirst => {
                            value = (value << (x * bits % 8) & 0xff) >> (8 - bits)
                        }
                        Order::LittleEndian => value |= (bytes[at + 1] as u32) << 8,
                        Order::Unpadded
                        | Order::Pages
                        | Order::NibbleTiles
                        | Order::PlanarTiles
                        | Order::BitPlanes
                        | Order::AlphaPlane => unreachable!("only rows are compressed"),
                        Order::BigEndian => {
                            while at + 1 < (x + 1) * bits / 8 {
                                at += 1;
                                value = value << 8 | bytes[at] as u32;
                            }
                        }
                    }
                    row[x - left] = match mask {
                        Some(mask) if mask[x / 8] << (x % 8) & 0x80 == 0 => OUTSIDE,
                        _ => value,
                    };
                    x += 1;
                }
            },
        );
        Self { cells, width, bits, has_mask: picture.mask.is_some() }
    }

    pub(super) fn height(&self) -> usize {
        self.cells.len() / self.width
    }
}

/// Values of `bits` each, high bits first, padded to a byte.
fn pack(values: &[u32], bits: usize, bytes: &mut Vec<u8>) {
    let (mut word, mut held, mut at) = (0u64, 0, 0);
    while at < values.len() {
        word = (word & 0xff) << bits | values[at] as u64;
        held += bits;
        while held >= 8 {
            held -= 8;
            bytes.push((word >> held) as u8);
        }
        at += 1;
    }
    if held > 0 {
        bytes.push((word << (8 - held)) as u8);
    }
}

/// Gives the pixels outside the mask a value that no other has, if there is one.
fn choose_clear(values: &mut [u32], bits: usize) -> Option<u32> {
    let mut clear = 1 << bits;
    if bits > 8 {
        let mut is_used = vec![false; (values.len() + 1).min(1 << bits)];
        for &value in &*values {
            if (value as usize) < is_used.len() {
                is_used[value as usize] = true;
            }
        }
        clear = is_used.iter().position(|is_used| !is_used)? as u32;
    }
    for value in values {
        if *value == OUTSIDE {
            *value = clear;
        }
    }
    Some(clear)
}
