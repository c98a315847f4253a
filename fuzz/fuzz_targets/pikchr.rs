//! Any text through the Pikchr front end and the rasterizer.

#![no_main]

mod diagram;

use pixel_dsl_pikchr::{Dialect, compile};

libfuzzer_sys::fuzz_target!(|source: &str| {
    diagram::check(source, compile(source, Dialect::Picjs).map(|diagram| vec![diagram.scene]));
});
