//! What is drawn on. Each keeps a checksum of what it is sent.

use core::{cell::Cell, convert::Infallible, hint::black_box, marker::PhantomData};
use embedded_graphics::{prelude::*, primitives::Rectangle};
use embedded_hal::{delay::DelayNs, digital, spi};
use mipidsi::{Builder, interface::SpiInterface, models::ST7789, options};

/// A display that does next to nothing with a colour.
pub struct Panel<C> {
    pub sum: u32,
    color: PhantomData<C>,
}

impl<C> Panel<C> {
    pub fn new() -> Self {
        Self { sum: 0, color: PhantomData }
    }
}

impl<C> OriginDimensions for Panel<C> {
    fn size(&self) -> Size {
        black_box(Size::new(320, 240))
    }
}

impl<C: PixelColor + IntoStorage<Storage: Into<u32>>> DrawTarget for Panel<C> {
    type Color = C;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<C>>>(&mut self, _: I) -> Result<(), Infallible> {
        unreachable!("every picture is drawn as areas")
    }

    fn fill_contiguous<I: IntoIterator<Item = C>>(
        &mut self,
        area: &Rectangle,
        colors: I,
    ) -> Result<(), Infallible> {
        black_box(area);
        let mut sum = self.sum;
        for color in colors {
            sum = sum.rotate_left(1).wrapping_add(color.into_storage().into());
        }
        self.sum = sum;
        Ok(())
    }
}

/// An SPI bus that takes no time, as with DMA, and counts its bytes.
#[derive(Default)]
pub struct Bus {
    pub sent: Cell<u32>,
}

pub type Driver<'a, S = &'a Bus> =
    mipidsi::Display<SpiInterface<'a, S, Idle>, ST7789, mipidsi::NoResetPin>;

/// mipidsi's ST7789 on its side.
pub fn driver<S: spi::SpiDevice<Error = Infallible>>(bus: S, buffer: &mut [u8]) -> Driver<'_, S> {
    let landscape = options::Orientation::new().rotate(options::Rotation::Deg90);
    let builder = Builder::new(ST7789, SpiInterface::new(bus, Idle, buffer));
    builder.orientation(landscape).init(&mut Idle).expect("the bus cannot fail")
}

impl spi::ErrorType for &Bus {
    type Error = Infallible;
}

impl spi::SpiDevice for &Bus {
    fn transaction(&mut self, steps: &mut [spi::Operation<'_, u8>]) -> Result<(), Infallible> {
        for step in steps {
            if let spi::Operation::Write(bytes) = step {
                self.sent.set(self.sent.get() + black_box(bytes).len() as u32);
            }
        }
        Ok(())
    }
}

/// A pin that goes nowhere, and a delay that takes no time.
pub struct Idle;

impl digital::ErrorType for Idle {
    type Error = Infallible;
}

impl digital::OutputPin for Idle {
    fn set_low(&mut self) -> Result<(), Infallible> {
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        Ok(())
    }
}

impl DelayNs for Idle {
    fn delay_ns(&mut self, _: u32) {}
}
