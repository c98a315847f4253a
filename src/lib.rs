//! Images and fonts for firmware and games, converted at compile time to `const` data in your display's
//! own pixel format.
//!
#![cfg_attr(doc, doc = pixel_dsl_macros::__manual_text!(
    "![A watch's screen, made of two fonts, four SVG files and a JPEG](img/watch.png)"
))]
//!
//! [`include_pix!`] reads PNG, SVG, JPEG, Aseprite and other image files, `include_font!` reads fonts, and
//! [`pix!`] takes a sprite that you draw as text. Nothing is parsed at run time, and the crate needs neither
//! `std` nor an allocator. This page shows each main use. [The manual](manual) has the details.
//!
//! # A sprite as text
//!
//! A palette gives each colour a long name, a short name and a value. The grid uses the short names, and
//! `.` is transparent. A mistake is a compiler error on the offending token.
//!
//! ```
//! use pixel_dsl::{Rgba, Sprite, pix};
//!
//! const HEART: Sprite = pix! {
//!     palette love { red r #e43b44  shine w #fff }
//!     sprite heart 5x4 {
//!         r r . r r
//!         r w r r r
//!         . r r r .
//!         . . r . .
//!     }
//! };
//!
//! assert_eq!(HEART.data().len(), 5 * 4 * 4); // RGBA bytes, row by row
//! assert_eq!(HEART.pixel(1, 1), Some(Rgba::new(255, 255, 255, 255)));
//! ```
//!
//! # A PNG on a display
//!
//! *Features `import` and `embedded-graphics`.*
//!
//! Choose the [pixel format](mod@format) of your display, and draw the [`Sprite`] as any other image of
//! [embedded-graphics](https://docs.rs/embedded-graphics). Transparent pixels are skipped. A path is
//! relative to the calling file or to your `Cargo.toml`.
//!
//! ```
//! use embedded_graphics::{image::Image, pixelcolor::Rgb565, prelude::*};
//! use pixel_dsl::{Sprite, format, include_pix};
//!
//! const LOGO: Sprite<format::Rgb565> =
//!     include_pix!("docs/img/heart.png", width = 28, format = rgb565);
//!
//! // Your display's driver goes here.
//! let mut display = embedded_graphics::mock_display::MockDisplay::<Rgb565>::new();
//! Image::new(&LOGO, Point::new(8, 8)).draw(&mut display)?;
//! # assert_eq!(display.affected_area().size, Size::new(28, 24));
//! # Ok::<(), core::convert::Infallible>(())
//! ```
//!
//! | Display | Options | Type |
//! |---|---|---|
//! | Colour TFT, such as an ST7789 | `format = rgb565` | `Sprite<format::Rgb565>` |
//! | Colour TFT, in less flash | `format = indexed, colors = 16` | `Sprite<format::Indexed>`; draw `sprite.converted()` |
//! | Monochrome OLED, such as an SSD1306 | `format = mono, dither` | `Sprite<format::Mono>` |
//! | The same, for a dark logo on transparency | `format = mono, invert`, or `format = alpha1` with `tinted` | `Sprite<format::Mono>` or `Sprite<format::Alpha1>` |
//! | Four-level e-paper | `format = gray2, dither, gamma = 2.2` | `Sprite<format::Gray2>` |
//! | GPU or desktop | None | `Sprite` |
//!
//! Without a driver, send [`Sprite::data`] to the display yourself. See [Firmware](manual::firmware) and
//! [Images](manual::images).
//!
//! # Icons in any colour
//!
//! *Features `svg` and `embedded-graphics`.*
//!
//! An alpha format stores only an icon's shape, and you choose its colour as you draw it. A call that starts
//! with `mod` makes a module, here with a constant for each file of a folder.
//!
//! ```
//! use embedded_graphics::{image::Image, pixelcolor::Rgb565, prelude::*};
//!
//! pixel_dsl::include_pix!(
//!     mod icons,
//!     "examples/displays/art/icons/",
//!     height = 24,
//!     format = alpha4
//! );
//!
//! # let mut display = embedded_graphics::mock_display::MockDisplay::new();
//! // Antialiased, on a background of a known colour.
//! let rain = icons::RAIN.blended(Rgb565::CYAN, Rgb565::BLACK);
//! Image::new(&rain, Point::zero()).draw(&mut display)?;
//! // With hard edges, over whatever is there.
//! Image::new(&icons::SUN.tinted(Rgb565::YELLOW), Point::new(24, 0)).draw(&mut display)?;
//! # Ok::<(), core::convert::Infallible>(())
//! ```
//!
//! See [Icons and e-paper](manual::inks).
//!
//! # Text
//!
//! *Features `ttf`, or `font` for bitmap fonts only, and `embedded-graphics`.*
//!
//! `include_font!("Inter.ttf", size = 16)` stores the printable ASCII of a font at one size, hinted and
//! kerned. A font gives the same two styles as an icon. This example has a bitmap font, which takes no size.
//!
//! ```
//! use embedded_graphics::{pixelcolor::Rgb565, prelude::*, text::Text};
//! use pixel_dsl::{Font, include_font};
//!
//! const TINY: Font = include_font!("examples/art/tiny.bdf");
//! // A label that lacks a glyph, or is too wide, fails the build.
//! const _: () = assert!(TINY.supports("Hello") && TINY.text_width("Hello") <= 64);
//!
//! # let mut display = embedded_graphics::mock_display::MockDisplay::new();
//! Text::new("Hello", Point::new(0, 10), TINY.tinted(Rgb565::RED)).draw(&mut display)?;
//! // This also paints the background, so a changing number needs no clearing.
//! let style = TINY.blended(Rgb565::WHITE, Rgb565::BLACK);
//! Text::new("12:30", Point::new(0, 20), style).draw(&mut display)?;
//! # Ok::<(), core::convert::Infallible>(())
//! ```
//!
//! See [Fonts](manual::fonts).
//!
//! # Smooth text and shadows over a picture
//!
//! A [`Canvas`] blends in RAM, on RGB565 bytes. [`Strips`] cuts the screen into canvases that fit a small
//! buffer, and the same code draws each.
//!
//! ```
//! use pixel_dsl::{Flip, Rgba, Strips, format::Rgb565, include_font, include_pix};
//!
//! let logo = include_pix!("examples/displays/art/compass.svg", width = 56, format = rgb565a8);
//! let font = include_font!("examples/art/tiny.bdf");
//!
//! let mut buffer = [0; 240 * 16 * 2];
//! let mut strips = Strips::<Rgb565>::new(0, 0, 240, 240);
//! while let Some(mut canvas) = strips.next_in(&mut buffer) {
//!     canvas.clear(Rgba::new(90, 140, 200, 255));
//!     canvas.blit(&logo, 92, 60, Flip::None);
//!     canvas.draw_text(&font, "North", 110, 130, Rgba::new(255, 255, 255, 255));
//!     // Send `canvas.data()` to the display, or call `canvas.send_to(&mut display)`.
//! }
//! ```
//!
//! See [Smooth screens](manual::canvas).
//!
//! # A game's folder
//!
//! *Features `import` and `compress`.*
//!
//! A folder becomes a tree of modules. `atlas` packs it into one texture, which is usually smaller than the
//! PNG files once it is compressed. Each sprite has a [`Region`] of that texture, and each Aseprite tag an
//! [`Animation`].
//!
//! ```
//! pixel_dsl::include_pix!(mod art, "examples/game/art/", atlas, bleed, compress);
//!
//! // Decode once, and upload to the GPU.
//! let mut rgba = vec![0; art::ATLAS.decoded_len()];
//! art::ATLAS.decode_into(&mut rgba)?;
//!
//! // For each frame: the part of the texture that shows the tag "idle" of bat.aseprite.
//! let milliseconds = 250;
//! let region = art::atlas::bat::animation::IDLE.frame_at(milliseconds);
//! let [left, top, right, bottom] = region.uv;
//! # assert!(left < right && top < bottom);
//! # Ok::<(), pixel_dsl::BufferTooSmall>(())
//! ```
//!
//! Cargo sees an edited file, but for a new file in the folder it needs a `build.rs` of one line:
//! `fn main() { println!("cargo::rerun-if-changed=assets"); }`. To draw without a GPU, use a
//! [`FrameBuffer`]. See [Games](manual::games).
//!
//! # Compression
//!
//! *Feature `compress`.*
//!
//! A compressed image is decoded as it is drawn, with one row of pixels on the stack and no frame buffer. So
//! its type holds its width. `compress = fast` decodes quickly, and `compress = small` uses less flash.
//!
//! ```
//! use embedded_graphics::{image::Image, prelude::*};
//! use pixel_dsl::{Compressed, format::Rgb565, include_pix, stream::Fast};
//!
//! const SCREEN: Compressed<Rgb565, 296, Fast> =
//!     include_pix!("docs/img/weather.png", format = rgb565, compress = fast);
//! assert!(SCREEN.data().len() < SCREEN.decoded_len() / 5);
//!
//! # let mut display = embedded_graphics::mock_display::MockDisplay::new();
//! Image::new(&SCREEN, Point::zero()).draw(&mut display)?;
//! # Ok::<(), core::convert::Infallible>(())
//! ```
//!
//! See [Compression](manual::compression).
//!
//! # Cargo features
//!
//! With none of these, the crate reads only text sprites. A feature costs nothing when it is off.
//!
//! | Feature | Adds |
//! |---|---|
//! | `embedded-graphics` | Drawing sprites and text on any display that has a driver |
//! | `import` | PNG, GIF, BMP, QOI and Aseprite files, with resizing, dithering and quantization |
//! | `jpeg` | JPEG files, and `import` |
//! | `svg` | SVG files, and `import` |
//! | `font` | `include_font!` for BDF files and glyph sheets, and `import` |
//! | `ttf` | TrueType and OpenType files, and `font` |
//! | `compress` | The options `compress` and `delta`, and the types `Compressed` and `DeltaAnimation` |
//! | `image` | Conversion to the `RgbaImage` of the `image` crate |
//! | `pikchr`, `picjs`, `pixiedust` | Macros for [diagrams](manual::pikchr), [animated diagrams](manual::picjs) and [computed sprites](manual::pixiedust) |
//! | `proc-macro-error2` | The only default: errors go through that crate. Without it, the messages are the same |
//!
//! [Options](manual::options) lists every option, and [Troubleshooting](manual::troubleshooting) explains
//! rustc's own errors.

#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]

#[doc(hidden)]
#[path = "private.rs"]
pub mod __private;
mod animation;
mod blit;
mod canvas;
mod color;
#[cfg(feature = "compress")]
mod compressed;
#[cfg(feature = "compress")]
mod delta;
#[cfg(feature = "font")]
mod font;
pub mod format;
mod frame_buffer;
#[cfg(feature = "embedded-graphics")]
mod graphics;
mod hints;
mod layout;
#[cfg(any(doc, doctest))]
pub mod manual;
mod pixels;
mod region;
mod slice;
mod sprite;
#[cfg(feature = "compress")]
pub mod stream;
mod strips;
mod templates;

pub use animation::{Animation, Direction};
pub use blit::Blit;
pub use canvas::Canvas;
pub use color::Rgba;
#[cfg(all(feature = "compress", feature = "embedded-graphics"))]
pub use compressed::ConvertedCompressed;
#[cfg(feature = "compress")]
pub use compressed::{BufferTooSmall, Compressed, Compressible, Rows};
#[cfg(feature = "compress")]
pub use delta::DeltaAnimation;
#[cfg(all(feature = "compress", feature = "embedded-graphics"))]
pub use delta::DeltaPlayer;
#[cfg(feature = "font")]
pub use font::{Font, Glyph};
pub use frame_buffer::{Flip, FrameBuffer, WordFrameBuffer};
#[cfg(all(feature = "font", feature = "embedded-graphics"))]
pub use graphics::{AntialiasedText, BlendedText, TextField, TintedText};
#[cfg(feature = "embedded-graphics")]
pub use graphics::{Blended, Converted, Tinted, WithColors};
pub use region::Region;
pub use slice::{Slice, SliceCenter};
pub use sprite::Sprite;
pub use strips::Strips;

// The macros are documented where they are defined, since an editor looks nowhere else. That crate
// cannot link to this one, so the links are here. Rustdoc shows them first.

/// A sprite as text. Gives a [`Sprite`], or a module of them.
///
/// See [Language](manual::language), [Macros](manual::macros) and [Options](manual::options) in the
/// manual. A module also holds [`Animation`]s, [`Region`]s and [`Rgba`] colours.
///
pub use pixel_dsl_macros::pix;

/// Images and `.pix` files. Gives a [`Sprite`] in any [pixel format](mod@format), or a module of them.
///
/// See [Images](manual::images), [Modules](manual::games#modules), [Macros](manual::macros) and
/// [Options](manual::options) in the manual. A module also holds [`Animation`]s, [`Region`]s and
/// [`Slice`]s.
#[cfg_attr(
    feature = "compress",
    doc = "With `compress`, each sprite is a [`Compressed`]. With `delta`, the call gives a [`DeltaAnimation`]."
)]
///
pub use pixel_dsl_macros::include_pix;

/// A font file or a sheet of glyphs. Gives a [`Font`], or with `mono_font` a `MonoFont` of embedded-graphics.
///
/// See [Fonts](manual::fonts) and [Options](manual::options#fonts) in the manual.
///
#[cfg(feature = "font")]
pub use pixel_dsl_macros::include_font;

/// A Pikchr diagram. Gives a [`Sprite`].
///
/// See [Pikchr](manual::pikchr) and [Options](manual::options) in the manual.
///
#[cfg(feature = "pikchr")]
pub use pixel_dsl_macros::{include_pikchr, pikchr};

/// An animated diagram. Gives a [`Sprite`], or an array of them.
///
/// See [picjs](manual::picjs) and [Options](manual::options) in the manual.
///
#[cfg(feature = "picjs")]
pub use pixel_dsl_macros::{include_picjs, picjs};

/// A program that prints sprites. Gives a [`Sprite`], or a module of them.
///
/// See [Pixiedust](manual::pixiedust) and [Options](manual::options) in the manual.
///
#[cfg(feature = "pixiedust")]
pub use pixel_dsl_macros::include_dust;
