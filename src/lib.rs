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

#[doc(hidden)]
#[path = "private.rs"]
pub mod __private;
mod animation;
mod color;
#[cfg(feature = "compress")]
mod compressed;
pub mod format;
mod frame_buffer;
#[cfg(feature = "embedded-graphics")]
mod graphics;
mod layout;
mod pixels;
mod region;
mod slice;
mod sprite;
mod templates;

pub use animation::{Animation, Direction};
pub use color::Rgba;
#[cfg(all(feature = "compress", feature = "embedded-graphics"))]
pub use compressed::ConvertedCompressed;
#[cfg(feature = "compress")]
pub use compressed::{BufferTooSmall, Compressed, Compressible};
pub use frame_buffer::{Flip, FrameBuffer};
#[cfg(feature = "embedded-graphics")]
pub use graphics::Converted;
pub use region::Region;
pub use slice::{Slice, SliceCenter};
pub use sprite::Sprite;

#[doc = include_str!("pix.md")]
pub use pixel_dsl_macros::pix;

/// Turns a `.pix` file or an image into a [`Sprite`] at compile time. It takes the options of [`pix!`].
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
/// `"$OUT_DIR/hero.pix"`. Editing the file rebuilds the crate. A list of paths, as in
/// `["colors.pix", "hero.pix"]`, makes one sheet whose files share their palettes.
///
/// With the feature `import` it reads PNG, APNG, GIF, BMP and Aseprite files, and takes these too:
///
/// | Option | Meaning |
/// |---|---|
/// | `tile = 16x16` | Cut the image into `NAME_0`, `NAME_1`, ..., row by row |
/// | `margin = N`, `spacing = N` | The pixels around the tiles, and between them |
/// | `key = "#f0f"` | Make this colour transparent |
/// | `palette = "name"` | Map the image to a palette of a listed `.pix` file |
pub use pixel_dsl_macros::include_pix;

/// Turns a Pikchr diagram into a [`Sprite`] at compile time. Needs the feature `pikchr`.
///
/// ```
/// use pixel_dsl::{Sprite, format::Ssd1306, pikchr};
///
/// const BOOT: Sprite<Ssd1306> =
///     pikchr!(r#"box "in"; arrow; box "out""#, width = 128, height = 64, format = ssd1306, invert);
/// const PAGE: &str = pikchr!("for i from 1 to 3 do { circle }", dialect = picjs, svg);
/// assert_eq!((BOOT.data().len(), PAGE.matches("<circle").count()), (1024, 3));
/// ```
///
/// It takes `scale`, `array`, `crate` and the format options of [`pix!`], and these:
///
/// | Option | Meaning |
/// |---|---|
/// | `width = N`, `height = N` | Fit it to this size. With both, it is centred on a canvas of that size |
/// | `background = "#rgb"` | The page's colour, in any format |
/// | `dialect = picjs` | Add classic picjs's loops, `${...}` in strings and colour functions |
/// | `svg` | A `&'static str` of SVG in place of a `Sprite` |
#[cfg(feature = "pikchr")]
pub use pixel_dsl_macros::pikchr;

/// Like [`pikchr!`], from a file that is found as [`include_pix!`] finds it. A `.pic` file is
/// classic picjs.
///
/// ```
/// let wiring = pixel_dsl::include_pikchr!("examples/diagrams/wiring.pikchr", width = 200);
/// assert_eq!(wiring.width(), 200);
/// ```
#[cfg(feature = "pikchr")]
pub use pixel_dsl_macros::include_pikchr;

/// Turns a picjs diagram into a [`Sprite`], or its animation into an array of them, at compile
/// time. Needs the feature `picjs`.
///
/// ```
/// use pixel_dsl::{Sprite, picjs};
///
/// const FRAMES: [Sprite; 5] = picjs!("b = Box  rotate b by 90 take 1", fps = 4, height = 32);
/// const HALFWAY: Sprite = picjs!("b = Box  rotate b by 90 take 1", time = 0.5, height = 32);
/// assert_eq!(FRAMES[2], HALFWAY);
/// ```
///
/// It takes `scale`, `array`, `crate` and the format options of [`pix!`], and these:
///
/// | Option | Meaning |
/// |---|---|
/// | `time = 1.5` | The moment to draw, in seconds; by default 0 |
/// | `fps = N` | `[Sprite; FRAMES]` over the whole timeline, with its start and its end |
/// | `width = N`, `height = N` | Fit it to this size. With both, it is centred on a canvas of that size |
/// | `background = "#rgb"` | The page's colour, in any format |
/// | `svg` | A `&'static str` of SVG in place of a `Sprite` |
#[cfg(feature = "picjs")]
pub use pixel_dsl_macros::picjs;

/// Like [`picjs!`], from a file that is found as [`include_pix!`] finds it.
///
/// ```
/// let spinner = pixel_dsl::include_picjs!("examples/diagrams/spinner.picjs", fps = 8, width = 24);
/// assert_eq!(spinner.len(), 9);
/// ```
#[cfg(feature = "picjs")]
pub use pixel_dsl_macros::include_picjs;

/// Runs a Pixiedust program at compile time, and reads what it prints as [`include_pix!`] reads a
/// file, with all its forms and options. Needs the feature `pixiedust`.
///
/// ```
/// use pixel_dsl::{Sprite, include_dust};
///
/// const RIPPLES: Sprite = include_dust!("examples/art/ripples.dust");
/// const SOURCE: &str = include_dust!("examples/art/ripples.dust", text);
/// assert!(RIPPLES.width() == 32 && SOURCE.starts_with("sprite ripples 32x32"));
/// ```
///
/// | Option | Meaning |
/// |---|---|
/// | `input = "..."` | The program's standard input, as UTF-8 |
/// | `text` | What it prints as a `&'static str`, in place of a `Sprite` |
#[cfg(feature = "pixiedust")]
pub use pixel_dsl_macros::include_dust;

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
