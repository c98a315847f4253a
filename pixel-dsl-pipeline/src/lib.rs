//! From sources and settings to artwork or diagnostics. The macros, the command and the playground
//! of `pixel-dsl` call this crate, which has no stable API of its own.
//!
//! ```
//! use pixel_dsl_pipeline::{Caller, Job, Key, Language, Output, Settings, Source};
//!
//! let mut settings = Settings::default();
//! settings.set(Key::Format, "rgb565").expect("a format's name");
//! let bytes = b"sprite dot 1x1 { #f00 }";
//! let source = Source::new("dot.pix", Language::Pix, bytes);
//! let outcome = Job::new(Caller::Command, Output::Bytes, settings).artwork(&[source]);
//! assert!(outcome.report.is_empty());
//! assert_eq!(outcome.made.unwrap().pixels.sprites[0].data, [0xf8, 0x00]);
//! ```
//!
//! A job touches no file and knows nothing of tokens. Only [`files`] looks at a disk.

// The stages, which `job` runs in the order read, transform, animate, encode.
mod animate;
mod encode;
mod job;
mod read;
mod transform;

// What the stages share, and what comes out.
mod feature;
mod folder_errors;
mod model;
mod options;
mod parallel;
mod report;
mod result;
mod source;

// What serves some callers: those that read files, the command's `check`, the macros, and those
// that write files.
pub mod files;
#[cfg(feature = "tools")]
mod lint;
mod module;
#[cfg(feature = "write")]
pub mod write;

pub use encode::windows::{transparent_index, window_list};
pub use feature::Feature;
pub use job::Job;
#[cfg(feature = "tools")]
pub use lint::{lint, lint_text};
pub use model::appearance::Appearance;
pub use model::detail::Detail;
#[cfg(feature = "font")]
pub use model::font::Typeface;
pub use model::name::{NAME_COLLISION, Name, identifier};
pub use model::namespace::Namespaces;
pub use model::timing::{Pace, Step, Timing};
pub use model::{
    Animation, Color, Grouping, ImageFile, Palette, Selection, Sheet, SourceFrame, Sprite,
};
pub use module::{Item, Level, Module, Names, base64, thumbnail};
pub use options::{
    AllowedWarnings, Caller, CharItem, Chars, Compression, Dialect, Dither, Filter, Fit, Flip,
    Hinting, Key, Kind, Mismatch, Output, Rotation, Row, Settings, Task, TileSize,
};
pub use read::decode_text;
pub use report::{File, Place, Report};
pub use result::Outcome;
pub use result::artwork::{Artwork, Catalog, Clip, Delta, Pixels, SpriteName};
#[cfg(feature = "font")]
pub use result::{Cells, Font};
pub use source::{Entry, Language, Source};
#[cfg(feature = "import")]
pub use transform::reduce::MOVED_INDICES;
