//! Sprites made at run time, so that tests can range over sizes and colours.

use pixel_dsl::__private::{Metadata, sprite};
use pixel_dsl::{Rgba, Sprite};
use pixel_dsl_core::{Encoded, Encoding, Image};
use pixel_dsl_pipeline::{transparent_index, window_list};

/// Encodes rows of `width` pixels as the macros would.
pub fn encode<F>(width: u32, pixels: &[[u8; 4]], encoding: impl Into<Encoding>) -> Sprite<F> {
    let (height, encoding) = (pixels.len() as u32 / width, encoding.into());
    let image = Image::from_rgba(width, height, pixels.concat()).unwrap();
    let encoded = encoding.encode(vec![image]).unwrap().remove(0);
    let (key, list) = (transparent_index(&encoded), window_list(&encoded, encoding.format));
    let Encoded { mut data, mask, table, bits, solid, .. } = encoded;
    let colors = Vec::from_iter(table.iter().map(|color| Rgba::from(color.to_array()))).leak();
    let metadata = match (mask, key) {
        (Some(mask), _) => Metadata::Mask([mask, list].concat().leak()),
        (_, Some(key)) => {
            data.extend(&list);
            Metadata::Keyed { colors, bits: bits as u8, key, list_length: list.len() as u8 }
        }
        _ if !table.is_empty() => Metadata::Table { colors, bits: bits as u8, solid },
        _ if solid => Metadata::Solid,
        _ => Metadata::Alpha,
    };
    sprite(width, height, data.leak(), metadata)
}
