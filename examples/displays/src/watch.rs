//! A watch's screen on a 240x240 ST7789: smooth text, icons and a shadow over a picture, drawn in strips.

use embassy_futures::join::join;
use embedded_graphics::text::{Alignment, Text};
use embedded_graphics::{pixelcolor, prelude::*, primitives::Rectangle};
use embedded_hal::digital::OutputPin;
use embedded_hal_async::spi::SpiDevice;
use pixel_dsl::format::{Alpha4, Rgb565, Rgb565A8};
use pixel_dsl::{AntialiasedText, Blit, Canvas, Compressed, Flip, Font, Rgba, Sprite, Strips};
use pixel_dsl::{include_font, include_pix, stream::Fast};

const LAKE: Compressed<Rgb565, 240, Fast> = include_pix!(
    "art/lake.jpg",
    width = 240,
    height = 240,
    fit = cover,
    format = rgb565,
    compress = fast
);
const COMPASS: Sprite<Rgb565A8> = include_pix!("art/compass.svg", width = 56, format = rgb565a8);
const BUTTON: Sprite<Rgb565A8> = include_pix!("art/button.svg", width = 24, format = rgb565a8);
include_pix!(mod icons, "art/icons/", height = 32, format = alpha4);
const CLOCK: Font<Alpha4> =
    include_font!("$OUT_DIR/bold.ttf", size = 64, chars = "0123456789:", tabular, format = alpha4);
const BODY: Font<Alpha4> =
    include_font!("$OUT_DIR/regular.ttf", size = 18, chars = [' '..='~', "°"], format = alpha4);
const WHITE: Rgba = Rgba::new(255, 255, 255, 255);

/// All of the display.
pub const SCREEN: Rectangle = Rectangle::new(Point::zero(), Size::new(240, 240));

/// The time in its place. Its `bounding_box()` is what to draw again when the time changes.
pub fn clock(time: &str) -> Text<'_, AntialiasedText<Alpha4>> {
    Text::with_alignment(time, Point::new(120, 108), CLOCK.antialiased(WHITE), Alignment::Center)
}

/// Draws the whole screen from back to front. A strip keeps only its own part.
pub fn draw(canvas: &mut Canvas, time: &str) {
    canvas.blit_compressed(&LAKE, 0, 0, Flip::None);
    let bar = Rectangle::new(Point::zero(), Size::new(240, 48));
    let Ok(()) = canvas.blending().fill_solid(&bar, Rgba::new(6, 20, 42, 110));
    canvas.draw(Blit::new(&icons::SUN).tint(Rgba::new(255, 224, 64, 255)), 10, 8);
    canvas.draw(Blit::new(&icons::RAIN).tint(WHITE), 50, 8);
    canvas.draw_text(&BODY, "21.5°C", 168, 13, WHITE);
    let Ok(_) = clock(time).draw(&mut canvas.blending());
    canvas.blit(&COMPASS, 16, 126, Flip::None);
    canvas.draw(Blit::new(&BUTTON).nine_slice([10, 10, 10, 10], 140, 36), 50, 194);
    canvas.draw_text(&BODY, "Start run", 80, 201, WHITE);
}

/// Shows an area of the screen through a driver, such as a `Display` of mipidsi.
pub fn show<D>(display: &mut D, area: Rectangle, time: &str) -> Result<(), D::Error>
where
    D: DrawTarget<Color = pixelcolor::Rgb565>,
{
    let mut buffer = [0; 240 * 16 * 2];
    let mut strips = Strips::from(area);
    while let Some(mut canvas) = strips.next_in(&mut buffer) {
        draw(&mut canvas, time);
        canvas.send_to(display)?;
    }
    Ok(())
}

/// Sends an area of the screen to a panel that is set up. While DMA sends one strip, the next is drawn.
/// Gives `None` if the bus fails, or the area is empty.
pub async fn send(
    spi: &mut impl SpiDevice,
    dc: &mut impl OutputPin,
    area: Rectangle,
    time: &str,
) -> Option<()> {
    set_address_window(spi, dc, area).await?;
    let mut strips = Strips::from(area);
    let mut draw_next = |buffer: &mut [u8]| {
        let mut canvas = strips.next_in(buffer)?;
        draw(&mut canvas, time);
        Some(canvas.data().len())
    };
    let (mut sending, mut drawing) = (&mut [0; 240 * 16 * 2], &mut [0; 240 * 16 * 2]);
    let mut next = draw_next(sending);
    while let Some(length) = next {
        let sent;
        (sent, next) = join(spi.write(&sending[..length]), async { draw_next(drawing) }).await;
        sent.ok()?;
        core::mem::swap(&mut sending, &mut drawing);
    }
    Some(())
}

/// The MIPI commands for the columns and the rows, and the one that starts the pixels.
async fn set_address_window(
    spi: &mut impl SpiDevice,
    dc: &mut impl OutputPin,
    area: Rectangle,
) -> Option<()> {
    let (first, last) = (area.top_left, area.bottom_right()?);
    let columns = (first.x << 16 | last.x).to_be_bytes();
    let rows = (first.y << 16 | last.y).to_be_bytes();
    for (command, parameters) in [(0x2a, &columns[..]), (0x2b, &rows), (0x2c, &[])] {
        dc.set_low().ok()?;
        spi.write(&[command]).await.ok()?;
        dc.set_high().ok()?;
        spi.write(parameters).await.ok()?;
    }
    Some(())
}
