//! The data alone.

use crate::Settings;
use pixel_dsl_core::Encoded;

/// One picture after another. Streams do not show where they end, so if there are several, each
/// follows its length.
pub fn binary(pictures: &[&Encoded], settings: &Settings) -> Vec<u8> {
    let mut bytes = Vec::new();
    for Encoded { data, .. } in pictures {
        if settings.compress.is_some() && pictures.len() > 1 {
            bytes.extend((data.len() as u32).to_le_bytes());
        }
        bytes.extend(data);
    }
    bytes
}
