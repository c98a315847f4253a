//! What a file's header claims, before anything is decoded.

use pixel_dsl_core::__private::ImageKind;
use pixel_dsl_core::limits::MAX_PIXELS;

/// The width and the height of a file of pixels.
pub fn size(bytes: &[u8]) -> Option<(u32, u32)> {
    let big = |at: usize| Some(u32::from_be_bytes(*bytes.get(at..)?.first_chunk()?));
    let signed =
        |at: usize| Some(i32::from_le_bytes(*bytes.get(at..)?.first_chunk()?).unsigned_abs());
    let short = |at: usize| Some(u32::from(u16::from_le_bytes(*bytes.get(at..)?.first_chunk()?)));
    match ImageKind::of(bytes)? {
        ImageKind::Png => big(16).zip(big(20)).filter(|_| bytes[12..16] == *b"IHDR"),
        ImageKind::Qoi => big(4).zip(big(8)),
        ImageKind::Bmp if signed(14)? == 12 => short(18).zip(short(20)),
        ImageKind::Bmp => signed(18).zip(signed(22)),
        ImageKind::Gif => short(6).zip(short(8)),
        ImageKind::Aseprite => short(8).zip(short(10)),
        #[cfg(feature = "jpeg")]
        ImageKind::Jpeg => crate::jpeg::Jpeg::read(bytes).ok().map(|it| crate::Drawing::size(&it)),
        #[cfg(not(feature = "jpeg"))]
        ImageKind::Jpeg => None,
        ImageKind::Svg | ImageKind::Unsupported(_) => None,
    }
}

/// About how many pixels it takes to read a file, which is a measure of the memory for that.
pub fn pixels_to_read(bytes: &[u8]) -> u64 {
    /// No frame of an animation is stored in fewer.
    const FRAME_BYTES: u64 = 12;
    /// For each byte of an SVG. Gzip may hide a thousand in one.
    const SVG_PIXELS: (u64, u64) = (4, 4000);
    let length = bytes.len() as u64;
    let area = size(bytes).map_or(0, |(width, height)| u64::from(width) * u64::from(height));
    let animation = area.saturating_mul(length / FRAME_BYTES).min(MAX_PIXELS);
    match ImageKind::of(bytes) {
        Some(ImageKind::Svg) if ImageKind::is_gzip(bytes) => length * SVG_PIXELS.1,
        Some(ImageKind::Svg) => length * SVG_PIXELS.0,
        Some(ImageKind::Gif | ImageKind::Aseprite) => animation,
        Some(ImageKind::Png) if crate::png::is_animated(bytes) => animation,
        Some(ImageKind::Png | ImageKind::Bmp | ImageKind::Qoi | ImageKind::Jpeg) => area,
        Some(ImageKind::Unsupported(_)) | None => 0,
    }
}
