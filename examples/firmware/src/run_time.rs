//! Compiles a sprite on the device, as if its source had just come over a wire.

// Provides the critical section that the allocator takes.
use cortex_m as _;
use embedded_graphics::image::{Image, ImageRaw};
use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use pixel_dsl_core::{Format, Request, Sheet};

#[global_allocator]
static HEAP: embedded_alloc::LlffHeap = embedded_alloc::LlffHeap::empty();

/// The huge shapes show that clipping is exact where `usize` has 32 bits.
const SOURCE: &str = "sprite received 16x16 {
    circle 0,0 2000000000 #00f
    circle 2000000004,8 1999999996 #ff0
    line 2000000000,1000000001 0,0 #f00
}";

pub fn draw(display: &mut crate::Display) {
    // SAFETY: this runs once, before anything allocates.
    unsafe {
        embedded_alloc::init!(HEAP, 16 * 1024);
    }
    let sheet = Sheet::compile(core::hint::black_box(SOURCE), &Request::default());
    let sprites = sheet.and_then(|sheet| sheet.encode(&Format::Rgb565.into()));
    let sprite = &sprites.expect("the source is sound")[0];
    let raw = ImageRaw::<Rgb565>::new(&sprite.data, sprite.width);
    let Ok(()) = Image::new(&raw, Point::new(46, 2)).draw(display);
}
