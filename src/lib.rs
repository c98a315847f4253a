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

#![no_std]

mod color;
pub mod format;
#[cfg(feature = "embedded-graphics")]
mod graphics;
mod layout;
mod sprite;

pub use color::Rgba;
#[cfg(feature = "embedded-graphics")]
pub use graphics::Converted;
pub use sprite::Sprite;

#[doc = include_str!("pix.md")]
pub use pixel_dsl_macros::pix;

/// Turns a `.pix` file into a [`Sprite`] at compile time. It takes the options of [`pix!`].
///
/// ```
/// use pixel_dsl::{Sprite, include_pix};
///
/// const SLIME: Sprite = include_pix!("examples/art/slime.pix");
/// const LARGE: Sprite = include_pix!("examples/art/slime.pix", scale = 4);
/// assert_eq!(LARGE.width(), SLIME.width() * 4);
/// ```
///
/// The path is tried beside the calling file and beside the calling crate's `Cargo.toml`; finding
/// two different files is an error. `$NAME` and `${NAME}` stand for environment variables, as in
/// `"$OUT_DIR/hero.pix"`. Editing the file rebuilds the crate.
pub use pixel_dsl_macros::include_pix;

/// What the macros expand to. Not part of the API.
#[doc(hidden)]
pub mod __private {
    pub use crate::sprite::{Extra, sprite};

    #[repr(C, align(4))]
    pub struct Aligned<const N: usize>(pub [u8; N]);

    pub const fn stand_in<F>() -> crate::Sprite<F> {
        sprite(0, 0, &[], Extra::Solid)
    }

    pub const fn colors<const N: usize>(bytes: &[u8]) -> [crate::Rgba; N] {
        let (mut colors, mut index) = ([crate::Rgba::TRANSPARENT; N], 0);
        while index < N {
            let [r, g, b, a] = bytes.as_chunks().0[index];
            colors[index] = crate::Rgba { r, g, b, a };
            index += 1;
        }
        colors
    }
}

/// Runs the examples of the manual.
#[cfg(doctest)]
mod manual {
    #[doc = include_str!("../README.md")]
    mod readme {}
    #[doc = include_str!("../docs/macros.md")]
    mod macros {}
    #[doc = include_str!("../docs/firmware.md")]
    mod firmware {}
}
