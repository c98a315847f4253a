//! A picture in program memory. It is larger than the chip's RAM.

#![no_std]
#![no_main]

avr_progmem::progmem! {
    static progmem FLAG: [u8; 128 * 80 * 2] = pixel_dsl::pix!(
        { sprite flag 128x80 { fill #f00 rect 0,64 127,79 #00f } }, format = rgb565, array
    );
}

#[avr_device::entry]
fn main() -> ! {
    let bytes = FLAG.iter();
    avr::finish(&[avr::sum_of_bytes(bytes)])
}
