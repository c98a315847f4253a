//! Buses and pins that record what a driver sends.

use embedded_hal::{delay::DelayNs, digital, i2c, spi};
use std::cell::{Cell, RefCell};
use std::convert::Infallible;

/// Both kinds of bus, and the data/command pin of SPI.
#[derive(Default)]
pub struct Bus {
    is_data: Cell<bool>,
    /// Each SPI command or I2C control byte, with the bytes that followed it.
    sent: RefCell<Vec<(u8, Vec<u8>)>>,
}

impl Bus {
    /// What followed each use of a command.
    pub fn after(&self, command: u8) -> Vec<Vec<u8>> {
        self.sent.borrow().iter().filter(|it| it.0 == command).map(|it| it.1.clone()).collect()
    }
}

impl spi::ErrorType for &Bus {
    type Error = Infallible;
}

impl spi::SpiDevice for &Bus {
    fn transaction(&mut self, steps: &mut [spi::Operation<'_, u8>]) -> Result<(), Infallible> {
        let mut sent = self.sent.borrow_mut();
        for step in steps {
            let spi::Operation::Write(bytes) = step else { panic!("only writes are expected") };
            if self.is_data.get() {
                sent.last_mut().expect("a command comes first").1.extend(*bytes);
            } else {
                sent.extend(bytes.iter().map(|&command| (command, Vec::new())));
            }
        }
        Ok(())
    }
}

impl i2c::ErrorType for &Bus {
    type Error = Infallible;
}

impl i2c::I2c for &Bus {
    fn transaction(&mut self, _: u8, steps: &mut [i2c::Operation<'_>]) -> Result<(), Infallible> {
        for step in steps {
            let i2c::Operation::Write(bytes) = step else { panic!("only writes are expected") };
            self.sent.borrow_mut().push((bytes[0], bytes[1..].to_vec()));
        }
        Ok(())
    }
}

impl digital::ErrorType for &Bus {
    type Error = Infallible;
}

impl digital::OutputPin for &Bus {
    fn set_low(&mut self) -> Result<(), Infallible> {
        self.is_data.set(false);
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        self.is_data.set(true);
        Ok(())
    }
}

/// A pin that stays high.
pub struct High;

impl digital::ErrorType for High {
    type Error = Infallible;
}

impl digital::InputPin for High {
    fn is_high(&mut self) -> Result<bool, Infallible> {
        Ok(true)
    }

    fn is_low(&mut self) -> Result<bool, Infallible> {
        Ok(false)
    }
}

/// A pin that stays low, and a delay that takes no time.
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

impl digital::InputPin for Idle {
    fn is_high(&mut self) -> Result<bool, Infallible> {
        Ok(false)
    }

    fn is_low(&mut self) -> Result<bool, Infallible> {
        Ok(true)
    }
}

impl DelayNs for Idle {
    fn delay_ns(&mut self, _: u32) {}
}

/// An async bus that reads a buffer only after a pause, as DMA does.
#[derive(Default)]
pub struct Dma {
    /// The address and the bytes of each buffer.
    pub sent: Vec<(usize, Vec<u8>)>,
}

impl spi::ErrorType for Dma {
    type Error = Infallible;
}

impl embedded_hal_async::spi::SpiDevice for Dma {
    async fn transaction(
        &mut self,
        steps: &mut [spi::Operation<'_, u8>],
    ) -> Result<(), Infallible> {
        for step in steps {
            let spi::Operation::Write(bytes) = step else { panic!("only writes are expected") };
            embassy_futures::yield_now().await;
            self.sent.push((bytes.as_ptr().addr(), bytes.to_vec()));
        }
        Ok(())
    }
}
