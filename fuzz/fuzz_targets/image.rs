//! Any bytes through the readers of images.

#![no_main]

use pixel_dsl_core::__private::Area;
use pixel_dsl_import::resize::{Placement, Span};
use pixel_dsl_import::{Opened, Use, open};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| match open(bytes, Use::Whole, &[]) {
    Ok(Opened::Art(art)) => {
        assert!(
            art.tags.iter().all(|tag| !tag.frames.is_empty() && tag.frames.end <= art.frames.len())
        );
        for indexed in art.frames.iter().filter_map(|frame| frame.picture.indexed()) {
            let count = indexed.table.colors.len() as u32;
            assert!(indexed.indices.cells().iter().all(|&index| index < count));
        }
    }
    Ok(Opened::Drawing(drawing)) => {
        let (width, height) = drawing.size();
        let span = |original| Span { original, resized: 32, result: 32 };
        let placement = Placement { across: span(width), down: span(height) };
        let drawn = drawing.draw(&[Area { left: 0, top: 0, width, height }], &placement);
        assert!(drawn.iter().flat_map(|it| &it.images).all(|image| image.width() == 32));
    }
    Err(_) => {}
});
