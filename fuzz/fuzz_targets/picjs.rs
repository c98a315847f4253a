//! Any text through the picjs front end and the rasterizer.

#![no_main]

mod diagram;

use pixel_dsl_picjs::{Sampling, compile};

libfuzzer_sys::fuzz_target!(|source: &str| {
    diagram::check(source, compile(source, Sampling::At(0.4)).map(|film| film.frames));
});
