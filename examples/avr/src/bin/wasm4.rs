//! Rows with no padding.

#![no_std]
#![no_main]

#[avr_device::entry]
fn main() -> ! {
    avr::report(
        pixel_dsl::pix!({ sprite s 201x170 { rect 1,1 9,9 #f00 rect 3,160 190,169 #00f } }, format = wasm4),
    )
}
