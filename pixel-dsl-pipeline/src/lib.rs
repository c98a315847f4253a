//! From sources and settings to artwork or diagnostics. The macros and the command of `pixel-dsl`
//! call this crate, which has no stable API of its own.
//!
//! ```
//! use pixel_dsl_pipeline::{Caller, Job, Key, Language, Output, Settings, Source};
//!
//! let mut settings = Settings::default();
//! settings.set(Key::Format, "rgb565").expect("a format's name");
//! let bytes = b"sprite dot 1x1 { #f00 }";
//! let source = Source { name: "dot.pix", path: "dot.pix", language: Language::Pix, bytes };
//! let outcome = Job::new(Caller::Command, Output::Bytes, settings).run(&[source]);
//! assert!(outcome.report.is_empty());
//! assert_eq!(outcome.artwork.encoded[0].data, [0xf8, 0x00]);
//! ```
//!
//! A job checks its `options`, `read`s the sources into one sheet of pictures, `transform`s those
//! and `encode`s them. It touches no file and knows nothing of tokens.

mod animate;
mod encode;
#[cfg(feature = "import")]
mod import;
mod job;
#[cfg(feature = "tools")]
mod lint;
mod model;
mod module;
mod options;
mod read;
mod report;
mod result;
mod transform;
#[cfg(feature = "write")]
pub mod write;

pub use job::{Job, Outcome};
#[cfg(feature = "tools")]
pub use lint::{lint, lint_text};
pub use model::name::{NAME_COLLISION, identifier};
pub use model::slice::{Rectangle, Slice};
pub use model::timing::{Direction, Pace, Step, Timing};
pub use module::{names::Names, thumbnail::thumbnail};
pub use options::{
    Allowed, Dialect, Dither, Flip, Key, Kind, Mismatch, Rotation, Row, Settings, Sides,
};
pub use read::source::{Language, Source};
pub use report::{File, Place, Report};
pub use result::artwork::{Artwork, Clip, Color, Group, Palette, Sprite};
pub use result::output::{Caller, Output};
