//! Colour tables, and the formats that store indices into them.
//!
//! Indices travel as an [`Image`] whose first channel holds them, so that they are painted, scaled
//! and packed into an atlas by the same code as colours.

use super::{Encoded, Encoding, Format, VISIBLE, pack::pack};
use crate::support::names::Names;
use crate::wording::counted;
use crate::{Code, Diagnostic, Image, Origin, Rgba, Setting};
use alloc::{format, vec, vec::Vec};

/// A table that fits its format.
pub(crate) struct Table {
    colors: Vec<Rgba>,
    format: Format,
    bits: u32,
}

impl Table {
    /// Chooses the depth. `what` names the owner of the colours, and `fewer` a way to have fewer.
    pub(crate) fn new(
        colors: Vec<Rgba>,
        encoding: &Encoding,
        what: &str,
        fewer: &str,
    ) -> Result<Self, Diagnostic> {
        let (format, depths) = (encoding.format, encoding.format.depths());
        let least = depths.iter().copied().find(|bits| colors.len() <= 1 << bits);
        let bits = encoding.bits.or(least).unwrap_or(depths[depths.len() - 1]);
        if colors.len() <= 1 << bits {
            return Ok(Self { colors, format, bits });
        }
        let message = format!(
            "{what} needs {}{}, but `{}` holds {} at {}",
            counted(colors.len() as u64, "colour"),
            if colors[0].a == 0 { " with transparency" } else { "" },
            format.name(),
            1 << bits,
            counted(bits.into(), "bit"),
        );
        let hint = match least {
            Some(least) => format!("set `bits` to {least}, or {fewer}"),
            None if colors.len() <= 256 => format!("choose the format `indexed`, or {fewer}"),
            None => format!("choose a format without a table, such as `rgb565`, or {fewer}"),
        };
        let setting = if encoding.bits.is_some() { Setting::Bits } else { Setting::Format };
        Err(Diagnostic::error(Code::TOO_MANY_COLORS, Origin::Setting(setting), &message, &hint))
    }

    /// Replaces the colours of `images` by indices.
    pub(crate) fn index(
        images: &mut [Image],
        encoding: &Encoding,
        what: &str,
    ) -> Result<Self, Diagnostic> {
        let is_clear = |image: &Image| image.pixels().iter().any(|pixel| pixel[3] == 0);
        let starts_clear =
            encoding.format == Format::Gba4 || images.is_empty() || images.iter().any(is_clear);
        let mut colors = vec![Rgba::TRANSPARENT; starts_clear.into()];
        let (mut known, mut indexed) = (Names::default(), Vec::new());
        for image in &*images {
            let mut indices = Image::transparent(image.width, image.height);
            let (pixels, out) = (image.pixels(), indices.pixels_mut());
            let mut at = 0;
            while at < pixels.len() {
                if pixels[at][3] > 0 {
                    let index = known.insert_bytes(&pixels[at], colors.len());
                    out[at][0] = index.unwrap_or(colors.len()) as u8;
                    if index.is_none() {
                        colors.push(Rgba::from_array(pixels[at]));
                    }
                }
                at += 1;
            }
            indexed.push(indices);
        }
        images.swap_with_slice(&mut indexed);
        Self::new(colors, encoding, what, "use fewer colours")
    }

    pub(crate) fn encode(&self, indices: &Image) -> Encoded {
        let (pixels, colors) = (indices.pixels(), self.colors.as_slice());
        let mut values = vec![0; pixels.len()];
        let (bytes, mut at, mut solid) = (values.as_mut_slice(), 0, true);
        while at < bytes.len() {
            bytes[at] = pixels[at][0];
            solid &= colors[bytes[at] as usize].a >= VISIBLE;
            at += 1;
        }
        let (width, height, bits) = (indices.width, indices.height, self.bits);
        let data = pack(&values, width, self.format, bits);
        Encoded { width, height, bits, data, mask: None, table: self.colors.clone(), solid }
    }
}
