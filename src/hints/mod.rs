//! Traits and methods that exist only so that rustc's error for a likely mistake names its cure.
//! docs/troubleshooting.md has the mistakes that cannot be caught in this way.

mod animation;
mod declared_type;
#[cfg(feature = "embedded-graphics")]
mod uncolored;
#[cfg(not(feature = "embedded-graphics"))]
mod without_graphics;

pub use declared_type::{declared, with_type};
