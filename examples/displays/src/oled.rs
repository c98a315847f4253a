//! A 128x64 SSD1306 on I2C.

use embedded_graphics::{image::Image, prelude::*};
use embedded_hal::i2c::I2c;
use pixel_dsl::include_pix;
use ssd1306::{I2CDisplayInterface, Ssd1306, prelude::*};

/// Shows the icon, or gives `None` if the bus fails.
pub fn show(i2c: impl I2c) -> Option<()> {
    let icon = include_pix!("icon.pix", format = mono);
    let bus = I2CDisplayInterface::new(i2c);
    let mut display = Ssd1306::new(bus, DisplaySize128x64, DisplayRotation::Rotate0)
        .into_buffered_graphics_mode();
    display.init().ok()?;
    Image::new(&icon, Point::new(8, 2)).draw(&mut display).ok()?;
    display.flush().ok()
}
