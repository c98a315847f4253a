//! Sprites written as text, turned into `const` pixel data while Rust compiles.
//!
//! ```
//! use pixel_dsl::{Rgba, Sprite, pix};
//!
//! const DOT: Sprite = pix! {
//!     palette ink { black k #000  green g "#2ecc71" }
//!     sprite dot 2x2 {
//!         k .
//!         . g
//!     }
//! };
//!
//! assert_eq!(DOT.pixel(1, 1), Some(Rgba::new(0x2e, 0xcc, 0x71, 255)));
//! ```
//!
//! [`pix!`] takes its source inline and [`include_pix!`] from a file. A mistake in a sprite is a
//! compiler error on the offending token. Nothing is parsed at run time, and this crate needs
//! neither `std` nor an allocator.
//!
//! Image files need the feature `import`, or `jpeg` or `svg` for those kinds. Drawing through a
//! display's driver needs `embedded-graphics`, and converting to an `RgbaImage` needs `image`.

#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]

#[doc(hidden)]
#[path = "private.rs"]
pub mod __private;
mod animation;
mod blit;
mod color;
#[cfg(feature = "compress")]
mod compressed;
#[cfg(feature = "font")]
mod font;
pub mod format;
mod frame_buffer;
#[cfg(feature = "embedded-graphics")]
mod graphics;
mod hints;
mod layout;
mod pixels;
mod region;
mod slice;
mod sprite;
#[cfg(feature = "compress")]
pub mod stream;
mod templates;

pub use animation::{Animation, Direction};
pub use blit::Blit;
pub use color::Rgba;
#[cfg(all(feature = "compress", feature = "embedded-graphics"))]
pub use compressed::ConvertedCompressed;
#[cfg(feature = "compress")]
pub use compressed::{BufferTooSmall, Compressed, Compressible, Rows};
#[cfg(feature = "font")]
pub use font::{Font, Glyph};
pub use frame_buffer::{Flip, FrameBuffer, WordFrameBuffer};
#[cfg(feature = "embedded-graphics")]
pub use graphics::{Blended, Converted, Tinted, WithColors};
#[cfg(all(feature = "font", feature = "embedded-graphics"))]
pub use graphics::{BlendedText, TintedText};
pub use region::Region;
pub use slice::{Slice, SliceCenter};
pub use sprite::Sprite;

// The macros are documented where they are defined, since an editor looks nowhere else.
#[cfg(feature = "pixiedust")]
pub use pixel_dsl_macros::include_dust;
#[cfg(feature = "font")]
pub use pixel_dsl_macros::include_font;
#[cfg(feature = "picjs")]
pub use pixel_dsl_macros::{include_picjs, picjs};
#[cfg(feature = "pikchr")]
pub use pixel_dsl_macros::{include_pikchr, pikchr};
pub use pixel_dsl_macros::{include_pix, pix};

/// Runs the examples of the manual.
#[cfg(doctest)]
mod manual {
    #[doc = include_str!("../README.md")]
    mod readme {}
    #[doc = include_str!("../docs/macros.md")]
    mod macros {}
    #[doc = include_str!("../docs/images.md")]
    mod images {}
    #[doc = include_str!("../docs/firmware.md")]
    mod firmware {}
    #[doc = include_str!("../docs/inks.md")]
    mod inks {}
    #[doc = include_str!("../docs/fonts.md")]
    mod fonts {}
    #[doc = include_str!("../docs/compression.md")]
    mod compression {}
    #[doc = include_str!("../docs/games.md")]
    mod games {}
    #[doc = include_str!("../docs/pikchr.md")]
    mod pikchr {}
    #[doc = include_str!("../docs/picjs.md")]
    mod picjs {}
    #[doc = include_str!("../docs/pixiedust.md")]
    mod pixiedust {}
}
