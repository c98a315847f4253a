//! Whole pictures for e-paper of three and seven colours, with no frame buffer.

use embedded_hal::digital::{InputPin, OutputPin};
use embedded_hal::{delay::DelayNs, spi::SpiDevice};
use epd_waveshare::prelude::*;
use epd_waveshare::{epd2in13bc::Epd2in13bc, epd2in66b::Epd2in66b, epd5in65f::Epd5in65f};
use pixel_dsl::include_pix;

/// For a panel whose red is 0 in the first plane. Gives `None` if the bus fails.
pub fn on_2in13bc<S: SpiDevice, D: DelayNs>(
    panel: &mut Epd2in13bc<S, impl InputPin, impl OutputPin, impl OutputPin, D>,
    spi: &mut S,
    delay: &mut D,
) -> Option<()> {
    let photo = include_pix!(
        ["art/inks.pix", "art/lake.jpg"],
        width = 212,
        height = 104,
        fit = cover,
        rotate = 90,
        palette = "red_is_0_1",
        dither,
        gamma = 2.2,
        format = planes
    );
    panel.update_color_frame(spi, delay, photo.plane(0), photo.plane(1)).ok()
}

/// For a panel whose red is 1 in both planes.
pub fn on_2in66b<S: SpiDevice, D: DelayNs>(
    panel: &mut Epd2in66b<S, impl InputPin, impl OutputPin, impl OutputPin, D>,
    spi: &mut S,
    delay: &mut D,
) -> Option<()> {
    let photo = include_pix!(
        ["art/inks.pix", "art/lake.jpg"],
        width = 296,
        height = 152,
        fit = cover,
        rotate = 90,
        palette = "red_is_1_1",
        dither,
        gamma = 2.2,
        format = planes
    );
    panel.update_color_frame(spi, delay, photo.plane(0), photo.plane(1)).ok()
}

/// For a panel of seven colours.
pub fn on_5in65f<S: SpiDevice, D: DelayNs>(
    panel: &mut Epd5in65f<S, impl InputPin, impl OutputPin, impl OutputPin, D>,
    spi: &mut S,
    delay: &mut D,
) -> Option<()> {
    let photo = include_pix!(
        ["art/inks.pix", "art/lake.jpg"],
        width = 600,
        height = 448,
        fit = cover,
        palette = "seven",
        dither,
        gamma = 2.2,
        format = indexed,
        bits = 4
    );
    panel.update_frame(spi, photo.data(), delay).ok()
}
