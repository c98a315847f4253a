//! Any bytes through the decoder, lexer, parser, checker and the editor's tools.

#![no_main]

use pixel_dsl_core::tools::{Outline, format_source, lint};
use pixel_dsl_core::{Image, Request, Select, Sheet, SourceFile, Sprite};

/// `None` for a faulty source, and for one too large to draw thousands of times a second.
fn pictures(source: &str) -> Option<Vec<Image>> {
    let mut request = Request::default();
    request.select = Select::All;
    let sheet = Sheet::compile(source, &request).ok()?;
    let is_small = sheet.sprites().iter().all(|sprite| sprite.width() * sprite.height() < 10_000);
    is_small.then(|| sheet.sprites().iter().map(Sprite::render).collect())
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok(source) = pixel_dsl_core::decode(bytes) else { return };
    let file = SourceFile::new("fuzz.pix", &source);
    for diagnostic in lint(&source).as_slice() {
        let mut shown = file.display(diagnostic).to_string();
        for span in diagnostic.span().into_iter().chain(diagnostic.fix().map(|fix| fix.span)) {
            assert!(source.get(span.range()).is_some());
            shown += &file.excerpt(span);
        }
        assert!(!shown.contains(|c: char| c.is_control() && c != '\n'));
    }
    let outline = Outline::new(&source);
    for (offset, _) in source.char_indices().step_by(source.len() / 3 + 1) {
        let _ = (outline.symbol_at(offset), outline.completions(offset));
    }
    if let Ok(formatted) = format_source(&source) {
        assert_eq!(format_source(&formatted).as_ref(), Ok(&formatted));
        assert_eq!(pictures(&formatted), pictures(&source));
    }
});
