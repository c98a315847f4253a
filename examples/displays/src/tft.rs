//! An ST7789 on SPI, through mipidsi.

use embedded_graphics::{image::Image, prelude::*};
use embedded_hal::{delay::DelayNs, digital::OutputPin, spi::SpiDevice};
use mipidsi::{Builder, interface::SpiInterface, models::ST7789};
use pixel_dsl::include_pix;

/// Shows the icon, or gives `None` if the bus fails.
pub fn show(
    spi: impl SpiDevice,
    dc: impl OutputPin,
    reset: impl OutputPin,
    delay: &mut impl DelayNs,
) -> Option<()> {
    let icon = include_pix!("icon.pix", format = rgb565);
    let mut buffer = [0; 512];
    let bus = SpiInterface::new(spi, dc, &mut buffer);
    let mut display = Builder::new(ST7789, bus).reset_pin(reset).init(delay).ok()?;
    Image::new(&icon, Point::new(8, 2)).draw(&mut display).ok()
}
