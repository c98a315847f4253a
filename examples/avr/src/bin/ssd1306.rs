//! Pages, where a row is not a stride.

#![no_std]
#![no_main]

#[avr_device::entry]
fn main() -> ! {
    avr::report(
        pixel_dsl::pix!({ sprite s 301x230 { fill #000 rect 3,220 290,229 #fff } }, format = ssd1306),
    )
}
