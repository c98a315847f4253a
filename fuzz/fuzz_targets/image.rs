//! Any bytes through the decoders of images.

#![no_main]

use pixel_dsl_import::{aseprite, bmp, gif, png};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    for art in
        [png::decode, gif::decode, bmp::decode, aseprite::decode].iter().flat_map(|it| it(bytes))
    {
        assert!(
            art.tags.iter().all(|tag| !tag.frames.is_empty() && tag.frames.end <= art.frames.len())
        );
        for indexed in art.frames.iter().filter_map(|frame| frame.picture.indexed()) {
            let count = indexed.table.colors.len() as u32;
            assert!(indexed.indices.cells().iter().all(|&index| index < count));
        }
    }
});
