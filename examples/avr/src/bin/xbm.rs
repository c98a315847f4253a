//! More columns than a `usize` counts.

#![no_std]
#![no_main]

#[avr_device::entry]
fn main() -> ! {
    avr::report(
        pixel_dsl::pix!({ sprite s 66000x1 { fill #000 rect 65600,0 65990,0 #fff } }, format = xbm),
    )
}
