//! Pictures that were drawn in other programs, and ways to resize them and give them fewer colours.
//! This crate serves `pixel-dsl`'s pipeline, and has no stable API of its own.

pub mod aseprite;
pub mod bmp;
mod compose;
mod error;
pub mod gif;
#[cfg(feature = "jpeg")]
pub mod jpeg;
mod light;
mod packed;
pub mod png;
pub mod qoi;
pub mod reduce;
pub mod resize;
#[cfg(feature = "svg")]
pub mod svg;

pub use error::{BAD_IMAGE, MAX_FRAMES, MAX_PHOTO_PIXELS, bad_image, check_size};

use pixel_dsl_core::__private::{Area, ImageKind};
use pixel_dsl_core::{Diagnostic, Image, art::Art};
use resize::Placement;

/// What a file holds.
pub enum Opened {
    /// Pixels.
    Art(Art),
    /// Shapes, which are yet to be drawn.
    Drawing(Box<dyn Drawing>),
}

/// Shapes that can be drawn at any size.
pub trait Drawing {
    /// The width and the height that it gives itself.
    fn size(&self) -> (u32, u32);

    /// What it has that will not be drawn.
    fn warnings(&self) -> &[Diagnostic];

    /// Draws these areas of its own size, each as `placement` says.
    ///
    /// # Errors
    /// That would be too much work.
    fn draw(&self, areas: &[Area], placement: &Placement) -> Result<Vec<Image>, Diagnostic>;
}

/// Reads a file of any kind. A photograph may have up to `most_photo_pixels`. Any `layers` choose
/// among those of an Aseprite file.
///
/// # Errors
/// It is of another kind, cut short, corrupt or too large, or its feature is off.
pub fn open(bytes: &[u8], most_photo_pixels: u64, layers: &[String]) -> Result<Opened, Diagnostic> {
    #[cfg(not(feature = "jpeg"))]
    let _ = most_photo_pixels;
    let art = match ImageKind::of(bytes) {
        Some(ImageKind::Png) => png::decode(bytes),
        Some(ImageKind::Gif) => gif::decode(bytes),
        Some(ImageKind::Bmp) => bmp::decode(bytes),
        Some(ImageKind::Qoi) => qoi::decode(bytes),
        Some(ImageKind::Aseprite) => aseprite::decode_layers(bytes, layers),
        #[cfg(feature = "jpeg")]
        Some(ImageKind::Jpeg) => jpeg::decode(bytes, most_photo_pixels),
        #[cfg(feature = "svg")]
        Some(ImageKind::Svg) => return Ok(Opened::Drawing(Box::new(svg::Svg::read(bytes)?))),
        Some(ImageKind::Unsupported(_)) | None => {
            Err(bad_image(&format!("it is not a {} file", ImageKind::listed())))
        }
        #[allow(unreachable_patterns, reason = "every feature may be on")]
        Some(kind) => Err(pixel_dsl_core::wording::missing_feature(kind.feature())),
    };
    art.map(Opened::Art)
}
