//! One row with more bits than a `usize` counts.

#![no_std]
#![no_main]

#[avr_device::entry]
fn main() -> ! {
    avr::report(pixel_dsl::pix!({ sprite s 2100x1 { rect 2050,0 2090,0 #00f } }, format = rgba8888))
}
