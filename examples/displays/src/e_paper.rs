//! A Waveshare 2.9-inch e-paper panel on SPI.

use embedded_graphics::{image::Image, prelude::*};
use embedded_hal::digital::{InputPin, OutputPin};
use embedded_hal::{delay::DelayNs, spi::SpiDevice};
use epd_waveshare::epd2in9_v2::{Display2in9, Epd2in9};
use epd_waveshare::prelude::*;
use pixel_dsl::include_pix;

/// Shows the icon, or gives `None` if the bus fails.
pub fn show(
    spi: &mut impl SpiDevice,
    busy: impl InputPin,
    dc: impl OutputPin,
    reset: impl OutputPin,
    delay: &mut impl DelayNs,
) -> Option<()> {
    let icon = include_pix!("icon.pix", format = mono, invert);
    let mut frame = Display2in9::default();
    frame.clear(Color::White).ok()?;
    Image::new(&icon, Point::new(8, 2)).draw(&mut frame.color_converted()).ok()?;
    let mut panel = Epd2in9::new(spi, busy, dc, reset, delay, None).ok()?;
    panel.update_and_display_frame(spi, frame.buffer(), delay).ok()
}
