//! Any bytes as a BDF file, or as a font of outlines or embedded bitmaps. What is drawn must be what was read.

#![no_main]

use pixel_dsl::format::Alpha1;
use pixel_dsl_pipeline::{Caller, CharItem, Chars, Job, Language, Output, Settings, Source};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let (source, mut settings) = (Source::new("font", Language::Font, bytes), Settings::default());
    // The length chooses, so that the bytes stay a font.
    let size = [10, 12][bytes.len() % 2];
    settings.size = (source.real_language() == Language::Font).then_some(size);
    settings.chars = Some(Chars(vec![CharItem::Range('\0'..='\u{44f}')]));
    let mut in_cells = settings.clone();
    in_cells.mono_font = true;
    drop(Job::new(Caller::Macro, Output::Font, in_cells).font(&[source]));
    let Some(made) = Job::new(Caller::Macro, Output::Font, settings).font(&[source]).made else {
        return;
    };
    let data = Box::leak(made.data.into_boxed_slice());
    let font = pixel_dsl::__private::font::<Alpha1>(data);
    for (letter, read) in &made.typeface.glyphs {
        let text = letter.to_string();
        // A soft hyphen is not drawn.
        let Some(drawn) = font.glyphs(&text).next() else { continue };
        let mut coverage = vec![0; read.coverage.len()];
        drawn.pixels().for_each(|(x, y, it)| coverage[y as usize * read.width + x as usize] = it);
        assert_eq!(
            (&coverage, drawn.x(), font.text_width(&text) as i32),
            (&read.coverage, read.left, read.advance)
        );
    }
});
