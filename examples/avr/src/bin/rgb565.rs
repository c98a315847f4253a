//! Whole bytes, with more bits than a `usize` counts.

#![no_std]
#![no_main]

#[avr_device::entry]
fn main() -> ! {
    avr::report(
        pixel_dsl::pix!({ sprite s 64x80 { fill #f00 rect 0,64 63,79 #00f } }, format = rgb565),
    )
}
