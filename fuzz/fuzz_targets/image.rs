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
        let mut indices = art.frames.iter().flat_map(|frame| frame.image.pixels());
        assert!(art.table.is_none_or(|table| indices.all(|it| usize::from(it[0]) < table.len())));
    }
});
