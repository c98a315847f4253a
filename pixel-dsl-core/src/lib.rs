//! The Pixel-DSL language: source text in, pixels or diagnostics out.
//!
//! The `pixel-dsl` macros run this crate while Rust compiles. Use it directly for sprites that
//! arrive at run time; it needs an allocator and nothing else.
//!
//! ```
//! use pixel_dsl_core::{Request, Rgba, Sheet};
//!
//! let source = "palette ink { red r #f00 }  sprite dot 2x1 { r . }";
//! let sheet = Sheet::compile(source, &Request::default())?;
//! let image = sheet.sprites()[0].render();
//! assert_eq!(image.pixel(0, 0), Some(Rgba::new(255, 0, 0, 255)));
//! assert_eq!(image.data(), [255, 0, 0, 255, 0, 0, 0, 0]);
//! # Ok::<(), pixel_dsl_core::Diagnostics>(())
//! ```
//!
//! Faults come back as data, and print in the language's one-line form:
//!
//! ```
//! use pixel_dsl_core::{Code, Request, Sheet, SourceFile};
//!
//! let source = "palette ink { black k #000 }\nsprite dot 1x1 { black }";
//! let errors = Sheet::compile(source, &Request::default()).unwrap_err();
//! let error = &errors.as_slice()[0];
//! assert_eq!(error.code(), Code::UNKNOWN_PALETTE_REF);
//! assert_eq!(
//!     SourceFile::new("dot.pix", source).display(error).to_string(),
//!     "dot.pix:2:18: error[render.unknown_palette_ref]: palette `ink` has no short `black`\n  \
//!      hint: `black` is a long name, write `k`"
//! );
//! ```

// Cargo builds a macro's dependencies unoptimised, where every iterator adapter is a call. So
// loops that run per byte or per pixel are plain `while` loops over slices.

#![no_std]
#![allow(clippy::manual_is_ascii_check, clippy::manual_abs_diff, reason = "see above")]

extern crate alloc;

mod check;
mod code;
mod color;
mod diagnostic;
mod encode;
mod frames;
mod image;
mod lex;
pub mod limits;
mod names;
mod parse;
mod position;
mod raster;
mod report;
mod sheet;
mod skyline;
mod sort;
mod source;
mod syntax;
mod thumbnail;
#[cfg(feature = "tools")]
#[doc(hidden)]
pub mod tools;
#[doc(hidden)]
pub mod wording;

pub use code::Code;
pub use color::Rgba;
pub use diagnostic::{Diagnostic, Diagnostics, Fix, Origin, Related, Setting, Severity};
pub use encode::{Atlas, Encoded, Encoding, Format};
pub use frames::FrameGroup;
pub use image::Image;
pub use position::{Lines, Position, Span};
pub use report::SourceFile;
pub use sheet::{Entry, Others, Palette, Request, Select, Sheet, Sprite};
pub use source::decode;

/// Shared with the other crates of this project. Not part of the API, and nor is `wording`.
#[doc(hidden)]
pub mod __private {
    pub use crate::sort::{first_copies, sorted};
    pub use crate::thumbnail::thumbnail;
}
