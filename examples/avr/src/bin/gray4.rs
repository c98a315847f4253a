//! Packed rows with a mask.

#![no_std]
#![no_main]

#[avr_device::entry]
fn main() -> ! {
    avr::report(pixel_dsl::pix!({ sprite s 131x130 { rect 3,120 125,129 #fff } }, format = gray4))
}
