//! Pictures that were drawn in other programs, and ways to resize them and give them fewer colours.
//! This crate serves `pixel-dsl`'s pipeline, and has no stable API of its own.

pub mod aseprite;
pub mod bmp;
mod compose;
mod error;
pub mod gif;
mod header;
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

pub use error::{BAD_IMAGE, MAX_FRAMES, MAX_SHRUNK_PIXELS, SLOW_PHOTO, bad_image, check_size};
pub use header::{pixels_to_read, size};

use pixel_dsl_core::__private::{Area, ImageKind};
use pixel_dsl_core::{Diagnostic, Image, art::Art, limits};
use resize::Placement;

/// What a file holds.
pub enum Opened<'a> {
    /// Pixels.
    Art(Art),
    /// A picture that is yet to be made, at the size that is wanted.
    Drawing(Box<dyn Drawing + 'a>),
}

/// A picture that can be made at any size: shapes, or a photograph that is quicker to decode small.
pub trait Drawing {
    /// The width and the height that it gives itself.
    fn size(&self) -> (u32, u32);

    /// The same before they are rounded to whole pixels.
    fn exact_size(&self) -> (f64, f64) {
        let (width, height) = self.size();
        (width.into(), height.into())
    }

    /// What it is known to have that will not be drawn.
    fn warnings(&self) -> &[Diagnostic] {
        &[]
    }

    /// Whether it is known, without drawing it, to be a shape of one colour and no mere ground.
    fn is_plain_shape(&self) -> bool {
        false
    }

    /// Draws these areas of its own size, each as `placement` says.
    ///
    /// # Errors
    /// That would be too much work, or its data is corrupt.
    fn draw(&self, areas: &[Area], placement: &Placement) -> Result<Drawn, Diagnostic>;
}

/// What [`Drawing::draw`] gives.
pub struct Drawn {
    /// One for each area.
    pub images: Vec<Image>,
    /// What only drawing could find.
    pub warnings: Vec<Diagnostic>,
}

/// What will become of a file's pixels.
#[derive(Clone, Copy, PartialEq)]
pub enum Use {
    /// All are kept.
    Whole,
    /// They are cropped, or resized in a way that needs each of them.
    Part,
    /// They are resized by [`resize::smooth`], and nothing else looks at them.
    Smoothed,
}

/// Reads a file of any kind. Any `layers` choose among those of an Aseprite file.
///
/// # Errors
/// It is of another kind, cut short, corrupt or too large, or its feature is off.
pub fn open<'a>(bytes: &'a [u8], used: Use, layers: &[String]) -> Result<Opened<'a>, Diagnostic> {
    let kind = ImageKind::of(bytes);
    // The decoders of these count their frames against the limit themselves.
    let checks_itself = matches!(kind, Some(ImageKind::Gif | ImageKind::Aseprite));
    if let (Some((width, height)), Use::Whole, false) = (header::size(bytes), used, checks_itself) {
        error::check_still_size(width, height, limits::MAX_PIXELS)?;
    }
    let art = match kind {
        Some(ImageKind::Png) => png::decode(bytes),
        Some(ImageKind::Gif) => gif::decode(bytes),
        Some(ImageKind::Bmp) => bmp::decode(bytes),
        Some(ImageKind::Qoi) => qoi::decode(bytes),
        Some(ImageKind::Aseprite) => aseprite::decode_layers(bytes, layers),
        #[cfg(feature = "jpeg")]
        Some(ImageKind::Jpeg) => match jpeg::Jpeg::read(bytes)? {
            photo if used == Use::Smoothed => return Ok(Opened::Drawing(Box::new(photo))),
            photo => photo.decode(),
        },
        #[cfg(feature = "svg")]
        Some(ImageKind::Svg) => return Ok(Opened::Drawing(Box::new(svg::Svg::read(bytes)?))),
        Some(ImageKind::Unsupported(_)) | None => {
            Err(bad_image(&format!("it is not a {} file", ImageKind::listed())))
        }
        #[cfg(not(feature = "jpeg"))]
        Some(kind @ ImageKind::Jpeg) => {
            Err(pixel_dsl_core::wording::missing_feature(kind.feature()))
        }
        #[cfg(not(feature = "svg"))]
        Some(kind @ ImageKind::Svg) => {
            Err(pixel_dsl_core::wording::missing_feature(kind.feature()))
        }
    };
    art.map(Opened::Art)
}
