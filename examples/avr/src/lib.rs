//! Reads sprites on an ATmega1284P, where `usize` has 16 bits, and prints checksums to UART 0.
//!
//! Each sprite takes over half of the RAM, so each has a program of its own. `.ci/avr.py` runs them.

#![no_std]

use avr_device::atmega1284p::Peripherals;
use core::{convert::Infallible, hint::black_box};
use embedded_graphics_core::{pixelcolor::Rgb888, prelude::*};
use pixel_dsl::{Flip, FrameBuffer, Sprite, format::Format};

/// A display that keeps only a sum, which depends on each pixel's place and colour.
struct Checksum(u32);

impl Checksum {
    fn add(&mut self, x: u32, y: u32, color: Rgb888) {
        let place = y << 13 | x << 1 | 1;
        self.0 = self.0.wrapping_add(place.wrapping_mul(color.into_storage() + 1));
    }
}

impl OriginDimensions for Checksum {
    fn size(&self) -> Size {
        Size::new_equal(1 << 20)
    }
}

impl DrawTarget for Checksum {
    type Color = Rgb888;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<Rgb888>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        for Pixel(at, color) in pixels {
            self.add(at.x as u32, at.y as u32, color);
        }
        Ok(())
    }
}

/// Prints the sums of the whole sprite as drawn, of its last pixels, and of its last row's end.
pub fn report<F: Format>(sprite: Sprite<F>) -> ! {
    let sprite = black_box(sprite);
    let mut drawn = Checksum(0);
    let Ok(()) = sprite.converted().draw(&mut drawn);

    let mut listed = Checksum(0);
    for (x, y, color) in sprite.enumerate_pixels().rev().take(1000) {
        listed.add(x, y, color.into());
    }

    let mut row = [0; 32 * 4];
    if let Some(mut frame) = FrameBuffer::new(&mut row, 32) {
        frame.blit(&sprite, 0, 0, Flip::Both);
    }
    finish(&[drawn.0, listed.0, sum_of_bytes(row)])
}

/// A sum that depends on the order of the bytes.
pub fn sum_of_bytes(bytes: impl IntoIterator<Item = u8>) -> u32 {
    bytes.into_iter().fold(0, |sum: u32, byte| sum.wrapping_mul(31).wrapping_add(byte.into()))
}

/// Prints each number on a line, in hexadecimal, and stops.
pub fn finish(numbers: &[u32]) -> ! {
    if let Some(Peripherals { USART0: uart, .. }) = Peripherals::take() {
        uart.ucsr0b.write(|control| control.txen0().set_bit());
        for number in numbers {
            let digits =
                (0..8).rev().map(|at| b"0123456789abcdef"[(number >> (at * 4) & 15) as usize]);
            for byte in digits.chain(*b"\n") {
                while uart.ucsr0a.read().udre0().bit_is_clear() {}
                uart.udr0.write(|data| data.bits(byte));
            }
        }
    }
    // simavr ends when the chip sleeps with interrupts off.
    avr_device::interrupt::disable();
    loop {
        avr_device::asm::sleep();
    }
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    finish(&[])
}
