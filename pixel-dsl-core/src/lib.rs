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
//! Errors come back as data, and print in the language's one-line form:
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
//!     "dot.pix:2:18: error[render.unknown_palette_ref]: palette `ink` has no short name `black`\n  \
//!      hint: `black` is a long name, write `k`"
//! );
//! ```

// The stages, in order: `parse` and `check` (run by `compile`), `sheet`, `raster`, then
// `encode` or `atlas`.
//
// Cargo builds a macro's dependencies unoptimised, where every iterator adapter is a call. So
// loops that run for each byte of a source or each pixel are plain `while` loops over slices.

#![no_std]

extern crate alloc;

#[doc(hidden)]
pub mod art;
mod atlas;
mod check;
mod compile;
mod diagnostic;
mod encode;
mod image_kind;
pub mod limits;
mod parse;
mod picture;
mod raster;
mod request;
mod sheet;
mod support;
#[cfg(feature = "tools")]
#[doc(hidden)]
pub mod tools;

pub use atlas::Atlas;
pub use diagnostic::code::Code;
pub use diagnostic::position::{Lines, Position, Span};
pub use diagnostic::report::SourceFile;
#[doc(hidden)]
pub use diagnostic::wording;
pub use diagnostic::{Diagnostic, Diagnostics, Fix, Origin, Related, Setting, Severity};
pub use encode::{Encoded, Encoding, Format, TileOrder};
pub use parse::source::decode;
pub use picture::color::Rgba;
pub use picture::image::Image;
pub use request::{Others, Request, Select};
pub use sheet::frames::FrameGroup;
pub use sheet::{Entry, Palette, Sheet, Sprite};

/// Shared with the other crates of this project. Not part of the API, and nor are `art` and
/// `wording`.
#[doc(hidden)]
pub mod __private {
    pub use crate::atlas::{Arrangement, part::Part};
    pub use crate::encode::coverage::Opacity;
    pub use crate::encode::format::{Order, ValueKind};
    pub use crate::image_kind::ImageKind;
    pub use crate::parse::lex::is_name;
    pub use crate::parse::source::text_of;
    pub use crate::picture::grid::{Cell, Grid};
    pub use crate::picture::indexed::{
        ColorTable, Indexed, IndexedImages, SharedTable, TableSharing,
    };
    pub use crate::picture::reshape::{Area, Reshape, Turn};
    pub use crate::picture::{Picture, image::Pixel};
    pub use crate::request::Text;
    pub use crate::sheet::frames::frame_groups;
    pub use crate::support::{duplicates::first_copies, sort::sort_by_key};
}
