//! Sprites made at run time, so that tests can range over sizes and colours.

use pixel_dsl::__private::{Extra, sprite};
use pixel_dsl::{Rgba, Sprite};
use pixel_dsl_core::{Encoded, Encoding, Image};

/// Encodes rows of `width` pixels as the macros would.
pub fn encode<F>(width: u32, pixels: &[[u8; 4]], encoding: impl Into<Encoding>) -> Sprite<F> {
    let height = pixels.len() as u32 / width;
    let image = Image::from_rgba(width, height, pixels.concat()).unwrap();
    let Encoded { data, mask, table, bits, solid, .. } =
        encoding.into().encode(vec![image]).unwrap().remove(0);
    let colors: Vec<Rgba> = table.iter().map(|color| color.to_array().into()).collect();
    let extra = match mask {
        Some(mask) => Extra::Mask(mask.leak()),
        None if !colors.is_empty() => {
            Extra::Table { colors: colors.leak(), bits: bits as u8, solid }
        }
        None if solid => Extra::Solid,
        None => Extra::Alpha,
    };
    sprite(width, height, data.leak(), extra)
}
