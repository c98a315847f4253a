//! Tiles.

#![no_std]
#![no_main]

#[avr_device::entry]
fn main() -> ! {
    avr::report(
        pixel_dsl::pix!({ sprite s 136x128 { fill #f00 rect 3,120 125,127 #00f } }, format = gba4),
    )
}
