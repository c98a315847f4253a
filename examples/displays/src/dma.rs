//! A compressed picture on an async SPI bus. While DMA sends one buffer, the other is decoded.

use embassy_futures::join::join;
use embedded_hal_async::spi::SpiDevice;
use pixel_dsl::include_pix;

/// Sends the pixels to a panel whose address window is set, or gives `None` if the bus fails.
pub async fn send(spi: &mut impl SpiDevice) -> Option<()> {
    let picture = include_pix!("icon.pix", scale = 60, format = rgb565, compress = fast);
    let mut rows = picture.rows_from(0);
    let (mut sending, mut filling) = (&mut [0; 2048], &mut [0; 2048]);
    let mut length = rows.decode_into(sending).ok()?.len();
    while length > 0 {
        let decoding = async { rows.decode_into(filling).map(|bytes| bytes.len()) };
        let (sent, decoded) = join(spi.write(&sending[..length]), decoding).await;
        sent.ok()?;
        length = decoded.ok()?;
        core::mem::swap(&mut sending, &mut filling);
    }
    Some(())
}
