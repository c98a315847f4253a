//! Draws sprites on a Cortex-M3 and prints the frame buffer. With QEMU installed:
//!
//! ```sh
//! rustup target add thumbv7m-none-eabi
//! cargo run --release
//! ```

#![no_std]
#![no_main]

#[cfg(feature = "run-time")]
mod run_time;

use cortex_m_semihosting::{debug, hio};
use embedded_graphics::framebuffer::{Framebuffer, buffer_size};
use embedded_graphics::pixelcolor::{Rgb565, raw};
use embedded_graphics::{image::Image, prelude::*, primitives::Rectangle};

type Display =
    Framebuffer<Rgb565, raw::RawU16, raw::BigEndian, 64, 40, { buffer_size::<Rgb565>(64, 40) }>;

fn draw<D: DrawTarget<Color = Rgb565>>(display: &mut D) -> Result<(), D::Error> {
    display.clear(Rgb565::new(4, 10, 12))?;
    hud::draw_lives(2, display)?;
    // Off the left and bottom edges.
    Image::new(&art::SLIME, Point::new(-4, 33)).draw(display)?;
    Image::new(&art::LARGE_SLIME.converted(), Point::new(14, 16)).draw(display)?;
    Image::new(&art::OUTLINE.converted(), Point::new(30, 1)).draw(display)?;
    // Off the top and right edges.
    Image::new(&art::PACKED_SLIME.converted(), Point::new(43, -3)).draw(display)?;

    let potion = art::POTION.converted();
    Image::new(&potion, Point::new(40, 24)).draw(display)?;
    let bottom = Rectangle::new(Point::new(0, 6), Size::new(10, 6));
    Image::new(&potion.sub_image(&bottom), Point::new(57, 30)).draw(display)
}

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut display = Display::new();
    let Ok(()) = draw(&mut display);
    #[cfg(feature = "run-time")]
    run_time::draw(&mut display);

    let mut out = hio::hstdout().expect("semihosting is on");
    for row in display.data().chunks(128) {
        let mut line = [b'\n'; 257];
        for (digits, byte) in line.chunks_exact_mut(2).zip(row) {
            digits[0] = b"0123456789abcdef"[usize::from(byte >> 4)];
            digits[1] = b"0123456789abcdef"[usize::from(byte & 15)];
        }
        out.write_all(&line).expect("the host listens");
    }
    exit(debug::EXIT_SUCCESS)
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    exit(debug::EXIT_FAILURE)
}

fn exit(status: debug::ExitStatus) -> ! {
    loop {
        debug::exit(status);
    }
}
